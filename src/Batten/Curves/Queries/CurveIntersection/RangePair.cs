namespace Batten.CurveIntersection;

/// <summary>A stretch of each of two curves.</summary>
internal readonly record struct RangePair(SegmentRange A, SegmentRange B)
{
    public static RangePair Between(Hit one, Hit other) =>
        new(SegmentRange.Between(one.A, other.A), SegmentRange.Between(one.B, other.B));

    public RangePair Union(RangePair other) => new(A.Union(other.A), B.Union(other.B));
}
