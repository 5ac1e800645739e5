namespace Batten;

/// <summary>Some whole spans, or a part of one.</summary>
internal readonly record struct SpanRange(SpanPosition Start, SpanPosition End)
{
    /// <summary>How many spans it touches.</summary>
    public int Count => End.Span - Start.Span + (End.Fraction == 0 ? 0 : 1);

    /// <summary>The length, where each span counts as 1.</summary>
    public double Length => End.Span - Start.Span + (End.Fraction - Start.Fraction);

    /// <summary>The middle knot, or else the middle. It depends on the range alone, so neighbors are cut alike.</summary>
    public SpanPosition Middle => Count > 1 ? new(Start.Span + Count / 2, 0) : new(Start.Span, Start.Fraction + Length / 2);

    public bool CanBeHalved => Middle is var middle && middle != Start && middle.Fraction != Start.Fraction + Length;

    public SpanRange LowHalf => new(Start, Middle);

    public SpanRange HighHalf => new(Middle, End);
}
