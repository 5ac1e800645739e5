namespace Batten.Cli;

/// <summary><c>batten surface bezier</c>: one Bézier patch for each pair of spans.</summary>
internal static class SurfaceBezierCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "bezier", "Split surfaces into one Bézier patch for each pair of spans.", "batten surface bezier examples/vase.json");
        var input = new SurfaceInput(command);
        var output = new SurfaceOutput(command);
        return command.Does(run => output.Write(run, input.Read(run).MapMany(surface => surface.SplitIntoBeziers())));
    }
}
