namespace Batten;

/// <summary>Fits a bicubic height field by multilevel least squares: each level fits what the coarser ones left.</summary>
/// <remarks>
/// After Lee, Wolberg and Shin, but spans are halved only near points that are still too far off. Where there are no points, the
/// coarse levels give the shape. The work is done in the base plane's coordinates, in which u is x and v is y.
/// </remarks>
internal sealed class HeightFieldFit
{
    private const int MaxControlPoints = 400_000;

    // Beyond this many control points for each point, and the least number below, a fit only follows noise.
    private const int MaxControlPointsPerPoint = 32, LeastLimit = 20_000;

    private const int MaxLevels = 24;

    private const int MaxStartSpans = 32;

    // A level is solved again while that leaves no more than this share of the largest residual.
    private const double WorthRepeating = 0.7;

    private const int ProjectionSteps = 4;

    private readonly Point3[] cloud, points;
    private readonly Transform3 toWorld;
    private readonly double tolerance, aim;

    // How far each point is above the surface.
    private readonly double[] residuals;
    private NurbsSurface surface;

    public HeightFieldFit(Point3[] cloud, Transform3 frame, double tolerance)
    {
        (this.cloud, this.tolerance) = (cloud, tolerance);
        var unturn = (frame with { Origin = Point3.Origin }).Inverse();
        points = Array.ConvertAll(cloud, point => Point3.Origin + unturn.Apply(point - frame.Origin));
        var box = Box3.Around(points);
        var corner = box.Min with { Z = box.Center.Z };
        foreach (ref var point in points.AsSpan())
            point = Point3.Origin + (point - corner);
        toWorld = frame with { Origin = frame.Apply(corner) };
        residuals = Array.ConvertAll(points, point => point.Z);

        // Moving the result into place rounds it.
        aim = 0.999 * tolerance - 4 * Rounding.Resolution(Box3.Around(cloud).Magnitude);
        KnotVector knotsU = StartKnots(box.Size.X, box.Size.Y), knotsV = StartKnots(box.Size.Y, box.Size.X);
        surface = new(knotsU, knotsV,
        [
            .. from i in Enumerable.Range(0, knotsU.BasisCount)
               from j in Enumerable.Range(0, knotsV.BasisCount)
               select new Point3(knotsU.Greville(i), knotsV.Greville(j), 0),
        ]);
    }

    public FittedSurface Fit()
    {
        long limit = Math.Clamp((long)MaxControlPointsPerPoint * points.Length, LeastLimit, MaxControlPoints);
        for (int level = 0; ; level++)
        {
            FitLevel();
            var (us, vs) = KnotsToAdd();
            if (us.Length == 0)
                break;
            if (level == MaxLevels || (long)(surface.CountU + us.Length) * (surface.CountV + vs.Length) > limit)
                throw TooRough(Measure(out int worst), worst);
            surface = surface.Refine(us, vs);
        }

        var fit = Measure(out int farthest);
        return fit.MaxError <= tolerance ? fit : throw TooRough(fit, farthest);
    }

    // Cells start out about square.
    private static KnotVector StartKnots(double length, double otherLength)
    {
        int spans = (int)Math.Clamp(Math.Round(length / otherLength), 1, MaxStartSpans);
        var knots = KnotVector.ClampedUniform(HeightEquations.Degree, spans + HeightEquations.Degree);
        return Reparametrizing.MapKnots(knots, new(0, length));
    }

    private void FitLevel()
    {
        var equations = new HeightEquations(surface.KnotsU, surface.KnotsV, points);
        double before, after = Bernstein.Magnitude(residuals);
        do
        {
            var raised = surface.Net.Points.Zip(equations.Reduce(residuals), (point, rise) => point + rise * Vec3.UnitZ);
            surface = new(surface.KnotsU, surface.KnotsV, [.. raised]);
            (before, after) = (after, Bernstein.Magnitude(residuals));
        }
        while (after > aim && after < WorthRepeating * before);
    }

    /// <summary>The middles of the spans that hold a point too far off, and of their neighbors.</summary>
    private (double[] Us, double[] Vs) KnotsToAdd()
    {
        var (knotsU, knotsV) = (surface.KnotsU, surface.KnotsV);
        bool[] missedU = new bool[knotsU.Count], missedV = new bool[knotsV.Count];
        for (int k = 0; k < points.Length; k++)
        {
            if (Math.Abs(residuals[k]) <= aim)
                continue;

            // On a slope a point is nearer than its height says, but that is costly to find and seldom decides.
            int spanU = knotsU.SpanAt(points[k].X), spanV = knotsV.SpanAt(points[k].Y);
            if (!(missedU[spanU] && missedV[spanV]) && Project(points[k], ProjectionSteps).Distance > aim)
                missedU[spanU] = missedV[spanV] = true;
        }

        return (Middles(knotsU, missedU), Middles(knotsV, missedV));

        static double[] Middles(KnotVector knots, bool[] missed) =>
        [
            .. from span in knots.SpanIndices
               where missed[span - 1] || missed[span] || missed[span + 1]
               select knots.IntervalOf(span).Middle,
        ];
    }

    /// <summary>The nearest place that some Gauss–Newton steps meet, from straight under a point.</summary>
    private (double U, double V, double Distance) Project(Point3 point, int steps)
    {
        Span<Vec3> slopes = stackalloc Vec3[2];
        var (u, v) = (point.X, point.Y);
        var best = (U: u, V: v, Distance: double.PositiveInfinity);
        for (int step = 0; ; step++)
        {
            var gap = point - (step < steps ? surface.DerivativesAt(u, v, 1, slopes) : surface.PointAt(u, v));
            best = gap.Length < best.Distance ? (u, v, gap.Length) : best;
            if (step == steps)
                return best;

            var along = gap.Across(slopes[0].Cross(slopes[1]).Normalized());
            (u, v) = (Math.Clamp(u + along.X, 0, surface.DomainU.End), Math.Clamp(v + along.Y, 0, surface.DomainV.End));
        }
    }

    // The errors are those of the surface that is handed out, from the points that were given.
    private FittedSurface Measure(out int worst)
    {
        var placed = surface.Transform(toWorld);
        var parameters = new (double U, double V)[points.Length];
        double greatest = 0, squares = 0;
        worst = 0;
        for (int k = 0; k < points.Length; k++)
        {
            var (u, v, _) = Project(points[k], Math.Abs(residuals[k]) <= aim ? 1 : ProjectionSteps);
            double error = placed.PointAt(u, v).DistanceTo(cloud[k]);
            parameters[k] = (u, v);
            squares += error / tolerance * (error / tolerance);
            if (error > greatest)
                (greatest, worst) = (error, k);
        }

        return new FittedSurface(placed, parameters, greatest, tolerance * Math.Sqrt(squares / points.Length));
    }

    private InvalidOperationException TooRough(FittedSurface best, int worst) => new(
        Invariant($"The points are too rough or noisy for the tolerance {tolerance}: with {surface.CountU} × {surface.CountV} ")
        + Invariant($"control points, point {worst} at {cloud[worst]:G6} is still {best.MaxError:G3} away."));
}
