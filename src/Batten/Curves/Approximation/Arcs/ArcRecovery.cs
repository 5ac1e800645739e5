namespace Batten;

/// <summary>Finds the arcs and lines that a faceted polyline stands for. Each runs from one of its vertices to another.</summary>
/// <remarks>
/// Each segment is taken as long as the tolerance allows, so it runs a little way into the next. Its end is then moved back to
/// where the vertices fit both best, which is where the two met before they were faceted.
/// </remarks>
internal sealed class ArcRecovery
{
    // A dodecagon may be a circle, and an octagon is an octagon.
    private const double SharpestFacet = 30.5 * Math.PI / 180;

    // Any two facets lie on a circle.
    private const int FewestFacets = 3;

    private readonly Point3[] vertices;
    private readonly ArcLimits limits;
    private readonly SegmentFit fit;
    private readonly ArcDeviationBound deviation = new(2);

    private ArcRecovery(Point3[] vertices, ArcLimits limits) =>
        (this.vertices, this.limits, fit) = (vertices, limits, new SegmentFit(Lines.Polyline(vertices)));

    /// <summary>Segments that stay within the tolerance of some lines, each of which starts where the last one ends.</summary>
    /// <param name="lines">The facets.</param>
    /// <param name="limits">The tolerance, and the arcs to avoid.</param>
    /// <param name="mayMoveSeam">Whether the lines are a whole closed curve.</param>
    public static List<ArcSegment> Of(List<ArcSegment> lines, ArcLimits limits, bool mayMoveSeam)
    {
        Point3[] vertices = [lines[0].Start, .. lines.Select(line => line.End)];
        var recovery = new ArcRecovery(vertices, limits);
        var joints = recovery.FindJoints();
        if (mayMoveSeam && joints.Count > 2)
        {
            int seam = joints[joints.Count / 2];
            var moved = new ArcRecovery([.. vertices[seam..^1], .. vertices[..(seam + 1)]], limits);
            var others = moved.FindJoints();
            bool fitsBetter = moved.Residual(others) < recovery.Residual(joints) / 2 - moved.fit.Exact;
            if (others.Count < joints.Count || (others.Count == joints.Count && fitsBetter))
                (recovery, joints) = (moved, others);
        }

        return [.. joints.Zip(joints.Skip(1), (from, to) => recovery.Between(from, to)!.Value)];
    }

    private List<int> FindJoints()
    {
        List<int> joints = [0];
        foreach (int corner in Enumerable.Range(1, vertices.Length - 1).Where(IsCorner))
        {
            for (int first = joints.Count; joints[^1] < corner;)
            {
                int end = Farthest(joints[^1], corner);
                if (joints.Count > first)
                    joints[^1] = BestJoint(joints[^2], joints[^1], end);
                joints.Add(end);
            }
        }

        return joints;
    }

    private bool IsCorner(int vertex) =>
        vertex == vertices.Length - 1 || DirectionOf(vertex - 1).Dot(DirectionOf(vertex)) < Math.Cos(SharpestFacet);

    private Vec3 DirectionOf(int facet) => (vertices[facet + 1] - vertices[facet]).NormalizedOrZero();

    // The count of facets doubles until it fails, and is then bisected.
    private int Farthest(int from, int limit)
    {
        if (Between(from, limit) is not null)
            return limit;

        int fits = from + 1, fails = limit;
        for (int next = from + FewestFacets; fits + 1 < fails; next = fits + Math.Min(fits - from, (fails - fits + 1) / 2))
        {
            next = Math.Min(next, fails - 1);
            if (Between(from, next) is null)
                fails = next;
            else
                fits = next;
        }

        return fits;
    }

    // A pattern search, with steps that halve.
    private int BestJoint(int from, int joint, int to)
    {
        double least = Residual(from, joint) + Residual(joint, to);
        for (int step = (joint - from + 1) / 2; step > 0;)
        {
            if (!TryMoveTo(joint - step) && !TryMoveTo(joint + step))
                step /= 2;
        }

        return joint;

        bool TryMoveTo(int vertex)
        {
            double residual = vertex > from && vertex < to ? Residual(from, vertex) + Residual(vertex, to) : least;
            if (!(residual < least))
                return false;
            (joint, least) = (vertex, residual);
            return true;
        }
    }

    private double Residual(List<int> joints) => joints.Zip(joints.Skip(1), Residual).Max();

    /// <summary>The greatest distance of a vertex from the segment between two others, or infinity if none fits.</summary>
    private double Residual(int from, int to)
    {
        if (Between(from, to) is not { } segment)
            return double.PositiveInfinity;

        return vertices[from..to].Max(vertex => segment.IsLine
            ? Segments.Distance(vertex - segment.Start, segment.End - segment.Start)
            : Math.Abs(vertex.DistanceTo(segment.Center) - segment.Radius));
    }

    /// <summary>The line, or else the arc, that is within the tolerance of the facets between two vertices.</summary>
    private ArcSegment? Between(int from, int to)
    {
        var range = new Interval(from, to);
        if (fit.Line(range, vertices[from], vertices[to], limits.Tolerance) is { } line)
            return line;
        if (to - from < FewestFacets || Through(from, to) is not { } arc || limits.NeedsLines(arc))
            return null;

        deviation.Start(arc, fit.Allowed(limits.Tolerance));
        return fit.Passes(range, deviation) ? arc : null;
    }

    private ArcSegment? Through(int from, int to)
    {
        var (start, end) = (vertices[from], vertices[to]);
        int third = (to - from) / 3;
        var (early, late) = start == end ? (vertices[from + third], vertices[to - third]) : (vertices[(from + to) / 2], end);
        var (normal, tangent, curvature, bulge) = Circumcircle.Along(early - start, late - early);
        double sweep = start == end ? Math.Tau : 4 * Math.Atan(bulge);
        return normal != Vec3.Zero && double.IsNormal(curvature)
            ? new ArcSegment(start, end, tangent, normal, sweep, sweep / curvature)
            : null;
    }
}
