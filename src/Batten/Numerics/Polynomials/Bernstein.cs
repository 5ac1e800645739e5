namespace Batten;

/// <summary>Polynomials over [0, 1] in the Bernstein basis (Farouki and Rajan). Degree n takes n + 1 coefficients.</summary>
/// <remarks>
/// Values and products pass through sums as large as 2^n times the coefficients, so callers of high degree keep theirs near 1.
/// </remarks>
internal static class Bernstein
{
    /// <summary>The value at <paramref name="u"/>, in linear time. Exact at 0 and 1.</summary>
    public static double At(ReadOnlySpan<double> coefficients, double u) => At(coefficients, u, out _);

    /// <summary>The value and the first derivative at <paramref name="u"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double At(ReadOnlySpan<double> coefficients, double u, out double slope)
    {
        slope = 0;
        int degree = coefficients.Length - 1;
        if (degree == 0)
            return coefficients[0];

        // Horner's rule gives the two values that de Casteljau's algorithm has left before its last step.
        var binomials = Binomial.Row(degree - 1);
        double rest = 1 - u, power = u, left = coefficients[0], right = coefficients[1];
        for (int i = 1; i < binomials.Length; i++, power *= u)
        {
            double share = binomials[i] * power;
            left = Rounding.MultiplyAdd(left, rest, share * coefficients[i]);
            right = Rounding.MultiplyAdd(right, rest, share * coefficients[i + 1]);
        }

        slope = degree * (right - left);
        return rest * left + u * right;
    }

    /// <summary>Splits at <paramref name="u"/>. <paramref name="right"/> may be <paramref name="coefficients"/> itself.</summary>
    public static void Split(ReadOnlySpan<double> coefficients, double u, Span<double> left, Span<double> right)
    {
        coefficients.CopyTo(right);
        double rest = 1 - u;
        for (int level = 0; level < coefficients.Length; level++)
        {
            left[level] = right[0];
            var row = right[..(coefficients.Length - level)];
            for (int i = 0; i < row.Length - 1; i++)
                row[i] = rest * row[i] + u * row[i + 1];
        }
    }

    /// <summary>Writes the derivative, one coefficient shorter. It may overwrite <paramref name="coefficients"/>.</summary>
    public static void Derivative(ReadOnlySpan<double> coefficients, Span<double> derivative)
    {
        int degree = coefficients.Length - 1;
        for (int i = 0; i < degree; i++)
            derivative[i] = degree * (coefficients[i + 1] - coefficients[i]);
    }

    /// <summary>Writes the product, whose degree is the sum of the two degrees. Vectors multiply lane by lane.</summary>
    public static void Multiply<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second, Span<T> product)
        where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IMultiplyOperators<T, double, T>
    {
        product[..(first.Length + second.Length - 1)].Clear();
        AddProduct(1, first, second, product);
    }

    /// <summary>Adds <paramref name="factor"/> times the product to a polynomial of the product's degree.</summary>
    public static void AddProduct<T>(double factor, ReadOnlySpan<T> first, ReadOnlySpan<T> second, Span<T> sum)
        where T : struct, IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IMultiplyOperators<T, double, T>
    {
        int m = first.Length - 1, n = second.Length - 1;
        ReadOnlySpan<double> firstRow = Binomial.Row(m), secondRow = Binomial.Row(n), sumRow = Binomial.Row(m + n);
        for (int k = 0; k <= m + n; k++)
        {
            T total = default;
            for (int i = Math.Max(0, k - n); i <= Math.Min(m, k); i++)
                total += first[i] * second[k - i] * (firstRow[i] * secondRow[k - i]);
            sum[k] += total * (factor / sumRow[k]);
        }
    }

    /// <summary>The sign changes, zeros skipped: the number of roots inside (0, 1), or more by an even number.</summary>
    public static int SignChanges(ReadOnlySpan<double> coefficients)
    {
        int changes = 0, last = 0;
        foreach (double coefficient in coefficients)
        {
            int sign = (coefficient > 0 ? 1 : 0) - (coefficient < 0 ? 1 : 0);
            changes += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }

        return changes;
    }

    /// <summary>The largest absolute coefficient, which bounds the polynomial. It is 0 only for the zero polynomial.</summary>
    public static double Magnitude(ReadOnlySpan<double> coefficients)
    {
        // Absolute values are ordered as their bits are, with NaN on top.
        long largest = 0;
        foreach (double coefficient in coefficients)
            largest = Math.Max(largest, BitConverter.DoubleToInt64Bits(coefficient) & long.MaxValue);
        return BitConverter.Int64BitsToDouble(largest);
    }
}
