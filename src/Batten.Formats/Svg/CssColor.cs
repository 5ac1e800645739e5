namespace Batten.Formats;

/// <summary>Parses the colors of CSS: names, <c>#rgb</c> in its four lengths, <c>rgb()</c> and <c>hsl()</c>.</summary>
internal static class CssColor
{
    /// <summary>Parses text in lower case. What is wholly transparent is no color, and other opacities are ignored.</summary>
    public static bool TryParse(string text, out DrawingColor? color)
    {
        // SVG 1.1 lets a color in another space follow, which this one stands in for.
        text = text.Split(" icc-color", 2)[0].Split(" device-", 2)[0].TrimEnd();
        (DrawingColor Color, double Alpha)? parsed = text switch
        {
            "transparent" => (default, 0),
            ['#', .. var digits] => FromHex(digits),
            _ => FromName(text) ?? FromFunction(new SvgScanner(text)),
        };
        color = parsed?.Alpha > 0 ? parsed.Value.Color : null;
        return parsed is not null;
    }

    // .NET knows the names of CSS, in one spelling of gray.
    private static (DrawingColor, double)? FromName(string name) =>
        System.Drawing.Color.FromName(name.Replace("grey", "gray")) is { IsKnownColor: true, IsSystemColor: false } known
            ? (new(known.R, known.G, known.B), 1)
            : null;

    private static (DrawingColor, double)? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(char.IsAsciiHexDigit))
            return null;

        string pairs = digits.Length > 4 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}"));
        byte[] parts = Convert.FromHexString(pairs);
        return (new(parts[0], parts[1], parts[2]), parts.Length > 3 ? parts[3] : 1);
    }

    private static (DrawingColor, double)? FromFunction(SvgScanner scanner)
    {
        string function = scanner.TakeWord();
        if (function is not ("rgb" or "rgba" or "hsl" or "hsla") || !scanner.Take('('))
            return null;

        List<(double Value, string Unit)> parts = [];
        while (parts.Count < 4 && scanner.TakeNumber(out double value))
        {
            parts.Add((value, scanner.TakeWord()));
            _ = scanner.Take(',') || scanner.Take('/');
        }

        if (parts.Count < 3 || !scanner.Take(')') || !scanner.AtEnd)
            return null;

        var color = function[0] == 'r'
            ? DrawingColor.FromShares(Channel(parts[0]), Channel(parts[1]), Channel(parts[2]))
            : FromHsl(Turns(parts[0]), Math.Clamp(parts[1].Value / 100, 0, 1), Math.Clamp(parts[2].Value / 100, 0, 1));
        return (color, parts.Count > 3 ? parts[3].Value : 1);

        static double Channel((double Value, string Unit) part) => part.Value / (part.Unit == "%" ? 100 : 255);

        static double Turns((double Value, string Unit) angle) =>
            angle.Value / angle.Unit switch { "turn" => 1, "rad" => Math.Tau, "grad" => 400, _ => 360 };
    }

    private static DrawingColor FromHsl(double turns, double saturation, double lightness)
    {
        double halfChroma = saturation * Math.Min(lightness, 1 - lightness);
        return DrawingColor.FromShares(Channel(0), Channel(8), Channel(4));

        double Channel(int phase)
        {
            double twelfths = (phase + 12 * (turns - Math.Floor(turns))) % 12;
            return lightness - halfChroma * Math.Clamp(Math.Min(twelfths - 3, 9 - twelfths), -1, 1);
        }
    }
}
