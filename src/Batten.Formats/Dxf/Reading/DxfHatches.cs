using Groups = System.ReadOnlySpan<(int Code, double Value)>;

namespace Batten.Formats;

/// <summary>Makes a closed curve of each boundary path of a HATCH.</summary>
/// <param name="drawing">Holds the limits.</param>
/// <param name="polylines">Makes the paths that are polylines.</param>
/// <param name="warn">Takes what is odd about the current record without spoiling its curves.</param>
internal sealed class DxfHatches(DrawingBuilder drawing, DxfPolylines polylines, Action<string> warn)
{
    private const int PathCode = 92, EdgeCode = 72, StyleCode = 75;
    private const int ExternalFlag = 1, PolylineFlag = 2, OutermostFlag = 16;
    private const int OuterStyle = 1, IgnoreStyle = 2;

    // Edges that meet this nearly are welded, as a share of the path's size.
    private const double WidestWeld = 1e-6;

    /// <summary>The paths, and whether each bounds the filled area. Two of the styles paint over islands.</summary>
    public List<(NurbsCurve Curve, bool BoundsFill)> Read(DxfRecord record)
    {
        // The pattern and the seed points follow the paths, and use the same codes.
        var groups = record.Numbers;
        int end = 0;
        while (end < groups.Length && groups[end].Code is not (StyleCode or 76 or 98))
            end++;

        var toWorld = Transform3.Translation(new(0, 0, record.Number(30, 0))).Then(record.ObjectToWorld);
        List<(NurbsCurve Curve, int Flags)> paths = [];
        var ranges = Sections(groups[..end], PathCode);
        record.CompareCount(91, ranges.Count, "boundary paths", warn);
        foreach (var range in ranges)
        {
            var path = groups[range];
            int flags = (int)path[0].Value;
            if (((flags & PolylineFlag) != 0 ? polylines.ReadLoop(path) : FromEdges(path, record)) is { } curve)
                paths.Add((curve.Transform(toWorld), flags));
        }

        int wanted = record.Number(StyleCode, 0) switch
        {
            OuterStyle => ExternalFlag | OutermostFlag,
            IgnoreStyle => ExternalFlag,
            _ => 0,
        };
        bool allBound = wanted == 0 || !paths.Exists(path => (path.Flags & ExternalFlag) != 0);
        return paths.ConvertAll(path => (path.Curve, allBound || (path.Flags & wanted) != 0));
    }

    /// <summary>The stretches from each group with a code to the next.</summary>
    private static List<Range> Sections(Groups groups, int code)
    {
        List<Range> sections = [];
        for (int i = groups.Length - 1, end = groups.Length; i >= 0; i--)
        {
            if (groups[i].Code == code)
            {
                sections.Add(i..end);
                end = i;
            }
        }

        sections.Reverse();
        return sections;
    }

    private NurbsCurve? FromEdges(Groups path, DxfRecord record)
    {
        List<NurbsCurve> edges = [];
        foreach (var range in Sections(path, EdgeCode))
        {
            if (Edge(path[range], record) is { } edge && Box3.Around(edge.Points).Size != Vec3.Zero)
                edges.Add(edge);
        }

        return edges.Count == 0 ? null : Loop(edges);
    }

    private NurbsCurve? Edge(Groups edge, DxfRecord record) => edge[0].Value switch
    {
        1 => Lines.Segment(PointOf(edge, 10), PointOf(edge, 11)),
        2 => Arc(edge, new(edge.Required(40, "radius"), 0, 0), 1),
        3 => Arc(edge, PointOf(edge, 11) - Point3.Origin, edge.Required(40, "ratio of the axes")),
        4 => Spline(edge, record),
        var type => throw new InvalidDataException(Invariant($"An edge has type {type}; the types are 1 to 4.")),
    };

    private static Point3 PointOf(Groups edge, int code) =>
        new(edge.Required(code, "point of an edge"), edge.Required(code + 10, "point of an edge"), 0);

    // The angles of a clockwise edge are measured clockwise. Unlike those of an ELLIPSE, they are true angles.
    private static NurbsCurve? Arc(Groups edge, Vec3 major, double ratio)
    {
        double start = edge.Required(50, "start angle") / 360, end = edge.Required(51, "end angle") / 360;
        if (start == end)
            return null;

        double sweep = DxfConics.Sweep(end - start);
        if (sweep < 1 && ratio != 1)
            sweep = DxfConics.Sweep(Eccentric(end) - Eccentric(start));
        var minor = (edge.Find(73) == 0 ? -ratio : ratio) * Vec3.UnitZ.Cross(major);
        return Conics.EllipticArc(PointOf(edge, 10), major, minor, Eccentric(start) * Math.Tau, sweep * Math.Tau);

        double Eccentric(double turns) => double.Atan2Pi(double.SinPi(2 * turns), Math.Abs(ratio) * double.CosPi(2 * turns)) / 2;
    }

    private NurbsCurve Spline(Groups edge, DxfRecord record)
    {
        List<Point3> points = [];
        List<double> knots = [], weights = [];
        edge.Collect(10, points);
        edge.Collect(40, knots);
        edge.Collect(42, weights);
        if (points.Count == 0)
        {
            edge.Collect(11, points);
            return DxfSplines.Through(points, closed: edge.Find(74) == 1, Tangent(edge, 12), Tangent(edge, 13));
        }

        int degree = (int)Math.Clamp(edge.Required(94, "degree"), 0, int.MaxValue);
        drawing.CheckDegree(record.Place, degree, points.Count);
        return new(degree, [.. knots], [.. points], edge.Find(73) == 0 ? [] : [.. weights]);

        static Vec3 Tangent(Groups edge, int code) => new(edge.Find(code) ?? 0, edge.Find(code + 10) ?? 0, 0);
    }

    // Edges come in order, but programs write some backward, and a gap is filled as if a line closed it.
    private NurbsCurve Loop(List<NurbsCurve> edges)
    {
        double tolerance = DxfTolerance.Of(WidestWeld, ControlPointBounds.Of(edges)), widest = 0;
        bool startsBackward = edges is [var first, var second, ..]
            && Gap(first.StartPoint, second) + tolerance < Gap(first.EndPoint, second);
        List<NurbsCurve> loop = [startsBackward ? edges[0].Reverse() : edges[0]];
        foreach (var edge in edges.Skip(1))
        {
            var at = loop[^1].EndPoint;
            var next = at.DistanceTo(edge.EndPoint) + tolerance < at.DistanceTo(edge.StartPoint) ? edge.Reverse() : edge;
            Bridge(next.StartPoint);
            loop.Add(next);
        }

        Bridge(loop[0].StartPoint);
        if (widest > 0)
            warn(Invariant($"A boundary has a gap of {widest:G3} between its edges, which is closed with a line."));

        // Chaining welds the seam.
        var joined = loop.Join(tolerance);
        return !joined.IsClosed && new[] { joined }.Chain(tolerance).Contours is [var closed] ? closed.Curve : joined;

        static double Gap(Point3 point, NurbsCurve edge) =>
            Math.Min(point.DistanceTo(edge.StartPoint), point.DistanceTo(edge.EndPoint));

        void Bridge(Point3 to)
        {
            if (loop[^1].EndPoint.DistanceTo(to) is var gap && gap <= tolerance)
                return;

            widest = Math.Max(widest, gap);
            loop.Add(Lines.Segment(loop[^1].EndPoint, to));
        }
    }
}
