namespace Batten.CurveSurface;

/// <summary>A connected stretch of a curve within the tolerance of a surface, out to where it leaves or ends.</summary>
/// <param name="Run">The pieces that hold it.</param>
/// <param name="Range">Its positions.</param>
/// <param name="IsWholeLoop">Whether it is all of a closed curve.</param>
internal readonly record struct NearStretch(CurveRun Run, Interval Range, bool IsWholeLoop)
{
    // In tolerances.
    private const double ShortestOverlap = 4;

    // A gap that grows like a lower power of the distance from the stretch's middle is that of a crossing or a tangency.
    private const int LeastOverlapOrder = 8;

    private const int Bisections = 8;

    private double Tolerance => Run.Pair.Tolerance;

    public static NearStretch Whole(CurveRun run) => new(run, run.Range, IsWholeLoop: true);

    /// <summary>Widens a range that is known to be near, within the room that its neighbors leave.</summary>
    public static NearStretch Around(CurveRun run, Interval known, Interval room) =>
        new(run, new Interval(Exit(run, known.Start, room.Start), Exit(run, known.End, room.End)), IsWholeLoop: false);

    /// <summary>The positions between which the curve lies in the surface, or null if it only meets it at a point.</summary>
    public Interval? AsOverlap()
    {
        double length = Run.LengthOf(Range);
        if (length <= ShortestOverlap * Tolerance)
            return null;
        if (IsWholeLoop)
            return Range;
        if (!PartsAbruptly(Range.Start, -1, length) || !PartsAbruptly(Range.End, 1, length))
            return null;

        var common = new Interval(Trimmed(Range.Start, Math.Ceiling(Range.Start)), Trimmed(Range.End, Math.Floor(Range.End)));
        return common.Length > 0 ? common : Range;
    }

    private static double Exit(CurveRun run, double near, double limit)
    {
        foreach (double probe in run.Probes(near, limit, run.Pair.Tolerance / 8))
        {
            if (run.IsNear(probe, run.Pair.Together))
            {
                near = probe;
                continue;
            }

            double far = probe;
            for (int step = 0; step < Bisections; step++)
            {
                double middle = (near + far) / 2;
                (near, far) = run.IsNear(middle, run.Pair.Together) ? (middle, far) : (near, middle);
            }

            break;
        }

        return near;
    }

    /// <summary>Whether the curve stops soon after an end, or the gap grows too fast for a contact of this length.</summary>
    private bool PartsAbruptly(double end, int direction, double length)
    {
        double limit = Run.IsLoop ? end + direction * Run.Range.Length : direction > 0 ? Run.Range.End : Run.Range.Start;
        double beyond = 0;
        var point = Run.PointAt(end);
        foreach (double probe in Run.Probes(end, limit, length / 1024))
        {
            beyond = Run.PointAt(probe).DistanceTo(point) / length;
            if (!Run.IsNear(probe, 1.25 * Tolerance * Math.Pow(1 + 2 * beyond, LeastOverlapOrder)))
                return true;
            if (beyond > 0.25)
                return false;
        }

        return !Run.IsLoop && beyond < 1.0 / 16;
    }

    /// <summary>Takes an end back to the last knot, if the curve lies in the surface there and peels off from then on.</summary>
    private double Trimmed(double end, double knot)
    {
        double hardly = Math.Max(Math.ScaleB(Tolerance, -LeastOverlapOrder), Run.Pair.Noise);
        return !Run.EndsAt(end) && Range.Contains(knot) && Run.IsNear(knot, hardly) && !Run.IsNear((knot + end) / 2, hardly)
            ? knot
            : end;
    }
}
