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
            Options.Tolerance("The distance within which curves meet. Default: 1e-9 of the drawing's size."));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            double within = run.Get(tolerance) ?? DefaultTolerance(curves.Drawing);
            if (!run.Get(self) && curves.Drawing.Curves.Count == 1)
                run.Note(curves.File, "There is only one curve; --self finds where it meets itself.");

            IReadOnlyList<Pair> found = run.Get(self)
                ? [.. curves.Compute(curve => curve.SelfIntersect(within))
                    .Select(each => new Pair(each.Item.Index, each.Item.Index, each.Result))]
                : curves.Together(() => Between(curves, within));
            output.Write(run, report => Describe(found, within, report));
        });
    }

    private static double DefaultTolerance(Drawing drawing)
    {
        var box = Hull.Of(drawing.Curves.Select(item => item.Curve));
        double tolerance = ShareOfSize * box.Size.Length + ShareOfCoordinates * box.Center.DistanceTo(Point3.Origin);
        return tolerance > 0 ? tolerance : ShareOfSize;
    }

    // With --curve, that curve meets all the others.
    private static IReadOnlyList<Pair> Between(Selection curves, double tolerance)
    {
        var all = curves.Drawing.Curves;
        return curves.Count == all.Count
            ? [.. from found in new CurveSet(all.Select(item => item.Curve)).Intersect(tolerance)
                  select new Pair(found.Index, found.OtherIndex, found.Points, found.Overlaps)]
            : [.. from other in Enumerable.Range(0, all.Count)
                  where other != curves[0].Index
                  select new Pair(curves[0].Index, other, curves[0].Curve.Intersect(all[other].Curve, tolerance))];
    }

    private static void Describe(IReadOnlyList<Pair> found, double tolerance, Report report)
    {
        var pair = Column.List("curves", "curve", "other");
        report.Fact("tolerance", tolerance);
        report.Table("points", [pair, Column.List("t", "t", "other t"), Column.Xyz("point"), "kind"]);
        foreach (var (curve, other, points, _) in found)
        {
            foreach (var hit in points)
            {
                report.Add(curve).Add(other).Add(hit.Parameter).Add(hit.OtherParameter).Add(hit.Point);
                report.Add(hit.Kind == IntersectionKind.Crossing ? "crossing" : "touching");
            }
        }

        report.Table("overlaps",
            [pair, Column.List("t", Column.List("", "from", "to"), Column.List("", "other from", "other to")), "reversed"]);
        foreach (var (curve, other, _, overlaps) in found)
        {
            foreach (var overlap in overlaps)
                report.Add(curve).Add(other).Add(overlap.Parameters).Add(overlap.OtherParameters).Add(overlap.IsReversed);
        }
    }

    private sealed record Pair(int Curve, int Other, IReadOnlyList<Intersection> Points, IReadOnlyList<Overlap> Overlaps)
    {
        public Pair(int curve, int other, Intersections common)
            : this(curve, other, common.Points, common.Overlaps)
        {
        }
    }
}
