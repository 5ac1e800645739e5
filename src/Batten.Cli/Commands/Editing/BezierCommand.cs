namespace Batten.Cli;

/// <summary><c>batten bezier</c>: one Bézier curve for each span.</summary>
internal static class BezierCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "bezier", "Split curves into one Bézier curve for each span.", "batten bezier examples/cubic.json");
        var input = new CurveInput(command);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            curves.CheckSize(curve => (curve.Knots.Spans.Count, curve.Knots.Spans.Count * (curve.Degree + 1.0)));
            output.Write(run, curves.MapMany(curve => curve.SplitIntoBeziers()));
        });
    }
}
