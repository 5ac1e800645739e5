namespace Batten.Formats;

/// <summary>Gives the curves of one copy of a block their layer, color, line type and visibility, and clips them.</summary>
internal sealed class DxfScope : BlockScope
{
    private readonly DrawingBuilder drawing;
    private readonly DxfTables tables;
    private readonly Look outer;
    private readonly bool isModel;

    // Each with the map from this scope's coordinates to its own.
    private readonly (DxfClip Clip, Transform3 Map)[] clips = [];
    private readonly List<(DxfOrder Order, DrawingCurve Item)> later = [];

    /// <summary>The scope of the model.</summary>
    public DxfScope(DrawingBuilder drawing, DxfTables tables)
    {
        this.drawing = drawing;
        this.tables = tables;
        outer = new(DxfPen.DefaultLayer, null, null, false);
        isModel = true;
    }

    private DxfScope(DxfScope owner, DxfInsert insert, Transform3 placement)
    {
        drawing = owner.drawing;
        tables = owner.tables;
        later = owner.later;
        outer = owner.Resolve(insert.Pen, out _);
        if (owner.clips.Length > 0)
            clips = [.. owner.clips.Select(active => (active.Clip, placement.Then(active.Map)))];
        if (insert.Clip?.MapFor(insert, drawing) is { } map)
            clips = [.. clips, (insert.Clip, map)];
    }

    public override BlockScope Inside(Instance instance, Transform3 placement) =>
        new DxfScope(this, (DxfInsert)instance, placement);

    public override void Add(Block block, int index, DrawingCurve placed)
    {
        var style = ((DxfBlock)block).Styles[index];
        var order = style.Order;
        if (order == DxfOrder.Merged)
            return;

        // Curves are styled for the model as they are read.
        var item = isModel && !tables.CameLate ? placed : Styled(placed.Curve, placed.Name, placed.Fill, style.Pen);
        if (clips.Length == 0 || item.IsHidden)
        {
            Add(item, order);
            return;
        }

        var pieces = DxfClip.Cut(item, block.Curves[index].Curve, clips, drawing);
        Add(pieces[0], order);
        foreach (var piece in pieces.Skip(1))
            Add(piece, order == DxfOrder.Hatch ? order : DxfOrder.Clipped);
    }

    /// <summary>A curve as a pen draws it in this scope.</summary>
    public DrawingCurve Styled(NurbsCurve curve, string? name, Fill? fill, DxfPen pen)
    {
        var look = Resolve(pen, out var layer);
        return new(curve)
        {
            Name = name,
            Fill = fill,
            Layer = layer.WholeName ?? look.Layer,
            Color = look.Color,
            LineType = tables.LineTypeNamed(look.LineType, pen.LineScale),
            IsHidden = look.IsHidden || layer.IsOff,
        };
    }

    /// <summary>Adds the curves that come after those in the order of the file.</summary>
    public void Finish()
    {
        foreach (var (_, item) in later.OrderBy(entry => entry.Order))
            drawing.Add(item);
    }

    private void Add(DrawingCurve item, DxfOrder order)
    {
        if (order == DxfOrder.InFile)
        {
            drawing.Add(item);
            return;
        }

        later.Add((order, item));
        drawing.CheckSize(null, later.Count, 0);
    }

    // A frozen layer hides all that its inserts place. One that is off hides only the curves that end up on it.
    private Look Resolve(DxfPen pen, out DxfTables.Layer layer)
    {
        string name = pen.Layer == DxfPen.DefaultLayer ? outer.Layer : pen.Layer;
        layer = tables.LayerNamed(name);
        var color = pen switch
        {
            { TrueColor: null, ColorIndex: DxfPalette.ByLayer } => layer.Color,
            { TrueColor: null, ColorIndex: DxfPalette.ByBlock } => outer.Color,
            _ => pen.Color,
        };
        string? lineType = pen.LineType is null || DxfTables.Is(pen.LineType, "ByLayer") ? layer.LineType
            : DxfTables.Is(pen.LineType, "ByBlock") ? outer.LineType
            : pen.LineType;
        return new(name, color, lineType, outer.IsHidden || pen.IsInvisible || layer.IsFrozen);
    }

    private readonly record struct Look(string Layer, DrawingColor? Color, string? LineType, bool IsHidden);
}
