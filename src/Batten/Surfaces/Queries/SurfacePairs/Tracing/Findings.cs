namespace Batten.SurfacePairs;

/// <summary>The overlaps, paths and nodes found so far, and whether they account for another place.</summary>
/// <remarks>A node is a point where a track has no direction: a pole, or a point where the surfaces are tangent.</remarks>
internal sealed class Findings(SurfacePair surfaces, Overlaps overlaps)
{
    // The cosine above which a way leads along a track and not across it.
    private const double Lengthwise = 0.9;

    // The nodes at which the gap is least or greatest. A loop around one, within its zone of contact, is that point.
    private readonly List<Vec3> extremes = [];

    public List<ArcPath> Paths { get; } = [];

    public List<PairPoint> Nodes { get; } = [];

    public IEnumerable<Vec3> LooseEnds =>
        Paths.Where(path => path.Start != path.End).SelectMany(path => new[] { path.Start, path.End });

    public void Add(ArcPath path) => Paths.Add(path);

    public void AddNode(PairPoint node, bool isCritical)
    {
        if (IsInZoneOfNearest(node.Point, Nodes.Select(other => other.Point)))
            return;

        Nodes.Add(node);
        if (isCritical && LocalGap.At(node) is var gap && gap.CurvatureAcross * gap.CurvatureAlong > 0)
            extremes.Add(node.Point);
    }

    /// <summary>Whether a point is within the tolerance of a path or an overlap.</summary>
    public bool Holds(Vec3 point)
    {
        foreach (var path in Paths)
        {
            if (path.IsNear(point, surfaces.Tolerance))
                return true;
        }

        return overlaps.Holds(point);
    }

    /// <summary>Whether a point is on a path or an overlap, or in contact all the way to one.</summary>
    public bool AccountsFor(Vec3 point) => Holds(point) || IsConnectedToNearest(point, PointsNear(point));

    /// <summary>Whether a point is in the zone of contact around a tangent curve or an edge that is traced.</summary>
    public bool IsInZoneOfContact(Vec3 point) => IsInZoneOfNearest(
        point, Paths.Where(path => path.Arcs[0].Track is not CrossingTrack).Select(path => path.ClosestTo(point)));

    /// <summary>Whether tracing from a point would only find again what is known.</summary>
    /// <remarks>Something that lies ahead on its own track, and not beside it, is no such reason.</remarks>
    public bool AccountsFor(Track track, TrackPoint start)
    {
        var point = start.Point;
        if (Holds(point))
            return true;

        // At so small an angle the whole surfaces would stay within the tolerance, and a crossing's direction means nothing.
        bool hasDirection = track is not CrossingTrack || start.Place.Sine > surfaces.Tolerance;
        var known = PointsNear(point).Concat(Nodes.Select(node => node.Point));
        return IsInZoneOfNearest(point, hasDirection ? known.Where(IsBeside) : known) || IsConnectedToNearest(point, extremes);

        bool IsBeside(Vec3 other) =>
            Math.Abs(start.Direction.Dot(other - point)) <= Math.Max(Lengthwise * (other - point).Length, 2 * surfaces.Tolerance);
    }

    /// <summary>The nodes, and then the other places, that nothing else accounts for: one for each zone of contact.</summary>
    public List<PairPoint> Isolated(IEnumerable<PairPoint> places)
    {
        List<PairPoint> isolated = [];
        List<Vec3> seen = [];
        foreach (var place in Nodes.Concat(places).Where(place => !Holds(place.Point)))
        {
            if (!IsConnectedToNearest(place.Point, seen) && !AccountsFor(place.Point))
                isolated.Add(place);
            seen.Add(place.Point);
        }

        return isolated;
    }

    private static Vec3? Nearest(Vec3 point, IEnumerable<Vec3> others) =>
        others.Select(other => (Vec3?)other).MinBy(other => (other!.Value - point).LengthSquared);

    private IEnumerable<Vec3> PointsNear(Vec3 point) =>
        Paths.Select(path => path.ClosestTo(point)).Concat(overlaps.PointsNear(point));

    private bool IsConnectedToNearest(Vec3 point, IEnumerable<Vec3> others) =>
        Nearest(point, others) is { } nearest && Proximity.AreConnected(surfaces, point, nearest);

    private bool IsInZoneOfNearest(Vec3 point, IEnumerable<Vec3> others) =>
        Nearest(point, others) is { } nearest && Proximity.AreInOneZone(surfaces, point, nearest);
}
