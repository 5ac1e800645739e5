namespace Batten.Cli;

/// <summary>The options of every command that writes a drawing. A command adds its own <c>--tolerance</c> before these.</summary>
internal sealed class OutputOptions
{
    // Of a tolerance that the command's own work may use up, R12's arcs add no more than this share.
    private const double ShareForWriting = 0.1;

    private readonly Option<DxfVersion?> dxfVersion;
    private readonly Option<double?> strokeWidth, tolerance;
    private readonly bool isToleranceForWriting;

    /// <param name="command">Takes the options.</param>
    /// <param name="pathOf">Gives the file to write, or null for standard output.</param>
    public OutputOptions(ToolCommand command, Func<Invocation, string?> pathOf)
    {
        var own = command.Options.OfType<Option<double?>>().FirstOrDefault(option => option.Name == "--tolerance");
        isToleranceForWriting = own is null;
        tolerance = own ?? command.With(Options.Tolerance(
            "How far a curve may move where SVG or DXF R12 cannot hold it exactly. [default: 1e-6 of its size]"));
        dxfVersion = command.With(Options.Parsed<DxfVersion?>(
            "--dxf-version", "VERSION", "R12, or R2000 to R2018. R12 holds only lines and arcs.", text => ParseVersion(text)));
        strokeWidth = command.With(Options.Positive(
            "--stroke-width", "W", "The width of an SVG file's lines, in the drawing's unit. [default: a hairline]"));
        command.Before(run =>
        {
            var format = FormatChoice.Named(pathOf(run), Program.Formats);
            if (run.Has(dxfVersion) && format != DrawingFormat.Dxf)
                throw new UsageException("--dxf-version goes with an output file that ends in .dxf.");
            if (run.Has(strokeWidth) && format != DrawingFormat.Svg && format != DrawingFormat.Svgz)
                throw new UsageException("--stroke-width goes with an output file that ends in .svg or .svgz.");
        });
    }

    /// <summary>Writes a file in the format of its extension, or a curve file to standard output.</summary>
    public void Write(Invocation run, Drawing drawing, string? path) => Write(run, drawing, path, new WriteOptions
    {
        Tolerance = ToleranceOf(run),
        DxfVersion = run.Get(dxfVersion),
        StrokeWidth = run.Get(strokeWidth),
    });

    /// <summary>The same for a command that has none of these options.</summary>
    public static void Write(Invocation run, Drawing drawing, string? path, WriteOptions options)
    {
        options = options with
        {
            Format = CurveOutput.FormatOf(path),
            OnWarning = cause => run.Warn(path, cause),
            CancellationToken = run.Cancellation,
        };
        run.Write(path, stream => DrawingFile.Write(drawing, stream, options));
    }

    private double? ToleranceOf(Invocation run)
    {
        if (isToleranceForWriting)
            return run.Get(tolerance);

        return run.Get(dxfVersion) == DxfVersion.R12 ? ShareForWriting * run.Get(tolerance) : null;
    }

    private static DxfVersion ParseVersion(string text)
    {
        string[] names = Enum.GetNames<DxfVersion>();
        string word = text.ToUpperInvariant();
        return Array.Find(names, name => name == word || name == "R" + word) is { } found
            ? Enum.Parse<DxfVersion>(found)
            : throw new FormatException($"{Message.Quote(text)} is not one of {string.Join(", ", names)}.");
    }
}
