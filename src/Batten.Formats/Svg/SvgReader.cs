namespace Batten.Formats;

/// <summary>Walks a document as a renderer would. What a <c>use</c> refers to becomes a block.</summary>
internal sealed class SvgReader(SvgDocument document, DrawingBuilder drawing)
{
    /// <summary>
    /// The root's attribute that, set to <c>keep</c>, has hidden shapes read as hidden curves. Other files often hide drafts,
    /// which are only counted.
    /// </summary>
    public const string HiddenShapes = "data-hidden-shapes";

    // These draw only where something refers to them, or never.
    private static readonly HashSet<string> Definitions =
    [
        "defs", "symbol", "clipPath", "mask", "marker", "pattern", "linearGradient", "radialGradient", "meshgradient", "hatch",
        "solidColor", "filter", "font", "font-face", "color-profile", "cursor", "view", "script",
        "animate", "animateColor", "animateMotion", "animateTransform", "set",
    ];

    private readonly SvgPathBuilder path = new();
    private readonly Dictionary<(SvgElement, SvgLengths, bool IsVisible, SvgPaint), Block> blocks = [];
    private readonly HashSet<SvgElement> used = [];

    // Blocks are filled in turn, so the stack holds no more than one tree's depth.
    private readonly Queue<(SvgElement Element, Context Context)> unread = [];
    private readonly bool keepsHidden = document.Root[HiddenShapes] == "keep";
    private (long Curves, long Points) made;
    private int filledShapes;

    public void Read()
    {
        var root = new SvgAttributes(document.Root, SvgLengths.At(drawing.Options.Dpi), document);
        var viewport = SvgViewport.Of(root);
        var model = new Block("The drawing");
        var toDrawing = viewport.SetUnits(drawing, document.Generator);
        ReadChildren(root.Element, Enter(root, new Context(model, toDrawing, viewport.Lengths)));
        while (unread.TryDequeue(out var next))
        {
            if (IsViewport(next.Element))
                ReadChildren(next.Element, next.Context);
            else
                Read(next.Element, next.Context, isTarget: true);
        }

        new BlockExpansion(drawing) { Finish = ScaleDashes }.Expand(model);
    }

    // A map that stretches one way more than the other has no one scale, so this takes the geometric mean.
    private static DrawingCurve ScaleDashes(DrawingCurve item, Transform3 map) =>
        item.LineType is { } dashes && Math.Sqrt(map.XAxis.Cross(map.YAxis).Length) is var scale
        && double.IsNormal(scale * dashes.Pattern.Sum())
            ? item with { LineType = dashes.Scale(scale) }
            : item;

    private static bool IsTransparent(SvgAttributes element) =>
        element.Keyword("opacity") is { } text && new SvgScanner(text).TakeNumber(out double opacity) && opacity <= 0;

    private static bool IsViewport(SvgElement element) => element.Type is "svg" or "symbol";

    // No extension is supported, and the language is English wherever the file is read.
    private bool Applies(SvgElement element) => element["requiredExtensions"] is null
        && document.ValueOf(element, "systemLanguage")?.Split(',').Any(tag => tag.Trim().Split('-')[0] == "en") != false;

    /// <summary>The context within an element: its transform and what it hands down.</summary>
    private Context Enter(SvgAttributes attributes, Context outer)
    {
        var own = attributes.Transform;
        bool isHidden = attributes.Keyword("display") == "none" && attributes.Element.Type != "symbol";
        return outer with
        {
            Map = own.Then(outer.Map),
            Lengths = outer.Lengths with { FontSize = attributes.Lengths.FontSize },
            IsDisplayed = outer.IsDisplayed && (keepsHidden || !isHidden) && Applies(attributes.Element)
                && own.XAxis != Vec3.Zero && own.YAxis != Vec3.Zero,
            IsHidden = outer.IsHidden || isHidden || IsTransparent(attributes),
            Paint = outer.Paint.Within(attributes, document),
            IsVisible = attributes.Keyword("visibility") switch
            {
                "hidden" or "collapse" => false,
                "visible" or "initial" => true,
                _ => outer.IsVisible,
            },
        };
    }

    /// <summary>The context within a nested <c>svg</c> or a <c>symbol</c>, whose size a <c>use</c> may override.</summary>
    private static Context EnterViewport(SvgAttributes viewport, SvgAttributes? use, Context outer)
    {
        double width = use?.Horizontal("width") ?? viewport.Horizontal("width") ?? outer.Lengths.Width;
        double height = use?.Vertical("height") ?? viewport.Vertical("height") ?? outer.Lengths.Height;
        var box = viewport.ViewBox ?? new ViewBox(0, 0, width, height);
        if (!(width > 0 && height > 0 && box.Width > 0 && box.Height > 0))
            return outer with { IsDisplayed = false };

        var fit = viewport.Fit(box, width, height);
        var corner = viewport.Point("x", "y");

        // A symbol's reference point lands where its corner would have.
        if (viewport.Length("refX", box.Width) is { } x)
            corner -= fit.Apply(new Point3(x, 0, 0)).X * Vec3.UnitX;
        if (viewport.Length("refY", box.Height) is { } y)
            corner -= fit.Apply(new Point3(0, y, 0)).Y * Vec3.UnitY;
        return outer with
        {
            Map = fit.Then(TransformList.Translation(corner.X, corner.Y)).Then(outer.Map),
            Lengths = outer.Lengths with { Width = box.Width, Height = box.Height },
        };
    }

    private void ReadChildren(SvgElement parent, Context context)
    {
        foreach (var child in parent.Children)
            Read(child, context);
    }

