namespace Batten.Cli;

/// <summary><c>batten surface offset</c>: each surface moved along its normals.</summary>
internal static class SurfaceOffsetCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "offset",
            "Offset surfaces by a distance along their normals.",
            "batten surface offset examples/vase.json --distance 1 --tolerance 0.01");
        var input = new SurfaceInput(command);
        var distance = command.Requiring(
            Options.Number("--distance", "D", "The offset distance. Positive is on the side of the normal."));
        var tolerance = command.Requiring(Options.Tolerance("How far the result may be from the exact offset."));
        var output = new SurfaceOutput(command);
        return command.Does(run => output.Write(
            run, input.Read(run).Map(surface => surface.Offset(run.Get(distance)!.Value, run.Get(tolerance)!.Value))));
    }
}
