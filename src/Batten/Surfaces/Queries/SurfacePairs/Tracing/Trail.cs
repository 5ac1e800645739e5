namespace Batten.SurfacePairs;

/// <summary>The arcs of one march, which end where they come back to their start or run into what is already traced.</summary>
/// <param name="origin">Where the march set out.</param>
/// <param name="looseEnds">The ends of other paths.</param>
/// <param name="surfaces">The surfaces.</param>
/// <param name="found">What is already traced.</param>
internal sealed class Trail(TrackPoint origin, List<Vec3> looseEnds, SurfacePair surfaces, Findings found)
{
    private bool hasLeft;

    public List<Arc> Arcs { get; } = [];

    /// <summary>Adds an arc that leaves a point, or as much of it as is new, and tells whether that ends the march.</summary>
    public Ending? Append(Arc arc, TrackPoint from)
    {
        if (IsKnown(arc, from))
            return Ending.Arrived;

        hasLeft |= (from.Point - origin.Point).Length > 2 * surfaces.Tolerance || from.Direction.Dot(origin.Direction) < 0;
        if (hasLeft && PartUpTo(arc, from, origin.Point) is { } closing)
        {
            // The origin is on the track, and the arc only near it.
            bool isThere = (closing.End.Point - origin.Point).Length <= surfaces.Tolerance / 4;
            Arcs.Add(isThere ? closing with { End = closing.End with { Point = origin.Point } } : closing);
            return Ending.Closed;
        }

        var joining = looseEnds.Select(end => PartUpTo(arc, from, end)).MinBy(part => part?.Length);
        Arcs.Add(joining ?? arc);
        return joining is null ? null : Ending.Arrived;
    }

    private bool IsKnown(Arc arc, TrackPoint from)
    {
        // Along a tangency, rounding makes crossings of its own, which need not be within the tolerance of the traced curve.
        Func<Vec3, bool> isKnown = arc.Track is CrossingTrack && from.Place.Sine < surfaces.ZoneSize
            ? point => found.Holds(point) || found.IsInZoneOfContact(point)
            : found.Holds;
        return isKnown(arc.End.Point) && isKnown(arc.At(0.5).Point) && isKnown(arc.Start.Point);
    }

    /// <summary>The first part of an arc, up to a point that it passes. Null if it does not.</summary>
    private Arc? PartUpTo(Arc arc, TrackPoint from, Vec3 point)
    {
        if ((point - from.Point).Length > arc.Length + surfaces.Tolerance || !from.IsHeadedFor(point))
            return null;

        // A flat valley is not found in quite the same place twice.
        var (fraction, distance, _) = arc.Project(point);
        bool passes = distance <= surfaces.Tolerance
            || (arc.Track is TangentTrack && fraction < 1 && Proximity.AreInOneZone(surfaces, point, arc.At(fraction).Point));
        return passes && fraction > 0 ? arc.Head(fraction) : null;
    }
}
