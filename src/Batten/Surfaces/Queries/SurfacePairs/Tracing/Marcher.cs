namespace Batten.SurfacePairs;

/// <summary>Follows a track by predictor and corrector, and fits an <see cref="Arc"/> to each step as it goes.</summary>
/// <remarks>
/// A step stays within one pair of patches, where the track is analytic. It is kept only if its arc follows the track closely, so
/// it cannot end on another branch.
/// </remarks>
internal sealed class Marcher
{
    private const int MostSteps = 1_000_000;

    // The share of the tolerance for the fit. The rest is for slack at the sides, and for a gap between the surfaces.
    private const double FitShare = 1.0 / 8;

    // The least cosine between a step's chord and either tangent.
    private const double Straight = 0.95;

    // How far a step may aim beyond the sides of a patch, as a fraction of it.
    private const double Overshoot = 1.0 / 8;

    // A track that stalls where the surfaces cross at more than this sine has no excuse.
    private const double PlainCrossing = 0.05;

    private readonly Track track;
    private readonly SurfacePair surfaces;
    private readonly Findings found;
    private readonly Trail trail;
    private readonly bool isBackward;

    // The sides crossed since the last step. To cross one again is to go round in a circle.
    private readonly HashSet<(PatchPair, PatchSide)> crossed = [];

    private TrackPoint here;
    private double step;

    // How far the current point is from the track, which the next arc may be too.
    private double offTrack;

    private Marcher(Track track, TrackPoint start, bool isBackward, SurfacePair surfaces, Findings found, List<Vec3> looseEnds)
    {
        (this.track, this.isBackward, this.surfaces, this.found) = (track, isBackward, surfaces, found);
        here = isBackward ? start.Reversed() : start;
        trail = new Trail(here, looseEnds, surfaces, found);
        step = Math.Max(start.Place.Patches.Size / 8, surfaces.Tolerance);
    }

    private PatchPair Patches => here.Place.Patches;

    private double Allowed => FitShare * surfaces.Tolerance;

    public static Trace Trace(Track track, TrackPoint start, SurfacePair surfaces, Findings found)
    {
        List<Vec3> looseEnds = [.. found.LooseEnds];
        var forward = new Marcher(track, start, isBackward: false, surfaces, found, looseEnds);
        var atEnd = forward.Run();
        if (atEnd == Ending.Closed)
            return new Trace(forward.trail.Arcs, atEnd, atEnd);

        looseEnds.AddRange(forward.trail.Arcs.TakeLast(1).Select(arc => arc.End.Point));
        var backward = new Marcher(track, start, isBackward: true, surfaces, found, looseEnds);
        var atStart = backward.Run();
        var before = new ArcPath(backward.trail.Arcs).Reversed().Arcs;
        return atStart == Ending.Closed
            ? new Trace(before, atStart, atStart)
            : new Trace([.. before, .. forward.trail.Arcs], atStart, atEnd);
    }

    private Ending Run()
    {
        double shortest = Math.Max(surfaces.Tolerance / 256, 4 * surfaces.Noise);
        for (int count = 0; step >= shortest; count++)
        {
            if (count == MostSteps)
                throw surfaces.Unresolved(here.Place, "a branch does not end");

            if ((ReachNode() ?? Advance()) is { } ending)
                return ending;
        }

        return track is CrossingTrack && here.Place.Sine > PlainCrossing && !found.AccountsFor(here.Point)
            ? throw surfaces.Unresolved(here.Place, "a branch stops where a surface is folded or has no normal")
            : Ending.Stalled;
    }

