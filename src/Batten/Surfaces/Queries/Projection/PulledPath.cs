namespace Batten;

/// <summary>Fits cubics in (u, v) to the path of a <see cref="FootTracker"/>, one step after another.</summary>
/// <remarks>
/// A step's cubic passes through four evenly spaced feet, and is checked in space at those between. A step that fails is
/// shortened. The path breaks where the tracker loses the foot, or where no step is short enough.
/// </remarks>
internal sealed class PulledPath(FootTracker tracker)
{
    // The cubic passes through every third foot.
    private const int Samples = 9;

    private const int MostSteps = 1_000_000;

    // A leap is a few doubles long, so a run of them gets nowhere. Each counts as this many steps.
    private const int StepsOfLeap = 1000;

    private readonly List<NurbsCurve> paths = [];
    private readonly List<double> knots = [];
    private readonly List<Point3> points = [];
    private readonly Foot[] feet = new Foot[Samples + 1];
    private Foot first, last;
    private bool hasMoved;
    private int steps;

    public List<NurbsCurve> Fit()
    {
        var tree = tracker.Curve.Tree;
        Start(tracker.Closest(tracker.Curve.Domain.Start, Side.Right));
        for (int piece = 0; piece < tree.Count; piece++)
        {
            double end = piece + 1 < tree.Count ? tree.ParameterAt(new(piece + 1, 0)) : tracker.Curve.Domain.End;
            if (end <= last.T)
                continue;

            // The curve itself may jump at a knot.
            if (tracker.Follow(last, last.T, Side.Right) is not { } foot || foot.Point.DistanceTo(last.Point) > 2 * tracker.Same)
                Break(tracker.Closest(last.T, Side.Right));
            FitUpTo(end);
        }

        Finish();
        return paths;
    }

    private void FitUpTo(double end)
    {
        double step = end - last.T, shortest = Samples * Rounding.Resolution(Math.Max(Math.Abs(last.T), Math.Abs(end)));
        (double T, Foot Next)? pending = null;
        while (last.T < end)
        {
            if (++steps > MostSteps)
            {
                throw new InvalidOperationException(
                    Invariant($"Near t = {last.T}, the closest point is too erratic to follow within {tracker.Tolerance}."));
            }

            if (pending is { } known && last.T >= known.T)
            {
                Break(known.Next);
                (pending, step) = (null, end - last.T);
            }

            double stop = pending?.T ?? end;
            var range = new Interval(last.T, stop - last.T <= 1.25 * step ? stop : last.T + step);
            int count = Sample(range);
            if (count <= Samples && range.Length > shortest)
            {
                // A long stride may lose the foot where short ones do not.
                pending = FindBreak(feet[count - 1], range.At((double)count / Samples)) ?? pending;
                step = pending is null || pending.Value.T == stop ? range.Length / 2 : step;
            }
            else if (count > Samples && TryAppend())
            {
                step = 1.5 * range.Length;
            }
            else if (range.Length > shortest)
            {
                step = range.Length / 2;
            }
            else
            {
                Leap(tracker.Closest(range.End, Side.Left));
            }
        }
    }

    /// <summary>Follows the foot through a range, and returns how many samples it lasts.</summary>
    private int Sample(Interval range)
    {
        feet[0] = last;
        for (int k = 1; k <= Samples; k++)
        {
            if (tracker.Follow(feet[k - 1], range.At((double)k / Samples), Side.Left) is not { } foot)
                return k;
            feet[k] = foot;
        }

        return Samples + 1;
    }

    /// <summary>The last parameter to which the foot can be followed, and the foot that takes over there.</summary>
    private (double T, Foot Next)? FindBreak(Foot from, double lost)
    {
        var (kept, after) = Bisect(from, lost, (foot, t) => tracker.Follow(foot, t, Side.Left));
        if (tracker.Follow(kept, after, Side.Left) is not null)
            return null;

        // A seam holds the foot for a moment before it is lost. The path should break where it arrives there.
        var next = tracker.Closest(after, Side.Left);
        bool atU = tracker.IsOnEdgeU(kept) && !tracker.IsOnEdgeU(from), atV = tracker.IsOnEdgeV(kept) && !tracker.IsOnEdgeV(from);
        double arrival = !atU && !atV ? from.T : Bisect(from, kept.T, (foot, t) =>
            tracker.Descend(foot, t, Side.Left) is var moved && (atU ? tracker.IsOnEdgeU(moved) : tracker.IsOnEdgeV(moved))
                ? null
                : moved).Lost;
        var across = tracker.Descend(next, arrival, Side.Right);
        return across.Point.DistanceTo(kept.Point) <= 2 * tracker.Same ? (arrival, across) : (kept.T, next with { T = kept.T });
    }

