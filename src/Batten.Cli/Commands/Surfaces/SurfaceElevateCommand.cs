namespace Batten.Cli;

/// <summary><c>batten surface elevate</c>: the same surfaces in higher degrees.</summary>
internal static class SurfaceElevateCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "elevate",
            "Raise the degrees without changing the shape of the surfaces.",
            "batten surface elevate examples/vase.json --by 1,0",
            "batten surface elevate examples/vase.json --to 3,3");
        var input = new SurfaceInput(command);
        var by = command.With(SurfaceOptions.Counts("--by", "DU,DV", "Raise the degrees by so much.", 0, Limits.MaxDegree));
        var to = command.With(
            SurfaceOptions.Counts("--to", "P,Q", "Raise each degree that is below these.", 1, Limits.MaxDegree));
        command.OneOf(by, to);
        var output = new SurfaceOutput(command);
        return command.Does(run => output.Write(run, input.Read(run).Map(surface =>
        {
            var (inU, inV) = run.Get(to) is var (p, q)
                ? (Math.Max(p - surface.DegreeU, 0), Math.Max(q - surface.DegreeV, 0))
                : run.Get(by)!.Value;
            return surface.ElevateDegree(inU, inV);
        })));
    }
}
