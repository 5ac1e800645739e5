using System.Globalization;

namespace Batten.Formats;

/// <summary>A color in sRGB.</summary>
/// <param name="Red">The red part, from 0 to 255.</param>
/// <param name="Green">The green part.</param>
/// <param name="Blue">The blue part.</param>
public readonly record struct DrawingColor(byte Red, byte Green, byte Blue)
{
    /// <summary>The color as the number 0xRRGGBB.</summary>
    internal int Rgb => Red << 16 | Green << 8 | Blue;

    /// <summary>The color as <c>#rrggbb</c>.</summary>
    public override string ToString() => Invariant($"#{Rgb:x6}");

    /// <summary>The color 0xRRGGBB. Higher bits are ignored.</summary>
    internal static DrawingColor FromRgb(int rgb) => new((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb);

    /// <summary>The nearest color to three parts from 0 to 1.</summary>
    internal static DrawingColor FromShares(double red, double green, double blue)
    {
        return new(Nearest(red), Nearest(green), Nearest(blue));

        static byte Nearest(double share) => (byte)Math.Round(255 * Math.Clamp(share, 0, 1), MidpointRounding.AwayFromZero);
    }

    /// <summary>The color that is written <c>#rrggbb</c>, or null for any other text.</summary>
    internal static DrawingColor? FromHex(ReadOnlySpan<char> text) =>
        text is ['#', .. { Length: 6 } digits]
        && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int rgb)
            ? FromRgb(rgb)
            : null;
}
