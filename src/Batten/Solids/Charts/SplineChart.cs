namespace Batten;

/// <summary>A NURBS surface in its own parameters, turned by a right angle if that brings it to a chart's normal form.</summary>
internal sealed class SplineChart : Chart
{
    // A side counts as collapsed, or as meeting the opposite side, only if the surface's middle is this many times as far off.
    private const double Distinct = 100;

    private const int MostFootSteps = 4;

    private readonly bool isTurned;

    private SplineChart(NurbsSurface surface, double gap, bool isTurned)
    {
        (Surface, this.isTurned) = (surface, isTurned);
        (DomainU, DomainV) = (surface.DomainU, surface.DomainV);
        double periodU = Closes(surface, SurfaceDirection.U, gap) ? DomainU.Length : 0;
        Period = new(periodU, periodU > 0 && Closes(surface, SurfaceDirection.V, gap) ? DomainV.Length : 0);
        if (Period.Y == 0)
        {
            LowerPole = CollapsedSide(surface, SurfaceDirection.V, 0, gap);
            UpperPole = CollapsedSide(surface, SurfaceDirection.V, 1, gap);
        }
    }

    /// <summary>The surface that has the chart's parameters.</summary>
    public NurbsSurface Surface { get; }

    public static SplineChart Of(NurbsSurface surface, double gap)
    {
        var chart = new SplineChart(surface, gap, isTurned: false);
        bool wantsTurning = chart is { Period.X: 0, LowerPole: null, UpperPole: null }
            && (Closes(surface, SurfaceDirection.V, gap)
                || (CollapsedSide(surface, SurfaceDirection.U, 0, gap) ?? CollapsedSide(surface, SurfaceDirection.U, 1, gap))
                    is not null);
        return wantsTurning ? new(surface.SwapDirections().Reverse(SurfaceDirection.V), gap, isTurned: true) : chart;
    }

    public override Point3 PointAt(Vec2 at)
    {
        var (u, v) = InDomain(at);
        return Surface.PointAt(u, v);
    }

    public override Point3 TangentsAt(Vec2 at, out Vec3 alongU, out Vec3 alongV)
    {
        var (u, v) = InDomain(at);
        Span<Vec3> tangents = stackalloc Vec3[2];
        var point = Surface.Evaluator.DerivativesAt(u, v, 1, tangents, Side.Right, Side.Right);
        (alongU, alongV) = (tangents[0], tangents[1]);
        return point;
    }

    public override Point3 NormalAt(Vec2 at, out Vec3 normal)
    {
        var (u, v) = InDomain(at);
        return Surface.Evaluator.PointAndNormalAt(u, v, out normal);
    }

    public override Vec2 Project(Point3 point)
    {
        var nearest = Surface.ClosestPoint(point);
        return new(nearest.U, nearest.V);
    }

    public override Vec2 Project(Point3 point, Vec2 guess)
    {
        var start = InDomain(guess);
        var nearest = LocalProjection.From(Surface, point, start.X, start.Y);

        // The descent stops at a seam, so it goes on from the other side. At a corner that can take two turns.
        for (int turn = 0; turn < 2; turn++)
        {
            double u = Period.X > 0 ? Opposite(nearest.U, DomainU) : nearest.U;
            double v = Period.Y > 0 ? Opposite(nearest.V, DomainV) : nearest.V;
            if (u != nearest.U)
                nearest = Nearer(nearest, LocalProjection.From(Surface, point, u, nearest.V));
            if (v != nearest.V && Opposite(v, DomainV) == nearest.V && Period.Y > 0)
                nearest = Nearer(nearest, LocalProjection.From(Surface, point, nearest.U, v));
            if (Period.Y == 0)
                break;
        }

        return Unwrap(new(nearest.U, nearest.V), guess);

        static double Opposite(double t, Interval domain) => t == domain.Start ? domain.End : t == domain.End ? domain.Start : t;

        static ClosestSurfacePoint Nearer(ClosestSurfacePoint one, ClosestSurfacePoint other) =>
            other.Distance < one.Distance ? other : one;
    }

    // The height above a tangent plane is right to second order in how far the foot has slipped, so few steps are needed.
    public override double DistanceTo(Point3 point, Vec2 guess, double slip = 0)
    {
        for (int step = 1; ; step++)
        {
            var offset = point - TangentsAt(guess, out var alongU, out var alongV);
            var normal = alongU.Cross(alongV).NormalizedOrZero();
            if (normal == Vec3.Zero)
                return offset.Length;

            double height = offset.Dot(normal);
            if (step == MostFootSteps || offset.Across(normal).Length <= slip)
                return height;

            guess += Pull(offset, alongU, alongV);
        }
    }

