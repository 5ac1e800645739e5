namespace Batten;

/// <summary>How a curve meets another curve, a line or a plane at a point.</summary>
public enum IntersectionKind
{
    /// <summary>The curve passes through, from one side to the other.</summary>
    Crossing,

    /// <summary>The curve meets the other without passing through.</summary>
    Touching,
}
