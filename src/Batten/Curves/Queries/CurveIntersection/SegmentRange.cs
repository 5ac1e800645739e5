namespace Batten.CurveIntersection;

/// <summary>The segment parameters of a curve from one to another, in the order of its parameters.</summary>
internal readonly record struct SegmentRange(SegmentParameter From, SegmentParameter To)
{
    public static SegmentRange Between(SegmentParameter one, SegmentParameter other) =>
        one <= other ? new(one, other) : new(other, one);

    public bool Meets(SegmentRange other) => From <= other.To && other.From <= To;

    public bool Covers(SegmentRange other) => From <= other.From && other.To <= To;

    public SegmentRange Union(SegmentRange other) => new(From <= other.From ? From : other.From, To >= other.To ? To : other.To);
}
