namespace Batten;

/// <summary>The nearest point of a surface that can be reached downhill from given parameters. Allocates nothing.</summary>
/// <remarks>
/// Newton's method runs on one patch at a time, so it settles on a crease and does not leap over a short span. It stays inside
/// the domain and does not cross a seam. At a pole, the parameter that moves nothing keeps its value unless another leads nearer.
/// </remarks>
[SkipLocalsInit]
internal static class LocalProjection
{
    // How many ways out of a pole are tried in each span.
    private const int ExitsPerSpan = 4;

    // A derivative this many times the rounding of a point, over a whole span, is itself rounding.
    private const double Collapsed = 64;

    /// <summary>Descends from parameters, which are first moved into the domain.</summary>
    public static ClosestSurfacePoint From(NurbsSurface surface, Point3 target, double u, double v)
    {
        u = Math.Clamp(u, surface.DomainU.Start, surface.DomainU.End);
        v = Math.Clamp(v, surface.DomainV.Start, surface.DomainV.End);
        var (at, distance) = Walk(surface, target, surface.Net.Locate(u, v, Side.Right, Side.Right), out bool isOnSide);
        if (isOnSide && distance > NoiseAt(surface, at, target) && TryLeavePole(surface, target, at, out var exit))
        {
            var (other, otherDistance) = Walk(surface, target, exit, out _);

            // Next to a pole the distance is too flat to show the gain, which the slope has proven.
            at = otherDistance <= distance + NoiseAt(surface, at, target) ? other : at;
        }

        var (sideU, sideV) = SidesOf(surface, at);
        var point = surface.PointAt(at.U, at.V, sideU, sideV);
        return new ClosestSurfacePoint(at.U, at.V, point, point.DistanceTo(target));
    }

    /// <summary>Descends within a patch, and goes on to a neighbour for as long as that leads nearer.</summary>
    private static (PatchParameter At, double Distance) Walk(
        NurbsSurface surface, Point3 target, PatchParameter at, out bool isOnSide)
    {
        var best = (At: at, Distance: double.PositiveInfinity);
        isOnSide = false;

        // Up to four patches share a corner, and each may hand the same point on to the next.
        for (int idle = 0; idle < 4;)
        {
            Interval rangeU = surface.KnotsU.IntervalOf(at.SpanU), rangeV = surface.KnotsV.IntervalOf(at.SpanV);
            double noise = NoiseAt(surface, at, target);
            var descent = new DistanceDescent(rangeU, rangeV, at.U, at.V, noise);
            while (descent.Step(JetAt(surface, at with { U = descent.U, V = descent.V }, target)))
                continue;

            at = at with { U = descent.U, V = descent.V };
            idle = descent.Distance < best.Distance - noise ? 0 : idle + 1;
            if (descent.Distance <= best.Distance + noise)
            {
                best = (at, Math.Min(descent.Distance, best.Distance));
                isOnSide = at.U == rangeU.Start || at.U == rangeU.End || at.V == rangeV.Start || at.V == rangeV.End;
            }

            int spanU = Beyond(surface.KnotsU, at.SpanU, at.U, descent.PushU);
            int spanV = Beyond(surface.KnotsV, at.SpanV, at.V, descent.PushV);
            if (spanU == at.SpanU && spanV == at.SpanV)
                break;

            // Taking turns keeps a crease in one direction from blocking the other.
            bool crossesU = spanV == at.SpanV || (spanU != at.SpanU && idle % 2 == 0);
            at = crossesU ? at with { SpanU = spanU } : at with { SpanV = spanV };
        }

        return best;
    }

    private static int Beyond(KnotVector knots, int span, double t, int push) =>
        push == 0 ? span : knots.SpanAt(t, push > 0 ? Side.Right : Side.Left);

    /// <summary>At a pole, finds the parameter line that leaves it most nearly toward the target.</summary>
    private static bool TryLeavePole(NurbsSurface surface, Point3 target, PatchParameter pole, out PatchParameter exit)
    {
        exit = pole;
        var jet = JetAt(surface, pole, target);
        Interval rangeU = surface.KnotsU.IntervalOf(pole.SpanU), rangeV = surface.KnotsV.IntervalOf(pole.SpanV);
        double least = Collapsed * NoiseAt(surface, pole, target), steepest = 0;
        bool turnsInU = jet.U.Length * rangeU.Length <= least;
        if (!turnsInU && jet.V.Length * rangeV.Length > least)
            return false;

        var knots = turnsInU ? surface.KnotsU : surface.KnotsV;
        int inward = (turnsInU ? pole.V < rangeV.Middle : pole.U < rangeU.Middle) ? 1 : -1;
        foreach (int span in knots.SpanIndices)
        {
            for (int k = 0; k < ExitsPerSpan; k++)
            {
                double t = knots.IntervalOf(span).At((k + 0.5) / ExitsPerSpan);
                var at = turnsInU ? pole with { SpanU = span, U = t } : pole with { SpanV = span, V = t };
                var there = JetAt(surface, at, target);
                var outward = turnsInU ? there.V : there.U;
                double slope = inward * there.Point.Dot(outward) / outward.Length;
                if (slope < steepest && (there.Point - jet.Point).Length <= least)
                    (exit, steepest) = (at, slope);
            }
        }

        return steepest < -least;
    }

    private static PatchJet JetAt(NurbsSurface surface, PatchParameter at, Point3 target)
    {
        Span<Vec3> derivatives = stackalloc Vec3[5];
        var (sideU, sideV) = SidesOf(surface, at);
        var point = surface.DerivativesAt(at.U, at.V, 2, derivatives, sideU, sideV);
        return new PatchJet(point - target, derivatives[0], derivatives[1], derivatives[2], derivatives[3], derivatives[4]);
    }

    private static (Side U, Side V) SidesOf(NurbsSurface surface, PatchParameter at) => (
        at.U == surface.KnotsU[at.SpanU + 1] ? Side.Left : Side.Right,
        at.V == surface.KnotsV[at.SpanV + 1] ? Side.Left : Side.Right);

    private static double NoiseAt(NurbsSurface surface, PatchParameter at, Point3 target)
    {
        var net = surface.Net;
        Point3 first = net.Points[net.RowStart(at.SpanU, at.SpanV, 0)], last = net.Points[at.SpanU * net.CountV + at.SpanV];
        return Rounding.Resolution(target.Magnitude + first.Magnitude + last.Magnitude);
    }
}
