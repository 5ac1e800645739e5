namespace Batten.Cli;

/// <summary><c>batten surface refine</c>: the same surfaces on more knots.</summary>
internal static class SurfaceRefineCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "refine",
            "Insert knots without changing the shape of the surfaces.",
            "batten surface refine examples/vase.json --insert-u 0.5,1.5 --insert-v 0.25");
        var input = new SurfaceInput(command);
        var inU = command.With(
            Options.Numbers("--insert-u", "T,..", "The knots to add in u, in any order. Repeat one to add it again."));
        var inV = command.With(Options.Numbers("--insert-v", "T,..", "The same in v."));
        command.AtLeastOneOf(inU, inV);
        var output = new SurfaceOutput(command);
        return command.Does(run => output.Write(run, input.Read(run).Map(surface => surface.Refine(run.Get(inU), run.Get(inV)))));
    }
}
