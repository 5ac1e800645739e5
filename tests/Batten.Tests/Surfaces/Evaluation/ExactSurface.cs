namespace Batten.Tests.Evaluation;

/// <summary>A surface's point and partial derivatives straight from their definition, in exact arithmetic.</summary>
internal sealed class ExactSurface(NurbsSurface surface, double u, double v, Side sideU = Side.Right, Side sideV = Side.Right)
{
    private readonly Func<int, int, Rational> basisU = ExactCurve.Basis(surface.KnotsU, u, sideU);
    private readonly Func<int, int, Rational> basisV = ExactCurve.Basis(surface.KnotsV, v, sideV);
    private readonly int spanU = ExactCurve.Span(surface.KnotsU, u, sideU), spanV = ExactCurve.Span(surface.KnotsV, v, sideV);
    private readonly Dictionary<(int, int), Rational[]> weighted = [], projected = [];

    /// <summary>The promised accuracy on this patch.</summary>
    public double Allowed => Expect.Noise([.. Net.Select(at => surface.Points[at.Index])]);

    private IEnumerable<(int I, int J, int Index)> Net =>
        from i in Enumerable.Range(spanU - surface.DegreeU, surface.DegreeU + 1)
        from j in Enumerable.Range(spanV - surface.DegreeV, surface.DegreeV + 1)
        select (i, j, i * surface.CountV + j);

    public Rational[] Point => Projected(0, 0);

    public double ErrorOf(Point3 computed) => Rounded(
        [Point[0] - (Rational)computed.X, Point[1] - (Rational)computed.Y, Point[2] - (Rational)computed.Z]).Length;

    public Vec3 Derivative(int k, int l) => Rounded(Projected(k, l));

    private static Vec3 Rounded(Rational[] exact) => new((double)exact[0], (double)exact[1], (double)exact[2]);

    private Rational[] Weighted(int k, int l)
    {
        if (weighted.TryGetValue((k, l), out var sum))
            return sum;

        sum = [0, 0, 0, 0];
        foreach (var row in Net.GroupBy(at => at.I))
        {
            Rational[] inV = [0, 0, 0, 0];
            foreach (var (_, j, index) in row)
            {
                var share = basisV(j, l) * (Rational)surface.Weights[index];
                double[] point = [surface.Points[index].X, surface.Points[index].Y, surface.Points[index].Z, 1];
                inV = [.. inV.Select((value, axis) => value + share * (Rational)point[axis])];
            }

            sum = [.. sum.Select((value, axis) => value + basisU(row.Key, k) * inV[axis])];
        }

        return weighted[(k, l)] = sum;
    }

    // Leibniz's rule for w·S, solved for the highest derivative of S.
    private Rational[] Projected(int k, int l)
    {
        if (projected.TryGetValue((k, l), out var rest))
            return rest;

        rest = Weighted(k, l)[..3];
        for (int i = 0; i <= k; i++)
        {
            for (int j = i == 0 ? 1 : 0; j <= l; j++)
            {
                var factor = Binomial.Exact(k, i) * Binomial.Exact(l, j) * Weighted(i, j)[3];
                rest = [.. rest.Zip(Projected(k - i, l - j), (value, lower) => value - factor * lower)];
            }
        }

        return projected[(k, l)] = [.. rest.Select(value => value / Weighted(0, 0)[3])];
    }
}
