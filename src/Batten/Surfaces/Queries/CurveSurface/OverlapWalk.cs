namespace Batten.CurveSurface;

/// <summary>Follows one piece of a curve for as long as it stays near one piece of a surface.</summary>
/// <remarks>
/// Between two pieces the gap is a smooth function, except where the nearest point reaches an edge. So a stretch is accepted if
/// it is near at enough Chebyshev points, and their nearest points show no room for it to pass over an edge in between.
/// </remarks>
[SkipLocalsInit]
internal readonly struct OverlapWalk(CurveAndSurface pair, int curvePiece, int patchPiece)
{
    // The end of a stretch is found to this share of the tolerance, or where the gap has grown to the tolerance.
    private const double Precision = 1.0 / 32;

    private readonly Vec3 shift = pair.Shift(patchPiece, curvePiece);

    /// <summary>The fraction of the curve's piece up to which it stays near, from one at which it is near.</summary>
    public double Follow(double from)
    {
        double to = 1;
        while (to > from && FirstDoubt(new Interval(from, to)) is var (near, far))
            to = Math.Min(LastNear(near, far), Math.BitDecrement(to));
        return Math.Max(from, to);
    }

    private Vec3 PointAt(double t) => Bezier.At(pair.Curve[curvePiece], t).Projected - shift;

    private bool IsNear(double t, double limit, out Vec2 at, out double gap) =>
        double.IsFinite(PatchProjection.Find(
            pair.Surface[patchPiece], pair.Surface.OrderV, PointAt(t), limit, out at, out gap, accuracy: pair.GapAccuracy));

    /// <summary>The first two neighboring samples between which the curve leaves, or may leave.</summary>
    private (double Near, double Far)? FirstDoubt(Interval range)
    {
        int steps = 2 * (pair.Curve.Order + pair.Surface.OrderU + pair.Surface.OrderV);
        (double T, Vec2 At) before = default, last = default;
        for (int k = 0; k <= steps; k++)
        {
            double t = range.At((1 - Math.Cos(Math.PI * k / steps)) / 2);
            if (!IsNear(t, pair.Together, out var at, out _))
                return (k == 0 ? t : last.T, t);
            if (k >= 2 && t > before.T && MayPassEdge(before.At, last.At, at, (last.T - before.T) / (t - before.T)))
                return (last.T, last.T);
            (before, last) = (last, (t, at));
        }

        return null;
    }

    // The path of the nearest point strays from its samples by less than the middle one strays from the other two's chord.
    private bool MayPassEdge(Vec2 first, Vec2 middle, Vec2 last, double share)
    {
        var bend = middle - (first + share * (last - first));
        bool inU = Math.Abs(bend.X) > Clearance(first.X, middle.X, last.X);
        bool inV = Math.Abs(bend.Y) > Clearance(first.Y, middle.Y, last.Y);
        if (!inU && !inV)
            return false;

        BezierPatch.At(pair.Surface[patchPiece], pair.Surface.OrderV, middle.X, middle.Y, out var alongU, out var alongV);

        // Where parallel tangents leave no area, the nearest point has no path: many parameters give it.
        if (alongU != Vec3.Zero && alongV != Vec3.Zero && SurfaceSide.NormalOf(alongU, alongV) == Vec3.Zero)
            return false;

        double allowed = pair.Together - pair.Apart;
        return (inU && Math.Abs(bend.X) * alongU.Length > allowed) || (inV && Math.Abs(bend.Y) * alongV.Length > allowed);
    }

    // A path that leaves an edge much faster than it bends cannot come back to it.
    private static double Clearance(double first, double middle, double last) =>
        Math.Max(Math.Min(middle, 1 - middle), Math.Min(Math.Abs(middle - first), Math.Abs(last - middle)) / 4) / 4;

    private double LastNear(double near, double far)
    {
        while ((PointAt(far) - PointAt(near)).Length > Precision * pair.Tolerance && (near + far) / 2 is var middle
            && middle > near && middle < far)
        {
            if (!IsNear(middle, pair.Together, out _, out double gap))
                far = middle;
            else if (gap > pair.Tolerance)
                return middle;
            else
                near = middle;
        }

        return near;
    }
}
