namespace Batten;

/// <summary>Which limit to take at a knot, where a curve or one of its derivatives may be discontinuous.</summary>
/// <remarks>At an end of the domain only one limit exists, and both values give it.</remarks>
public enum Side
{
    /// <summary>The limit from greater parameters: the span that starts at the knot.</summary>
    Right,

    /// <summary>The limit from smaller parameters: the span that ends at the knot.</summary>
    Left,
}
