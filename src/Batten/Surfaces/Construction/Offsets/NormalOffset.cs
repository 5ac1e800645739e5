namespace Batten;

/// <summary>Approximates an offset by interpolating the unit normal with the surface's weights, on ever finer knots.</summary>
/// <remarks>
/// The surface itself is kept exactly, so the error is the distance times that of the normal. On quadrics of revolution and on
/// tori the normal has the surface's basis, and the first attempt is exact.
/// </remarks>
internal sealed class NormalOffset(NurbsSurface source, double distance, double tolerance)
{
    // The share of the tolerance that samples may use up. The rest is for what lies between them.
    private const double SampleShare = 0.7;

    private const int LeastDegree = 3;

    private const int MaxControlPoints = 1_000_000;

    private const int MaxRounds = 40;

    public NurbsSurface Fit()
    {
        var carrier = source.Clamp();
        for (int round = 0; ; round++)
        {
            GrevilleInterpolation inU = new(carrier.KnotsU), inV = new(carrier.KnotsV);
            var offset = Interpolate(carrier, inU, inV);
            Miss[] misses = [.. Misses(offset)];
            if (misses.Length == 0)
                return offset;

            carrier = round == 0 ? Prepared(carrier) : Halved(carrier, offset, misses, inU, inV);
            if (round == MaxRounds || carrier.Points.Length > MaxControlPoints)
            {
                var worst = misses.MaxBy(miss => miss.Error);
                string place = OffsetObstacles.Place(source, worst.U, worst.V);
                string best = Invariant($"{offset.Points.Length} control points leave an error of {worst.Error:G3}");
                throw new InvalidOperationException(Invariant($"The tolerance {tolerance} cannot be met at {place}: {best}."));
            }
        }
    }

    // The normal is one order less smooth than the surface, so each knot is repeated once more.
    private static NurbsSurface Prepared(NurbsSurface surface)
    {
        surface = surface.ElevateDegree(Math.Max(0, LeastDegree - surface.DegreeU), Math.Max(0, LeastDegree - surface.DegreeV));
        return surface.Refine(Smooth(surface.KnotsU), Smooth(surface.KnotsV));

        static double[] Smooth(KnotVector knots) =>
            [.. CommonBasis.Breaks(knots).Where(knot => knots.MultiplicityOf(knot) < knots.Degree)];
    }

    private NurbsSurface Interpolate(NurbsSurface carrier, GrevilleInterpolation inU, GrevilleInterpolation inV)
    {
        int countU = carrier.CountU, countV = carrier.CountV;
        var weights = Array.ConvertAll(carrier.Net.Weights, weight => new Point3(weight, 0, 0));
        var denominator = new NurbsSurface(carrier.KnotsU, carrier.KnotsV, weights);
        var normals = new Vec3[weights.Length];
        for (int k = 0; k < normals.Length; k++)
        {
            var (i, j) = Math.DivRem(k, countV);
            var (u, v, sideU, sideV) = (inU.Sites[i], inV.Sites[j], inU.SideOf(i), inV.SideOf(j));
            normals[k] = denominator.PointAt(u, v, sideU, sideV).X * source.NormalAt(u, v, sideU, sideV);
        }

        for (int i = 0; i < countU; i++)
            inV.Solve(ControlNet.Line(normals, countV, SurfaceDirection.V, i));
        for (int j = 0; j < countV; j++)
            inU.Solve(ControlNet.Line(normals, countV, SurfaceDirection.U, j));

        Point3[] points = [.. normals.Select((normal, k) => carrier.Points[k] + distance / carrier.Weights[k] * normal)];
        KeepSeamsAndPoles(carrier, points, SurfaceDirection.U);
        KeepSeamsAndPoles(carrier, points, SurfaceDirection.V);
        return new NurbsSurface(carrier.KnotsU, carrier.KnotsV, points, carrier.Weights);
    }

    // Edges that met, or that were one point, are made so again if the offset has them that near.
    private void KeepSeamsAndPoles(NurbsSurface carrier, Point3[] points, SurfaceDirection along)
    {
        double rounding = 2 * Accuracy.Within(Box3.Around(carrier.Points));
        int last = carrier.Net.LineCount(along) - 1;
        Weld(0, 0, toOnePoint: true);
        Weld(last, last, toOnePoint: true);
        Weld(last, 0, toOnePoint: false);

        void Weld(int line, int onto, bool toOnePoint)
        {
            if (!Coincide(carrier.Net.Points, rounding) || !Coincide(points, tolerance / 2))
                return;

            Strided<Point3> moved = Line(points, line), target = Line(points, onto);
            for (int k = 0; k < moved.Length; k++)
                moved[k] = target[toOnePoint ? 0 : k];

            bool Coincide(Point3[] net, double within) =>
                Enumerable.Range(0, carrier.KnotsOf(along).BasisCount)
                    .All(k => Line(net, line)[k].DistanceTo(Line(net, onto)[toOnePoint ? 0 : k]) <= within);
        }

        Strided<Point3> Line(Point3[] net, int index) => ControlNet.Line(net, carrier.CountV, along, index);
    }

    /// <summary>The worst sample of each patch that is too far off.</summary>
    private IEnumerable<Miss> Misses(NurbsSurface offset) =>
        from spanU in offset.KnotsU.SpanIndices
        let us = SpanSamples.Over(offset.KnotsU, spanU)
        from spanV in offset.KnotsV.SpanIndices
        let vs = SpanSamples.Over(offset.KnotsV, spanV)
        let samples = from u in us from v in vs select new Miss(spanU, spanV, u, v, ErrorAt(offset, u, v))
        let worst = samples.MaxBy(miss => miss.Error)
        where worst.Error > SampleShare * tolerance
        select worst;

    // Along a line through the sites of one direction, the error is all that of the other.
    private NurbsSurface Halved(
        NurbsSurface carrier, NurbsSurface offset, Miss[] misses, GrevilleInterpolation inU, GrevilleInterpolation inV)
    {
        HashSet<double> us = [], vs = [];
        foreach (var miss in misses)
        {
            double ofU = ErrorAt(offset, miss.U, inV.SiteNear(miss.V)), ofV = ErrorAt(offset, inU.SiteNear(miss.U), miss.V);
            bool isUnexplained = ofU + ofV < miss.Error / 2;
            if (isUnexplained || ofU >= ofV / 2)
                us.Add(Splitting.MiddleOf(carrier.KnotsU.IntervalOf(miss.SpanU), tolerance));
            if (isUnexplained || ofV >= ofU / 2)
                vs.Add(Splitting.MiddleOf(carrier.KnotsV.IntervalOf(miss.SpanV), tolerance));
        }

        return carrier.Refine([.. us], [.. vs]);
    }

    private double ErrorAt(NurbsSurface offset, double u, double v) =>
        (offset.PointAt(u, v) - source.PointAt(u, v) - distance * source.NormalAt(u, v)).Length;

    private readonly record struct Miss(int SpanU, int SpanV, double U, double V, double Error);
}