    private static (Foot Kept, double Lost) Bisect(Foot kept, double lost, Func<Foot, double, Foot?> follow)
    {
        double resolution = Rounding.Unit * (lost - kept.T);
        while (new Interval(kept.T, lost).Middle is var t && t > kept.T && t < lost && lost - kept.T > resolution)
            (kept, lost) = follow(kept, t) is { } foot ? (foot, lost) : (kept, t);
        return (kept, lost);
    }

    private bool TryAppend()
    {
        Vec2 a = feet[0].Uv, b = feet[Samples / 3].Uv - a, c = feet[2 * Samples / 3].Uv - a, d = feet[Samples].Uv - a;
        Vec2 second = Clamped(a + (3 * b - 1.5 * c + d / 3)), third = Clamped(a + (3 * c - 1.5 * b - 5 * d / 6));
        ReadOnlySpan<Homogeneous> cubic =
        [
            Homogeneous.Direction(Vec2.Zero), Homogeneous.Direction(second - a), Homogeneous.Direction(third - a),
            Homogeneous.Direction(d),
        ];
        var range = new Interval(feet[0].T, feet[Samples].T);
        foreach (var foot in feet.AsSpan(1, Samples - 1))
        {
            var (u, v) = Clamped(a + Bezier.At(cubic, range.FractionOf(foot.T)).Xyz.Xy);
            if (tracker.Surface.PointAt(u, v).DistanceTo(foot.Point) > tracker.Tolerance / 2)
                return false;
        }

        hasMoved = hasMoved || Array.Exists(feet, foot => foot.Point.DistanceTo(first.Point) > 2 * tracker.Same);
        Append(second, third, feet[Samples]);
        return true;
    }

    private Vec2 Clamped(Vec2 at) => new(
        Math.Clamp(at.X, tracker.Surface.DomainU.Start, tracker.Surface.DomainU.End),
        Math.Clamp(at.Y, tracker.Surface.DomainV.Start, tracker.Surface.DomainV.End));

    private void Append(Vec2 second, Vec2 third, Foot end)
    {
        points.AddRange([second.AsPoint(), third.AsPoint(), end.Uv.AsPoint()]);
        knots.AddRange([end.T, end.T, end.T]);
        last = end;
    }

    /// <summary>Goes on from a foot that is a few doubles of the curve's parameter ahead, but cannot be reached.</summary>
    private void Leap(Foot next)
    {
        steps += StepsOfLeap;
        Break(next with { T = last.T });
        if (next.T > last.T)
            Append(next.Uv, next.Uv, next);
    }

    private void Start(Foot foot)
    {
        (first, last, hasMoved) = (foot, foot, false);
        knots.Clear();
        points.Clear();
        knots.AddRange([foot.T, foot.T, foot.T, foot.T]);
        points.Add(foot.Uv.AsPoint());
    }

    private void Break(Foot next)
    {
        // A path that started on the wrong side of a seam has gone nowhere, and the next takes its place.
        bool isReplaced = !hasMoved && first.T < next.T && next.Point.DistanceTo(first.Point) <= 4 * tracker.Same;
        if (isReplaced)
        {
            Start(next with { T = first.T });
            Append(next.Uv, next.Uv, next);
            return;
        }

        // At a pole the two parameters are joined by a line that stays at one point.
        var (u, v) = (last.Uv + next.Uv) / 2;
        if (next.Point.DistanceTo(last.Point) <= 4 * tracker.Same
            && tracker.Surface.PointAt(u, v).DistanceTo(last.Point) <= 4 * tracker.Same)
        {
            Append(last.Uv, next.Uv, next with { T = Math.BitIncrement(next.T) });
            return;
        }

        Finish();
        Start(next);
    }

    private void Finish()
    {
        if (points.Count > 1)
            paths.Add(new NurbsCurve(3, [.. knots, knots[^1]], [.. points]));
    }
}
