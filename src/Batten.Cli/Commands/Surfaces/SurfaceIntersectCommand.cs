namespace Batten.Cli;

/// <summary><c>batten surface intersect</c>: where a file's surfaces meet its curves.</summary>
internal static class SurfaceIntersectCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "intersect",
            "Find where curves cross, touch or lie in surfaces.",
            "batten surface intersect examples/skewer.json",
            "batten surface intersect examples/skewer.json --tolerance 1e-6 --json");
        var input = new SurfaceInput(command, withCurves: true);
        var tolerance = command.With(
            Options.Tolerance("The distance within which things meet. [default: 1e-9 of the drawing's size]"));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            List<(SelectedCurve Item, Box3 Box)> boxed = curves.Compute(curve => Box3.Around(curve.Points));
            var all = Boxes.Union(
                [.. boxed.Select(each => each.Box), .. surfaces.Select(item => Box3.Around(item.Surface.Points))]);
            var found = new SurfaceIntersectReport(run.Get(tolerance) ?? IntersectCommand.DefaultTolerance(all));
            if (surfaces.Count == 0 || curves.Count == 0)
                run.Note(surfaces.File, $"The file gives no {(surfaces.Count == 0 ? "surface" : "curve")} to intersect.");

            surfaces.ForEach(item => WithCurves(item, boxed, found, run));
            output.Write(run, report =>
            {
                if (output.IsCsv(run))
                    found.InOneTable(report);
                else
                    found.InTables(report);
            });
        });
    }

    private static void WithCurves(
        SelectedSurface item, List<(SelectedCurve Item, Box3 Box)> curves, SurfaceIntersectReport found, Invocation run)
    {
        var box = Box3.Around(item.Surface.Points);
        foreach (var (curve, _) in curves.Where(each => !AreApart(box, each.Box, 2 * found.Tolerance)))
        {
            run.Cancellation.ThrowIfCancellationRequested();
            found.Add(item.Index, curve.Index, item.Surface.Intersect(curve.Curve, found.Tolerance));
        }
    }

    private static bool AreApart(Box3 one, Box3 other, double gap) =>
        Exceeds(one.Min - other.Max, gap) || Exceeds(other.Min - one.Max, gap);

    private static bool Exceeds(Vec3 step, double gap) => step.X > gap || step.Y > gap || step.Z > gap;
}
