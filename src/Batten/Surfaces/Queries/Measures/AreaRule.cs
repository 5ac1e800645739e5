using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>The area of a cell, with the error of the rule along each parameter.</summary>
internal readonly record struct AreaEstimate(double Area, double ErrorU, double ErrorV)
{
    public double Error => ErrorU + ErrorV;
}

/// <summary>The product of two <see cref="Quadrature"/> rules, applied to the area of a rational Bézier patch.</summary>
/// <remarks>
/// A fold between the outermost nodes and a side would escape both rules of a direction. So the sides are sampled too, and
/// compared with what the nodes predict there.
/// </remarks>
[SkipLocalsInit]
internal static class AreaRule
{
    // The nodes, and then 0 and 1 twice, which fills the last block of four.
    private const int SampleCount = Quadrature.NodeCount + 4, Blocks = SampleCount / 4;

    private static readonly double[]?[] Bases = new double[Limits.MaxOrder][];

    public static AreaEstimate Apply(ReadOnlySpan<Homogeneous> net, int countV)
    {
        int countU = net.Length / countV;
        var basisU = BasisOf(countU);
        var basisV = MemoryMarshal.Cast<double, Vector256<double>>(BasisOf(countV));
        Span<Homogeneous> row = stackalloc Homogeneous[countV], slope = stackalloc Homogeneous[countV];
        Span<Vector256<double>> blocks = stackalloc Vector256<double>[Blocks];
        Span<double> integrals = stackalloc double[SampleCount], errors = stackalloc double[SampleCount];
        var values = MemoryMarshal.Cast<Vector256<double>, double>(blocks);
        for (int sample = 0; sample < Quadrature.NodeCount + 2; sample++)
        {
            row.Clear();
            slope.Clear();
            for (int i = 0; i < countU; i++)
            {
                double share = basisU[2 * i * SampleCount + sample], rate = basisU[(2 * i + 1) * SampleCount + sample];
                for (int j = 0; j < countV; j++)
                {
                    row[j] += share * net[i * countV + j];
                    slope[j] += rate * net[i * countV + j];
                }
            }

            for (int block = 0; block < Blocks; block++)
                blocks[block] = AreaElements(row, slope, basisV[block..]);
            integrals[sample] = Integrate(values, out errors[sample]);
        }

        double area = Integrate(integrals, out double errorU);
        return new AreaEstimate(area, errorU, Quadrature.Integrate(errors, out _));
    }

    private static double Integrate(ReadOnlySpan<double> values, out double error)
    {
        double integral = Quadrature.Integrate(values, out error);
        error += Quadrature.ErrorAtEnds(values, values[Quadrature.NodeCount], values[Quadrature.NodeCount + 1]);
        return integral;
    }

    /// <summary>|Su × Sv| at four values of v, from the curve in v and its derivative in u.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> AreaElements(
        ReadOnlySpan<Homogeneous> row, ReadOnlySpan<Homogeneous> slope, ReadOnlySpan<Vector256<double>> basis)
    {
        FourPoints point = default, du = default, dv = default;
        for (int j = 0; j < row.Length; j++)
        {
            point.Add(basis[2 * j * Blocks], in row[j]);
            du.Add(basis[2 * j * Blocks], in slope[j]);
            dv.Add(basis[(2 * j + 1) * Blocks], in row[j]);
        }

        var reciprocal = Vector256<double>.One / point.W;
        du.Subtract(du.W * reciprocal, point);
        dv.Subtract(dv.W * reciprocal, point);
        Vector256<double> x = du.Y * dv.Z - du.Z * dv.Y, y = du.Z * dv.X - du.X * dv.Z, z = du.X * dv.Y - du.Y * dv.X;
        return Vector256.Sqrt(x * x + y * y + z * z) * reciprocal * reciprocal;
    }

    /// <summary>For each Bernstein polynomial, its values at the samples and then its slopes.</summary>
    private static ReadOnlySpan<double> BasisOf(int order) => Bases[order - 1] ??= Tabulate(order);

    private static double[] Tabulate(int order)
    {
        double[] samples = [.. Quadrature.Nodes, 0, 1, 0, 1], table = new double[2 * order * SampleCount];
        for (int k = 0; k < order; k++)
        {
            var polynomial = new double[order];
            polynomial[k] = 1;
            for (int i = 0, at = 2 * k * SampleCount; i < SampleCount; i++, at++)
                table[at] = Bernstein.At(polynomial, samples[i], out table[at + SampleCount]);
        }

        return table;
    }

    /// <summary>Four homogeneous points, one in each lane.</summary>
    private struct FourPoints
    {
        public Vector256<double> X, Y, Z, W;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector256<double> shares, in Homogeneous point)
        {
            X = Lanes4.MultiplyAdd(shares, Lanes4.All(point.X), X);
            Y = Lanes4.MultiplyAdd(shares, Lanes4.All(point.Y), Y);
            Z = Lanes4.MultiplyAdd(shares, Lanes4.All(point.Z), Z);
            W = Lanes4.MultiplyAdd(shares, Lanes4.All(point.W), W);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Subtract(Vector256<double> shares, in FourPoints other)
        {
            X -= shares * other.X;
            Y -= shares * other.Y;
            Z -= shares * other.Z;
        }
    }
}
