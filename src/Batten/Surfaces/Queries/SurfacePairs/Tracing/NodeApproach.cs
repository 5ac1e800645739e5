namespace Batten.SurfacePairs;

/// <summary>The last stretch of a track to a node, where it has no direction and Newton's method fails.</summary>
internal sealed class NodeApproach(Track track, TrackPoint from, PairPoint node)
{
    // A node is also tried from where the surfaces would part by this many times its gap.
    private const double Reach = 1000;

    public double Distance => (node.Point - from.Point).Length;

    /// <summary>To the nearest node ahead, if that is near enough to try.</summary>
    public static NodeApproach? Next(Track track, TrackPoint from, double step, List<PairPoint> nodes)
    {
        if (nodes.Where(node => from.IsHeadedFor(node.Point)).MinBy(node => (node.Point - from.Point).Length) is not { } nearest)
            return null;

        // Where the surfaces miss each other at a node, a crossing shortens its steps and turns away before it gets there.
        var approach = new NodeApproach(track, from, nearest);
        bool wouldTurnAway = track is CrossingTrack && from.Place.Sine * approach.Distance < Reach * nearest.Gap;
        return approach.Distance <= 2 * step || wouldTurnAway ? approach : null;
    }

    /// <summary>One arc to the node. Null if that lies in other patches, or if the arc errs by more than is allowed.</summary>
    public Arc? ArcWithin(double allowed)
    {
        var (patches, chord) = (from.Place.Patches, node.Point - from.Point);
        var guess = from.Sample + Distance / 2 * from.Velocity;
        if (!track.TrySolve(patches, guess.At, Slice.AtPlane(from.Point + chord / 2, chord), out var middle))
            return null;

        // At a pole, this keeps the free parameter at the value from which the track comes.
        var end = patches.At(patches.Descend(node.Point, 2 * middle.Place.At - from.Place.At));
        if ((end.Point - node.Point).Length > allowed)
            return null;

        // Half of a gap lies to either side, and a cubic may overshoot that a little.
        var arc = Arc.Through(track, from, middle.Sample, new Sample(node.Point, end.At)).Clamped();
        return arc.Mismatch() <= allowed + 0.65 * Math.Max(end.Gap, from.Place.Gap) ? arc : null;
    }
}
