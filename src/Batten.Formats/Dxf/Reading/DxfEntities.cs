namespace Batten.Formats;

/// <summary>Files each entity under its block or the model space: as a curve, as an insert, or as a count.</summary>
internal sealed class DxfEntities
{
    private const int ExternalFlag = 4;

    private readonly DxfRecord record;
    private readonly DrawingBuilder drawing;
    private readonly DxfSplines splines;
    private readonly DxfPolylines polylines;
    private readonly DxfHatches hatches;
    private readonly DxfSources sources;
    private readonly DxfScope scope;
    private readonly Dictionary<string, Sample> latestOnLayer = [];
    private readonly Dictionary<string, DxfBlock> blocks = new(StringComparer.OrdinalIgnoreCase);
    private DxfBlock owner;
    private bool inLayout;
    private long curveCount, pointCount;

    // The POLYLINE whose vertices are arriving, unless it is in paper space or has been rejected.
    private (DxfPlace Place, DxfPen Pen, string? Name)? polyline;
    private bool amongVertices;

    public DxfEntities(DxfRecord record, DrawingBuilder drawing, DxfSources sources, DxfScope scope)
    {
        this.record = record;
        this.drawing = drawing;
        this.sources = sources;
        this.scope = scope;
        owner = Model;
        splines = new(drawing, Warn);
        polylines = new(Warn);
        hatches = new(drawing, polylines, Warn);

        void Warn(string cause) => owner.Warnings.Add((record.Place, cause));
    }

    public DxfBlock Model { get; } = new("*Model_Space");

    public IEnumerable<DxfInsert> Inserts =>
        blocks.Values.Prepend(Model).SelectMany(block => block.Instances).Select(item => (DxfInsert)item.Instance);

    public bool HasGeometry(string type) => type
        is "LINE" or "ARC" or "CIRCLE" or "ELLIPSE" or "SPLINE" or "LWPOLYLINE" or "POLYLINE" or "VERTEX"
        or "INSERT" or "MINSERT" or "BLOCK" or "HELIX"
        || (type == "HATCH" && drawing.Options.Hatches);

    /// <summary>Takes the current record.</summary>
    public void Take()
    {
        if (amongVertices && record.Type == "VERTEX")
        {
            sources.TakeVertex(record);
            TakeVertex();
            return;
        }

        EndPolyline();
        amongVertices = record.Type == "POLYLINE";
        if (record.Type == "BLOCK")
            BeginBlock();
        else if (record.Type == "ENDBLK")
            EndBlock();
        else if (record.Type != "SEQEND")
            TakeEntity();
    }

    /// <summary>Ends what is open, and returns to the model space.</summary>
    public void EndBlock()
    {
        EndPolyline();
        sources.EndRun();
        owner = Model;
        inLayout = false;
    }

    private void BeginBlock()
    {
        // The spaces are blocks too: *Model_Space, *Paper_Space, *Paper_Space0 and so on, with $ for * up to R12.
        string name = record.Name ?? "", space = name is ['*' or '$', .. var rest] ? rest : "";
        inLayout = space.StartsWith("Paper_Space", StringComparison.OrdinalIgnoreCase);
        owner = inLayout || space.Equals("Model_Space", StringComparison.OrdinalIgnoreCase) ? Model : BlockNamed(name);
        if (owner == Model)
            return;

        if (owner.IsDefined)
        {
            owner.Warnings.Add((record.Place, $"Block {Message.Quote(name)} is defined again; the first definition is used."));
            owner = new DxfBlock(name);
        }

        owner.IsDefined = true;
        owner.BasePoint = record.Vector(10);
        owner.Unavailable = record.Fault is { } fault ? $"cannot be read. {fault.TrimEnd('.')}"
            : (record.Flags & ExternalFlag) != 0 ? "refers to another file, which is not read"
            : null;
    }

    private DxfBlock BlockNamed(string name) =>
        blocks.TryGetValue(name, out var block) ? block : blocks[name] = new DxfBlock(name);

