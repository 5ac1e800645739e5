namespace Batten.Offsets;

/// <summary>Offset segments that follow one another.</summary>
internal sealed record OffsetChain(List<OffsetSegment> Segments, bool IsClosed)
{
    public Vec2 Start => Segments[0].Start;

    public Vec2 End => Segments[^1].End;

    /// <summary>The diagonal of the box round it.</summary>
    public double Size => Boxes.Union(Segments.Select(segment => segment.Box)).Size.Length;

    public double WantedLength => Segments.Sum(segment => segment.Source.IsWanted ? segment.Chord : 0);
}
