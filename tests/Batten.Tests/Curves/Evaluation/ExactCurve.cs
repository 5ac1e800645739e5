using System.Numerics;

namespace Batten.Tests.Evaluation;

/// <summary>A curve's points and derivatives straight from their definition, in exact arithmetic.</summary>
internal static class ExactCurve
{
    /// <summary>The distance from a computed point to the exact one.</summary>
    public static double Error(NurbsCurve curve, double t, Side side, Point3 computed)
    {
        var exact = Derivatives(curve, t, 0, side)[0];
        return new Vec3(
            (double)(exact[0] - (Rational)computed.X), (double)(exact[1] - (Rational)computed.Y),
            (double)(exact[2] - (Rational)computed.Z)).Length;
    }

    public static Vec3[] RoundedDerivatives(NurbsCurve curve, double t, int order, Side side) =>
        [.. Derivatives(curve, t, order, side).Skip(1).Select(d => new Vec3((double)d[0], (double)d[1], (double)d[2]))];

    /// <summary>The span of a parameter, by looking at every one.</summary>
    public static int Span(KnotVector knots, double t, Side side)
    {
        var holding = Enumerable.Range(knots.Degree, knots.BasisCount - knots.Degree)
            .Where(r => knots[r] < knots[r + 1] && knots[r] <= t && t <= knots[r + 1]);
        return side == Side.Left ? holding.First() : holding.Last();
    }

    /// <summary>Derivative j of basis function i, by the two textbook recurrences.</summary>
    public static Func<int, int, Rational> Basis(KnotVector knots, double t, Side side)
    {
        int span = Span(knots, t, side);
        var known = new Dictionary<(int, int, int), Rational>();
        var at = (Rational)t;
        return (i, j) => N(i, knots.Degree, j);

        Rational N(int i, int p, int j)
        {
            if (i > span || i + p < span || j > p)
                return 0;
            if (p == 0)
                return 1;
            if (known.TryGetValue((i, p, j), out var value))
                return value;

            Rational a = (Rational)knots[i], b = (Rational)knots[i + p];
            Rational c = (Rational)knots[i + 1], d = (Rational)knots[i + p + 1];
            var rising = a == b ? 0 : (j > 0 ? p * N(i, p - 1, j - 1) : (at - a) * N(i, p - 1, 0)) / (b - a);
            var falling = c == d ? 0 : (j > 0 ? -p * N(i + 1, p - 1, j - 1) : (d - at) * N(i + 1, p - 1, 0)) / (d - c);
            return known[(i, p, j)] = rising + falling;
        }
    }

    private static List<Rational[]> Derivatives(NurbsCurve curve, double t, int order, Side side)
    {
        var basis = Basis(curve.Knots, t, side);
        int span = Span(curve.Knots, t, side);
        List<Rational> weight = [];
        List<Rational[]> result = [];
        for (int k = 0; k <= order; k++)
        {
            Rational[] sum = [0, 0, 0, 0];
            for (int i = span - curve.Degree; i <= span; i++)
            {
                var share = basis(i, k) * (Rational)curve.Weights[i];
                double[] point = [curve.Points[i].X, curve.Points[i].Y, curve.Points[i].Z, 1];
                sum = [.. sum.Select((value, axis) => value + share * (Rational)point[axis])];
            }

            // Leibniz's rule for (w c), solved for the highest derivative of c.
            weight.Add(sum[3]);
            BigInteger binomial = 1;
            for (int j = 1; j <= k; j++)
            {
                binomial = binomial * (k - j + 1) / j;
                sum = [.. sum.Select((value, axis) => value - binomial * weight[j] * result[k - j][axis])];
            }

            result.Add([.. sum.Select(value => value / weight[0])]);
        }

        return result;
    }
}
