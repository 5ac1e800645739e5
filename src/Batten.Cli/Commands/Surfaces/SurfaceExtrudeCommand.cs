namespace Batten.Cli;

/// <summary><c>batten surface extrude</c>: each curve moved along a vector.</summary>
internal static class SurfaceExtrudeCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "extrude", "Extrude each curve along a vector.", "batten surface extrude examples/circle.json --by 0,0,5");
        var input = new CurveInput(command);
        var by = command.Requiring(SurfaceOptions.Vector("--by", "The vector along which the curves move."));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
            output.Write(run, SweptCurves.Of(input.Read(run), curve => curve.Extrude(run.Get(by)!.Value))));
    }
}
