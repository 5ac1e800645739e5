namespace Batten.Cli;

/// <summary>
/// Where a command's curves go: to <c>-o FILE</c> in the format of its extension, or as a curve file to standard output.
/// </summary>
internal sealed class CurveOutput
{
    private readonly Option<string?> output;
    private readonly OutputOptions options;

    public CurveOutput(ToolCommand command)
    {
        output = command.With(Options.Output("Write the curves to this file, in the format of its extension."));
        options = new OutputOptions(command, run => run.Get(output));
        command.Before(run => FormatOf(run.Get(output)));
    }

    public void Write(Invocation run, Drawing drawing) => options.Write(run, drawing, run.Get(output));

    /// <exception cref="UsageException">The extension names no format that can be written.</exception>
    public static DrawingFormat FormatOf(string? path)
    {
        try
        {
            return FormatChoice.ForWriting(path ?? Invocation.StandardStream, Program.Formats);
        }
        catch (NotSupportedException refusal)
        {
            throw new UsageException(refusal.Message);
        }
    }
}
