namespace Batten.SurfacePairs;

/// <summary>The height of a flat cell above a nearly parallel patch, as a Chebyshev series over the cell.</summary>
/// <remarks>
/// Convex hulls tell two curved surfaces apart only in cells as small as the square root of their gap. The height itself is
/// analytic, and its series shrinks with it whatever the surfaces' curvature and parameters: it is zero where they coincide.
/// The bounds here hold for the interpolant. What that leaves out is estimated by its last terms.
/// </remarks>
internal sealed class GapSeries
{
    private const int Order = 6, TailDegree = Order - 2;

    // Each of the last terms is counted this many times, for those that follow it.
    private const double TailWeight = 3;

    // How many widths beyond its cell the other patch is trusted to stay flat.
    private const double Reach = 1.5;

    // Row k takes values at the nodes to the coefficient of T_k: the discrete cosine transform.
    private static readonly double[] Transform =
    [
        .. from k in Enumerable.Range(0, Order)
           from i in Enumerable.Range(0, Order)
           select (k == 0 ? 1.0 : 2.0) / Order * double.CosPi(k * (Order - i - 0.5) / Order),
    ];

    private readonly double[] terms;
    private readonly double noise;

    // Where the samples fall on the other patch.
    private readonly Box3 feet;

    private GapSeries(int operand, double[] heights, Box3 feet, double noise)
    {
        (Operand, this.feet, this.noise) = (operand, feet, noise);
        terms = TransformAndTranspose(TransformAndTranspose(heights));
        double spread = Remainder(0, 0);
        Range = new Interval(terms[0] - spread, terms[0] + spread);
    }

    /// <summary>The Chebyshev nodes, as increasing fractions of a range. They avoid its ends, which may be poles.</summary>
    public static IReadOnlyList<double> Nodes { get; } =
        [.. Enumerable.Range(0, Order).Select(i => (1 - double.CosPi((i + 0.5) / Order)) / 2)];

    /// <summary>The operand over whose cell the series runs.</summary>
    public int Operand { get; }

    /// <summary>Holds every height.</summary>
    public Interval Range { get; }

    /// <summary>Whether the cell lies over the surroundings of a cell of the other patch, so that this serves both.</summary>
    public bool Spans(Cell other) => Math.Max(other.Excess(feet.Min.Xy), other.Excess(feet.Max.Xy)) <= Reach;

    /// <summary>The direction of the cell in which the height's first or second derivative is nowhere zero, if any.</summary>
    public int? AxisOfOneSign(int derivative)
    {
        int axis = Math.Abs(Term(0, derivative, 0)) >= Math.Abs(Term(1, derivative, 0)) ? 0 : 1;
        double leading = Math.Abs(Term(axis, derivative, 0)) * LargestDerivative(derivative, derivative);
        return leading > Remainder(axis, derivative) + Order * Order * noise ? axis : null;
    }

    /// <summary>The series over one operand's cell. Null if that does not lie over the surroundings of the other.</summary>
    public static GapSeries? Over(CellPair cells, int operand, double noise)
    {
        Cell cell = cells[operand], other = cells[1 - operand];
        var heights = new double[Order * Order];
        var foot = other.Middle;
        Span<Point3> feet = stackalloc Point3[heights.Length];
        for (int i = 0; i < Order; i++)
        {
            for (int step = 0; step < Order; step++)
            {
                // Going back and forth, each foot is a good guess at the next.
                int j = i % 2 == 0 ? step : Order - 1 - step;
                var point = cell.Patch.At(new Vec2(cell.U.At(Nodes[i]), cell.V.At(Nodes[j]))).Point;
                if (!other.Patch.TryProject(point, ref foot, out heights[i * Order + j]) || other.Excess(foot) > Reach)
                    return null;

                feet[i * Order + j] = foot.AsPoint();
            }
        }

        return new GapSeries(operand, heights, Box3.Around(feet), noise);
    }

    private static double[] TransformAndTranspose(double[] values)
    {
        var result = new double[values.Length];
        for (int i = 0; i < Order; i++)
        {
            for (int k = 0; k < Order; k++)
            {
                for (int j = 0; j < Order; j++)
                    result[k * Order + i] += Transform[k * Order + j] * values[i * Order + j];
            }
        }

        return result;
    }

    /// <summary>The largest value on [-1, 1] of a derivative of T_degree, as in the Markov brothers' inequality.</summary>
    private static double LargestDerivative(int degree, int derivative) => derivative switch
    {
        0 => 1,
        1 => degree * degree,
        _ => degree * degree * (degree * degree - 1) / 3.0,
    };

    private double Term(int axis, int along, int across) => terms[axis == 0 ? along * Order + across : across * Order + along];

    /// <summary>A bound on a derivative of the series without the one term that is then constant.</summary>
    private double Remainder(int axis, int derivative)
    {
        double sum = 0;
        for (int along = derivative; along < Order; along++)
        {
            for (int across = along == derivative ? 1 : 0; across < Order; across++)
            {
                double size = Math.Abs(Term(axis, along, across));
                double weight = Math.Max(along, across) >= TailDegree ? TailWeight : 1;
                sum += size > noise ? weight * size * LargestDerivative(along, derivative) : 0;
            }
        }

        return sum;
    }
}
