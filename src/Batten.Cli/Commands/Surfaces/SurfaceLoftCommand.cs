namespace Batten.Cli;

/// <summary><c>batten surface loft</c>: one surface through the curves of a file.</summary>
internal static class SurfaceLoftCommand
{
    // Ends nearer than this share of a curve's size were meant to meet.
    private const double NearlyClosed = 1e-5;

    public static Command Create()
    {
        var command = new ToolCommand(
            "loft", "Make one surface through the curves, in their order.", "batten surface loft examples/wing.json");
        var input = new CurveInput(command);
        var closed = command.With(Options.Flag("--closed", "Join the last curve to the first."));
        var straight = command.With(Options.Flag("--straight", "Join neighboring curves by straight lines."));
        var keep = command.With(Options.Flag("--keep-seams", "Keep each curve's direction and start, even if the loft twists."));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var options = new LoftOptions { Closed = run.Get(closed), Straight = run.Get(straight), KeepSeams = run.Get(keep) };
            var surface = curves.ComputeForAll(() => curves.Select(item => item.Curve).Loft(options));
            curves.Warn(
            [
                .. from item in curves
                   where IsNearlyClosed(item.Curve)
                   select (item, "Its ends do not quite meet, so its start was kept; 'batten join --tolerance' closes it."),
            ]);
            Folds.WarnOfAny(run, curves.File, surface, "Check that the curves are in order and do not cross.", sharpInU: true);
            output.Write(run, curves.DrawingOf(surface));
        });
    }

    private static bool IsNearlyClosed(NurbsCurve curve) =>
        !curve.IsClosed && curve.StartPoint.DistanceTo(curve.EndPoint) <= NearlyClosed * Box3.Around(curve.Points).Size.Length;
}
