namespace Batten;

/// <summary>The numerator of a rational Bézier curve's derivative: c' w², a polynomial that points along the tangent.</summary>
internal static class Hodograph
{
    // Control vectors this near to their mean, as a share of its length, keep zeros of the speed away, complex ones too.
    private const double Spread = 0.8;

    /// <summary>The length of the buffer that <see cref="Of"/> needs.</summary>
    public static int MaxCount(int degree) => 2 * degree - 1;

    /// <summary>Writes the control vectors of a part whose first weight is 1, and returns them. Their fourth lane is 0.</summary>
    public static Span<Homogeneous> Of(ReadOnlySpan<Homogeneous> points, Span<Homogeneous> buffer)
    {
        int degree = points.Length - 1;
        if (IsPolynomial(points))
        {
            for (int i = 0; i < degree; i++)
                buffer[i] = degree * (points[i + 1] - points[i]);
            return buffer[..degree];
        }

        return OfRational(points, buffer);
    }

    /// <summary>Like <see cref="Of"/>, for any weights, and always of degree 2p - 2.</summary>
    public static Span<Homogeneous> OfRational(ReadOnlySpan<Homogeneous> points, Span<Homogeneous> buffer)
    {
        int degree = points.Length - 1;

        // Each pair of control points adds its difference, with both weights, to one coefficient of degree 2p - 2.
        ReadOnlySpan<double> row = Binomial.Row(degree), productRow = Binomial.Row(2 * degree - 2);
        for (int k = 0; k < productRow.Length; k++)
        {
            Homogeneous sum = default;
            for (int i = Math.Max(0, k + 1 - degree), j = k + 1 - i; i < j; i++, j--)
                sum += (j - i) * row[i] * row[j] * (points[i].SpreadW * points[j] - points[j].SpreadW * points[i]);
            buffer[k] = 1 / productRow[k] * sum;
        }

        return buffer[..productRow.Length];
    }

    /// <summary>Whether the control vectors prove the speed well away from zero, so that quadrature can be trusted.</summary>
    public static bool IsSafelyRegular(ReadOnlySpan<Homogeneous> vectors)
    {
        var mean = 0.5 * (vectors[0] + vectors[^1]);
        double allowed = Spread * Spread * mean.Xyz.LengthSquared;
        foreach (var vector in vectors)
        {
            if (!((vector - mean).Xyz.LengthSquared < allowed))
                return false;
        }

        return true;
    }

    /// <summary>Writes the parameters at which one coordinate of a curve is stationary, and returns how many there are.</summary>
    public static int FindExtremes(ReadOnlySpan<Homogeneous> points, int axis, Span<double> extremes)
    {
        var vectors = Of(points, stackalloc Homogeneous[MaxCount(points.Length - 1)]);
        Span<double> slope = stackalloc double[vectors.Length];
        for (int i = 0; i < slope.Length; i++)
            slope[i] = vectors[i].Lanes[axis];
        return BernsteinRoots.Find(slope, extremes);
    }

    public static bool IsPolynomial(ReadOnlySpan<Homogeneous> points)
    {
        foreach (var point in points)
        {
            if (point.W != 1)
                return false;
        }

        return true;
    }
}
