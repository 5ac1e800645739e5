namespace Batten;

/// <summary>Fits biarcs (Bolton) between nodes of a planar run, and returns only those proved to be within a tolerance.</summary>
internal sealed class BiarcFit(SmoothRun run, int order, Vec3 normal, double allowed, double noise)
{
    // Tangents that turn farther from their chord than this make arcs that swing wide.
    private const double WidestAngle = 0.75 * Math.PI;

    // An angle up to this is no turn at all if rounding explains it.
    private const double SlightAngle = 1e-8;

    // The curve is cut at the projection of a joint, to within this share of the tolerance.
    private const double JointSlack = 1.0 / 256;

    // A search that shortens its step comes within this factor of the shortest before it gives up.
    private const double LastSteps = 16;

    private readonly ArcDeviationBound deviation = new(order);
    private readonly Homogeneous[] stretch = new Homogeneous[order];

    /// <summary>The arc that leaves one node along its tangent and ends at the point of another.</summary>
    public ArcSegment? Single(Node from, Node to) =>
        Arc(from.Point, from.Tangent, to.Point) is { Length: > 0 } arc && Follows(from.Position, to.Position, arc) ? arc : null;

    /// <summary>One segment or a biarc that meets the tangents of both nodes. Joints are fractions of the way to try.</summary>
    public FittedArc[]? Between(Node from, Node to, params ReadOnlySpan<double> joints)
    {
        // Where doubles show no direction, a line is all that can be drawn.
        var line = ArcSegment.Line(from.Point, to.Point);
        bool isUnresolved = from.Tangent == Vec3.Zero || to.Position - from.Position <= Rounding.Resolution(LastSteps);
        if (isUnresolved || line.Length <= noise)
            return Extent(from, to) <= (isUnresolved ? allowed : 4 * noise) ? [new(line, from.Position, to.Position)] : null;

        double leaving = Angle(line.StartTangent, from.Tangent), arriving = Angle(line.StartTangent, to.Tangent);
        if (Math.Max(Math.Abs(leaving), Math.Abs(arriving)) > WidestAngle)
            return null;
        if (IsSlight(leaving + arriving, line.Length) && Single(from, to) is { } single)
            return [new(single, from.Position, to.Position)];

        // Every joint that lets two arcs meet both tangents lies on one arc over the chord.
        double half = (arriving - leaving) / 2;
        foreach (double share in joints)
        {
            double scale = half == 0 ? share : Math.Sin(share * half) / Math.Sin(half);
            var joint = from.Point + scale * Turned(to.Point - from.Point, (share - 1) * half);
            var first = Arc(from.Point, from.Tangent, joint);
            var second = Arc(joint, first.EndTangent, to.Point);
            if (PositionOfJoint(from, to, first, second) is { } middle)
                return [new(first, from.Position, middle), new(second, middle, to.Position)];
        }

        return null;
    }

    private double Angle(Vec3 from, Vec3 to) => from.AngleTo(to, normal);

    private Vec3 Turned(Vec3 vector, double angle) => Math.Cos(angle) * vector + Math.Sin(angle) * normal.Cross(vector);

    private bool IsSlight(double angle, double length) =>
        Math.Abs(angle) <= Math.Min(SlightAngle, Accuracy.Relative + noise / length);

    /// <summary>The arc that leaves a point along a tangent and ends at another.</summary>
    private ArcSegment Arc(Point3 start, Vec3 tangent, Point3 end)
    {
        var line = ArcSegment.Line(start, end);
        double half = Angle(tangent, line.StartTangent);
        return line.Length == 0 || IsSlight(half, line.Length)
            ? line
            : new ArcSegment(
                start, end, Turned(line.StartTangent, -half), normal, 2 * half, line.Length * (half / Math.Sin(half)));
    }

    /// <summary>Where the curve passes from one arc to the next, or null if it does not follow them.</summary>
    private double? PositionOfJoint(Node from, Node to, in ArcSegment first, in ArcSegment second)
    {
        if (first.Length == 0 || second.Length == 0)
            return null;

        // Arcs tighter than the tolerance need not be followed round: it is enough that everything is close together.
        double length = first.Length + second.Length;
        if (length < allowed && length + Extent(from, to) <= allowed)
            return (from.Position + to.Position) / 2;

        double middle = Project(from.Position, to.Position, second.Start, second.StartTangent);
        return Follows(from.Position, middle, first) && Follows(middle, to.Position, second) ? middle : null;
    }

    /// <summary>Whether the curve between two positions is proved to be within the tolerance of a segment.</summary>
    public bool Follows(double from, double to, in ArcSegment segment)
    {
        deviation.Start(segment, allowed);
        for (double position = from; position < to;)
        {
            position = run.Write(position, to, segment.Start, 1, stretch);
            if (!deviation.Follows(stretch, segment.Start, 1, Vec3.Zero))
                return false;
        }

        return deviation.HasArrived();
    }

    /// <summary>The position at which the curve crosses the line through a point perpendicular to a direction.</summary>
    public double Project(double low, double high, Point3 point, Vec3 direction)
    {
        var search = new RootSearch(new Interval(low, high), rising: true, guess: (low + high) / 2, Rounding.Unit);
        double ahead;
        do
            ahead = run.OffsetAt(search.X, point).Dot(direction);
        while (Math.Abs(ahead) > JointSlack * allowed && search.Secant(ahead));
        return search.X;
    }

    /// <summary>A bound on how far the curve gets from one node before the next.</summary>
    private double Extent(Node from, Node to)
    {
        double extent = 0;
        for (double position = from.Position; position < to.Position;)
        {
            position = run.Write(position, to.Position, from.Point, 1, stretch);
            extent = Math.Max(extent, stretch.Max(point => point.Projected.Length));
        }

        return extent;
    }
}