    /// <summary>Takes one step, or crosses into other patches, or makes the next try shorter.</summary>
    private Ending? Advance()
    {
        double length = Math.Min(step, RoomAhead());
        var aim = here.Sample + length * here.Velocity;
        if (!TrySolve(aim.At, Slice.AtPlane(aim.Point, here.Direction), out var next) || !IsStraightTo(next))
            return Shorten(length / 2);

        var arc = Arc.Between(track, here, next);
        bool isCut = false;
        if (PatchSide.FirstPassed(arc, SlackTo(next)) is var (side, fraction))
        {
            if (fraction * arc.Length <= surfaces.Tolerance / 16)
                return side.IsPassedBy(next.Place.At, SlackTo(next)) ? Cross(side) : Shorten(length / 2);

            if (!TrySolve(arc.At(fraction).At, Slice.AtParameter(side.Index, side.Bound), out next) || !IsStraightTo(next)
                || (next.Point - here.Point).Length > arc.Length)
            {
                return Shorten(Math.Min(fraction, 0.9) * length);
            }

            (arc, isCut) = (Arc.Between(track, here, next), true);
        }

        double error = Math.Max(0, arc.Worst(track.Deviation) - offTrack), growth = 0.9 * Math.Pow(Allowed / error, 0.25);
        if (!(error <= Allowed))
            return Shorten(Math.Min(length, arc.Length) * (growth > 0.25 ? growth : 0.25));

        if (next.Place.Gap > surfaces.WidestGap || Confine(arc, SlackTo(next)) is not { } confined)
            return Shorten(Math.Min(length, arc.Length) / 2);

        step = isCut ? step : length * Math.Min(growth, 2);
        return Accept(confined, next);
    }

    private Ending? Accept(Arc arc, TrackPoint next)
    {
        if (trail.Append(arc, here) is { } ending)
            return ending;

        crossed.Clear();
        (here, offTrack) = (next, 0);
        return null;
    }

    private Ending? Shorten(double length)
    {
        step = length;
        return null;
    }

    /// <summary>Ends the march at the next node ahead, if one arc reaches it. If not, keeps the step from passing it.</summary>
    private Ending? ReachNode()
    {
        if (NodeApproach.Next(track, here, step, found.Nodes) is not { } approach)
            return null;

        if (approach.Distance <= surfaces.Tolerance / 4)
            return Ending.Arrived;

        step = Math.Min(step, approach.Distance / 2);
        return approach.ArcWithin(Allowed) is { } arc ? trail.Append(arc, here) ?? Ending.Arrived : null;
    }

    /// <summary>Goes on in the patch beyond a side, if there is one and the track enters it.</summary>
    private Ending? Cross(PatchSide side)
    {
        if (!crossed.Add((Patches, side)) || side.Beyond(here.Place, surfaces) is not { } entry)
            return Ending.Arrived;

        if (!track.TrySolve(entry.Patches, entry.At, Slice.Nearest, out var there))
            return Ending.Stalled;

        // A valley can shift at a knot line by more than the tolerance. The next step then leads back to it.
        there = Headed(there);
        double shift = (there.Point - here.Point).Length;
        (here, offTrack) = shift <= surfaces.Tolerance / 4 ? (there, 0) : (there with { Place = entry }, shift);
        return null;
    }

    /// <summary>Moves an arc into the patches, unless it leaves them by more than the slack or that takes it too far.</summary>
    private Arc? Confine(Arc arc, Parameters slack)
    {
        var clamped = arc.Clamped();
        if (clamped == arc && offTrack == 0)
            return arc;

        double allowed = Math.Max(track.Slack, 0.75 * surfaces.Tolerance);
        return !PatchSide.IsAnyPassed(arc, slack) && clamped.Mismatch() <= allowed ? clamped : null;
    }

    /// <summary>How far each parameter may pass a side during a step. Near a pole, its two ends differ widely.</summary>
    private Parameters SlackTo(TrackPoint next)
    {
        return new Parameters(new(Least(0), Least(1)), new(Least(2), Least(3)));

        double Least(int index) => Math.Min(here.Place.SlackFor(index, track.Slack), next.Place.SlackFor(index, track.Slack));
    }

    private double RoomAhead()
    {
        var rates = here.Velocity.At;
        double room = double.PositiveInfinity;
        for (int k = 0; k < Parameters.Count; k++)
            room = Math.Min(room, ((rates[k] > 0 ? 1 - here.Place.At[k] : here.Place.At[k]) + Overshoot) / Math.Abs(rates[k]));
        return room;
    }

    private bool IsStraightTo(TrackPoint next)
    {
        var chord = next.Point - here.Point;
        return Math.Min(chord.Dot(here.Direction), chord.Dot(next.Direction)) > Straight * chord.Length;
    }

    private bool TrySolve(Parameters guess, Slice slice, out TrackPoint point)
    {
        bool isSolved = track.TrySolve(Patches, guess, slice, out point);
        point = Headed(point);
        return isSolved;
    }

    private TrackPoint Headed(TrackPoint point) =>
        (track.IsOriented ? isBackward : point.Direction.Dot(here.Direction) < 0) ? point.Reversed() : point;
}
