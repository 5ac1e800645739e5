namespace Batten.Cli;

/// <summary>
/// Where a command's surfaces go: to <c>-o FILE</c> in the format of its extension, or as a curve file to standard output.
/// </summary>
internal sealed class SurfaceOutput
{
    private readonly Option<string?> output;

    public SurfaceOutput(ToolCommand command)
    {
        output = command.With(Options.Output("Write the surfaces to this file: .json, .step, .igs or .3dm."));
        command.Before(run =>
        {
            if (CurveOutput.FormatOf(run.Get(output)) is { HoldsSurfaces: false } format)
                throw new UsageException($"{format.Name} holds no surfaces; write .json, .step, .igs or .3dm.");
        });
    }

    public void Write(Invocation run, Drawing drawing) => OutputOptions.Write(run, drawing, run.Get(output), new WriteOptions());
}
