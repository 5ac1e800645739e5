namespace Batten.Cli;

/// <summary><c>batten surface intersect</c>: where a file's surfaces meet one another and its curves, or a plane.</summary>
internal static class SurfaceIntersectCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "intersect",
            "Find where surfaces meet one another and curves, or a plane.",
            "batten surface intersect examples/skewer.json",
            "batten surface intersect examples/tee.json --tolerance 1e-6 --json",
            "batten surface intersect examples/vase.json --plane 0,0,40,1,0,2 --tolerance 1e-4 -o section.dxf");
        var input = new SurfaceInput(command, withCurves: true);
        var plane = command.With(Options.Plane("Intersect each surface with this plane, and with nothing else."));
        var tolerance = command.With(
            Options.Tolerance("The distance within which things meet. [default: 1e-9 of the drawing's size]"));
        var output = ReportOutput.OrCurves(command);
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            List<(SelectedCurve Item, Box3 Box)> boxedCurves = curves.Compute(curve => Box3.Around(curve.Points));
            List<(SelectedSurface Item, Box3 Box)> boxedSurfaces =
                [.. surfaces.Eligible.Select(item => (item, Box3.Around(item.Surface.Points)))];
            var all = Boxes.Union([.. boxedCurves.Select(each => each.Box), .. boxedSurfaces.Select(each => each.Box)]);
            var found = new SurfaceIntersectReport(run.Get(tolerance) ?? IntersectCommand.DefaultTolerance(all));
            if (surfaces.Count == 0)
                run.Note(surfaces.File, "The file gives no surface to intersect.");
            else if (!run.Has(plane) && boxedCurves.Count + boxedSurfaces.Count == 1)
                run.Note(surfaces.File, "The file gives no curve or other surface to intersect; --plane gives a section.");

            surfaces.ForEach(item =>
            {
                if (run.Get(plane) is { } cutter)
                {
                    found.Add(item.Index, null, item.Surface.Intersect(cutter, found.Tolerance));
                    return;
                }

                foreach (var curve in Near(item, boxedCurves))
                    found.Add(item.Index, curve.Index, item.Surface.Intersect(curve.Curve, found.Tolerance));

                // With --surface, that surface meets all the others. Without it, each pair is taken once.
                foreach (var other in Near(item, boxedSurfaces).Where(other => IsPartner(item, other, surfaces)))
                    found.Add(item.Index, other.Index, item.Surface.Intersect(other.Surface, found.Tolerance));
            });
            Write(run, output, found, surfaces);

            IEnumerable<T> Near<T>(SelectedSurface item, List<(T Item, Box3 Box)> others)
            {
                var box = Box3.Around(item.Surface.Points);
                foreach (var (other, _) in others.Where(each => !AreApart(box, each.Box, 2 * found.Tolerance)))
                {
                    run.Cancellation.ThrowIfCancellationRequested();
                    yield return other;
                }
            }
        });
    }

    private static void Write(Invocation run, ReportOutput output, SurfaceIntersectReport found, SurfaceSelection surfaces)
    {
        if (output.WantsCurves(run))
        {
            if (found.OtherCount > 0)
                run.Warn(surfaces.File, Invariant($"Only curves are written. Points and overlaps left out: {found.OtherCount}."));

            var curves = found.CurvesBySurface;
            output.Write(run, surfaces.Build((item, result) =>
            {
                foreach (var curve in curves[item.Index])
                    result.Add(item.Source.Label(curve));
            }));
            return;
        }

        output.Write(run, report =>
        {
            if (output.IsCsv(run))
                found.InOneTable(report);
            else
                found.InTables(report, withData: output.IsJson(run));
        });
    }

    private static bool IsPartner(SelectedSurface item, SelectedSurface other, SurfaceSelection surfaces) =>
        surfaces.Count == 1 ? other.Index != item.Index : other.Index > item.Index;

    private static bool AreApart(Box3 one, Box3 other, double gap) =>
        Exceeds(one.Min - other.Max, gap) || Exceeds(other.Min - one.Max, gap);

    private static bool Exceeds(Vec3 step, double gap) => step.X > gap || step.Y > gap || step.Z > gap;
}
