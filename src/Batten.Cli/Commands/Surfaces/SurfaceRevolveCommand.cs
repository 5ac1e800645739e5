namespace Batten.Cli;

/// <summary><c>batten surface revolve</c>: each curve turned about an axis.</summary>
internal static class SurfaceRevolveCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "revolve",
            "Revolve each curve about an axis.",
            "batten surface revolve examples/ribbon.json --axis 0,0,0,1,0,0 --angle 90");
        var input = new CurveInput(command);
        var axis = command.Requiring(
            Options.Parsed<(Point3, Vec3)?>("--axis", "X,Y,Z,DX,DY,DZ", "A point of the axis, and its direction.", ParseAxis));
        var angle = command.With(Options.Parsed<double?>(
            "--angle", "DEGREES", "How far to turn, counterclockwise as seen from the axis's tip. [default: 360]", ParseAngle));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
        {
            var (origin, direction) = run.Get(axis)!.Value;
            double radians = (run.Get(angle) ?? 360) / 180 * Math.PI;
            output.Write(run, SweptCurves.Of(input.Read(run), curve => curve.Revolve(origin, direction, radians)));
        });
    }

    private static (Point3, Vec3)? ParseAxis(string text) =>
        Options.ParseNumbers(text) is [var x, var y, var z, var dx, var dy, var dz] && (dx, dy, dz) != (0, 0, 0)
            ? (new Point3(x, y, z), new Vec3(dx, dy, dz))
            : throw new FormatException($"{Message.Quote(text)} is not an axis; give a point and a direction that is not zero.");

    private static double? ParseAngle(string text) => Options.ParseNumber(text) is >= -360 and <= 360 and not 0 and var degrees
        ? degrees
        : throw new FormatException($"{Message.Quote(text)} is not an angle from -360 to 360 degrees, other than 0.");
}
