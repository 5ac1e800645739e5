using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>
/// Gauss–Legendre rules of 12 and 20 nodes on [0, 1]: the finer integrates, and the coarser estimates the error.
/// </summary>
/// <remarks>The integrands are made of Bernstein polynomials, so the basis is tabulated at the nodes for each degree.</remarks>
internal static class Quadrature
{
    /// <summary>The nodes of both rules, those of the coarser first.</summary>
    public const int NodeCount = 32;

    /// <summary>Rules that agree to this share of an integrand's size leave the finer one with no error but rounding.</summary>
    public const double Converged = 1e-13;

    private const int CoarseCount = 12;

    // Newton's method starts with three digits of a node and doubles them each time.
    private const int NewtonSteps = 6;

    private static readonly (double Node, double Weight)[] Rules = [.. Rule(CoarseCount), .. Rule(NodeCount - CoarseCount)];
    private static readonly double[] Weights = Array.ConvertAll(Rules, entry => entry.Weight);
    private static readonly double[] ToStart = ExtrapolationTo(0), ToEnd = ExtrapolationTo(1);
    private static readonly double[]?[] Bases = new double[2 * Limits.MaxOrder][];

    public static IEnumerable<double> Nodes => Rules.Select(entry => entry.Node);

    /// <summary>The value of Bernstein polynomial k at node i, at index k · <see cref="NodeCount"/> + i.</summary>
    public static ReadOnlySpan<double> Basis(int degree) => Bases[degree] ??= Tabulate(degree);

    /// <summary>Writes a polynomial's value at every node.</summary>
    public static void Sample(ReadOnlySpan<Homogeneous> coefficients, Span<Homogeneous> values)
    {
        var basis = Basis(coefficients.Length - 1);
        for (int i = 0; i < NodeCount; i++)
        {
            Homogeneous sum = default;
            for (int k = 0; k < coefficients.Length; k++)
                sum = Homogeneous.MultiplyAdd(Homogeneous.All(basis[k * NodeCount + i]), coefficients[k], sum);
            values[i] = sum;
        }
    }

    /// <summary>The integral of a function from its values at the nodes, and by how much the coarser rule differs.</summary>
    public static double Integrate(ReadOnlySpan<double> values, out double errorEstimate)
    {
        var blocks = MemoryMarshal.Cast<double, Vector256<double>>(values);
        var weights = MemoryMarshal.Cast<double, Vector256<double>>(Weights.AsSpan());
        Vector256<double> coarse = default, fine = default;
        for (int i = 0; i < CoarseCount / Vector256<double>.Count; i++)
            coarse += weights[i] * blocks[i];
        for (int i = CoarseCount / Vector256<double>.Count; i < weights.Length; i++)
            fine += weights[i] * blocks[i];
        errorEstimate = Math.Abs(Vector256.Sum(fine - coarse));
        return Vector256.Sum(fine);
    }

    /// <summary>What may hide between the outermost nodes and the ends, judged by how well the nodes predict the ends.</summary>
    public static double ErrorAtEnds(ReadOnlySpan<double> values, double atStart, double atEnd)
    {
        for (int i = 0; i < ToStart.Length; i++)
        {
            atStart -= ToStart[i] * values[CoarseCount + i];
            atEnd -= ToEnd[i] * values[CoarseCount + i];
        }

        return Rules[CoarseCount].Node * (Math.Abs(atStart) + Math.Abs(atEnd));
    }

    /// <summary>The rule of an even number of nodes.</summary>
    public static (double Node, double Weight)[] Rule(int count)
    {
        var rule = new (double Node, double Weight)[count];
        CompensatedSum total = default;
        for (int i = 0; i < count / 2; i++)
        {
            double x = Math.Cos(Math.PI * (i + 0.75) / (count + 0.5)), slope = 0;
            for (int step = 0; step < NewtonSteps; step++)
                x -= Legendre(count, x, out slope) / slope;

            // Both a node and its distance from 1 are exact doubles, so the basis sums to 1.
            double node = (1 + x) / 2, weight = 1 / ((1 - x) * (1 + x) * slope * slope);
            (rule[i], rule[^(i + 1)]) = ((1 - node, weight), (node, weight));
            total.Add(2 * weight);
        }

        return Array.ConvertAll(rule, entry => (entry.Node, entry.Weight / total.Value));
    }

    /// <summary>The values of the Lagrange polynomials of the finer rule's nodes.</summary>
    private static double[] ExtrapolationTo(double x)
    {
        var values = new double[NodeCount - CoarseCount];
        Array.Fill(values, 1);
        for (int i = CoarseCount; i < NodeCount; i++)
        {
            for (int k = CoarseCount; k < NodeCount; k++)
                values[i - CoarseCount] *= k == i ? 1 : (x - Rules[k].Node) / (Rules[i].Node - Rules[k].Node);
        }

        return values;
    }

    private static double Legendre(int degree, double x, out double slope)
    {
        double previous = 1, value = x;
        for (int n = 2; n <= degree; n++)
            (previous, value) = (value, ((2 * n - 1) * x * value - (n - 1) * previous) / n);
        slope = degree * (previous - x * value) / ((1 - x) * (1 + x));
        return value;
    }

    private static double[] Tabulate(int degree)
    {
        var row = Binomial.Row(degree);
        var table = new double[(degree + 1) * NodeCount];
        for (int k = 0; k <= degree; k++)
        {
            for (int i = 0; i < NodeCount; i++)
                table[k * NodeCount + i] = row[k] * Math.Pow(Rules[i].Node, k) * Math.Pow(1 - Rules[i].Node, degree - k);
        }

        return table;
    }
}
