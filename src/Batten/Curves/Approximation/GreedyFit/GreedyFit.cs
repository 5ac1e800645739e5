namespace Batten;

/// <summary>Covers smooth runs with pieces of some kind, taking each about as long as a tolerance allows.</summary>
internal abstract class GreedyFit<TSegment>
{
    private const double FirstGrowth = 1.15;

    // A step that would leave less than the first share of the rest of a run leaves the second instead.
    private const double Sliver = 0.15, FairShare = 0.4;

    private readonly double tolerance;

    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    protected GreedyFit(NurbsCurve curve, double tolerance)
    {
        var scale = CurveScale.Of(curve);
        Guard.Tolerance(tolerance, scale.Magnitude);
        Curve = curve;
        this.tolerance = tolerance;
        Stretch = new Homogeneous[curve.Degree + 1];
        Noise = scale.Noise + Rounding.Resolution(scale.Magnitude);
        Guard.Resolvable(tolerance, 8 * Noise, "on this curve");

        // Bounds are computed with noise, ends are moved by as much to meet, and the result is rounded.
        Allowed = tolerance - 3 * Noise;
    }

    protected NurbsCurve Curve { get; }

    /// <summary>How far rounding may move a point.</summary>
    protected double Noise { get; }

    /// <summary>What a computed bound may come to.</summary>
    protected double Allowed { get; }

    /// <summary>A step within this factor of one that fails is long enough.</summary>
    protected virtual double NarrowBracket => 1.03;

    /// <summary>Room for the control points of a part.</summary>
    protected Homogeneous[] Stretch { get; }

    /// <summary>A piece between two nodes that is proved to be within the tolerance: one or more segments, or null.</summary>
    protected abstract TSegment[]? Fit(SmoothRun run, Node from, Node to);

    /// <summary>The pieces of a run, each with the node at which it ends.</summary>
    protected IEnumerable<(TSegment[] Piece, Node End)> Cover(SmoothRun run)
    {
        double step = 1;
        for (var from = run.Start; from.Position < 1;)
        {
            var (piece, end) = Longest(run, from, step);
            yield return (piece, end);
            step = end.Position - from.Position;
            from = end;
        }
    }

    /// <summary>Refuses a result whose pieces, of up to four points each, would be too many.</summary>
    protected void CheckCount(int pieces)
    {
        if (4L * pieces > Limits.MaxPoints)
            throw new InvalidOperationException(
                Invariant($"A tolerance of {tolerance} needs more points than the limit of {Limits.MaxPoints:N0}."));
    }

    private (TSegment[] Piece, Node End) Longest(SmoothRun run, Node from, double step)
    {
        (TSegment[], Node)? best = null;
        double rest = 1 - from.Position, fits = 0, fails = double.PositiveInfinity;
        for (double growth = FirstGrowth; fails > NarrowBracket * fits && fits < rest; growth = Math.Min(growth * growth, 4))
        {
            step = step < rest && (step < (1 - Sliver) * rest || fails <= rest) ? step : rest;
            if (step < Rounding.Resolution(1))
                return best ?? throw new InvalidOperationException(
                    Invariant($"Near {from.Point}, rounding error prevents a fit within the tolerance {tolerance}."));

            if (Try(step) is { } found)
                (best, fits) = (found, step);
            else
                fails = step;
            step = fits == 0 ? step / growth : fails > rest ? step * growth : (fits + fails) / 2;
        }

        return (fits < rest && fits > (1 - Sliver) * rest ? Try((1 - FairShare) * rest) : null) ?? best!.Value;

        (TSegment[], Node)? Try(double length)
        {
            var to = run.NodeAt(length == rest ? 1 : from.Position + length, from.Tangent);
            return Fit(run, from, to) is { } piece ? (piece, to) : null;
        }
    }
}
