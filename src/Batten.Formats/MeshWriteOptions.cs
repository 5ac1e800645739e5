namespace Batten.Formats;

/// <summary>How to write meshes.</summary>
public sealed record MeshWriteOptions
{
    /// <summary>The format, or null for the one that the path's extension names. Without either, it is OBJ.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is none of the named values.</exception>
    public MeshFormat? Format
    {
        get;
        init => field = value is not { } format || Enum.IsDefined(format)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), $"{format} is no format of meshes.");
    }

    /// <summary>The unit of the coordinates. glTF and 3MF need one, and warn of what they assume if it is null.</summary>
    public LengthUnit? Units { get; init; }

    /// <summary>How far single precision may move a vertex without a warning. Null is a millionth of each mesh's size.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not positive and finite.</exception>
    public double? Tolerance { get; init => field = Positive.OrNull(value, "tolerance"); }

    /// <inheritdoc cref="WriteOptions.OnWarning"/>
    public Action<string>? OnWarning { get; init; }

    /// <inheritdoc cref="WriteOptions.CancellationToken"/>
    public CancellationToken CancellationToken { get; init; }

    internal void Warn(string cause) => OnWarning?.Invoke(cause);
}
