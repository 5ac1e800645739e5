namespace Batten.Cli;

/// <summary>What <c>batten surface intersect</c> has found, and its layouts.</summary>
/// <remarks>A row is of a surface and either a curve or an other surface. With a plane it has neither.</remarks>
internal sealed class SurfaceIntersectReport(double tolerance)
{
    private static readonly Column[] OfPair = ["surface", "curve", "other"];
    private static readonly Column[] OfPoint = ["t", "u", "v", Column.Xyz("point")];
    private static readonly Column OfStretch = Column.List("t", "start", "end");
    private static readonly Column[] OfArea = [Column.List("u", "startU", "endU"), Column.List("v", "startV", "endV")];
    private static readonly Column[] OfBranch = ["closed", "length"];

    private readonly List<Hit> points = [];
    private readonly List<(Pair Pair, IntersectionBranch Branch)> branches = [];
    private readonly List<(Pair Pair, Interval? Stretch, SurfacePairOverlap? Area)> overlaps = [];

    public double Tolerance => tolerance;

    /// <summary>How many points and overlaps there are, which a drawing of the curves leaves out.</summary>
    public int OtherCount => points.Count + overlaps.Count;

    public ILookup<int, NurbsCurve> CurvesBySurface => branches.ToLookup(each => each.Pair.Surface, each => each.Branch.Curve);

    public void Add(int surface, int curve, CurveSurfaceIntersections common)
    {
        var pair = new Pair(surface, curve, null);
        points.AddRange(common.Points.Select(hit => new Hit(pair, hit.Parameter, hit.U, hit.V, hit.Point, hit.Kind)));
        foreach (var stretch in common.Overlaps)
            overlaps.Add((pair, stretch, null));
    }

    public void Add(int surface, int? other, SurfacePairIntersections common)
    {
        var pair = new Pair(surface, null, other);
        points.AddRange(common.Points.Select(hit => new Hit(pair, null, hit.U, hit.V, hit.Point, IntersectionKind.Touching)));
        branches.AddRange(common.Branches.Select(branch => (pair, branch)));
        foreach (var area in common.Overlaps)
            overlaps.Add((pair, null, area));
    }

    /// <summary>The points, the curves in which surfaces meet, and the overlaps.</summary>
    /// <param name="report">Receives the tables.</param>
    /// <param name="withData">Whether each curve is also a record of the curve file.</param>
    public void InTables(Report report, bool withData)
    {
        report.Fact("tolerance", tolerance);
        report.Table("points", [.. OfPair, .. OfPoint, "kind"]);
        foreach (var hit in points)
            AddPoint(report, hit);

        Column[] data = withData ? ["knots", "points", "weights"] : [];
        report.Table("curves", ["surface", "other", "kind", .. OfBranch, "degree", .. data]);
        foreach (var (pair, (curve, _, _, kind)) in branches)
        {
            AddMeasures(report.Add(pair.Surface).Add(pair.Other).Add(kind), curve).Add(curve.Degree);
            if (withData)
                report.AddValue(curve.Knots).AddValue(curve.Points.ToArray()).AddValue(curve.Weights.ToArray());
        }

        report.Table("overlaps", [.. OfPair, OfStretch, .. OfArea]);
        foreach (var (pair, stretch, area) in overlaps)
            AddRanges(AddPair(report, pair), stretch, area);
    }

    /// <summary>Rows with the cells of points, overlaps and curves, of which those that do not apply are empty.</summary>
    public void InOneTable(Report report)
    {
        report.Table([.. OfPair, .. OfPoint, "kind", OfStretch, .. OfArea, .. OfBranch]);
        foreach (var hit in points)
            AddRanges(AddPoint(report, hit), null, null).LeaveEmpty(OfBranch);
        foreach (var (pair, branch) in branches)
            AddMeasures(AddRanges(AddPair(report, pair).LeaveEmpty(OfPoint).Add(branch.Kind), null, null), branch.Curve);
        foreach (var (pair, stretch, area) in overlaps)
            AddRanges(AddPair(report, pair).LeaveEmpty(OfPoint).Add("overlap"), stretch, area).LeaveEmpty(OfBranch);
    }

    private static Report AddPair(Report report, Pair pair) => report.Add(pair.Surface).Add(pair.Curve).Add(pair.Other);

    private static Report AddPoint(Report report, Hit hit) =>
        AddPair(report, hit.Pair).Add(hit.T).Add(hit.U).Add(hit.V).Add(hit.Point).Add(hit.Kind);

    private static Report AddRanges(Report report, Interval? stretch, SurfacePairOverlap? area) =>
        new[] { stretch, area?.U, area?.V }.Aggregate(report, (row, range) => row.Add(range?.Start).Add(range?.End));

    private Report AddMeasures(Report report, NurbsCurve curve) => report.Add(curve.IsClosed).Add(curve.Length(tolerance));

    private readonly record struct Pair(int Surface, int? Curve, int? Other);

    private readonly record struct Hit(Pair Pair, double? T, double U, double V, Point3 Point, IntersectionKind Kind);
}
