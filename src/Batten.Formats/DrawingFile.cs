namespace Batten.Formats;

/// <summary>Reads and writes drawings in any format.</summary>
public static class DrawingFile
{
    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static Drawing Read(string path) => Read(path, new ReadOptions());

    /// <summary>Reads a file. Its content tells the format, so the extension may be missing or wrong.</summary>
    /// <exception cref="DrawingFileException">The content is faulty, past a limit, or in no format that can be read.</exception>
    /// <exception cref="IOException">The file is missing or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">Reading is not permitted.</exception>
    public static Drawing Read(string path, ReadOptions options)
    {
        using var stream = Open(path);
        return Read(stream, path, options);
    }

    /// <inheritdoc cref="Read(Stream, ReadOptions)"/>
    public static Drawing Read(Stream stream) => Read(stream, new ReadOptions());

    /// <summary>Reads a stream from its position, and leaves it open. Its content tells the format. It need not seek.</summary>
    /// <exception cref="DrawingFileException">The content is faulty, past a limit, or in no format that can be read.</exception>
    public static Drawing Read(Stream stream, ReadOptions options) => Read(stream, null, options);

    /// <inheritdoc cref="Write(Drawing, string, WriteOptions)"/>
    public static void Write(Drawing drawing, string path) => Write(drawing, path, new WriteOptions());

    /// <summary>
    /// Writes a file in the format of its extension. It appears whole or not at all: a failure leaves the old one.
    /// </summary>
    /// <exception cref="NotSupportedException">The extension names no format that can be written.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing is not permitted.</exception>
    public static void Write(Drawing drawing, string path, WriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(drawing);
        ArgumentException.ThrowIfNullOrEmpty(path);
        ArgumentNullException.ThrowIfNull(options);
        options = options with { Format = options.Format ?? FormatChoice.ForWriting(path, DrawingFormat.BuiltIn) };
        AtomicFile.Write(path, stream => Write(drawing, stream, options), options.CancellationToken);
    }

    /// <inheritdoc cref="Write(Drawing, Stream, WriteOptions)"/>
    public static void Write(Drawing drawing, Stream stream) => Write(drawing, stream, new WriteOptions());

    /// <summary>
    /// Writes to a stream and leaves it open. The format is the JSON curve file unless the options name another.
    /// </summary>
    /// <exception cref="NotSupportedException">The format cannot be written, or can hold nothing of the drawing.</exception>
    public static void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        ArgumentNullException.ThrowIfNull(drawing);
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        var warnings = new WarningLimiter(options.Warn);
        var format = options.Format ?? DrawingFormat.Json;
        if (drawing.Surfaces.Count > 0 && !format.HoldsSurfaces)
            warnings.Add(LeaveOutSurfaces(drawing, format));
        if (drawing.BodyTally.Bodies > 0)
        {
            if (!format.HoldsBodies)
                warnings.Add($"Left out {drawing.BodyTally}, which {format.Name} does not hold.");
            drawing = drawing with
            {
                Bodies = format.HoldsBodies ? drawing.DeferredBodies.Salvage(warnings.Add, options.CancellationToken) : [],
            };
        }

        format.Write(drawing, stream, options with { OnWarning = warnings.Add });
        warnings.Finish();
    }

    private static string LeaveOutSurfaces(Drawing drawing, DrawingFormat format) => drawing.Curves.Count > 0
        ? $"Left out {Message.Count(drawing.Surfaces.Count, "surface")}, which {format.Name} does not hold."
        : throw new NotSupportedException($"{format.Name} holds no surfaces, and there is nothing else to write.");

    internal static FileStream Open(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
            throw new DrawingFileException(path, null, "This is a folder, not a file.");

        // CAD programs keep their drawings open for writing.
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
    }

    internal static Drawing Read(Stream stream, string? name, ReadOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        var builder = new DrawingBuilder(name, options);
        using var source = new SourceStream(stream, builder);
        FormatChoice.ForReading(name, source.Head, builder).Read(source, builder);
        if (options.InputUnits is { } stated && stated != builder.Units)
            (builder.Units, builder.Measurement) = (stated, null);
        if (options.Units is not null && builder.Units is null)
        {
            string hint = builder.Measurement == MeasurementSystem.Imperial ? " Its $MEASUREMENT suggests inches." : "";
            builder.Warn(null, $"The file names no unit, so it is taken to be in {options.Units} and is not scaled.{hint}");
        }

        try
        {
            return options.Units is { } units ? builder.Build().ConvertTo(units) : builder.Build();
        }
        catch (ArgumentException overflow)
        {
            throw builder.Error($"converted to {options.Units}", Refusal.CauseOf(overflow));
        }
    }
}
