namespace Batten.Formats;

/// <summary>How to write a drawing.</summary>
public sealed record WriteOptions
{
    /// <summary>
    /// The format, or null for the one that the path's extension names. Without either, it is the JSON curve file.
    /// </summary>
    public DrawingFormat? Format { get; init; }

    /// <summary>
    /// A bound on how far a curve may move where the format cannot hold it exactly, in the drawing's unit. Only SVG and
    /// DXF R12 need one. Null is a millionth of each curve's size.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive and finite.</exception>
    public double? Tolerance { get; init => field = Positive.OrNull(value, "tolerance"); }

    /// <summary>The version of a DXF file, or null for the oldest from R2000 on that holds the drawing.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is none of the named values.</exception>
    public DxfVersion? DxfVersion
    {
        get;
        init => field = value is not { } version || Enum.IsDefined(version)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"{version} is no version of DXF.");
    }

    /// <summary>The width of an SVG file's lines in the drawing's unit, or null for a hairline.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive and finite.</exception>
    public double? StrokeWidth { get; init => field = Positive.OrNull(value, "stroke width"); }

    /// <summary>Is told, in a sentence each, what the format made the writer assume, change or leave out.</summary>
    /// <remarks>After 100 warnings, a last one counts the rest.</remarks>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Stops the writing with an <see cref="OperationCanceledException"/>, leaving a file at the path as it was.
    /// </summary>
    public CancellationToken CancellationToken { get; init; }

    internal void Warn(string cause) => OnWarning?.Invoke(cause);
}
