namespace Batten.Cli;

/// <summary><c>batten convert</c>: from one format or unit to another.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "convert",
            "Write a file's curves and surfaces in another format or unit.",
            "batten convert examples/circle.json - --units cm");
        var input = new CurveInput(command, "IN", withSurfaces: true);
        var target = Options.File("OUT", "The file to write, in the format of its extension, or - for standard output.");
        command.Add(target);
        var output = new OutputOptions(command, run => run.Get(target));
        command.Before(run => CurveOutput.FormatOf(run.Get(target)));
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            output.Write(run, curves.Unchanged() with { Surfaces = [.. surfaces.Select(item => item.Source)] }, run.Get(target));
        });
    }
}
