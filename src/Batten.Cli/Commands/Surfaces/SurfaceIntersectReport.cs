namespace Batten.Cli;

/// <summary>What <c>batten surface intersect</c> has found, and its two layouts.</summary>
internal sealed class SurfaceIntersectReport(double tolerance)
{
    private static readonly Column[] OfPair = ["surface", "curve"];
    private static readonly Column[] OfPoint = ["t", "u", "v", Column.Xyz("point")];
    private static readonly Column OfOverlap = Column.List("t", "start", "end");

    private readonly List<(int Surface, int Curve, CurveSurfaceIntersection Hit)> points = [];
    private readonly List<(int Surface, int Curve, Interval Range)> overlaps = [];

    public double Tolerance => tolerance;

    public void Add(int surface, int curve, CurveSurfaceIntersections common)
    {
        points.AddRange(common.Points.Select(hit => (surface, curve, hit)));
        overlaps.AddRange(common.Overlaps.Select(range => (surface, curve, range)));
    }

    /// <summary>The points, the curves in which surfaces meet, and the overlaps.</summary>
    public void InTables(Report report)
    {
        report.Fact("tolerance", tolerance);
        report.Table("points", [.. OfPair, .. OfPoint, "kind"]);
        foreach (var (surface, curve, hit) in points)
            AddPoint(report.Add(surface).Add(curve), hit);

        // A curve meets a surface in points and overlaps only.
        report.Table("curves", ["surface"]);
        report.Table("overlaps", [.. OfPair, OfOverlap]);
        foreach (var (surface, curve, range) in overlaps)
            report.Add(surface).Add(curve).Add(range);
    }

    /// <summary>Rows with the cells of points and of overlaps, of which those that do not apply are empty.</summary>
    public void InOneTable(Report report)
    {
        report.Table([.. OfPair, .. OfPoint, "kind", OfOverlap]);
        foreach (var (surface, curve, hit) in points)
            AddPoint(report.Add(surface).Add(curve), hit).LeaveEmpty(OfOverlap);
        foreach (var (surface, curve, range) in overlaps)
            report.Add(surface).Add(curve).LeaveEmpty(OfPoint).Add("overlap").Add(range);
    }

    private static Report AddPoint(Report report, CurveSurfaceIntersection hit) =>
        report.Add(hit.Parameter).Add(hit.U).Add(hit.V).Add(hit.Point).Add(hit.Kind);
}
