namespace Batten.Formats;

/// <summary>What the way a number is written says of its table's decimal mark.</summary>
internal enum NumberForm
{
    /// <summary>Not a finite number.</summary>
    None,

    /// <summary>1234</summary>
    Whole,

    /// <summary>12.34</summary>
    Point,

    /// <summary>12,34</summary>
    Comma,

    /// <summary>1,234.5 or 1,234,567</summary>
    GroupedByCommas,

    /// <summary>1.234,5 or 1.234.567</summary>
    GroupedByPoints,

    /// <summary>1.234, where the point may also group thousands.</summary>
    AmbiguousPoint,

    /// <summary>1,234, where the comma may also group thousands.</summary>
    AmbiguousComma,
}