    public override double[] Breaks(SurfaceDirection direction, Interval range)
    {
        var knots = Surface.KnotsOf(direction);
        double period = direction == SurfaceDirection.U ? Period.X : Period.Y;
        int first = period > 0 ? (int)Math.Floor((range.Start - knots.Domain.Start) / period) : 0;
        int last = period > 0 ? (int)Math.Floor((range.End - knots.Domain.Start) / period) : 0;
        List<double> breaks = [range.Start];
        for (int turn = first; turn <= last; turn++)
        {
            foreach (int span in knots.SpanIndices)
            {
                double t = knots[span] + turn * period;
                if (t > breaks[^1] && t < range.End)
                    breaks.Add(t);
            }
        }

        return [.. breaks, range.End];
    }

    public override NurbsSurface ToNurbs(Interval rangeU, Interval rangeV) => Surface;

    public override Box3 HullOf(Interval rangeU, Interval rangeV, Box3? boundary)
    {
        var (firstU, lastU) = PointsOver(Surface.KnotsU, rangeU);
        var (firstV, lastV) = PointsOver(Surface.KnotsV, rangeV);
        var hull = boundary ?? Box3.Around(Surface.Points[0]);
        for (int i = firstU; i <= lastU; i++)
            hull = hull.Union(Box3.Around(Surface.Points.Slice(i * Surface.CountV + firstV, lastV - firstV + 1)));
        return hull;

        static (int First, int Last) PointsOver(KnotVector knots, Interval range) =>
            knots.Domain.Contains(range.Start) && knots.Domain.Contains(range.End)
                ? (knots.SpanAt(range.Start) - knots.Degree, knots.SpanAt(range.End))
                : (0, knots.BasisCount - 1);
    }

    public override Vec2 SurfaceParameters(Vec2 at) => isTurned ? new(DomainV.Start + DomainV.End - at.Y, at.X) : at;

    /// <summary>The same point within the surface's domain.</summary>
    public Vec2 InDomain(Vec2 at) => new(InDomain(at.X, DomainU, Period.X), InDomain(at.Y, DomainV, Period.Y));

    private static double InDomain(double t, Interval domain, double period)
    {
        if (domain.Contains(t))
            return t;

        double wrapped = period > 0 ? t - period * Math.Floor((t - domain.Start) / period) : t;
        return wrapped >= domain.Start ? Math.Min(wrapped, domain.End) : domain.Start;
    }

    private static bool Closes(NurbsSurface surface, SurfaceDirection direction, double gap)
    {
        double widest = 0, across = 0;
        foreach (double t in Samples(surface.KnotsOf(ControlNet.Across(direction))))
        {
            var start = PointOn(surface, direction, 0, t);
            widest = Math.Max(widest, start.DistanceTo(PointOn(surface, direction, 1, t)));
            if (widest > gap)
                return false;
            across = Math.Max(across, start.DistanceTo(PointOn(surface, direction, 0.5, t)));
        }

        return Distinct * widest < across;
    }

    private static Point3? CollapsedSide(NurbsSurface surface, SurfaceDirection constant, double share, double gap)
    {
        var knots = surface.KnotsOf(ControlNet.Across(constant));
        Point3 pole = PointOn(surface, constant, share, knots.Domain.Start), middle =
            PointOn(surface, constant, 0.5, knots.Domain.Start);
        double widest = 0, across = 0;
        foreach (double t in Samples(knots))
        {
            widest = Math.Max(widest, pole.DistanceTo(PointOn(surface, constant, share, t)));
            if (widest > gap)
                return null;
            across = Math.Max(across, middle.DistanceTo(PointOn(surface, constant, 0.5, t)));
        }

        return Distinct * widest < across ? pole : null;
    }

    private static IEnumerable<double> Samples(KnotVector knots) =>
        from span in knots.SpanIndices
        from k in Enumerable.Range(1, knots.Degree + 1)
        select knots.IntervalOf(span).At(k / (knots.Degree + 1.0));

    /// <summary>The point at t on the parameter line that is a share of the way through a direction.</summary>
    private static Point3 PointOn(NurbsSurface surface, SurfaceDirection constant, double share, double t) =>
        constant == SurfaceDirection.U
            ? surface.PointAt(surface.DomainU.At(share), t) : surface.PointAt(t, surface.DomainV.At(share));
}
