namespace Batten.Formats;

/// <summary>The columns of a line: its text, the letter of its section, and its sequence number in that section.</summary>
internal static class IgesLayout
{
    public const int LineWidth = 80, TextWidth = 72;

    /// <summary>A line of the directory has nine fields. A line of parameters ends in one, which points to its entity.</summary>
    public const int FieldWidth = 8;

    public const int ParameterWidth = TextWidth - FieldWidth;

    public const int MaxSequenceNumber = 9_999_999;

    /// <summary>The letters of the sections, in the order of <see cref="IgesSection"/>.</summary>
    public static ReadOnlySpan<byte> Letters => "SGDPT"u8;
}
