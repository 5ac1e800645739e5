namespace Batten.Formats;

/// <summary>How to read a drawing.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// Whether every fault that would be a warning is an error. Unsupported entities, such as text, are only counted.
    /// </summary>
    public bool Strict { get; init; }

    /// <summary>
    /// The unit to convert to, or null to keep the file's. A file that names none is taken to be in it, with a warning.
    /// </summary>
    public LengthUnit? Units { get; init; }

    /// <summary>The unit that the file's numbers are in, whatever it says. Null trusts the file.</summary>
    public LengthUnit? InputUnits { get; init; }

    /// <summary>How many of an SVG file's px make an inch, or of its user units if it states no size. Null is 96.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive and finite.</exception>
    public double? Dpi { get; init => field = Positive.OrNull(value, "resolution"); }

    /// <summary>Whether the boundaries of a DXF file's hatches are read. They come after all other curves.</summary>
    public bool Hatches { get; init; }

    /// <summary>The formats to choose from. To read one from another package: <c>[.. DrawingFormat.BuiltIn, other]</c>.</summary>
    public IReadOnlyList<DrawingFormat> Formats { get; init => field = [.. value]; } = DrawingFormat.BuiltIn;

    /// <summary>Is told, on the reading thread, how many bytes have been read so far.</summary>
    public IProgress<long>? Progress { get; init; }

    /// <summary>Stops the reading with an <see cref="OperationCanceledException"/>, and the building of its bodies too.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Whether an SVG file that states a physical size is read in millimeters, if no other unit is asked for.</summary>
    internal bool WantsTrueSize { get; init; }

    /// <summary>Whether the caller wants only bodies and surfaces, so that a reader may save itself the work on curves.</summary>
    internal bool SkipsCurves { get; init; }

    /// <summary>A lower limit for a caller that cannot use as many curves as the library can.</summary>
    internal int MaxCurves { get; init; } = Limits.MaxCurves;

    /// <summary>Likewise for control points.</summary>
    internal int MaxPoints { get; init; } = Limits.MaxPoints;
}
