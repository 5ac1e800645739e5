namespace Batten.Cli;

/// <summary>A command's FILE, with <c>--curve</c> and <c>--strict</c>.</summary>
internal sealed class CurveInput
{
    private readonly Argument<string?> file;
    private readonly Option<int?> curve;
    private readonly Option<bool> strict;

    public CurveInput(ToolCommand command, string name = "FILE", bool optional = false)
    {
        file = Options.File(name, "A drawing in any format that can be read, or - for standard input.");
        if (optional)
            file.Arity = ArgumentArity.ZeroOrOne;
        command.Add(file);
        curve = command.With(Options.Integer("--curve", "N", "Work on this curve only, counting from 0.", 0));
        strict = command.With(
            Options.Flag("--strict", "Fail on a fault in the file, or on a curve that the command does not apply to."));
    }

    /// <summary>The path as it was given, or null if an optional one was not.</summary>
    public string? PathOf(Invocation run) => run.Get(file);

    /// <summary>Reads the file, and tells the user of its faults and of its unsupported entities.</summary>
    public Selection Read(Invocation run, LengthUnit? units = null)
    {
        string path = PathOf(run)!, name = Invocation.NameOf(path);
        var options = new ReadOptions
        {
            Strict = run.Get(strict),
            Units = units,
            Formats = Program.Formats,
            CancellationToken = run.Cancellation,
        };
        var drawing = run.Read(path, stream => ReadProgress.Around(
            stream, name, run.Terminal, progress => DrawingFile.Read(stream, name, options with { Progress = progress })));

        foreach (string warning in drawing.Warnings)
            run.Warn(name, warning);
        if (drawing.Skipped.Count > 0)
            run.Note(name, $"Skipped {Report.DescribeCounts(drawing.Skipped)}.");
        if (drawing.Curves.Count == 0)
            run.Warn(name, "The file holds no curves.");

        return new Selection(name, drawing, run.Get(curve), run) { IsStrict = options.Strict };
    }
}
