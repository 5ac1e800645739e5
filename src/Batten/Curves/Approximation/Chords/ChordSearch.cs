namespace Batten;

/// <summary>Marches along a run of parts, taking each chord about as long as the tolerance allows.</summary>
/// <remarks>Steps are counted in parts, and distances in the table's unit.</remarks>
internal sealed class ChordSearch(BezierTable parts, double tolerance)
{
    // A chord is aimed at the first share of the tolerance, and is long enough from the second.
    private const double Aim = 0.85, LongEnough = 0.45;

    // Where the distance rises abruptly, as at the end of a straight stretch, a step this near to one that fails is long enough
    // too.
    private const double NarrowBracket = 1.01;

    // The factors by which a step is expected to differ from the last.
    private const double LeastTrend = 0.6, MostTrend = 1.3;

    // After so many trials, the square law is not describing this chord, and bisection takes over.
    private const int GuidedTrials = 3;

    // No two points of the table are this far apart.
    private const double MostDistance = 8;

    // A remainder shorter than this many steps is split evenly, so that the run does not end in a short chord.
    private const double EvenSplitBelow = 1.5;

    private readonly ChordBound bounds = new(parts, tolerance);
    private readonly double aim = Aim * Math.Min(tolerance, MostDistance);
    private SegmentParameter from;
    private Homogeneous start;
    private int last;
    private double nextStep;
    private double lastIdeal;

    /// <summary>The current vertex.</summary>
    public Point3 Point => parts.Locate(start.Xyz);

    public double Parameter => parts.ParameterAt(from.Piece, from.U);

    /// <summary>Goes to the start of a run.</summary>
    public void Start(int firstPart, int lastPart)
    {
        from = new SegmentParameter(firstPart, 0);
        start = parts[firstPart][0];
        last = lastPart;
        (nextStep, lastIdeal) = (1, 0);
    }

    /// <summary>Moves to the next vertex, or returns false if one chord reaches the end of the run.</summary>
    public bool MoveNext()
    {
        double rest = last - from.Piece + (1 - from.U);
        double step = nextStep < rest ? nextStep : rest, fits = 0, fails = double.PositiveInfinity, ideal;
        var reached = start;
        for (int trial = 1; ; trial++)
        {
            var to = step == rest ? new SegmentParameter(last, 1) : After(step);
            double bound = bounds.Of(from, start, to, tighten: trial > 1 || step == rest, out var end);
            if (bound > tolerance)
                fails = step;
            else if (step == rest)
                return false;
            else
                (fits, reached) = (step, end);

            // The distance grows with the square of the step. This is near the root of aim / bound, and stays within a factor 3.
            ideal = step * (bound + 3 * aim) / (3 * bound + aim);
            if ((bound <= tolerance && bound >= LongEnough * tolerance) || fails <= NarrowBracket * fits)
                break;

            bool isBracketed = fits > 0 && fails <= rest;
            if (isBracketed && (trial > GuidedTrials || ideal <= fits || ideal >= fails))
                step = (fits + fails) / 2;
            else
                step = Math.Min(rest, trial > GuidedTrials && fits == 0 ? Math.Min(ideal, step / 2) : ideal);
            if (step < Rounding.Unit)
                throw new InvalidOperationException(
                    Invariant($"At the parameter {Parameter}, rounding error prevents fitting a chord within the tolerance."));
        }

        if (rest < EvenSplitBelow * fits && TryShareEvenly(rest, out var middle))
        {
            fits = rest / 2;
            reached = middle;
            ideal = rest;
            lastIdeal = 0;
        }

        // Expect the ideal step to go on changing as it just did. Parts differ in parametric speed, so a step over their border
        // is converted.
        var vertex = After(fits);
        if (vertex.Piece == from.Piece + 1)
        {
            double speedRatio = parts.SpeedRatioAfter(from.Piece);
            ideal = ideal / fits * (vertex.U + speedRatio * (1 - from.U));
            lastIdeal = speedRatio * lastIdeal;
        }

        nextStep = lastIdeal > 0 ? ideal * Trend(ideal * (1 / lastIdeal)) : ideal;
        if (vertex.U + nextStep - 1 is > 0 and < 1 and var overhang && vertex.Piece < last)
            nextStep += (parts.SpeedRatioAfter(vertex.Piece) - 1) * overhang;
        from = vertex;
        start = reached;
        lastIdeal = ideal;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Trend(double ratio) =>
        Homogeneous.Min(Homogeneous.Max(Homogeneous.All(ratio), Homogeneous.All(LeastTrend)), Homogeneous.All(MostTrend)).X;

    /// <summary>Whether two equal steps reach the end of the run, so that it need not end in a sliver.</summary>
    private bool TryShareEvenly(double rest, out Homogeneous middle) =>
        bounds.Of(from, start, After(rest / 2), tighten: true, out middle) <= tolerance
        && bounds.Of(After(rest / 2), middle, new SegmentParameter(last, 1), tighten: true, out _) <= tolerance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SegmentParameter After(double step)
    {
        double end = from.U + step;
        if (end <= 1)
            return new SegmentParameter(from.Piece, end);

        int whole = Math.Min((int)end, last - from.Piece);
        return new SegmentParameter(from.Piece + whole, Math.Min(1, end - whole));
    }
}
