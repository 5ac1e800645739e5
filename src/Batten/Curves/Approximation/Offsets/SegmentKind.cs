namespace Batten.Offsets;

/// <summary>What the offset of a source segment is.</summary>
internal enum SegmentKind
{
    FreeForm,
    Line,
    Arc,

    /// <summary>An arc round a corner.</summary>
    RoundJoin,

    /// <summary>A straight side of a miter.</summary>
    Miter,
}

/// <summary>One line, arc or free-form piece. Source segments that hold the same instance are parts of it.</summary>
internal sealed class Feature(SegmentKind kind)
{
    public SegmentKind Kind => kind;
}
