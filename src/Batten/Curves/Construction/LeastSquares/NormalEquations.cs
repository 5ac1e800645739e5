namespace Batten;

/// <summary>The normal equations of a weighted least-squares fit, whose unknowns are moves of the control points.</summary>
internal sealed class NormalEquations(FitProblem problem, KnotVector knots)
{
    // A control point that the observations do not determine stays where it is. The others catch up in the next solve.
    private const double Damping = 1e-12;

    private readonly int order = knots.Degree + 1;
    private readonly double[] basis = new double[knots.Degree + 1];

    // Row i holds the products of basis function i with itself and the degree after it.
    private readonly double[] products = new double[(long)knots.BasisCount * (knots.Degree + 1)];
    private readonly Vec3[] rightSides = new Vec3[knots.BasisCount];

    /// <summary>Asks that the curve's point at a parameter move by <paramref name="residual"/>.</summary>
    public void Add(double t, Vec3 residual, double weight)
    {
        int first = knots.BasisAt(t, basis);
        for (int i = 0; i < basis.Length; i++)
        {
            double factor = weight * basis[i];
            var row = products.AsSpan((first + i) * order, order - i);
            for (int j = 0; j < row.Length; j++)
                row[j] += factor * basis[i + j];
            rightSides[first + i] += factor * residual;
        }
    }

    /// <summary>One move for each control point, not counting those that wrap. The pinned ones do not move.</summary>
    public Vec3[] Solve()
    {
        int count = problem.ControlPointsFor(knots.BasisCount - knots.Degree), end = rightSides.Length - problem.PinnedAtEnd;
        var system = new BandedSystem(count, knots.Degree, problem.Closed);
        for (int i = 0; i < rightSides.Length; i++)
        {
            int row = i % count;
            system.Add(row, row, products[i * order] + Damping * (1 + products[i * order]));
            if (i < problem.PinnedAtStart || i >= end)
                continue;

            system.AddRight(row, rightSides[i]);
            for (int j = 1; j < order && i + j < end; j++)
            {
                system.Add(row, (i + j) % count, products[i * order + j]);
                system.Add((i + j) % count, row, products[i * order + j]);
            }
        }

        return system.Solve();
    }
}
