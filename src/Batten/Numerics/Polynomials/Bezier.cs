namespace Batten;

/// <summary>De Casteljau's algorithm on the homogeneous control points of a rational Bézier curve over [0, 1].</summary>
/// <remarks>Cubics, the commonest curves by far, are written out so that they stay in registers.</remarks>
internal static class Bezier
{
    /// <summary>Splits at <paramref name="u"/>. <paramref name="right"/> may be <paramref name="points"/> itself.</summary>
    public static void Split(ReadOnlySpan<Homogeneous> points, double u, Span<Homogeneous> left, Span<Homogeneous> right)
    {
        if (points is [var a, var b, var c, var d])
        {
            var share = Homogeneous.All(u);
            Homogeneous ab = Lerp(a, b, share), bc = Lerp(b, c, share), cd = Lerp(c, d, share);
            Homogeneous abc = Lerp(ab, bc, share), bcd = Lerp(bc, cd, share), middle = Lerp(abc, bcd, share);
            (left[3], left[2], left[1], left[0]) = (middle, abc, ab, a);
            (right[3], right[2], right[1], right[0]) = (d, cd, bcd, middle);
            return;
        }

        points.CopyTo(right);
        for (int level = 0; level < points.Length; level++)
        {
            left[level] = right[0];
            Cut(right[..(points.Length - level)], 1 - u, u);
        }
    }

    /// <summary>The two parts, as new arrays.</summary>
    public static (Homogeneous[] Left, Homogeneous[] Right) Split(ReadOnlySpan<Homogeneous> points, double u)
    {
        Homogeneous[] left = new Homogeneous[points.Length], right = new Homogeneous[points.Length];
        Split(points, u, left, right);
        return (left, right);
    }

    /// <summary>Writes the control points of the stretch from <paramref name="low"/> to <paramref name="high"/>.</summary>
    public static void Restrict(ReadOnlySpan<Homogeneous> points, double low, double high, Span<Homogeneous> stretch)
    {
        // Point i is the blossom at the high end i times, and else at the low end.
        if (points is [var a, var b, var c, var d])
        {
            Homogeneous toLow = Homogeneous.All(low), toHigh = Homogeneous.All(high);
            Homogeneous ab = Lerp(a, b, toLow), bc = Lerp(b, c, toLow), cd = Lerp(c, d, toLow);
            Homogeneous abc = Lerp(ab, bc, toLow), bcd = Lerp(bc, cd, toLow);
            (stretch[0], stretch[1]) = (Lerp(abc, bcd, toLow), Lerp(abc, bcd, toHigh));
            (ab, bc, cd) = (Lerp(a, b, toHigh), Lerp(b, c, toHigh), Lerp(c, d, toHigh));
            (abc, bcd) = (Lerp(ab, bc, toHigh), Lerp(bc, cd, toHigh));
            (stretch[2], stretch[3]) = (Lerp(abc, bcd, toLow), Lerp(abc, bcd, toHigh));
            return;
        }

        // Cutting at the high end leaves the head in place, and cutting that leaves its tail.
        points.CopyTo(stretch);
        for (int level = 1; level < points.Length; level++)
        {
            for (int i = points.Length - 1; i >= level; i--)
                stretch[i] = Lerp(stretch[i - 1], stretch[i], Homogeneous.All(high));
        }

        // Taking low / high from 1 would lose the digits of a short stretch.
        for (int count = points.Length; low > 0 && count > 1; count--)
            Cut(stretch[..count], (high - low) / high, low / high);
    }

    /// <summary>The homogeneous point at <paramref name="u"/>, by Horner's rule in Bernstein form. Exact at 0 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Homogeneous At(ReadOnlySpan<Homogeneous> points, double u)
    {
        if (points is [var a, var b, var c, var d])
        {
            double rest = 1 - u, between = 3 * u * rest;
            return Homogeneous.Blend(rest * rest * rest, a, between * rest, b) + Homogeneous.Blend(between * u, c, u * u * u, d);
        }

        var binomials = Binomial.Row(points.Length - 1);
        var sum = points[0];
        double power = u;
        for (int i = 1; i < points.Length; i++, power *= u)
            sum = Homogeneous.Blend(1 - u, sum, binomials[i] * power, points[i]);
        return sum;
    }

    /// <summary>The Cartesian point at <paramref name="u"/>, and its derivative.</summary>
    public static Vec3 At(ReadOnlySpan<Homogeneous> points, double u, out Vec3 velocity)
    {
        Homogeneous left = At(points[..^1], u), right = At(points[1..], u), middle = Lerp(left, right, Homogeneous.All(u));
        var point = middle.Unweighted;
        var slope = (points.Length - 1) * (right - left);
        velocity = ((slope - slope.SpreadW * point) / middle.SpreadW).Xyz;
        return point.Xyz;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Homogeneous Lerp(Homogeneous from, Homogeneous to, Homogeneous share) =>
        Homogeneous.MultiplyAdd(share, to, (Homogeneous.All(1) - share) * from);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Cut(Span<Homogeneous> row, double rest, double u)
    {
        for (int i = 0; i < row.Length - 1; i++)
            row[i] = Homogeneous.Blend(rest, row[i], u, row[i + 1]);
    }
}
