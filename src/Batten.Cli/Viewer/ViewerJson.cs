using System.Text.Json.Serialization;
using Batten.Figures;

namespace Batten.Cli.Viewer;

// What the page and the server say to each other. Page/types.js has the same shapes. A point is [x, y, z].

internal sealed record CurveData(int Degree, double[] Knots, double[][] Points, double[] Weights)
{
    public static CurveData Of(NurbsCurve curve) =>
        new(curve.Degree, [.. curve.Knots], ViewerJson.Of([.. curve.Points]), [.. curve.Weights]);

    public NurbsCurve ToCurve() => new(Degree, Knots, Array.ConvertAll(Points, ViewerJson.ToPoint), Weights);
}

/// <summary>A <see cref="Trace"/>, with its coordinates in one flat list.</summary>
internal sealed record TraceData(bool Cubic, double[] Coordinates)
{
    public static TraceData Of(Trace trace) => new(trace.IsCubic, [.. trace.Points.SelectMany(ViewerJson.Of)]);
}

/// <summary>What the page draws for a curve, how near the curve that is, and the two corners of its bounding box.</summary>
internal sealed record OutlineData(TraceData[] Traces, double Tolerance, double[][] Box)
{
    /// <summary>It travels with the outline, so that it follows every edit.</summary>
    public CurveKindData? Kind { get; init; }

    public static OutlineData Of(NurbsCurve curve, double tolerance)
    {
        var box = curve.Bounds();
        return new(
            [.. Trace.Of(curve, tolerance).Select(TraceData.Of)],
            curve.Degree == 1 ? 0 : tolerance,
            ViewerJson.Of([box.Min, box.Max]))
        { Kind = CurveKindData.Of(curve) };
    }
}

internal sealed record LineTypeData(string Name, double[] Pattern);

/// <summary>A curve's look in its file, which saving gives back, and the ink and dashes that the page draws it with.</summary>
internal sealed record StyleData(
    string? Color = null,
    LineTypeData? LineType = null,
    bool Hidden = false,
    Fill? Fill = null,
    string? Ink = null,
    IReadOnlyList<double>? Dashes = null)
{
    /// <summary>Null for a plain curve, which keeps a large drawing's requests small.</summary>
    public static StyleData? Of(DrawingCurve item, LengthUnit? unit) =>
        item is { Color: null, LineType: null, IsHidden: false, Fill: null } ? null : new(
            item.Color?.ToString(),
            item.LineType is { } lineType ? new(lineType.Name, [.. lineType.Pattern]) : null,
            item.IsHidden,
            item.Fill,
            FigureCurves.InkOf(item),
            FigureCurves.DashesOf(item, unit));

    public static DrawingColor? ToColor(string? text) => text is null
        ? null
        : DrawingColor.FromHex(text) ?? throw new FormatException($"{Message.Quote(text)} is not a color such as #ff0000.");

    public static DrawingCurve Apply(StyleData? style, NurbsCurve curve) => style is null ? curve : new DrawingCurve(curve)
    {
        Color = ToColor(style.Color),
        LineType = style.LineType is var (name, pattern) ? new(name, pattern) : null,
        IsHidden = style.Hidden,
        Fill = style.Fill,
    };
}

internal sealed record ItemData(
    string? Name, string? Layer, CurveData Curve, OutlineData? Outline = null, StyleData? Style = null, int Number = 0)
{
    public static ItemData Of(SelectedCurve item, OutlineData outline, LengthUnit? unit) =>
        new(item.Source.Name, item.Source.Layer, CurveData.Of(item.Curve), outline, StyleData.Of(item.Source, unit), item.Index);
}

internal sealed record DocumentData(
    string Name, string? Units, ItemData[] Items, string[] Notes, Projection Projection, MeasurementSystem? Measurement,
    int Surfaces, ModelData? Model = null);

internal sealed record FormatData(string Name, string Extension);

internal sealed record ExampleData(string File, string Title, string Description, string Panel);

