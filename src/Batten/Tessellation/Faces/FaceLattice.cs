namespace Batten;

/// <summary>Lays a face's grid on the integers of a triangulation.</summary>
internal readonly struct FaceLattice
{
    private readonly FaceGrid grid;

    public FaceLattice(FaceGrid grid, List<OutlineSide> sides)
    {
        this.grid = grid;
        double reach = Math.Max(grid.U.Length, grid.V.Length);
        foreach (var side in sides)
            reach = Math.Max(
                reach, Math.Max(grid.U.Wraps ? 0 : Math.Abs(side.Steps.X), grid.V.Wraps ? 0 : Math.Abs(side.Steps.Y)));

        // A direction that does not wrap gets a period of more than twice the face's width.
        Step = 1 << Math.Clamp(Math.ILogB(PeriodicTriangulation.MaxPeriod / 4.5 / reach), 0, 27);
        Period = new(PeriodOf(grid.U, Step), PeriodOf(grid.V, Step));

        static int PeriodOf(GridAxis axis, int step) => axis.Wraps ? (int)axis.Length * step : PeriodicTriangulation.MaxPeriod;
    }

    /// <summary>The integers in one step of the grid.</summary>
    public int Step { get; }

    public LatticeVector Period { get; }

    /// <summary>The nearest point of the lattice, within the first period.</summary>
    public LatticeVector PositionOf(Vec2 steps) => Reduce(Round(steps.X), Round(steps.Y));

    /// <summary>The same point within the first period.</summary>
    public LatticeVector Reduce(LatticeVector position) => Reduce(position.X, position.Y);

    /// <summary>The vector between the lattice points of two corners, the second moved by some periods of the chart.</summary>
    public LatticeVector Between(Vec2 fromSteps, Vec2 toSteps, Vec2 periods) => new(
        (int)(Round(toSteps.X) - Round(fromSteps.X) + (periods.X == 0
            ? 0 : (long)Math.Round(periods.X / grid.Chart.Period.X) * Period.X)),
        (int)(Round(toSteps.Y) - Round(fromSteps.Y) + (periods.Y == 0
            ? 0 : (long)Math.Round(periods.Y / grid.Chart.Period.Y) * Period.Y)));

    /// <summary>A point of the lattice, or between its points, in the chart.</summary>
    public Vec2 ParametersAt(Vec2 position) => grid.ParametersAt(position / Step);

    private long Round(double steps) => (long)Math.Floor(steps * Step + 0.5);

    private LatticeVector Reduce(long x, long y) => new(
        (int)(grid.U.Wraps ? (x % Period.X + Period.X) % Period.X : x),
            (int)(grid.V.Wraps ? (y % Period.Y + Period.Y) % Period.Y : y));
}
