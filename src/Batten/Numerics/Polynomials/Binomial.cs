namespace Batten;

/// <summary>Binomial coefficients, exact or as doubles good to one ulp. Each row is computed on first use.</summary>
internal static class Binomial
{
    // Row 1030 is the first to overflow.
    private static readonly double[]?[] Rows = new double[1030][];
    private static readonly BigInteger[]?[] ExactRows = new BigInteger[Rows.Length][];

    /// <summary>C(n, 0) to C(n, n).</summary>
    public static ReadOnlySpan<double> Row(int n) => Rows[n] ??= Array.ConvertAll(Compute(n), exact => (double)exact);

    /// <summary>C(n, k) with all its digits.</summary>
    public static BigInteger Exact(int n, int k) => (ExactRows[n] ??= Compute(n))[k];

    private static BigInteger[] Compute(int n)
    {
        var row = new BigInteger[n + 1];
        row[0] = BigInteger.One;
        for (int k = 0; k < n; k++)
            row[k + 1] = row[k] * (n - k) / (k + 1);
        return row;
    }
}