internal sealed record StartData(
    DocumentData? Document,
    ExampleData[] Examples,
    FormatData[] Formats,
    string[] Readable,
    IReadOnlyDictionary<string, Projection?> Views);

internal sealed record OutlineRequest(CurveData[] Curves, double Tolerance);

internal sealed record SaveRequest(
    string Extension, string? Units, ItemData[] Items, MeasurementSystem? Measurement = null, int Surfaces = 0,
    ItemsData? Model = null);

internal sealed record SavedData(byte[] Content, string[] Warnings);

/// <summary>A change to a curve. Which of the other fields it needs depends on its kind.</summary>
internal sealed record EditData(EditKind Kind, int Index = 0, int Count = 1, double Value = 0, double[]? Point = null);

/// <summary>The options of a figure.</summary>
internal sealed record ShowData(
    FigureLayers[] Layers, Projection Projection, double? T, int? Level, int Members, int Steps, double[][]? Line);

internal sealed record FigureRequest(CurveData[] Curves, ShowData Show, string? Units, StyleData?[]? Styles = null);

internal sealed record SceneRequest(CurveData Curve, ShowData Show, double Tolerance, bool Matrix, EditData? Edit = null);

internal sealed record LabelData(double[] At, double[] Away, string Text);

internal sealed record GroupData(
    FigureLayers Layer, string? Title, Pen Pen, TraceData[] Traces, double[][][] Lines, double[][] Dots, LabelData[] Labels);

internal sealed record SeriesData(int Index, string Color, double[][] Points, double? Marked);

internal sealed record ChartData(string Title, double[] Knots, SeriesData[] Series);

/// <summary>A curve after an edit, with everything that the page shows of it. A part that no layer asked for is null.</summary>
internal sealed record SceneData(CurveData Curve, OutlineData Outline, FactsData Facts, GroupData[] Groups, string[] Warnings)
{
    public ChartData? Chart { get; init; }

    public double[][]? Ratios { get; init; }

    public RefinementData[]? Refinements { get; init; }

    public ShapeData? Shape { get; init; }

    public MatrixData? Matrix { get; init; }
}

internal sealed record FactsData(
    double[] Domain, double T, double[] Point, double Length, bool Closed, bool Periodic, bool Rational);

internal sealed record RefinementData(int Points, double Bound);

/// <summary>The faults are null for a convex curve or polygon, and for one that is not planar.</summary>
internal sealed record ShapeData(
    double[][] Line,
    int PolygonCrossings,
    int CurveCrossings,
    bool Planar,
    string? PolygonFault,
    string? CurveFault,
    int Inflections);

/// <summary>The entries of <paramref name="Rows"/> are to be divided by <paramref name="Denominator"/>.</summary>
internal sealed record MatrixData(int Span, double[] Interval, string Denominator, string[][] Rows, string Latex);

internal sealed record ErrorData(string Error);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(StartData))]
[JsonSerializable(typeof(OutlineRequest))]
[JsonSerializable(typeof(OutlineData[]))]
[JsonSerializable(typeof(SaveRequest))]
[JsonSerializable(typeof(SavedData))]
[JsonSerializable(typeof(FigureRequest))]
[JsonSerializable(typeof(SceneRequest))]
[JsonSerializable(typeof(SceneData))]
[JsonSerializable(typeof(ErrorData))]
internal sealed partial class ViewerJson : JsonSerializerContext
{
    public static double[] Of(Point3 point) => [point.X, point.Y, point.Z];

    public static double[][] Of(IEnumerable<Point3> points) => [.. points.Select(Of)];

    public static Point3 ToPoint(double[]? coordinates) =>
        coordinates is [var x, var y, var z] ? new(x, y, z) : throw new ArgumentException("A point needs three coordinates.");

    /// <summary>The serializer checks fields for null, but not the items of lists.</summary>
    public static T Present<T>(T? item) => item ?? throw new ArgumentException("A list holds null.");
}
