using Batten.Figures;

namespace Batten.Cli;

/// <summary><c>batten plot</c>: a figure as SVG, or a shaded picture as PNG.</summary>
internal static class PlotCommand
{
    private static readonly FigureLayers[] Layers = Enum.GetValues<FigureLayers>()[1..];

    public static Command Create()
    {
        var command = new ToolCommand(
            "plot",
            "Draw curves and their constructions as an SVG figure, or shaded bodies and surfaces as PNG.",
            "batten plot examples/cubic.json --show polygon,cutting --at 1.5 -o cutting.svg",
            "batten plot examples/ribbon.json --show envelope --no-curve -o envelope.svg",
            "batten plot examples/coupling.step -o coupling.png");
        var input = new CurveInput(command, withSurfaces: true);
        var body = command.With(Options.Integer("--body", "N", "Shade this body only, counting from 0.", 0));
        var output = command.With(Options.Output("Write to this .svg or .png file, not as SVG to standard output."));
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
            "--width", "PIXELS", "The width of the figure. [default: 720]", Picture.LeastSide, FigureOptions.MostWidth));
        var height = command.With(Options.Integer(
            "--height", "PIXELS", "The height of a PNG. [default: to suit]", Picture.LeastSide, FigureOptions.MostWidth));
        command.Before(run =>
        {
            if (IsPng(run))
            {
                if (run.Get(show).HasFlag(FigureLayers.Basis))
                    throw new UsageException("The chart of the basis needs its text, so it is written as .svg only.");
                return;
            }

            if (run.Get(output) is { } path && Path.HasExtension(path)
                && !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
                throw new UsageException($"{path}: A figure is written as .svg or .png.");
            if (Array.Find<Option>([body, height], run.Has) is { } idle)
                throw new UsageException($"{idle.Name} goes with an output that ends in .png.");
            if (run.Get(width) < FigureOptions.LeastWidth)
                throw new UsageException(
                    Invariant($"--width: An SVG figure needs {FigureOptions.LeastWidth} or more, for its legend."));
        });
        return command.Does(run => run.Write(run.Get(output), IsPng(run) ? Shade(run) : Draw(run)));

        bool IsPng(Invocation run) => run.Get(output)?.EndsWith(".png", StringComparison.OrdinalIgnoreCase) == true;

        Action<Stream> Draw(Invocation run)
        {
            var (curves, surfaces) = input.ReadAll(run);
            var shown = curves.Where(item => !item.Source.IsHidden || input.NamesCurve(run));
            var wires = Wireframe.Of(surfaces.Where(item => !item.Source.IsHidden || input.NamesSurface(run)), curves.Drawing);
            var drawn = FigureCurves.Of([.. shown, .. wires], curves.Drawing.Units);
            if (drawn.Length == 0 && curves.Count > 0)
                throw new InputException(curves.File, "Every curve is hidden; --curve N draws a hidden one.");
            if (drawn.Length == 0 && surfaces.Count > 0)
                throw new InputException(curves.File, "Every surface is hidden; --surface N draws a hidden one.");

            return FigureOf(run, curves, drawn, run.Get(view) ?? Views.For(drawn.Select(item => item.Curve))).WriteSvg;
        }

        Action<Stream> Shade(Invocation run)
        {
            var (curves, surfaces, bodies) = input.ReadShown(run, run.Get(body));
            if (curves.Count + surfaces.Count + bodies.Count == 0)
                throw new InputException(
                    curves.File, "The file shows nothing; --curve, --surface or --body N draws a hidden item.");

            // A file gives the edges of its bodies as curves too, and the shading has outlined those.
            var layers = LayersOf(run);
            bool plain = bodies.Count > 0 && layers == FigureLayers.Curve && !input.NamesCurve(run);
            bool shadesOnly = surfaces.Count + bodies.Count > 0 && (plain || layers == FigureLayers.None);
            var drawn = shadesOnly ? [] : FigureCurves.Of(curves, curves.Drawing.Units);
            if (plain && curves.Count > 0)
                run.Note(curves.File, "The bodies are drawn without the file's curves, which an SVG figure shows.");
            if (drawn.Length == 0 && layers > FigureLayers.Curve)
                throw new InputException(curves.File, "There are no curves whose constructions could be drawn.");

            var bounds = Boxes.Union(
                ShadedMeshes.BoundsOf(surfaces, bodies).Concat(drawn.Select(item => Box3.Around(item.Curve.Points))));
            var projection = run.Get(view) ?? Views.For(bounds);
            int across = run.Get(width) ?? new FigureOptions().Width;
            var meshes = ShadedMeshes.Of(run, surfaces, bodies, Picture.ToleranceFor(bounds, across, run.Get(height)));
            var marks = drawn.Length > 0 ? FigureOf(run, curves, drawn, projection).Groups : [];
            if (marks.Count == 0 && meshes.TrueForAll(item => item.Mesh.TriangleCount == 0))
                throw new InputException(curves.File, "There is nothing to draw; no surface has any area.");

            var picture = curves.ComputeForAll(() => new Picture(meshes, marks, projection, across, run.Get(height)));
            return stream => picture.WritePng(stream, run.Cancellation);
        }

        FigureLayers LayersOf(Invocation run)
        {
            var layers = run.Get(show) | (run.Get(noCurve) ? 0 : FigureLayers.Curve);

            // An option that only one layer uses asks for that layer.
            layers |= Implied(run.Has(level) || run.Has(members), FigureLayers.Envelope)
                | Implied(run.Has(steps), FigureLayers.Refinement) | Implied(run.Has(line), FigureLayers.Crossings);
            return layers
                | Implied(run.Has(at) && (layers & (FigureLayers.Envelope | FigureLayers.Basis)) == 0, FigureLayers.Cutting);
        }

        Figure FigureOf(Invocation run, Selection curves, FigureCurve[] drawn, Projection projection)
        {
            var defaults = new FigureOptions();
            var options = new FigureOptions
            {
                Layers = LayersOf(run),
                Projection = projection,
                Parameter = run.Get(at),
                Level = run.Get(level),
                Members = run.Get(members) ?? defaults.Members,
                Steps = run.Get(steps) ?? defaults.Steps,
                Line = run.Get(line) is { } seen ? new Line3(InSpace(seen.From, projection), InSpace(seen.To, projection)) : null,
                Width = Math.Max(run.Get(width) ?? defaults.Width, FigureOptions.LeastWidth),
                Units = curves.Drawing.Units?.Symbol,
            };
            if (options.Layers == FigureLayers.None)
                throw new UsageException("There is nothing to draw; add layers with --show.");

            var figure = curves.ComputeForAll(() => new Figure(drawn, options, tolerance: null, run.Cancellation));
            ReportOmissions(run, curves.File, figure);
            return figure;
        }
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
