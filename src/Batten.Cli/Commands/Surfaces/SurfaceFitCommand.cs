namespace Batten.Cli;

/// <summary><c>batten surface fit</c>: a surface through a table's grid of points, or near its scattered ones.</summary>
internal static class SurfaceFitCommand
{
    // A table with fewer points is sparse, and needs a control point for each point anyway.
    private const int DensePoints = 1000;

    // A rectangle round the points may be this many times their size; more is extrapolation.
    private const double FarBeyond = 3;

    public static Command Create()
    {
        var command = new ToolCommand(
            "fit",
            "Interpolate a grid of points, or approximate scattered ones, with a surface.",
            "batten surface fit examples/ground.csv --rows 7",
            "batten surface fit examples/ground.csv --tolerance 0.05");
        var file = Options.File("TABLE", "A table of points, such as a CSV file, or - for standard input.");
        command.Add(file);
        var rows = command.With(Options.Integer("--rows", "N", "Pass through a grid: N consecutive runs of points.", 2));
        var tolerance = command.With(Options.Tolerance("Pass within this distance of every point, in any order."));
        var units = command.With(Options.Parsed(
            "--units", "U", "The surface's unit. A table that names another is scaled.", LengthUnit.Parse));
        var input = new TableInput(command);
        var output = new SurfaceOutput(command);
        command.OneOf(rows, tolerance);
        return command.Does(run =>
        {
            string path = run.Get(file)!, name = Invocation.NameOf(path);
            var table = input.Read(run, path, run.Get(units));
            try
            {
                var surface = run.Get(rows) is { } count
                    ? Interpolate(run, name, table, count)
                    : Approximate(run, name, table, run.Get(tolerance)!.Value);
                output.Write(run, new Drawing([]) { Surfaces = [surface], Units = table.Units });
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                throw new InputException(name, Refusal.CauseOf(refusal));
            }
        });
    }

    private static NurbsSurface Interpolate(Invocation run, string name, PointTable table, int rows)
    {
        var surface = run.Terminal.WithStatus(() => "fitting", () => SurfaceFitting.Interpolate(table.Points, rows));
        Folds.WarnOfAny(run, name, surface, "Check the number of rows, and that all run the same way.");
        return surface;
    }

    // Every digit of the largest error is printed, because a bound that was rounded down would be none.
    private static NurbsSurface Approximate(Invocation run, string name, PointTable table, double tolerance)
    {
        var fit = run.Terminal.WithStatus(() => "fitting", () => SurfaceFitting.Approximate(table.Points, tolerance));
        var surface = fit.Surface;
        run.Note(
            name,
            Invariant($"{table.Points.Length} points became {surface.CountU} × {surface.CountV} control points; ")
            + Invariant($"the largest error is {fit.MaxError} and the RMS error {fit.RmsError:G3}."));
        if (table.Points.Length >= DensePoints && surface.Points.Length > table.Points.Length)
            run.Warn(name, "The surface follows every point. If they are noisy, a larger tolerance gives a smoother one.");
        if (Box3.Around(surface.Points).Size.Length > FarBeyond * Box3.Around(table.Points).Size.Length)
            run.Warn(name, "The points end on a steep slope, so past them the surface runs far beyond their extent.");
        return surface;
    }
}
