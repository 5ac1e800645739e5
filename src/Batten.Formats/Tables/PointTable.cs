namespace Batten.Formats;

/// <summary>The points of a text table, such as a CSV file or an airfoil's .dat file. Immutable.</summary>
/// <remarks>
/// The separator, the decimal mark, the columns and the encoding are found from the content. What is ambiguous is an error or
/// a warning that names a flag of the command line; <see cref="PointTableOptions"/> has a property for each.
/// </remarks>
public sealed class PointTable
{
    private readonly List<Point3> points;

    internal PointTable(List<Point3> points, List<string>? labels, LengthUnit? units, IReadOnlyList<string> warnings)
    {
        this.points = points;
        Labels = labels?.AsReadOnly();
        Units = units;
        Warnings = warnings;
    }

    /// <summary>At least one point, in the order of the rows. Z is 0 where the table has two coordinates.</summary>
    /// <remarks>An airfoil in Lednicer's layout comes in Selig's order: from the trailing edge over the top and back.</remarks>
    public ReadOnlySpan<Point3> Points => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(points);

    /// <summary>The name or number of each point, or null if the table has no such column.</summary>
    public IReadOnlyList<string>? Labels { get; }

    /// <summary>The unit of the points, or null if neither the header nor the options name one.</summary>
    public LengthUnit? Units { get; }

    /// <summary>What was assumed or left out. Each names its place and cause.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc cref="Read(string, PointTableOptions)"/>
    public static PointTable Read(string path) => Read(path, new PointTableOptions());

    /// <summary>Reads a file.</summary>
    /// <exception cref="DrawingFileException">The table is faulty, ambiguous, empty or past a limit.</exception>
    /// <exception cref="IOException">The file is missing or cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">Reading is not permitted.</exception>
    public static PointTable Read(string path, PointTableOptions options)
    {
        using var stream = DrawingFile.Open(path);
        return Read(stream, path, options);
    }

    /// <inheritdoc cref="Read(Stream, PointTableOptions)"/>
    public static PointTable Read(Stream stream) => Read(stream, new PointTableOptions());

    /// <summary>Reads a stream from its position, and leaves it open. It need not seek.</summary>
    /// <exception cref="DrawingFileException">The table is faulty, ambiguous, empty or past a limit.</exception>
    public static PointTable Read(Stream stream, PointTableOptions options) => Read(stream, null, options);

    internal static PointTable Read(Stream stream, string? name, PointTableOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(options);
        var log = new DrawingBuilder(name, new() { CancellationToken = options.CancellationToken });
        var text = TableText.Load(stream, options, log);
        return new TableBody(TableLayout.Of(text, options, log), options, log).Read(text);
    }
}
