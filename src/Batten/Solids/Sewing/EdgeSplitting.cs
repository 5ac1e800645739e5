namespace Batten;

/// <summary>Splits each free edge where another that runs along it ends: at T-junctions, and where circles start.</summary>
internal static class EdgeSplitting
{
    // An edge runs along another if it leaves it at no more than this slope.
    private const double Slope = 0.05;

    // Two edges may overlap for only a short way.
    private static readonly double[] Reaches = [0.4, 0.05, 0.005];

    /// <summary>Returns whether any of some free edges was split.</summary>
    public static bool Run(SewingGraph graph, SewingEdge[] edges, double tolerance, CancellationToken token)
    {
        if (edges.Length < 2)
            return false;

        var cuts = new List<ClosestPoint>?[edges.Length];
        var hulls = new BoxTree(Array.ConvertAll(edges, edge => edge.Hull));
        var ends = new BoxTree([.. edges.SelectMany(edge => new[] { edge.Curve.StartPoint, edge.Curve.EndPoint }).Select(BoxOf)]);
        hulls.FindPairs(ends, tolerance, (edge, end) =>
        {
            token.ThrowIfCancellationRequested();
            if (edge != end / 2 && FindCut(edges[edge].Curve, edges[end / 2].Curve, end % 2 == 1, tolerance) is { } cut)
                (cuts[edge] ??= []).Add(cut);
        });

        for (int i = 0; i < edges.Length; i++)
        {
            if (cuts[i] is { } found)
                graph.Split(edges[i], [.. Distinct(found, tolerance)]);
        }

        return Array.Exists(cuts, found => found is not null);

        static Box3 BoxOf(Point3 point) => new(point, point);
    }

    private static ClosestPoint? FindCut(NurbsCurve curve, NurbsCurve other, bool atEnd, double tolerance)
    {
        var end = atEnd ? other.EndPoint : other.StartPoint;
        if (DistanceToEnds(curve, end) <= tolerance)
            return null;

        var foot = curve.ClosestPoint(end);
        if (foot.Distance > tolerance || DistanceToEnds(curve, foot.Point) <= tolerance / 2)
            return null;

        foreach (double reach in Reaches)
        {
            var along = other.PointAt(other.Domain.At(atEnd ? 1 - reach : reach));
            double distance = curve.ClosestPoint(along).Distance;
            if (distance <= tolerance && Math.Abs(distance - foot.Distance) < Slope * along.DistanceTo(end))
                return foot;
        }

        return null;
    }

    private static double DistanceToEnds(NurbsCurve curve, Point3 point) =>
        Math.Min(point.DistanceTo(curve.StartPoint), point.DistanceTo(curve.EndPoint));

    // Two edges end at most junctions.
    private static IEnumerable<double> Distinct(List<ClosestPoint> cuts, double tolerance)
    {
        Point3? last = null;
        foreach (var cut in cuts.OrderBy(cut => cut.Parameter))
        {
            if (last?.DistanceTo(cut.Point) <= tolerance)
                continue;

            last = cut.Point;
            yield return cut.Parameter;
        }
    }
}
