namespace Batten;

/// <summary>A short stretch of an edge, with three of its points in a chart. A parabola through them is close to it.</summary>
/// <param name="Use">The index of the edge in its loop.</param>
/// <param name="Range">The edge's parameters, in the direction of the loop and within one span.</param>
/// <param name="Start">At a pole, u is the limit along the edge.</param>
/// <param name="Middle">At the middle of the range.</param>
/// <param name="End">In the same period as the others.</param>
/// <param name="StartPole">The pole that the arc starts at, if any.</param>
/// <param name="EndPole">The pole that it ends at.</param>
internal readonly record struct TrimArc(int Use, Interval Range, Vec2 Start, Vec2 Middle, Vec2 End, Pole StartPole, Pole EndPole)
{
    /// <summary>The share of the range next to a pole that is taken to be straight, since u says little there.</summary>
    public const double PoleShare = 1.0 / 512;

    /// <summary>The parabola's point at a share of the range: a guess from which to project.</summary>
    public Vec2 GuessAt(double share) => Start + share * (End - Start) + 4 * share * (1 - share) * Bulge;

    /// <summary>From the middle of the chord to the middle of the arc.</summary>
    public Vec2 Bulge => Middle - 0.5 * (Start + End);

    /// <summary>The lower corner of a box that holds the stretch, with a margin for how it differs from the parabola.</summary>
    public Vec2 Min => new(Math.Min(Start.X, End.X) - Margin.X, Math.Min(Start.Y, End.Y) - Margin.Y);

    /// <summary>The upper corner.</summary>
    public Vec2 Max => new(Math.Max(Start.X, End.X) + Margin.X, Math.Max(Start.Y, End.Y) + Margin.Y);

    private Vec2 Margin => 2 * new Vec2(Math.Abs(Bulge.X), Math.Abs(Bulge.Y));

    /// <summary>Whether a point is in the box.</summary>
    public bool MayHold(Vec2 at) => at.X >= Min.X && at.X <= Max.X && at.Y >= Min.Y && at.Y <= Max.Y;

    /// <summary>The same stretch in a loop of some edges that is run the other way.</summary>
    public TrimArc Reverse(int edgeCount) =>
        new(edgeCount - 1 - Use, new(Range.End, Range.Start), End, Middle, Start, EndPole, StartPole);

    public TrimArc Shift(Vec2 by) => this with { Start = Start + by, Middle = Middle + by, End = End + by };
}
