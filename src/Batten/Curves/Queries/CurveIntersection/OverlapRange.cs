namespace Batten.CurveIntersection;

/// <summary>A stretch that two curves have in common.</summary>
/// <param name="Ranges">Where it lies on each.</param>
/// <param name="Neighborhood">The extent widened by the tolerance.</param>
/// <param name="IsReversed">Whether the second curve runs against the first.</param>
/// <param name="Length">About how long it is.</param>
internal readonly record struct OverlapRange(RangePair Ranges, RangePair Neighborhood, bool IsReversed, double Length);
