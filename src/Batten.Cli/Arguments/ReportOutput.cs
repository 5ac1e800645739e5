namespace Batten.Cli;

/// <summary>Where and how a command's results go: <c>--json</c>, <c>--csv</c> and <c>-o FILE</c>.</summary>
internal sealed class ReportOutput
{
    private readonly Option<bool> json;
    private readonly Option<bool> csv;
    private readonly Option<string?> output;
    private OutputOptions? forCurves;
    private Option<bool>? curvesOnly;

    public ReportOutput(ToolCommand command)
        : this(command, "Write to this file: as JSON for .json, as CSV for .csv, and otherwise as a table.") =>
        command.Before(run => RefuseDrawing(PathOf(run)));

    /// <summary>For a command that writes curves to <see cref="PathOf"/>, unless a flag asks for a report.</summary>
    public ReportOutput(ToolCommand command, Option<bool> onlyWith)
        : this(command, $"Write the curves, or the table of {onlyWith.Name}, to this file, in the format of its extension.")
    {
        forCurves = new OutputOptions(command, PathOf);
        command.Before(run =>
        {
            if (run.Get(onlyWith))
                RefuseDrawing(PathOf(run));
            else if (run.Get(json) || run.Get(csv))
                throw new UsageException($"--json and --csv go with {onlyWith.Name}.");
            else
                CurveOutput.FormatOf(PathOf(run));
        });
    }

    private ReportOutput(ToolCommand command, string description)
    {
        json = command.With(Options.Flag("--json", "Write JSON, at full precision."));
        csv = command.With(Options.Flag("--csv", "Write CSV, at full precision."));
        output = command.With(Options.Output(description));
        command.AtMostOneOf(json, csv);
    }

    /// <summary>For a command that writes a report, unless <c>--curves</c> or the file's extension asks for its curves.</summary>
    public static ReportOutput OrCurves(ToolCommand command)
    {
        var both = new ReportOutput(
            command, "Write to this file: the curves for a drawing's extension, JSON for .json, CSV for .csv, and else a table.");
        both.curvesOnly = command.With(Options.Flag("--curves", "Write only the curves, as other commands that make curves do."));
        both.forCurves = new OutputOptions(command, both.PathOf);
        command.AtMostOneOf(both.json, both.csv, both.curvesOnly);
        command.Before(run =>
        {
            if (both.WantsCurves(run))
                CurveOutput.FormatOf(both.PathOf(run));
            else
                RefuseDrawing(both.PathOf(run));
        });
        return both;
    }

    public bool WantsCurves(Invocation run) =>
        run.Get(curvesOnly!) || (!run.Get(json) && !run.Get(csv) && DrawingFormatOf(PathOf(run)) is not null);

    public string? PathOf(Invocation run) => run.Get(output);

    public bool IsJson(Invocation run) => run.Get(json) || (!run.Get(csv) && EndsIn(run, ".json"));

    public bool IsCsv(Invocation run) => run.Get(csv) || (!run.Get(json) && EndsIn(run, ".csv"));

    public void Write(Invocation run, Action<Report> fill) => run.WriteText(PathOf(run), text =>
    {
        Report report = IsJson(run) ? new JsonReport(text) : IsCsv(run) ? new CsvReport(text) : new TableReport(text);
        fill(report);
        report.Finish();
    });

    /// <summary>Writes the curves of a command that was not asked for its report.</summary>
    public void Write(Invocation run, Drawing drawing) => forCurves!.Write(run, drawing, PathOf(run));

    // A table of numbers under the name of a drawing is never what was meant, and may replace one.
    private static void RefuseDrawing(string? path)
    {
        if (DrawingFormatOf(path) is { } format)
            throw new UsageException($"{path}: This command writes a table, .json or .csv, not {format.Name}.");
    }

    private static DrawingFormat? DrawingFormatOf(string? path) =>
        FormatChoice.Named(path, Program.Formats) is { } format && format != DrawingFormat.Json ? format : null;

    private bool EndsIn(Invocation run, string extension) =>
        PathOf(run)?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ?? false;
}
