namespace Batten.Formats;

/// <summary>What reading and writing agree on about the patterns of curves.</summary>
internal static class StepLineFonts
{
    /// <summary>STEP's lengths must be positive, so a dot is a dash of this share of its pattern.</summary>
    public const double DotShare = 1e-6;

    /// <summary>The fonts of ISO 10303-46, with the standard line type of each.</summary>
    public static (string Font, string LineType)[] Predefined { get; } =
    [
        ("dashed", StandardLineTypes.Dashed), ("dotted", StandardLineTypes.Dotted),
        ("chain", StandardLineTypes.Center), ("chain double dash", StandardLineTypes.Phantom),
    ];
}
