namespace Batten.Formats;

/// <summary>How to write G-code.</summary>
/// <param name="Units">
/// The unit of the plan. The program is in inches if that is an inch or a foot, and else in millimeters.
/// </param>
/// <param name="Feed">The cutting speed, in the program's unit a minute.</param>
public sealed record GcodeOptions(LengthUnit Units, double Feed)
{
    /// <summary>The lines that switch the tool on, written as they are.</summary>
    public IReadOnlyList<string> ToolOn { get; init; } = ["M3 S1000"];

    /// <summary>The lines that switch it off.</summary>
    public IReadOnlyList<string> ToolOff { get; init; } = ["M5"];

    /// <summary>Whether arcs become lines too, which adds up to the plan's tolerance once more.</summary>
    public bool LinesOnly { get; init; }

    /// <summary>Gives a path's name, if it has one, for a comment.</summary>
    public Func<CutPath, string?>? NameOf { get; init; }

    /// <summary>
    /// Stops the writing with an <see cref="OperationCanceledException"/>, leaving a file at the path as it was.
    /// </summary>
    public CancellationToken CancellationToken { get; init; }
}

/// <summary>Writes a <see cref="CutPlan"/> as G-code for GRBL and LinuxCNC: absolute, in XY, with relative arc centers.</summary>
public static class GcodeFile
{
    /// <summary>Writes a file, which appears whole or not at all.</summary>
    /// <exception cref="ArgumentException">The feed is not positive and finite.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static void Write(CutPlan plan, string path, GcodeOptions options)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        AtomicFile.Write(path, stream => Write(plan, stream, options), options.CancellationToken);
    }

    /// <summary>Writes to a stream, and leaves it open.</summary>
    /// <exception cref="ArgumentException">The feed is not positive and finite.</exception>
    public static void Write(CutPlan plan, Stream stream, GcodeOptions options)
    {
        ArgumentNullException.ThrowIfNull(plan);
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options?.Units);
        if (!(options.Feed > 0 && double.IsFinite(options.Feed)))
            throw new ArgumentException(
                Invariant($"The feed is {options.Feed}; it must be positive and finite."), nameof(options));

        new GcodeWriter(plan, options, new Utf8Output(stream, options.CancellationToken)).Write();
    }

    /// <summary>The unit of the program for a plan in some unit.</summary>
    internal static LengthUnit UnitFor(LengthUnit units) =>
        units == LengthUnit.Inch || units == LengthUnit.Foot ? LengthUnit.Inch : LengthUnit.Millimeter;
}
