namespace Batten.Cli;

/// <summary><c>batten simplify</c>: curves on fewer knots, within a tolerance.</summary>
internal static class SimplifyCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "simplify",
            "Simplify curves by knot removal, within a tolerance.",
            "batten simplify examples/cubic.json --tolerance 10");
        var input = new CurveInput(command);
        var tolerance = command.Requiring(Options.Tolerance("A bound on how far the point at any parameter moves."));
        var output = new CurveOutput(command);
        return command.Does(run =>
            output.Write(run, input.Read(run).MapBounded(run, "error", curve => curve.Simplify(run.Get(tolerance)!.Value))));
    }
}
