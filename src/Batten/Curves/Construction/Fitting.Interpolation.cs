namespace Batten;

/// <summary>Makes curves from points.</summary>
public static partial class Fitting
{
    private const int DefaultDegree = 3;

    // A solve misses the points by the rounding of the control points, so this many times the points' extent keeps 9 digits.
    private const double MaxOvershoot = 1e6;

    /// <summary>A polynomial spline through some points, in order, with continuous derivatives up to degree - 1.</summary>
    /// <param name="points">
    /// The points. Neighbors count once if they differ only by rounding, or by less than 1e-5 of the steps around them.
    /// </param>
    /// <param name="options">The degree, the parameters and the ends. By default an open cubic on chord lengths.</param>
    /// <returns>
    /// A clamped curve, or a periodic one if it is closed. Its domain runs from the first point's parameter to the last's.
    /// </returns>
    /// <remarks>
    /// Global interpolation (Piegl and Tiller, section 9.2), in time and memory linear in the number of points.
    /// </remarks>
    /// <exception cref="ArgumentException">There are too few points, a value is not finite, or the options conflict.</exception>
    /// <exception cref="InvalidOperationException">The curve overshoots too far for doubles to keep it on the points.</exception>
    public static NurbsCurve Interpolate(ReadOnlySpan<Point3> points, InterpolationOptions? options = null)
    {
        options ??= new();
        Guard.Points(points, least: 2, "a curve");
        CheckShape(options.Degree, options.Closed, options.StartTangent ?? options.EndTangent, nameof(options));

        var fit = options.Parameters is { } parameters
            ? FitPoints.At(points, parameters, options.Closed)
            : FitPoints.Spaced(NearRepeats.Without(points, options.Closed), options.Spacing, options.Closed);
        return options.Closed ? InterpolateClosed(fit, options.Degree ?? DefaultDegree) : InterpolateOpen(fit, options);
    }

    private static NurbsCurve InterpolateOpen(FitPoints fit, InterpolationOptions options)
    {
        var points = fit.Points;
        var t = fit.Parameters;
        bool natural = options.NaturalEnds && options.Degree != 1;
        int before = natural || options.StartTangent.HasValue ? 1 : 0, after = natural || options.EndTangent.HasValue ? 1 : 0;
        int count = before + points.Length + after, degree = options.Degree ?? Math.Clamp(count - 1, 1, DefaultDegree);
        RequireDistinct(points.Length, Math.Max(2, degree + 1 - before - after), "a curve", degree);

        // An end condition counts as a second point at its end, and takes the equation next to that end's own.
        var knots = KnotsAmong([.. t[..before], .. t, .. t[^after..]], degree);
        var system = new BandedSystem(count, degree);
        Span<double> basis = stackalloc double[degree + 1];
        for (int i = 0; i < points.Length; i++)
        {
            int row = i == 0 ? 0 : i == points.Length - 1 ? count - 1 : i + before, first = knots.BasisAt(t[i], basis);
            for (int j = 0; j <= degree; j++)
                system.Add(row, first + j, basis[j]);
            system.AddRight(row, points[i] - points[0]);
        }

        if (before > 0)
        {
            var velocity = Velocity(options.StartTangent, points[0].DistanceTo(points[1]) / (t[1] - t[0]), "start tangent");
            AddEnd(0, 1, knots[degree + 1] - t[0], knots[degree + 2] - t[0], velocity);
        }

        if (after > 0)
        {
            var velocity = Velocity(options.EndTangent, points[^1].DistanceTo(points[^2]) / (t[^1] - t[^2]), "end tangent");
            AddEnd(count - 1, -1, knots[count - 1] - t[^1], knots[count - 2] - t[^1], velocity);
        }

        var controls = ControlPoints(system, fit, degree);
        (controls[0], controls[^1]) = (points[0], points[^1]);
        return new NurbsCurve(knots, controls);

        static Vec3? Velocity(Vec3? tangent, double speed, string name) =>
            tangent is { } given ? speed * Guard.Direction(given, name) : null;

        // The derivative's control points at an end are degree·(P1 - P0) / near and degree·(P2 - P1) / far.
        // Either the first is the velocity, or the two are equal.
        void AddEnd(int end, int inward, double near, double far, Vec3? velocity)
        {
            int row = end + inward;
            system.Add(row, end, -1);
            system.Add(row, row, 1);
            if (velocity is { } given)
            {
                system.AddRight(row, near / degree * given);
            }
            else
            {
                system.Add(row, row, near / far);
                system.Add(row, row + inward, -near / far);
            }
        }
    }

