namespace Batten.Formats;

/// <summary>What the Global section says about the rest of the file.</summary>
internal sealed class IgesGlobal
{
    private const int UnitByName = 3;

    /// <summary>Reads the section, and gives the drawing its unit.</summary>
    public IgesGlobal(byte[] text, string place, DrawingBuilder drawing)
    {
        Delimiters = DelimitersOf(text);
        var parameters = new IgesParameters(text, Delimiters, cause => drawing.Error(place, cause));
        try
        {
            // The delimiters, four names, five sizes of numbers and another name.
            for (int i = 0; i < 12; i++)
                parameters.Text();
            Scale = parameters.Real() is > 0 and var scale ? scale : 1;
            drawing.Units = UnitOf(parameters.Integer(), parameters.Text(), cause => drawing.Warn(place, cause));
        }
        catch (InvalidDataException fault)
        {
            drawing.Warn(place, $"The unit is unknown. {fault.Message}");
            return;
        }

        // Line weights and a date come first.
        parameters.Skip(3);
        Resolution = parameters.Rest() is [> 0 and var resolution, ..] ? resolution : 0;
        if (Scale != 1)
            drawing.Warn(place, Invariant($"The model is at a scale of {Scale}, so its coordinates are divided by that."));
    }

    /// <summary>The units that have a flag, each with the name that goes with it.</summary>
    public static IReadOnlyList<(int Flag, string Name, LengthUnit Unit)> Units { get; } =
    [
        (1, "INCH", LengthUnit.Inch), (2, "MM", LengthUnit.Millimeter), (4, "FT", LengthUnit.Foot), (5, "MI", LengthUnit.Mile),
        (6, "M", LengthUnit.Meter), (7, "KM", LengthUnit.Kilometer), (8, "MIL", LengthUnit.Mil), (9, "UM", LengthUnit.Micrometer),
        (10, "CM", LengthUnit.Centimeter), (11, "UIN", LengthUnit.Microinch),
    ];

    public (byte Parameter, byte Record) Delimiters { get; }

    /// <summary>The ratio of the model to the real world.</summary>
    public double Scale { get; } = 1;

    /// <summary>The distance within which the sender takes points to be the same, or 0 if it does not say.</summary>
    public double Resolution { get; }

    // Each is a string of one character, or is left out.
    private static (byte, byte) DelimitersOf(ReadOnlySpan<byte> text)
    {
        byte parameter = Take(ref text, (byte)',');
        return (parameter, Take(ref text, (byte)';'));

        static byte Take(ref ReadOnlySpan<byte> text, byte usual)
        {
            text = text.TrimStart((byte)' ');
            if (text is [(byte)'1', (byte)'H' or (byte)'h', var given, ..])
            {
                text = text[3..].TrimStart((byte)' ');
                usual = given;
            }

            text = text[Math.Min(1, text.Length)..];
            return usual;
        }
    }

    private static LengthUnit? UnitOf(int flag, string? name, Action<string> warn)
    {
        var named = LengthUnit.TryParse(name, out var unit) ? unit : null;
        if (Units.FirstOrDefault(known => known.Flag == flag).Unit is { } flagged)
        {
            if (named is not null && named != flagged)
                warn(Invariant($"The unit is named {Message.Quote(name)}, but its flag is {flag}, so it is {flagged}."));
            return flagged;
        }

        if (flag == 0 && name is null)
            return LengthUnit.Inch;
        if (named is null)
            warn(flag == UnitByName ? $"{Message.Quote(name)} names no unit." : Invariant($"The flag {flag} names no unit."));
        return named;
    }
}
