namespace Batten.Cli;

/// <summary><c>batten surface patch</c>: the Coons patch of a file's curves.</summary>
internal static class SurfacePatchCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "patch", "Fill a boundary of three or four curves with a Coons patch.", "batten surface patch examples/sail.json");
        var input = new CurveInput(command);
        var tolerance = command.With(Options.Tolerance("Close gaps up to this wide at the corners."));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var sides = curves.Select(item => item.Curve);
            var surface = curves.ComputeForAll(() => run.Get(tolerance) is { } gap ? sides.CoonsPatch(gap) : sides.CoonsPatch());
            Folds.WarnOfAny(run, curves.File, surface, "Divide a concave boundary into several patches.");
            output.Write(run, curves.DrawingOf(surface));
        });
    }
}
