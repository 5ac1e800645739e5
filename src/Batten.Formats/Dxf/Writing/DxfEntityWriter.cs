using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Writes the entities of a drawing's curves, and gathers what the user should know about them.</summary>
internal sealed class DxfEntityWriter(GroupWriter groups, DxfSymbols symbols, long owner, WriteOptions options)
{
    // Autodesk's references give both 11 and 25 as the highest degree.
    private const int SafeDegree = 11;

    // An entity holds 16 KiB of extended data, of which some is left to other programs.
    private const int ExtendedBytes = 12_000, BytesPerNumber = 10, BytesPerLetter = 8;

    private const int MostListed = 5;
    private const string Remedy = "For such programs, flatten first (batten flatten), or write DXF R12.";

    private readonly DxfShapeChoice choice = new(groups.Version, options.Tolerance);
    private readonly Dictionary<string, List<int>> caveats = [];

    /// <summary>The sources that are too long for extended data, by their fingerprints.</summary>
    public Dictionary<string, DxfSource> LongSources { get; } = [];

    /// <summary>More handles than a curve takes, with its vertices and its source.</summary>
    public static long MostHandles(NurbsCurve curve) => 5L * curve.Points.Length;

    public void Write(IReadOnlyList<DrawingCurve> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            Write(items[i], i);
        }

        foreach (var (caveat, curves) in caveats)
            options.Warn($"{(curves.Count == 1 ? "Curve" : "Curves")} {Listing.FirstFew(curves, MostListed)}: {caveat}");
    }

    private void Write(DrawingCurve item, int index)
    {
        var shapes = choice.For(item.Curve, out bool isRecast);
        var source = isRecast && groups.Version != DxfVersion.R12 ? SourceOf(item, shapes) : null;
        foreach (var shape in shapes)
        {
            Write(shape, item, source);
            source = null;
            if (CaveatAbout(shape) is { } caveat)
                Note($"{caveat} {Remedy}");
        }

        if (isRecast && groups.Version == DxfVersion.R12 && options.Tolerance is null)
            Note("R12 has no splines or ellipses. Without a tolerance, a polyline follows each to a millionth of its size.");
        if (groups.Version < DxfVersion.R2004 && !DxfPalette.Holds(item.Color))
            Note($"{groups.Version} has no true colors, so other programs see the nearest of its 255.");
        if (item.Name?.Length > DxfLabels.LongestName || item.Layer?.Length > DxfLabels.LongestName)
            Note(Invariant($"The name or layer is cut to {DxfLabels.LongestName} characters."));

        void Note(string caveat)
        {
            var curves = CollectionsMarshal.GetValueRefOrAddDefault(caveats, caveat, out _) ??= [];
            if (curves.LastOrDefault(-1) != index)
                curves.Add(index);
        }
    }

    private static string? CaveatAbout(DxfShape shape) => shape switch
    {
        { Curve.Degree: > SafeDegree } => Invariant($"AutoCAD may refuse a degree above {SafeDegree}, and others do."),
        { Curve.Degree: > DxfShapeChoice.Cubic } => "LibreCAD and Inkscape omit a spline of a degree above 3.",
        { Curve.IsRational: true } => "LibreCAD and Inkscape ignore the weights of a spline, and so draw another shape.",
        { Curve.Knots.Count: > short.MaxValue } => Invariant($"Some programs refuse more than {short.MaxValue} knots."),
        { IsSlantedEllipse: true } => "Inkscape 1.2 draws a whole ellipse wrongly if its axes are slanted.",
        _ => null,
    };

    private DxfSource SourceOf(DrawingCurve item, List<DxfShape> shapes)
    {
        var fingerprint = new DxfFingerprint();
        foreach (var shape in shapes)
        {
            fingerprint.Add(shape.Type);
            fingerprint.Add(CollectionsMarshal.AsSpan(shape.Numbers));
        }

        var numbers = DxfSource.NumbersOf(item.Curve);
        var source = new DxfSource(DxfFingerprint.Of(fingerprint.Sum, numbers), shapes.Count, numbers);
        if ((long)BytesPerNumber * numbers.Count + (long)BytesPerLetter * (item.Name?.Length ?? 0) <= ExtendedBytes)
            return source;

        LongSources[source.Fingerprint] = source;
        return source with { Numbers = [] };
    }

    private void Write(DxfShape shape, DrawingCurve item, DxfSource? source)
    {
        long handle = groups.Reserve();
        var layer = symbols.LayerOf(item);
        var color = item.Color == layer.Color ? null : item.Color;
        Begin(shape.Type, owner, handle).Subclass(SubclassOf(shape));

        var numbers = CollectionsMarshal.AsSpan(shape.Numbers);
        bool hasVertices = shape.Type == "POLYLINE";
        if (hasVertices)
            groups.Integer(66, 1);
        numbers = WriteNumbers(numbers, hasVertices);
        DxfLabels.Write(groups, item.Name, color, shape.IsReversed, shape.StartAngle);
        DxfLabels.Write(groups, source);
        while (!numbers.IsEmpty)
        {
            Begin("VERTEX", handle).Subclass("AcDbVertex").Subclass(shape.IsSpatial ? "AcDb3dPolylineVertex" : "AcDb2dVertex");
            numbers = WriteNumbers(numbers, onePoint: true);
        }

        if (hasVertices)
            Begin("SEQEND", handle);

        // Inkscape ignores the line type of a layer, so the entity names it too.
        GroupWriter Begin(string type, long parent, long? own = null)
        {
            groups.Record(type, parent, own).Subclass("AcDbEntity").Text(8, layer.Alias);
            if (item.LineType is not null)
                groups.Text(6, symbols.AliasOf(item.LineType));
            if (color is not null)
                groups.Color(color);
            return layer.IsTwin && groups.Version != DxfVersion.R12 ? groups.Integer(60, 1) : groups;
        }
    }

    /// <summary>Writes all the numbers, or those before the second point, and returns the rest.</summary>
    private Span<(int Code, double Value)> WriteNumbers(Span<(int Code, double Value)> numbers, bool onePoint)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            var (code, value) = numbers[i];
            if (onePoint && code == 10 && i > 0)
                return numbers[i..];

            // The angles of an ARC are what it adds to a circle.
            if (code == 50)
                groups.Subclass("AcDbArc");
            if (code is >= 70 and <= 90)
                groups.Integer(code, (long)value);
            else
                groups.Number(code, value);
        }

        return [];
    }

    private static string SubclassOf(DxfShape shape) => shape.Type switch
    {
        "LINE" => "AcDbLine",
        "CIRCLE" or "ARC" => "AcDbCircle",
        "ELLIPSE" => "AcDbEllipse",
        "LWPOLYLINE" => "AcDbPolyline",
        "POLYLINE" => shape.IsSpatial ? "AcDb3dPolyline" : "AcDb2dPolyline",
        _ => "AcDbSpline",
    };
}
