using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>Whole drawings, on their way to and from the page. The page holds all of a drawing but its bodies.</summary>
internal static class Documents
{
    // Outlines are first made for this many pixels across the drawing. The page asks for finer ones as it zooms.
    private const double FirstPixels = 8_000;

    /// <summary>Reads an uploaded file. Its name only labels it and hints at its format.</summary>
    public static DocumentData Open(string name, Stream content, CancellationToken cancellation)
    {
        var options = new ReadOptions
        {
            Formats = Program.Formats,
            CancellationToken = cancellation,
            MaxCurves = WorkLimits.Curves,
            MaxPoints = WorkLimits.Points,
        };
        var drawing = DrawingFile.Read(content, name, options);
        return drawing.Curves.Count + drawing.Surfaces.Count + drawing.BodyTally.Bodies > 0
            ? Describe(name, drawing, [.. drawing.Curves.Select((item, number) => new SelectedCurve(number, item))], cancellation)
            : throw new ArgumentException(string.Join(' ', [Message.Join(name, "The file holds no curves."), .. Notes(drawing)]));
    }

    public static DocumentData Describe(
        string name, Drawing drawing, IReadOnlyList<SelectedCurve> chosen, CancellationToken cancellation)
    {
        NurbsCurve[] curves = [.. chosen.Select(item => item.Curve)];
        List<string> notes = [];
        var model = ModelData.Of(drawing.DeferredBodies.Salvage(notes.Add, cancellation), drawing.Surfaces);
        notes.InsertRange(0, Notes(drawing));
        if (curves.Length == 0 && model is null)
            throw new ArgumentException(string.Join(' ', ["There are no curves to show.", .. notes]));

        double size = curves.Length > 0 ? ControlPointBounds.Of(curves).Size.Length : 0;
        var outlines = Outlines(curves, size / FirstPixels, cancellation);
        ItemData[] items = [.. chosen.Select((item, i) => ItemData.Of(item, outlines[i], drawing.Units))];
        var projection = model is null ? Views.For(curves) : Projection.Isometric;
        return new DocumentData(
            name, drawing.Units?.Symbol, items, [.. notes], projection, drawing.Measurement, drawing.Surfaces.Count, model);
    }

    public static OutlineData[] Outlines(OutlineRequest request, CancellationToken cancellation) =>
        Outlines(ToCurves(request.Curves), request.Tolerance, cancellation);

    public static SavedData Save(SaveRequest request, OpenModels models, CancellationToken cancellation)
    {
        var curves = ToCurves([.. request.Items.Select(item => ViewerJson.Present(item).Curve)]);
        var items = request.Items.Select((item, i) =>
            StyleData.Apply(item.Style, curves[i]) with { Name = item.Name, Layer = item.Layer });
        var drawing = new Drawing(items)
        {
            Units = request.Units is null ? null : LengthUnit.Parse(request.Units),
            Measurement = request.Measurement,
        };

        if (request.Model is null)
            return Write(drawing, request.Extension, [.. LeftOut(request.Surfaces)], cancellation);

        var model = models.Find(request.Model);
        return Write(drawing with { Surfaces = model.Surfaces, Bodies = model.Bodies }, request.Extension, [], cancellation);
    }

    /// <summary>A file in the format of an extension, with the writer's warnings after those given.</summary>
    public static SavedData Write(Drawing drawing, string extension, List<string> warnings, CancellationToken cancellation)
    {
        using var file = new MemoryStream();
        var format = FormatChoice.ForWriting("drawing" + extension, Program.Formats);
        var options = new WriteOptions { Format = format, CancellationToken = cancellation, OnWarning = warnings.Add };
        DrawingFile.Write(drawing, file, options);
        return new SavedData(file.ToArray(), [.. warnings]);
    }

    public static SavedData Export(FigureRequest request, CancellationToken cancellation)
    {
        var curves = ToCurves(request.Curves);
        var options = Scenes.OptionsOf(request.Show);
        if (options.Layers != FigureLayers.Curve)
        {
            var curve = curves is [var only]
                ? only
                : throw new ArgumentException("Constructions are drawn for one curve at a time.");
            WorkLimits.CheckConstructions(curve);
            options = Scenes.OptionsFor(curve, request.Show);
        }

        var styled = curves.Select((curve, i) =>
            new SelectedCurve(i, StyleData.Apply(request.Styles?.ElementAtOrDefault(i), curve)));
        var drawn = FigureCurves.Of(styled, LengthUnit.TryParse(request.Units, out var unit) ? unit : null);
        var figure = new Figure(drawn, options with { Units = request.Units }, tolerance: null, cancellation);
        using var file = new MemoryStream();
        figure.WriteSvg(file);
        return new SavedData(file.ToArray(), [.. figure.Warnings]);
    }

    private static NurbsCurve[] ToCurves(CurveData[] data)
    {
        var curves = Array.ConvertAll(data, curve => ViewerJson.Present(curve).ToCurve());
        WorkLimits.CheckDrawing(curves);
        return curves;
    }

    private static OutlineData[] Outlines(NurbsCurve[] curves, double tolerance, CancellationToken cancellation)
    {
        WorkLimits.CheckDrawing(curves);
        return Array.ConvertAll(curves, curve =>
        {
            cancellation.ThrowIfCancellationRequested();
            return OutlineData.Of(curve, WorkLimits.DrawingTolerance(tolerance, curve));
        });
    }

    private static string[] Notes(Drawing drawing)
    {
        var skipped = drawing.Skipped.ExceptBy(drawing.TypesOfBodies, count => count.Key).ToDictionary();
        return skipped.Count > 0 ? [$"Skipped {Report.DescribeCounts(skipped)}.", .. drawing.Warnings] : [.. drawing.Warnings];
    }

    private static string[] LeftOut(int surfaces) =>
        surfaces > 0 ? [$"Left out {Message.Count(surfaces, "surface")}, which the request did not bring."] : [];
}
