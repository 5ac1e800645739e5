namespace Batten.Cli;

/// <summary>Options that give a value for u and one for v.</summary>
internal static class SurfaceOptions
{
    /// <summary>Two whole numbers within a range.</summary>
    public static Option<(int U, int V)?> Counts(string name, string placeholder, string description, int least, int most) =>
        Options.Parsed<(int U, int V)?>(name, placeholder, description, text => text.Split(',') is [var u, var v]
            ? (Options.ParseInteger(u, least, most), Options.ParseInteger(v, least, most))
            : throw new FormatException($"{Message.Quote(text)} is not two whole numbers; give {placeholder}."));

    /// <summary>X,Y,Z of a vector that is not zero.</summary>
    public static Option<Vec3?> Vector(string name, string description) =>
        Options.Parsed<Vec3?>(name, "X,Y,Z", description, text =>
            Options.ParseNumbers(text) is [var x, var y, var z] && (x, y, z) != (0, 0, 0)
                ? new Vec3(x, y, z)
                : throw new FormatException($"{Message.Quote(text)} is not a direction; give X,Y,Z, not all 0."));

    public static (double U, double V) ParsePair(string text) => Options.ParseNumbers(text) is [var u, var v]
        ? (u, v)
        : throw new FormatException($"{Message.Quote(text)} is not two parameters; give U,V.");
}
