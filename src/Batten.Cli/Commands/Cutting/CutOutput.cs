namespace Batten.Cli;

/// <summary>Where <c>batten cut</c> writes: G-code, or curves as any other command does.</summary>
internal sealed class CutOutput
{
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

    public bool WritesLinesOnly(Invocation run) => run.Get(linesOnly);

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
    public void Write(Invocation run, CutPlan plan, Drawing source, CutJob job)
    {
        if (IsGcode(run))
        {
            var options = GcodeOptionsOf(run, source.Units!, job);
            run.Write(run.Get(output), stream => GcodeFile.Write(plan, stream, options));
            return;
        }

        var paths = plan.Paths.Select(path => job.Contours[path.Index].Labeled with { Curve = CurveOf(path), Fill = null });
        curves.Write(run, new Drawing(paths) { Units = source.Units, Measurement = source.Measurement }, run.Get(output));

        NurbsCurve CurveOf(CutPath path) =>
            run.Get(linesOnly) ? path.Chain.ToCurve().Flatten(plan.Tolerance).ToCurve() : path.Chain.ToCurve();
    }

    private bool IsGcode(Invocation run) =>
        GcodeExtensions.Contains(Path.GetExtension(run.Get(output)), StringComparer.OrdinalIgnoreCase);

    private GcodeOptions GcodeOptionsOf(Invocation run, LengthUnit units, CutJob job)
    {
        var options = job.GcodeOptionsFor(run.Get(feed), run.Get(toolOn), run.Get(toolOff), run.Get(linesOnly));
        if (!run.Has(feed))
            run.Warn(
                run.Get(output), Invariant($"No --feed is given, so it is {options.Feed} {GcodeFile.UnitFor(units)} a minute."));
        return options with { CancellationToken = run.Cancellation };
    }
}
