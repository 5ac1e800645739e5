namespace Batten.Cli;

/// <summary><c>batten surface split</c>: the parts between some parameter lines.</summary>
internal static class SurfaceSplitCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "split", "Cut surfaces along parameter lines.", "batten surface split examples/vase.json --at-u 2 --at-v 0.5");
        var input = new SurfaceInput(command);
        var inU = command.With(Options.Numbers("--at-u", "T,..", "The values of u at which to cut, in any order."));
        var inV = command.With(Options.Numbers("--at-v", "T,..", "The same in v."));
        command.AtLeastOneOf(inU, inV);
        var output = new SurfaceOutput(command);
        return command.Does(run => output.Write(run, input.Read(run).MapMany(surface => surface
            .Split(SurfaceDirection.U, run.Get(inU) ?? [])
            .SelectMany(strip => strip.Split(SurfaceDirection.V, run.Get(inV) ?? [])))));
    }
}