    private static NurbsCurve InterpolateClosed(FitPoints fit, int degree)
    {
        int count = fit.Points.Length - 1, half = degree / 2;
        RequireDistinct(Math.Max(count, 1), Math.Max(3, degree), "a closed curve", degree);

        // An even degree with knots at the points can be singular, so its knots go between them, and one span further.
        int between = int.IsEvenInteger(degree) ? 1 : 0;
        var values = new double[count + between + 2 * degree + 1];
        for (int i = 0; i < values.Length; i++)
            values[i] = new Interval(Wrapped(i - degree - between), Wrapped(i - degree)).Middle;

        // Unknown i is the control point whose basis function peaks at point i.
        var knots = new KnotVector(degree, values);
        var system = new BandedSystem(count, half, cyclic: true);
        Span<double> basis = stackalloc double[degree + 1];
        for (int i = 0; i < count; i++)
        {
            int first = knots.BasisAt(fit.Parameters[i], basis);
            for (int j = 0; j <= degree; j++)
                system.Add(i, (first + j - half + count) % count, basis[j]);
            system.AddRight(i, fit.Points[i] - fit.Points[0]);
        }

        var ring = ControlPoints(system, fit, degree);
        var controls = new Point3[knots.BasisCount];
        for (int i = 0; i < controls.Length; i++)
            controls[i] = ring[(i - half + count) % count];

        var curve = new NurbsCurve(knots, controls);
        return between == 0 ? curve : WithSeamAt(curve, fit.Parameters[0], fit.Parameters[^1]);

        double Wrapped(int i) =>
            i < 0 ? fit.Parameters[0] - (fit.Parameters[^1] - Wrapped(i + count))
            : i > count ? fit.Parameters[^1] + (Wrapped(i - count) - fit.Parameters[0])
            : fit.Parameters[i];
    }

    // Cuts one period out of a periodic curve that overlaps itself by a span, from inside its first span to inside its last.
    private static NurbsCurve WithSeamAt(NurbsCurve curve, double start, double end)
    {
        var refined = curve.Refine([start, end]);
        var period = refined.Points[1..^(curve.Degree + 1)];
        return new NurbsCurve(curve.Degree, refined.Knots.AsSpan()[1..^1], [.. period, .. period[..curve.Degree]]);
    }

    // Inner knots lie at the sites for an odd degree and between them for an even one, but for those nearest to the ends.
    private static KnotVector KnotsAmong(ReadOnlySpan<double> sites, int degree)
    {
        var knots = new double[sites.Length + degree + 1];
        knots.AsSpan(..(degree + 1)).Fill(sites[0]);
        knots.AsSpan(sites.Length..).Fill(sites[^1]);
        for (int i = degree + 1; i < sites.Length; i++)
            knots[i] = new Interval(sites[i - degree / 2 - 1], sites[i - (degree + 1) / 2]).Middle;
        return new KnotVector(degree, knots);
    }

    // The unknowns are offsets from the first point, which keeps the digits of points that lie far from the origin.
    private static Point3[] ControlPoints(BandedSystem system, FitPoints fit, int degree)
    {
        var origin = fit.Points[0];
        double farthest = MaxOvershoot * Box3.Around(fit.Points).Size.Length;
        return Array.ConvertAll(system.Solve(), offset => offset.Magnitude <= farthest
            ? origin + offset
            : throw new InvalidOperationException(Invariant(
                $"At degree {degree} the curve overshoots too far to meet its points; lower the degree or change the spacing.")));
    }

    private static void CheckShape(int? chosenDegree, bool closed, Vec3? tangent, string name)
    {
        if (chosenDegree is { } degree)
            Guard.InRange(degree, 1, Limits.MaxDegree);
        if (tangent is not null && (closed || chosenDegree == 1))
            throw Guard.Invalid(name, $"End tangents need an open curve of degree 2 or more.");
    }

    private static void RequireDistinct(int points, int least, string what, int degree)
    {
        if (points < least)
            throw Guard.Invalid(
                nameof(points), $"Too few points: {points}, not counting repeats; {what} of degree {degree} needs {least}.");
    }
}