    // The target of a use leaves the naming to its instances.
    private void Read(SvgElement element, Context outer, bool isTarget = false)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        if (Definitions.Contains(element.Type))
            return;

        var attributes = new SvgAttributes(element, outer.Lengths, document);
        var context = Enter(attributes, outer);
        if (!isTarget && element.Name is { } name)
            context = IsLayer(element, outer) ? context with { Layer = name } : context with { Name = name };

        switch (element.Type)
        {
            case "g" or "a":
                ReadChildren(element, context);
                break;
            case "svg":
                ReadChildren(element, EnterViewport(attributes, null, context));
                break;
            case "switch":
                if (element.Children.FirstOrDefault(child => Applies(child) && !Definitions.Contains(child.Type)) is { } chosen)
                    Read(chosen, context);
                break;
            case "use" when context.IsDisplayed:
                Use(attributes, context);
                break;
            case var type when !(context.IsDisplayed && (context.IsVisible || keepsHidden)):
                context.Block.Skip($"hidden {type}");
                break;
            case var type when SvgShapes.IsShape(type):
                Draw(attributes, context);
                break;
            default:
                context.Block.Skip(element.Type);
                break;
        }
    }

    // Only Inkscape marks its layers. Other programs write theirs as the outermost groups with names.
    private bool IsLayer(SvgElement element, Context outer) => element.Type == "g" && outer.Uses == 0
        && (document.HasInkscapeLayers ? element.IsInkscapeLayer : outer.Layer is null);

    private void Draw(SvgAttributes shape, Context context)
    {
        try
        {
            SvgShapes.Draw(shape, path);
            var paint = context.Paint;
            var look = new Look(context.Name, context.Layer, paint.Color, paint.LineType, context.IsHidden || !context.IsVisible);
            Fill? fill = paint.Fill is null || shape.Element.Type == "line" ? null : new(filledShapes++, paint.Rule);
            foreach (var curve in path.Curves)
            {
                context.Block.Add(ScaleDashes(look.On(curve.Transform(context.Map)) with { Fill = fill }, context.Map));
                made = (made.Curves + 1, made.Points + curve.Points.Length);
            }
        }
        catch (Exception overflow) when (DrawingBuilder.IsRefusal(overflow))
        {
            shape.Warn(Refusal.CauseOf(overflow));
            path.Reset();
        }

        if (path.Curves.Count == 0)
            context.Block.Skip(shape.Element.Type);
        if (made.Curves > Limits.MaxCurves || made.Points > Limits.MaxPoints)
            drawing.CheckSize(shape.Element.ToString(), made.Curves, made.Points);
    }

    private void Use(SvgAttributes use, Context context)
    {
        if (TargetOf(use) is not { } target)
        {
            context.Block.Skip("use");
            return;
        }

        var shift = use.Point("x", "y");
        context = context with { Map = TransformList.Translation(shift.X, shift.Y).Then(context.Map) };
        if (IsViewport(target))
        {
            var viewport = new SvgAttributes(target, context.Lengths, document);
            context = EnterViewport(viewport, use, Enter(viewport, context));
        }

        if (!context.IsDisplayed)
        {
            context.Block.Skip("hidden use");
            return;
        }

        var block = BlockOf(target, use.Element, context);
        string? name = use.Element.Name ?? target.Name ?? context.Name;
        context.Block.Add(new Instance(block, use.Element, context.Map)
        {
            Layer = context.Layer,
            Name = name,
            IsHidden = context.IsHidden,
        });
    }

    private SvgElement? TargetOf(SvgAttributes use)
    {
        switch (use.Element.Reference)
        {
            case ['#', .. var id] when document.Find(id) is { } target:
                return target;
            case ['#', .. var id]:
                use.Warn($"No element has the id {Message.Quote(id)}, so nothing is drawn here.");
                break;
            case { Length: > 0 } address:
                use.Warn($"{Message.Quote(address)} is outside this file, and is not loaded.");
                break;
        }

        return null;
    }

    private Block BlockOf(SvgElement target, SvgElement use, Context context)
    {
        var key = (target, context.Lengths, context.IsVisible, context.Paint);
        if (blocks.TryGetValue(key, out var block))
            return block;

        if (context.Uses >= Limits.MaxNesting)
            drawing.CheckNesting(use.ToString(), context.Uses + 1);
        if (!used.Add(target))
            document.CountRereading(use, target.Size);

        blocks[key] = block = new Block($"The {target.Type} {Message.Quote(target["id"])}");
        var inner = new Context(block, Transform3.Identity, context.Lengths);
        unread.Enqueue((target, inner with { IsVisible = context.IsVisible, Paint = context.Paint, Uses = context.Uses + 1 }));
        return block;
    }

    /// <summary>What an element takes from those around it.</summary>
    /// <param name="Block">Where its curves go.</param>
    /// <param name="Map">From its coordinates to the block's.</param>
    /// <param name="Lengths">What its relative lengths are relative to.</param>
    private readonly record struct Context(Block Block, Transform3 Map, SvgLengths Lengths)
    {
        /// <summary>Once false, it is false for all within.</summary>
        public bool IsDisplayed { get; init; } = true;

        /// <summary>An element may be visible within one that is not.</summary>
        public bool IsVisible { get; init; } = true;

        /// <summary>Whether the curves within are read, but as hidden ones.</summary>
        public bool IsHidden { get; init; }

        public SvgPaint Paint { get; init; } = SvgPaint.Initial;

        public string? Name { get; init; }

        public string? Layer { get; init; }

        /// <summary>How many references led here.</summary>
        public int Uses { get; init; }
    }
}
