namespace Batten.Formats;

/// <summary>Places a block once, or in a grid (MINSERT).</summary>
internal sealed class DxfInsert : Instance
{
    private readonly DxfBlock block;
    private readonly Grid? grid;

    public DxfInsert(DxfRecord record, DxfBlock block)
        : this(record, block, RotatedFrame(record))
    {
    }

    private DxfInsert(DxfRecord record, DxfBlock block, Transform3 rotated)
        : base(
            block,
            record.Place,
            Transform3.Scaling(record.Number(41, 1), record.Number(42, 1), record.Number(43, 1)).Then(rotated))
    {
        this.block = block;
        Pen = record.Pen;

        // The grid turns with the block, but is neither scaled nor mirrored.
        int columns = Count(70), rows = Count(71);
        if (columns > 1 || rows > 1)
            grid = new Grid(columns, rows, record.Number(44, 0) * rotated.XAxis, record.Number(45, 0) * rotated.YAxis);

        int Count(int code) => (int)Math.Clamp(record.Number(code, 1), 1, int.MaxValue);
    }

    public DxfPen Pen { get; }

    public DxfClip? Clip { get; set; }

    public override double RequestedCopies => grid is null ? 1 : (double)grid.Columns * grid.Rows;

    /// <summary>How many copies are made: those that a spacing of 0 puts in one place count once.</summary>
    public override long Copies => grid is null ? 1 : (long)grid.DistinctColumns * grid.DistinctRows;

    /// <summary>The map from the block's coordinates to those of the insert's owner, for a copy counted row by row.</summary>
    public override Transform3 PlacementOf(long copy)
    {
        var placement = base.PlacementOf(copy);
        var step =
            grid is null ? Vec3.Zero : copy % grid.DistinctColumns * grid.ColumnStep + copy / grid.DistinctColumns * grid.RowStep;
        return placement with { Origin = placement.Origin - placement.Apply(block.BasePoint) + step };
    }

    private static Transform3 RotatedFrame(DxfRecord record) =>
        Transform3.Rotation(Vec3.UnitZ, record.Number(50, 0) % 360 / 360 * Math.Tau)
            .Then(Transform3.Translation(record.Vector(10) with { Z = record.Number(30, record.Number(38, 0)) }))
            .Then(record.ObjectToWorld);

    private sealed record Grid(int Columns, int Rows, Vec3 ColumnStep, Vec3 RowStep)
    {
        public int DistinctColumns => ColumnStep == Vec3.Zero ? 1 : Columns;

        public int DistinctRows => RowStep == Vec3.Zero ? 1 : Rows;
    }
}
