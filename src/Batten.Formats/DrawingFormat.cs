namespace Batten.Formats;

/// <summary>A file format, for <see cref="ReadOptions.Formats"/> and <see cref="WriteOptions.Format"/>.</summary>
/// <remarks>Only Batten's own packages derive from this class. Threads can share a format.</remarks>
public abstract class DrawingFormat
{
    /// <summary>Names a format.</summary>
    /// <param name="name">What users call it, such as <c>DXF</c>.</param>
    /// <param name="extensions">Its extensions with their dots, the usual one first.</param>
    private protected DrawingFormat(string name, params string[] extensions) => (Name, Extensions) = (name, [.. extensions]);

    /// <summary>Batten's own JSON curve file.</summary>
    public static DrawingFormat Json { get; } = new JsonFormat();

    /// <summary>Autodesk's Drawing Exchange Format, ASCII or binary.</summary>
    public static DrawingFormat Dxf { get; } = new DxfFormat();

    /// <summary>The Initial Graphics Exchange Specification, in its fixed ASCII form.</summary>
    public static DrawingFormat Iges { get; } = new IgesFormat();

    /// <summary>Scalable Vector Graphics. Its y is negated on the way in and out, so that drawings are not mirrored.</summary>
    public static DrawingFormat Svg { get; } = new SvgFormat(compressed: false);

    /// <summary><see cref="Svg"/> compressed with gzip.</summary>
    public static DrawingFormat Svgz { get; } = new SvgFormat(compressed: true);

    /// <summary>STEP (ISO 10303-21) in the application protocols 203, 214 and 242.</summary>
    public static DrawingFormat Step { get; } = new StepFormat();

    /// <summary>The formats of this package.</summary>
    public static IReadOnlyList<DrawingFormat> BuiltIn { get; } = [Json, Dxf, Svg, Svgz, Step, Iges];

    /// <summary>What users call the format.</summary>
    public string Name { get; }

    /// <summary>The extensions with their dots, the usual one first. They match in any letter case.</summary>
    public IReadOnlyList<string> Extensions { get; }

    /// <summary>Whether drawings can be written in this format.</summary>
    public virtual bool CanWrite => false;

    /// <summary>Whether <see cref="Drawing.Surfaces"/> are written. If not, they are left out with a warning.</summary>
    public virtual bool HoldsSurfaces => false;

    /// <summary>Whether <see cref="Drawing.Bodies"/> are written. If not, they are left out with a warning.</summary>
    public virtual bool HoldsBodies => false;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Whether a file that starts with these bytes (4096, or all that it has) is in this format.</summary>
    internal abstract bool Recognizes(ReadOnlySpan<byte> head);

    /// <summary>Reads a file into a builder.</summary>
    /// <param name="stream">
    /// The file from its first byte. It cannot seek; it reports progress and holds the size limit itself.
    /// </param>
    /// <param name="drawing">Takes what is found, and makes the errors to throw.</param>
    internal abstract void Read(Stream stream, DrawingBuilder drawing);

    /// <summary>Writes a drawing, leaving the stream open. Override it together with <see cref="CanWrite"/>.</summary>
    internal virtual void Write(Drawing drawing, Stream stream, WriteOptions options) =>
        throw new NotSupportedException($"{Name} files can be read but not written.");
}
