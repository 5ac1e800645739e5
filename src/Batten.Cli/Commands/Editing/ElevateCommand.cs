namespace Batten.Cli;

/// <summary><c>batten elevate</c>: the same curves in a higher degree.</summary>
internal static class ElevateCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "elevate",
            "Raise the degree without changing the shape of the curves.",
            "batten elevate examples/circle.json --by 1",
            "batten elevate examples/bracket.dxf --to 3");
        var input = new CurveInput(command);
        var by = command.With(Options.Integer("--by", "N", "Raise each degree by N. [default: 1]", 0));
        var to = command.With(Options.Integer("--to", "P", "Raise each degree that is below P to P.", 1, Limits.MaxDegree));
        command.AtMostOneOf(by, to);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            curves.CheckSize(curve =>
                (1, curve.Points.Length + (double)Math.Min(StepOf(curve), Limits.MaxDegree) * curve.Knots.Spans.Count));
            output.Write(run, curves.Map(curve => curve.ElevateDegree(StepOf(curve))));

            int StepOf(NurbsCurve curve) => run.Get(to) is { } degree ? Math.Max(degree - curve.Degree, 0) : run.Get(by) ?? 1;
        });
    }
}
