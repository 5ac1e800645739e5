namespace Batten.Cli;

/// <summary><c>batten intersect</c>: where the curves of a drawing meet one another, or themselves.</summary>
internal static class IntersectCommand
{
    // The default tolerance, as shares of the drawing's size and of its largest coordinate.
    private const double ShareOfSize = 1e-9, ShareOfCoordinates = 1e-14;

    public static Command Create()
    {
        var command = new ToolCommand(
            "intersect",
            "Find where curves cross, touch or overlap.",
            "batten intersect examples/crossings.json",
            "batten intersect examples/crossings.json --self --tolerance 1e-6 --json");
        var input = new CurveInput(command);
        var self = command.With(Options.Flag("--self", "Intersect each curve with itself, not with the others."));
        var tolerance = command.With(
            Options.Tolerance("The distance within which curves meet. [default: 1e-9 of the drawing's size]"));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            double within = run.Get(tolerance)
                ?? DefaultTolerance(ControlPointBounds.Of(curves.Eligible.Select(item => item.Curve)));
            if (!run.Get(self) && curves.Eligible.Count == 1)
                run.Note(curves.File, "There is only one curve; --self finds where it meets itself.");

            IReadOnlyList<CurvePair> found = run.Get(self)
                ? [.. curves.Compute(curve => curve.SelfIntersect(within))
                    .Select(each => new CurvePair(each.Item.Index, each.Item.Index, each.Result))]
                : curves.ComputeForAll(() => Between(curves, within));
            output.Write(run, report =>
            {
                if (output.IsCsv(run))
                    IntersectReport.InOneTable(found, report);
                else
                    IntersectReport.InTwoTables(found, within, report);
            });
        });
    }

    public static double DefaultTolerance(Box3 box)
    {
        double tolerance = ShareOfSize * box.Size.Length + ShareOfCoordinates * box.Center.DistanceTo(Point3.Origin);
        return tolerance > 0 ? tolerance : ShareOfSize;
    }

    // With --curve, that curve meets all the others.
    private static IReadOnlyList<CurvePair> Between(Selection curves, double tolerance)
    {
        var all = curves.Eligible;
        return curves.Count == all.Count
            ? [.. from found in new CurveSet(all.Select(item => item.Curve)).Intersect(tolerance)
                  select new CurvePair(all[found.Index].Index, all[found.OtherIndex].Index, found.Points, found.Overlaps)]
            : [.. from other in all
                  where other.Index != curves[0].Index
                  select new CurvePair(curves[0].Index, other.Index, curves[0].Curve.Intersect(other.Curve, tolerance))];
    }
}
