namespace Batten.Cli;

/// <summary><c>batten reduce</c>: curves of lower degree, within a tolerance.</summary>
internal static class ReduceCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "reduce",
            "Lower the degree within a tolerance, adding knots where needed.",
            "batten reduce examples/cubic.json --tolerance 0.1",
            "batten reduce examples/bracket.dxf --to 2 --tolerance 0.01");
        var input = new CurveInput(command);
        var tolerance = command.Requiring(Options.Tolerance("A bound on how far the point at any parameter moves."));
        var by = command.With(Options.Integer("--by", "N", "Lower each degree by N. [default: 1]", 0));
        var to = command.With(Options.Integer("--to", "P", "Lower each degree that is above P to P.", 1, Limits.MaxDegree));
        command.AtMostOneOf(by, to);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var tooLow = curves.FindUnsupported(
                curve => Step(curve) >= curve.Degree, "Left unchanged, since the degree is too low.");
            output.Write(run, curves.MapBounded(run, "error", curve =>
                curve.ReduceDegree(tooLow.Contains(curve) ? 0 : Step(curve), run.Get(tolerance)!.Value)));

            int Step(NurbsCurve curve) => run.Get(to) is { } degree ? Math.Max(curve.Degree - degree, 0) : run.Get(by) ?? 1;
        });
    }
}
