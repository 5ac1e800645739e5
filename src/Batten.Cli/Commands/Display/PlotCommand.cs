using Batten.Figures;

namespace Batten.Cli;

/// <summary><c>batten plot</c>: a figure as SVG.</summary>
internal static class PlotCommand
{
    private static readonly FigureLayers[] Layers = Enum.GetValues<FigureLayers>()[1..];

    public static Command Create()
    {
        var command = new ToolCommand(
            "plot",
            "Draw curves and their constructions, and surfaces as isocurves, as an SVG figure.",
            "batten plot examples/cubic.json --show polygon,cutting --at 1.5 -o cutting.svg",
            "batten plot examples/ribbon.json --show envelope --no-curve -o envelope.svg");
        var input = new CurveInput(command, withSurfaces: true);
        var output = command.With(Options.Output("Write the figure to this .svg file, not to standard output."));
        var show = command.With(Options.Parsed<FigureLayers>(
            "--show", "LAYER,..", $"Layers to add to the curve: {Names(Layers[1..])}.", ParseLayers));
        var noCurve = command.With(Options.Flag("--no-curve", "Leave out the curve itself."));
        var at = command.With(Options.Number(
            "--at", "T", "The parameter of de Boor's algorithm (the cutting layer), also marked in the envelope and the basis."));
        var level = command.With(Options.Integer(
            "--level", "L", "The level of the envelope family. [default: that of straight lines]", 1));
        var members = command.With(Options.Integer(
            "--members", "N", "How many members of the family to draw. [default: 60]", 1, FigureOptions.MostMembers));
        var steps = command.With(Options.Integer(
            "--steps", "N", "How many refined polygons to draw. [default: 3]", 1, FigureOptions.MostSteps));
        var line = command.With(Options.Line("The line whose crossings are marked, in the coordinates of the picture."));
        var view = command.With(Options.Parsed<Projection?>(
            "--projection",
            "VIEW",
            "top, front, side, iso, or AZIMUTH,ELEVATION in degrees. [default: facing a flat drawing, else iso]",
            ParseProjection));
        var width = command.With(Options.Integer(
            "--width", "PIXELS", "The width of the figure. [default: 720]", FigureOptions.LeastWidth, FigureOptions.MostWidth));
        command.Before(run =>
        {
            if (run.Get(output) is { } path && Path.HasExtension(path)
                && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
                throw new UsageException($"{path}: A figure is written as .svg.");
        });
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            var shown = curves.Where(item => !item.Source.IsHidden || input.NamesCurve(run));
            var wires = Wireframe.Of(surfaces.Where(item => !item.Source.IsHidden || input.NamesSurface(run)), curves.Drawing);
            var drawn = FigureCurves.Of([.. shown, .. wires], curves.Drawing.Units);
            if (drawn.Length == 0 && curves.Count > 0)
                throw new InputException(curves.File, "Every curve is hidden; --curve N draws a hidden one.");
            if (drawn.Length == 0 && surfaces.Count > 0)
                throw new InputException(curves.File, "Every surface is hidden; --surface N draws a hidden one.");

            var projection = run.Get(view) ?? Views.For(drawn.Select(item => item.Curve));
            var layers = run.Get(show) | (run.Get(noCurve) ? 0 : FigureLayers.Curve);

            // An option that only one layer uses asks for that layer.
            layers |= Implied(run.Has(level) || run.Has(members), FigureLayers.Envelope)
                | Implied(run.Has(steps), FigureLayers.Refinement) | Implied(run.Has(line), FigureLayers.Crossings);
            layers |= Implied(run.Has(at) && (layers & (FigureLayers.Envelope | FigureLayers.Basis)) == 0, FigureLayers.Cutting);
            if (layers == FigureLayers.None)
                throw new UsageException("There is nothing to draw; add layers with --show.");

            var defaults = new FigureOptions();
            var options = new FigureOptions
            {
                Layers = layers,
                Projection = projection,
                Parameter = run.Get(at),
                Level = run.Get(level),
                Members = run.Get(members) ?? defaults.Members,
                Steps = run.Get(steps) ?? defaults.Steps,
                Line = run.Get(line) is { } seen ? new Line3(InSpace(seen.From, projection), InSpace(seen.To, projection)) : null,
                Width = run.Get(width) ?? defaults.Width,
                Units = curves.Drawing.Units?.Symbol,
            };
            var figure = curves.ComputeForAll(() => new Figure(drawn, options, tolerance: null, run.Cancellation));
            ReportOmissions(run, curves.File, figure);
            run.Write(run.Get(output), figure.WriteSvg);
        });
    }

    private static FigureLayers Implied(bool asked, FigureLayers layer) => asked ? layer : FigureLayers.None;

    private static Point3 InSpace(Point3 seen, Projection projection) =>
        Point3.Origin + seen.X * projection.Right + seen.Y * projection.Up;

    private static void ReportOmissions(Invocation run, string file, Figure figure)
    {
        const int MostListed = 5;
        var warnings = new WarningLimiter(warning => run.Warn(file, warning), MostListed);
        foreach (string warning in figure.Warnings)
            warnings.Add(warning);
        warnings.Finish();

        var missing = figure.Options.Layers & ~figure.Shown;
        if (missing != FigureLayers.None)
        {
            throw new InputException(
                file, $"No curve can show {Names(Layers.Where(layer => missing.HasFlag(layer)))}, so no figure is written.");
        }
    }

    private static string Names(IEnumerable<FigureLayers> layers) => string.Join(", ", layers).ToLowerInvariant();

    private static FigureLayers ParseLayers(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries).Aggregate(FigureLayers.None, (all, word) => all | ParseLayer(word));

    private static FigureLayers ParseLayer(string word)
    {
        var found = Array.Find(Layers, layer => word.Equals(layer.ToString(), StringComparison.OrdinalIgnoreCase));
        return found != FigureLayers.None
            ? found
            : throw new FormatException($"{Message.Quote(word)} is not one of {Names(Layers)}.");
    }

    private static Projection? ParseProjection(string text) => Views.Named.GetValueOrDefault(text.ToLowerInvariant()) switch
    {
        { } named => named,
        _ when text.Contains(',') && Options.ParseNumbers(text) is [var azimuth, var elevation] =>
            new Projection(azimuth, elevation),
        _ => throw new FormatException(
            $"{Message.Quote(text)} is neither one of {string.Join(", ", Views.Named.Keys)}, nor AZIMUTH,ELEVATION."),
    };
}
