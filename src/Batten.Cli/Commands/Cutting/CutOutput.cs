namespace Batten.Cli;

/// <summary>Where <c>batten cut</c> writes: G-code, or curves as any other command does.</summary>
internal sealed class CutOutput
{
    // In millimeters a minute. It is slow for any cutter, so a forgotten feed does no harm to the machine.
    private const double DefaultFeed = 300;

    private static readonly string[] GcodeExtensions = [".nc", ".gcode", ".ngc", ".tap", ".gc"];

    private readonly Option<string?> output;
    private readonly Option<double?> feed;
    private readonly Option<string[]?> toolOn, toolOff;
    private readonly Option<bool> linesOnly;
    private readonly OutputOptions curves;

    public CutOutput(ToolCommand command)
    {
        output = command.With(Options.Output(
            $"Write G-code to a file that ends in {string.Join(", ", GcodeExtensions)}, or curves to any other."));
        feed = command.With(
            Options.Positive("--feed", "F", "G-code's cutting speed, in mm a minute; inches for an inch drawing."));
        toolOn = command.With(Options.Repeated(
            "--tool-on", "LINE", "G-code that switches the tool on. May be repeated. [default: M3 S1000]"));
        toolOff = command.With(Options.Repeated(
            "--tool-off", "LINE", "G-code that switches it off. May be repeated. [default: M5]"));
        linesOnly = command.With(Options.Flag("--lines-only", "Write no arcs."));
        curves = new OutputOptions(command, run => run.Get(output));
        command.Before(run =>
        {
            if (IsGcode(run))
                return;

            CurveOutput.FormatOf(run.Get(output));
            if (Array.Find<Option>([feed, toolOn, toolOff], run.Has) is { } idle)
                run.Warn($"{idle.Name} has no effect, as the output is not G-code.");
        });
    }

    /// <summary>The share of the tolerance that is left once lines have had theirs.</summary>
    public double ShareForPaths(Invocation run) => run.Get(linesOnly) ? 0.5 : 1;

    /// <exception cref="InputException">G-code is wanted, and the drawing has no real size.</exception>
    public void Check(Invocation run, Selection input)
    {
        if (IsGcode(run) && (input.Drawing.Units is null || input.Drawing.Units == LengthUnit.Pixel))
        {
            throw new InputException(
                input.File, "The drawing has no real unit, which G-code needs; give --input-units, or --dpi for an SVG file.");
        }
    }

    /// <summary>Writes a plan, whose paths take the labels of their contours.</summary>
    public void Write(Invocation run, CutPlan plan, Drawing source, DrawingCurve[] contours)
    {
        if (IsGcode(run))
        {
            var options = GcodeOptionsOf(run, source.Units!, contours);
            run.Write(run.Get(output), stream => GcodeFile.Write(plan, stream, options));
            return;
        }

        var paths = plan.Paths.Select(path => contours[path.Index] with { Curve = CurveOf(path), Fill = null });
        curves.Write(run, new Drawing(paths) { Units = source.Units, Measurement = source.Measurement }, run.Get(output));

        NurbsCurve CurveOf(CutPath path) =>
            run.Get(linesOnly) ? path.Chain.ToCurve().Flatten(plan.Tolerance).ToCurve() : path.Chain.ToCurve();
    }

    private bool IsGcode(Invocation run) =>
        GcodeExtensions.Contains(Path.GetExtension(run.Get(output)), StringComparer.OrdinalIgnoreCase);

    private GcodeOptions GcodeOptionsOf(Invocation run, LengthUnit units, DrawingCurve[] contours)
    {
        var unit = GcodeFile.UnitFor(units);
        var options = new GcodeOptions(units, run.Get(feed) ?? Math.Round(LengthUnit.Millimeter.Convert(DefaultFeed, unit)));
        if (!run.Has(feed))
            run.Warn(run.Get(output), Invariant($"No --feed is given, so it is {options.Feed} {unit} a minute."));
        return options with
        {
            ToolOn = run.Get(toolOn) ?? options.ToolOn,
            ToolOff = run.Get(toolOff) ?? options.ToolOff,
            LinesOnly = run.Get(linesOnly),
            NameOf = path => contours[path.Index].Name ?? contours[path.Index].Layer,
            CancellationToken = run.Cancellation,
        };
    }
}
