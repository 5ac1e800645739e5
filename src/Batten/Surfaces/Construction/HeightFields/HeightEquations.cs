namespace Batten;

/// <summary>The normal equations of a bicubic least-squares fit of heights, solved by conjugate gradients.</summary>
/// <remarks>
/// A light penalty on second differences, the discrete thin-plate energy (Eilers and Marx), carries the solution smoothly across
/// cells that hold no point. Each unknown meets only the 7 × 7 around it, so a step costs time linear in the unknowns.
/// </remarks>
internal sealed class HeightEquations
{
    public const int Degree = 3;

    private const int Order = Degree + 1, Width = 2 * Degree + 1, Stencil = Width * Width;

    // The weight of a second difference, where that of a point is 1.
    private const double Smoothing = 1e-3;

    // The next solve takes up what one leaves, so each need only reduce its residual by this factor, in so many steps.
    private const double Reduction = 1e-4;
    private const int MaxSteps = 100;

    private readonly int countU, countV;

    // Unknowns have a border of Degree zeros all round, so that no stencil need be cut short.
    private readonly int stride;
    private readonly double[] stencils;

    // For each point, its first unknown, and its basis functions in u and then in v.
    private readonly int[] corners;
    private readonly double[] bases;

    /// <param name="knotsU">Cubic knots over the points' x.</param>
    /// <param name="knotsV">Cubic knots over their y.</param>
    /// <param name="points">The points, whose z is not used.</param>
    public HeightEquations(KnotVector knotsU, KnotVector knotsV, Point3[] points)
    {
        (countU, countV) = (knotsU.BasisCount, knotsV.BasisCount);
        stride = countV + 2 * Degree;
        stencils = new double[(countU + 2 * Degree) * stride * Stencil];
        (corners, bases) = (new int[points.Length], new double[2L * Order * points.Length]);
        for (int k = 0; k < points.Length; k++)
        {
            Span<double> inU = BasisOf(k, 0), inV = BasisOf(k, 1);
            corners[k] = IndexOf(knotsU.BasisAt(points[k].X, inU), knotsV.BasisAt(points[k].Y, inV));
            AddSquare(corners[k], inU, inV, 1);
        }

        AddPenalty([1, -2, 1], [1], Smoothing);
        AddPenalty([1, -1], [1, -1], 2 * Smoothing);
        AddPenalty([1], [1, -2, 1], Smoothing);
    }

    /// <summary>The change of each control height that best removes some residuals. It is subtracted from them.</summary>
    public double[] Reduce(double[] residuals)
    {
        var right = new double[stencils.Length / Stencil];
        for (int k = 0; k < residuals.Length; k++)
        {
            Span<double> inU = BasisOf(k, 0), inV = BasisOf(k, 1);
            for (int i = 0; i < Order; i++)
            {
                for (int j = 0; j < Order; j++)
                    right[corners[k] + i * stride + j] += inU[i] * inV[j] * residuals[k];
            }
        }

        double[] change = Solve(right);
        for (int k = 0; k < residuals.Length; k++)
        {
            Span<double> inU = BasisOf(k, 0), inV = BasisOf(k, 1);
            for (int i = 0; i < Order; i++)
                residuals[k] -= inU[i] * Dot(inV, change.AsSpan(corners[k] + i * stride, Order));
        }

        return [.. Enumerable.Range(0, countU * countV).Select(k => change[IndexOf(k / countV, k % countV)])];
    }

    private static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    private Span<double> BasisOf(int point, int direction) => bases.AsSpan((2 * point + direction) * Order, Order);

    private int IndexOf(int i, int j) => (i + Degree) * stride + j + Degree;

    private void AddPenalty(ReadOnlySpan<double> inU, ReadOnlySpan<double> inV, double weight)
    {
        for (int i = 0; i + inU.Length <= countU; i++)
        {
            for (int j = 0; j + inV.Length <= countV; j++)
                AddSquare(IndexOf(i, j), inU, inV, weight);
        }
    }

    // Adds the square of the combination of unknowns whose factors are inU[i]·inV[j].
    private void AddSquare(int corner, ReadOnlySpan<double> inU, ReadOnlySpan<double> inV, double weight)
    {
        for (int i = 0; i < inU.Length; i++)
        {
            for (int j = 0; j < inV.Length; j++)
            {
                int first = (corner + i * stride + j) * Stencil + (Degree - i) * Width + Degree - j;
                for (int k = 0; k < inU.Length; k++)
                {
                    var row = stencils.AsSpan(first + k * Width, inV.Length);
                    double factor = weight * inU[i] * inV[j] * inU[k];
                    for (int l = 0; l < row.Length; l++)
                        row[l] += factor * inV[l];
                }
            }
        }
    }

    // Conjugate gradients (Hestenes and Stiefel), preconditioned by the diagonal.
    private double[] Solve(double[] residual)
    {
        int size = residual.Length;
        double[] solution = new double[size], direction = new double[size], image = new double[size];
        var diagonal = Enumerable.Range(0, size).Select(k => stencils[k * Stencil + Stencil / 2]);
        double[] scales = [.. diagonal.Select(entry => entry > 0 ? 1 / entry : 0)];
        double previous = double.PositiveInfinity, goal = Reduction * Reduction * Energy();
        for (int step = 0; step < MaxSteps && Energy() is var energy && energy > goal; step++, previous = energy)
        {
            for (int k = 0; k < size; k++)
                direction[k] = scales[k] * residual[k] + energy / previous * direction[k];
            Multiply(direction, image);
            double length = energy / Dot(direction, image);
            if (!(length is > 0 and < double.PositiveInfinity))
                break;

            for (int k = 0; k < size; k++)
                (solution[k], residual[k]) = (solution[k] + length * direction[k], residual[k] - length * image[k]);
        }

        return solution;

        double Energy()
        {
            double sum = 0;
            for (int k = 0; k < size; k++)
                sum += scales[k] * residual[k] * residual[k];
            return sum;
        }
    }

    private void Multiply(double[] vector, double[] image)
    {
        for (int k = IndexOf(0, 0); k <= IndexOf(countU - 1, countV - 1); k++)
        {
            double sum = 0;
            for (int i = 0, first = k - IndexOf(0, 0); i < Width; i++, first += stride)
                sum += Dot(stencils.AsSpan(k * Stencil + i * Width, Width), vector.AsSpan(first, Width));
            image[k] = sum;
        }
    }
}
