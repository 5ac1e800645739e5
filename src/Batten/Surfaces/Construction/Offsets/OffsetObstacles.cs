namespace Batten;

/// <summary>Finds the places at which a surface has no offset.</summary>
internal static class OffsetObstacles
{
    // An offset that keeps less than this share of a length has collapsed.
    private const double LeastStretch = 1e-9;

    // A patch whose samples all stay below this share of the way to a center of curvature is not searched further.
    private const double WorthSearching = 0.1;

    private const int Halvings = 12;

    /// <summary>Refuses a distance that reaches a center of curvature, and names the tightest place.</summary>
    public static void RequireNoFold(NurbsSurface surface, double distance)
    {
        var (u, v, share) = (
            from spanU in surface.KnotsU.SpanIndices
            from spanV in surface.KnotsV.SpanIndices
            select TightestOn(surface, spanU, spanV, distance)).MaxBy(place => place.Share);
        if (share >= 1 - LeastStretch)
        {
            double radius = Math.Abs(distance) / share;
            throw new InvalidOperationException(Invariant(
                $"The offset by {distance} would fold at {Place(surface, u, v)}, where the radius of curvature is {radius:G4}."));
        }
    }

    /// <summary>Refuses a knot line or a seam across which the offset would jump by more than half the tolerance.</summary>
    public static void RequireNoCrease(NurbsSurface surface, double distance, double tolerance)
    {
        foreach (var direction in (SurfaceDirection[])[SurfaceDirection.U, SurfaceDirection.V])
        {
            var along = surface.KnotsOf(ControlNet.Across(direction));
            double[] breaks = CommonBasis.Breaks(surface.KnotsOf(direction));
            var joints = breaks[1..^1].Select(knot => (Before: knot, After: knot));
            if (SurfaceClosure.IsClosed(surface, direction))
                joints = joints.Append((breaks[^1], breaks[0]));

            foreach (var (before, after) in joints)
            {
                foreach (double t in along.SpanIndices.SelectMany(span => SpanSamples.Inside(along, span)))
                    RequireNoGap(direction == SurfaceDirection.U ? (before, t, after, t) : (t, before, t, after));
            }
        }

        void RequireNoGap((double U, double V, double NextU, double NextV) at)
        {
            double turn = (surface.NormalAt(at.U, at.V, Side.Left, Side.Left) - surface.NormalAt(at.NextU, at.NextV)).Length;
            if (Math.Abs(distance) * turn <= tolerance / 2)
                return;

            double degrees = double.RadiansToDegrees(2 * Math.Asin(Math.Min(1, turn / 2)));
            string crease = Invariant($"The surface has a crease of {degrees:G3} degrees");
            throw new InvalidOperationException(
                $"{crease} at {Place(surface, at.U, at.V)}, where its offset would tear or cross itself; split it there.");
        }
    }

    public static string Place(NurbsSurface surface, double u, double v) =>
        Invariant($"u = {u:G6}, v = {v:G6}, the point {surface.PointAt(u, v):G6}");

    // The best of a grid of samples, improved by a compass search.
    private static (double U, double V, double Share) TightestOn(NurbsSurface surface, int spanU, int spanV, double distance)
    {
        Interval rangeU = surface.KnotsU.IntervalOf(spanU), rangeV = surface.KnotsV.IntervalOf(spanV);
        double[] us = SpanSamples.Over(surface.KnotsU, spanU), vs = SpanSamples.Over(surface.KnotsV, spanV);
        var best = (from u in us from v in vs select Sample(u, v)).MaxBy(sample => sample.Share);
        double step = 1.0 / Math.Min(us.Length, vs.Length);
        for (int round = 0; round < Halvings && best.Share > WorthSearching; round++, step /= 2)
        {
            var (u, v, _) = best;
            for (int i = -1; i <= 1; i++)
            {
                for (int j = -1; j <= 1; j++)
                {
                    var sample = Sample(u + i * step * rangeU.Length, v + j * step * rangeV.Length);
                    best = sample.Share > best.Share ? sample : best;
                }
            }
        }

        return best;

        (double U, double V, double Share) Sample(double u, double v)
        {
            (u, v) = (Math.Clamp(u, rangeU.Start, rangeU.End), Math.Clamp(v, rangeV.Start, rangeV.End));
            var curvature = surface.CurvatureAt(u, v, SpanSamples.SideWithin(rangeU, u), SpanSamples.SideWithin(rangeV, v));
            return (u, v, distance * (distance > 0 ? curvature.Max : curvature.Min));
        }
    }
}
