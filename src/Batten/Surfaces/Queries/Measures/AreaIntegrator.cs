namespace Batten;

/// <summary>Integrates |Su × Sv| by adaptive quadrature, halving the cell with the largest error each time.</summary>
internal sealed class AreaIntegrator(PatchTree tree)
{
    // At a fold the rules converge slowly and may agree by chance, so the estimate must be this far below the tolerance.
    private const double Caution = 16;

    // The tolerance where none is given, as a share of the area.
    private const double DefaultShare = 1e-10;

    private const int MostCells = 4_000_000;

    private static readonly Interval Whole = new(0, 1);

    // Lengths are in this unit, so that their fourth powers stay in range.
    private readonly double unit = Rounding.PowerOfTwoNear(tree.Radius);
    private readonly Homogeneous[] net = new Homogeneous[tree.OrderU * tree.OrderV];
    private readonly PriorityQueue<Cell, double> open = new();
    private CompensatedSum area, error;

    public double Integrate(double? tolerance)
    {
        double noise = 0;
        for (int piece = 0; piece < tree.Count; piece++)
            noise += Add(piece, Whole, Whole);

        double allowed = tolerance / unit / unit ?? DefaultShare * area.Value;
        if (tolerance is { } given)
            Guard.Resolvable(given, noise * unit * unit, Invariant($"for an area of {area.Value * unit * unit:G3}"));

        for (int cells = 0; error.Value > Math.Max(allowed / Caution, noise) && open.TryDequeue(out var cell, out _); cells += 2)
        {
            if (cells > MostCells)
                throw TooRough(cell);

            var (piece, u, v, estimate) = cell;
            area.Add(-estimate.Area);
            error.Add(-estimate.Error);
            bool splitsU = estimate.ErrorU > estimate.ErrorV;
            Add(piece, splitsU ? u with { End = u.Middle } : u, splitsU ? v : v with { End = v.Middle });
            Add(piece, splitsU ? u with { Start = u.Middle } : u, splitsU ? v : v with { Start = v.Middle });
        }

        return area.Value * unit * unit is var total && double.IsFinite(total)
            ? total
            : throw new InvalidOperationException("The surface's area is too large for a double.");
    }

    /// <summary>Measures a cell, and returns the error that rounding may have put into its area.</summary>
    private double Add(int piece, Interval u, Interval v)
    {
        BezierPatch.RestrictU(tree[piece], tree.OrderV, u.Start, u.End, net);
        BezierPatch.RestrictV(net, tree.OrderV, v.Start, v.End, net);
        foreach (ref var point in net.AsSpan())
            point /= new Homogeneous(unit, unit, unit, 1);

        // Moving the boundary by the rounding of its points changes the area by that times its length.
        var (low, high) = ControlHull.Of(net);
        double radius = Homogeneous.Max(Homogeneous.Abs(low), Homogeneous.Abs(high)).Xyz.Magnitude;
        double noise = Rounding.Resolution(radius) * (high - low).Xyz.Length;
        BezierAlgebra.Translate(net, -net[0].Projected, net);
        var estimate = AreaRule.Apply(net, tree.OrderV);
        area.Add(estimate.Area);
        if (estimate.Error > noise)
        {
            error.Add(estimate.Error);
            open.Enqueue(new Cell(piece, u, v, estimate), -estimate.Error);
        }

        return noise;
    }

    private InvalidOperationException TooRough(Cell cell)
    {
        var (u, v) = tree.ParametersAt(cell.Piece, cell.U.Middle, cell.V.Middle);
        return new InvalidOperationException(
            Invariant($"Near u = {u}, v = {v}, the surface folds too sharply for its area to be found to this tolerance; ")
            + Invariant($"{Caution * error.Value * unit * unit:G2} would do."));
    }

    private readonly record struct Cell(int Piece, Interval U, Interval V, AreaEstimate Estimate);
}
