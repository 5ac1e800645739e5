using System.Runtime.Intrinsics;

namespace Batten.CurveSurface;

/// <summary>What the control points prove of a Bézier curve and a Bézier patch.</summary>
internal enum PairRelation
{
    Unknown,
    Apart,
    MeetAtMostOnce,
}

/// <summary>Compares a curve with a patch in the frame of the patch's two mean tangents and the curve's chord.</summary>
/// <remarks>
/// Each axis is perpendicular to two of those, so boxes in this frame are tight to second order. And if the three cones of
/// tangents each stay near their own axis, no three tangents lie in a plane, which two common points would need (Sederberg and
/// Meyers).
/// </remarks>
[SkipLocalsInit]
internal static class PairFrame
{
    // Widens the cones, so that places near a root are the only ones where the two come close.
    private const double ConeMargin = 1.125;

    /// <summary>Compares the two, after adding <paramref name="shift"/> to the patch.</summary>
    public static PairRelation Compare(
        ReadOnlySpan<Homogeneous> patch, int countV, Vec3 shift, ReadOnlySpan<Homogeneous> curve, double apart)
    {
        Homogeneous diagonal = patch[^1].Unweighted - patch[0].Unweighted;
        Homogeneous other = patch[^countV].Unweighted - patch[countV - 1].Unweighted;
        Vec3 alongU = Unit((diagonal + other).Xyz), alongV = Unit((diagonal - other).Xyz);
        var chord = Unit((curve[^1].Unweighted - curve[0].Unweighted).Xyz);
        double sign = alongU.Cross(alongV).Dot(chord) < 0 ? -1 : 1;
        var axes = new Axes(
            sign * Unit(alongV.Cross(chord)), sign * Unit(chord.Cross(alongU)), sign * Unit(alongU.Cross(alongV)));

        using var scratch = new Scratch<Homogeneous>(patch.Length, stackalloc Homogeneous[Scratch.OnStack(patch.Length)]);
        Span<Homogeneous> net = scratch.Span, polygon = stackalloc Homogeneous[curve.Length];
        axes.Transform(patch, shift, net);
        axes.Transform(curve, Vec3.Zero, polygon);
        var (ofPatch, ofCurve) = (ControlHull.Of(net), ControlHull.Of(polygon));
        if (AreApart(ofPatch, ofCurve, apart))
            return PairRelation.Apart;

        var (u, v) = (new Cone(ofPatch), new Cone(ofPatch));
        var t = new Cone(ofCurve);
        for (int k = countV; k < net.Length; k++)
            u.Add(net[k] - net[k - countV], 0);
        for (int row = 0; row < net.Length; row += countV)
        {
            for (int k = row + 1; k < row + countV; k++)
                v.Add(net[k] - net[k - 1], 1);
        }

        for (int k = 1; k < polygon.Length; k++)
            t.Add(polygon[k] - polygon[k - 1], 2);
        return u.IsNarrow && v.IsNarrow && t.IsNarrow && IsContraction(u.Slopes, v.Slopes, t.Slopes)
            ? PairRelation.MeetAtMostOnce
            : PairRelation.Unknown;
    }

    /// <summary>Whether a plane that faces along a direction parts the two.</summary>
    public static bool AreApartAlong(
        Vec3 direction, ReadOnlySpan<Homogeneous> patch, Vec3 shift, ReadOnlySpan<Homogeneous> curve, double apart)
    {
        var chord = Unit((curve[^1].Unweighted - curve[0].Unweighted).Xyz);
        var axes = new Axes(Unit(direction), Unit(direction.Across(chord)), chord);
        using var net = new Scratch<Homogeneous>(patch.Length, stackalloc Homogeneous[Scratch.OnStack(patch.Length)]);
        Span<Homogeneous> polygon = stackalloc Homogeneous[curve.Length];
        axes.Transform(patch, shift, net.Span);
        axes.Transform(curve, Vec3.Zero, polygon);
        return AreApart(ControlHull.Of(net.Span), ControlHull.Of(polygon), apart);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreApart(
        in (Homogeneous Low, Homogeneous High) one, in (Homogeneous Low, Homogeneous High) other, double apart) =>
        Vector256.GreaterThanAny(Homogeneous.Max(one.Low - other.High, other.Low - one.High).Lanes, Vector256.Create(apart));

    // A direction that is missing leaves axes of zero, which prove nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Unit(Vec3 vector) =>
        1 / vector.Length is < double.PositiveInfinity and var scale ? scale * vector : default;

    // The slopes are the off-diagonal entries of a matrix K. Its spectral radius is below 1 if I - K has positive leading minors.
    private static bool IsContraction(Homogeneous u, Homogeneous v, Homogeneous t) =>
        u.Y * v.X + u.Z * t.X + v.Z * t.Y + u.Y * v.Z * t.X + u.Z * t.Y * v.X < 1;

    private readonly struct Axes(Vec3 first, Vec3 second, Vec3 third)
    {
        private readonly Homogeneous x = new(first.X, second.X, third.X, 0);
        private readonly Homogeneous y = new(first.Y, second.Y, third.Y, 0);
        private readonly Homogeneous z = new(first.Z, second.Z, third.Z, 0);

        public void Transform(ReadOnlySpan<Homogeneous> points, Vec3 shift, Span<Homogeneous> result)
        {
            var w = shift.X * x + shift.Y * y + shift.Z * z + new Homogeneous(0, 0, 0, 1);
            for (int k = 0; k < points.Length; k++)
                result[k] = Homogeneous.Blend(points[k].X, x, points[k].Y, y) + Homogeneous.Blend(points[k].Z, z, points[k].W, w);
        }
    }

    /// <summary>Bounds the directions X' - S·W' of a derivative, with the point S anywhere in a box.</summary>
    private struct Cone((Homogeneous Low, Homogeneous High) box)
    {
        private readonly Homogeneous center = 0.5 * (box.Low + box.High), radius = 0.5 * (box.High - box.Low);
        private Homogeneous slopes;

        /// <summary>Whether every direction goes forward along the cone's axis.</summary>
        public bool IsNarrow { get; private set; } = true;

        /// <summary>The greatest ratio of each component to the one along the axis.</summary>
        public readonly Homogeneous Slopes => ConeMargin * slopes;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Homogeneous difference, int axis)
        {
            Homogeneous middle = difference - difference.SpreadW * center, spread = Homogeneous.Abs(difference.SpreadW) * radius;
            double forward = (middle - spread).Lanes[axis];
            IsNarrow &= forward > 0;
            slopes = Homogeneous.Max(slopes, (Homogeneous.Abs(middle) + spread) / Homogeneous.All(forward));
        }
    }
}
