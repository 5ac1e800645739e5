namespace Batten.Cli;

/// <summary>Where two curves of a drawing meet, or one meets itself.</summary>
internal sealed record CurvePair(int Curve, int Other, IReadOnlyList<Intersection> Points, IReadOnlyList<Overlap> Overlaps)
{
    public CurvePair(int curve, int other, Intersections common)
        : this(curve, other, common.Points, common.Overlaps)
    {
    }
}

/// <summary>The two layouts of <c>batten intersect</c>.</summary>
internal static class IntersectReport
{
    private static readonly Column Curves = Column.List("curves", "curve", "other");

    private static readonly Column[] OfPoint = [Column.List("t", "t", "otherT"), Column.Xyz("point"), "kind"];

    private static readonly Column[] OfOverlap =
        [Column.List("t", Column.List("", "start", "end"), Column.List("", "otherStart", "otherEnd")), "reversed"];

    /// <summary>The points, and then the overlaps.</summary>
    public static void InTwoTables(IReadOnlyList<CurvePair> found, double tolerance, Report report)
    {
        report.Fact("tolerance", tolerance);
        report.Table("points", [Curves, .. OfPoint]);
        foreach (var pair in found)
        {
            foreach (var hit in pair.Points)
                report.Add(pair.Curve).Add(pair.Other).AddPoint(hit);
        }

        report.Table("overlaps", [Curves, .. OfOverlap]);
        foreach (var pair in found)
        {
            foreach (var overlap in pair.Overlaps)
                report.Add(pair.Curve).Add(pair.Other).AddOverlap(overlap);
        }
    }

    /// <summary>Rows with the cells of both, of which those that do not apply are empty.</summary>
    public static void InOneTable(IReadOnlyList<CurvePair> found, Report report)
    {
        report.Table([Curves, .. OfPoint, .. OfOverlap]);
        foreach (var pair in found)
        {
            foreach (var hit in pair.Points)
                report.Add(pair.Curve).Add(pair.Other).AddPoint(hit).LeaveEmpty(OfOverlap);
            foreach (var overlap in pair.Overlaps)
                report.Add(pair.Curve).Add(pair.Other).LeaveEmpty(OfPoint[..^1]).Add("overlap").AddOverlap(overlap);
        }
    }

    public static Report Add(this Report report, IntersectionKind kind) =>
        report.Add(kind == IntersectionKind.Crossing ? "crossing" : "touching");

    public static Report LeaveEmpty(this Report report, params Column[] columns) =>
        columns.SelectMany(column => column.Headings).Aggregate(report, (row, _) => row.AddValue(null));

    private static Report AddPoint(this Report report, Intersection hit) => report
        .Add(hit.Parameter).Add(hit.OtherParameter).Add(hit.Point).Add(hit.Kind);

    private static Report AddOverlap(this Report report, Overlap overlap) =>
        report.Add(overlap.Parameters).Add(overlap.OtherParameters).Add(overlap.IsReversed);
}