    private void TakeEntity()
    {
        sources.TakeEntity(record, owner);
        if (owner == Model && (inLayout || record.InPaperSpace))
        {
            owner.Skip(record.Type + " in paper space");
            return;
        }

        try
        {
            if (!HasGeometry(record.Type))
                owner.Skip(record.Type);
            else if (record.Fault is { } fault)
                Reject(record.Place, fault);
            else if (record.Type is "INSERT" or "MINSERT")
                owner.Add(new DxfInsert(record, BlockNamed(record.Name ?? "")));
            else if (record.Type == "POLYLINE")
                BeginPolyline();
            else if (record.Type == "HATCH")
                AddHatch();
            else
                Add(CurveOfRecord(), record.Type, record.IsByLayer ? null : record.Pen, record.Labels.Name);
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            Reject(record.Place, Refusal.CauseOf(refusal));
        }
    }

    private NurbsCurve? CurveOfRecord() => record.Type switch
    {
        "LINE" => Lines.Segment(record.Point(10, "start point"), record.Point(11, "end point")),
        "ARC" => DxfConics.Arc(record),
        "CIRCLE" => DxfConics.Circle(record),
        "ELLIPSE" => DxfConics.Ellipse(record),
        "SPLINE" => splines.Read(record),
        "HELIX" when record.Has(10) => splines.Read(record),
        "LWPOLYLINE" => polylines.ReadLightweight(record),
        _ => null,
    };

    private void AddHatch()
    {
        var fill = new Fill(owner.Curves.Count, FillRule.EvenOdd);
        foreach (var (curve, boundsFill) in hatches.Read(record).DefaultIfEmpty())
            Add(curve, record.Type, record.Pen, null, boundsFill ? fill : null);
    }

    private void BeginPolyline()
    {
        polylines.Begin(record);
        polyline = (record.Place, record.Pen, record.Labels.Name);
    }

    private void TakeVertex()
    {
        if (polyline is not var (place, _, _))
            return;

        try
        {
            polylines.AddVertex(record.Fault is { } fault ? throw new InvalidDataException(fault) : record);
        }
        catch (InvalidDataException refusal)
        {
            Reject(place, $"{record.Place}: {refusal.Message}");
            polyline = null;
        }
    }

    private void EndPolyline()
    {
        amongVertices = false;
        if (polyline is not var (place, pen, name))
            return;

        polyline = null;
        try
        {
            Add(polylines.End(), place.Type, pen, name);
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            Reject(place, Refusal.CauseOf(refusal));
        }
    }

    // No pen stands for the layer of the current record, with nothing else set.
    private void Add(NurbsCurve? curve, string type, DxfPen? pen, string? name, Fill? fill = null)
    {
        if (curve is null)
        {
            owner.Skip(type);
            return;
        }

        drawing.CheckSize(null, ++curveCount, pointCount += curve.Points.Length);
        var order = type switch { "HELIX" => DxfOrder.Helix, "HATCH" => DxfOrder.Hatch, _ => DxfOrder.InFile };
        string layer = pen?.Layer ?? record.Layer;

        // The entities of a layer are mostly alike, so each is styled like the one before it if it can be.
        if (!latestOnLayer.TryGetValue(layer, out var like) || like.Style.Order != order || like.Pen != pen)
        {
            var style = new DxfStyle(pen ?? record.Pen, order);
            latestOnLayer[layer] = like = new(pen, style, scope.Styled(curve, null, null, style.Pen));
        }

        owner.Add(like.Item with { Curve = curve, Name = name, Fill = fill });
        owner.Styles.Add(like.Style);
    }

    private void Reject(DxfPlace place, string cause)
    {
        owner.Warnings.Add((place, drawing.CountBadEntity(place, cause)));
        owner.Skip(place.Type);
    }

    private sealed record Sample(DxfPen? Pen, DxfStyle Style, DrawingCurve Item);
}
