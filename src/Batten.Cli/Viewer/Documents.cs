using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>Whole drawings, on their way to and from the page. The page holds the drawing; the server keeps nothing.</summary>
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
        return drawing.Curves.Count > 0
            ? Describe(name, drawing, [.. drawing.Curves.Select((item, number) => new SelectedCurve(number, item))], cancellation)
            : throw new ArgumentException(string.Join(' ', [Message.Join(name, "The file holds no curves."), .. Notes(drawing)]));
    }

    public static DocumentData Describe(
        string name, Drawing drawing, IReadOnlyList<SelectedCurve> chosen, CancellationToken cancellation)
    {
        NurbsCurve[] curves = [.. chosen.Select(item => item.Curve)];
        if (curves.Length == 0)
            throw new ArgumentException("There are no curves to show.");

        double size = ControlPointBounds.Of(curves).Size.Length;
        var outlines = Outlines(curves, size / FirstPixels, cancellation);
        ItemData[] items = [.. chosen.Select((item, i) => ItemData.Of(item, outlines[i], drawing.Units))];
        return new DocumentData(
            name, drawing.Units?.Symbol, items, Notes(drawing), Views.For(curves), drawing.Measurement, drawing.Surfaces.Count);
    }

    public static OutlineData[] Outlines(OutlineRequest request, CancellationToken cancellation) =>
        Outlines(ToCurves(request.Curves), request.Tolerance, cancellation);

    public static SavedData Save(SaveRequest request, CancellationToken cancellation)
    {
        var curves = ToCurves([.. request.Items.Select(item => ViewerJson.Present(item).Curve)]);
        var items = request.Items.Select((item, i) =>
            StyleData.Apply(item.Style, curves[i]) with { Name = item.Name, Layer = item.Layer });
        var drawing = new Drawing(items)
        {
            Units = request.Units is null ? null : LengthUnit.Parse(request.Units),
            Measurement = request.Measurement,
        };

        List<string> warnings = [.. LeftOut(request.Surfaces)];
        using var file = new MemoryStream();
        var format = FormatChoice.ForWriting("drawing" + request.Extension, Program.Formats);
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

    private static string[] Notes(Drawing drawing) =>
    [
        .. drawing.Skipped.Count > 0 ? [$"Skipped {Report.DescribeCounts(drawing.Skipped)}."] : Array.Empty<string>(),
        .. LeftOut(drawing.Surfaces.Count),
        .. LeftOut(drawing.BodyTally),
        .. drawing.Warnings,
    ];

    private static string[] LeftOut(BodyTally bodies) =>
        bodies.Bodies > 0 ? [$"Left out the faces of {bodies}; the viewer shows and saves their edges."] : [];

    private static string[] LeftOut(int surfaces) =>
        surfaces > 0 ? [$"Left out {Message.Count(surfaces, "surface")}; the viewer shows and saves curves only."] : [];
}
