namespace Batten;

/// <summary>A line or an arc, and the positions on a run between which it stands for the curve.</summary>
internal readonly record struct FittedArc(ArcSegment Segment, double From, double To);
