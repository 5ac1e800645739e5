namespace Batten;

/// <summary>Products, shifts and parts of the homogeneous polynomials behind rational Bézier curves, lane by lane.</summary>
[SkipLocalsInit]
internal static class BezierAlgebra
{
    /// <summary>Writes <paramref name="points"/> times the weight function of <paramref name="other"/>.</summary>
    public static void TimesWeightOf(ReadOnlySpan<Homogeneous> points, ReadOnlySpan<Homogeneous> other, Span<Homogeneous> product)
    {
        Span<Homogeneous> weights = stackalloc Homogeneous[other.Length];
        for (int i = 0; i < weights.Length; i++)
            weights[i] = other[i].SpreadW;
        Bernstein.Multiply<Homogeneous>(points, weights, product);
    }

    /// <summary>Writes the difference X/w − Y/v of two curves as the one curve (Xv − Yw)/(wv).</summary>
    public static void Subtract(ReadOnlySpan<Homogeneous> first, ReadOnlySpan<Homogeneous> second, Span<Homogeneous> difference)
    {
        Span<Homogeneous> subtrahend = stackalloc Homogeneous[difference.Length];
        TimesWeightOf(first, second, difference);
        TimesWeightOf(second, first, subtrahend);
        for (int k = 0; k < difference.Length; k++)
            difference[k] -= new Homogeneous(1, 1, 1, 0) * subtrahend[k];
    }

    /// <summary>Moves a curve. <paramref name="moved"/> may be <paramref name="points"/> itself.</summary>
    public static void Translate(ReadOnlySpan<Homogeneous> points, Vec3 shift, Span<Homogeneous> moved)
    {
        var step = Homogeneous.Direction(shift);
        for (int i = 0; i < points.Length; i++)
            moved[i] = Homogeneous.MultiplyAdd(step, points[i].SpreadW, points[i]);
    }

    /// <summary>Writes the part from one parameter to another, backwards if <paramref name="to"/> is the smaller.</summary>
    public static void Part(ReadOnlySpan<Homogeneous> points, double from, double to, Span<Homogeneous> part)
    {
        Bezier.Restrict(points, Math.Min(from, to), Math.Max(from, to), part);
        if (to < from)
            part.Reverse();
    }
}
