using System.Text.Json.Serialization;

namespace Batten.Cli.Viewer;

// What the Drawing workspace and the server say to each other. Page/drafting/types.js has the same shapes.

/// <summary>Something to look at in a drawing.</summary>
/// <param name="Kind">What was found.</param>
/// <param name="Number">The number of the curve that it concerns.</param>
/// <param name="Points">Its place, or the two ends of a gap or an overlap.</param>
/// <param name="Text">A sentence on it.</param>
internal sealed record FindingData(FindingKind Kind, int Number, double[][] Points, string Text)
{
    public static FindingData Of(FindingKind kind, SelectedCurve item, string text, params Point3[] points) =>
        new(kind, item.Index, ViewerJson.Of(points), text);
}

internal enum FindingKind
{
    Gap,
    Crossing,
    Duplicate,
    Overlap,
    OpenEnd,
    Warning,
}

/// <summary>The curves that show, and the widest gap that counts as closed.</summary>
internal sealed record ContoursRequest(ItemData[] Items, double Gap);

/// <summary>The findings are complete unless one kind has passed its limit.</summary>
internal sealed record ContoursData(int Closed, int Open, FindingData[] Findings, bool Complete);

/// <summary>The curves to cut, with the options of <c>batten cut</c>.</summary>
internal sealed record CutRequest(
    ItemData[] Items,
    string? Units,
    double Kerf,
    double Tolerance,
    double Gap,
    bool AllowGaps = false,
    bool LinesOnly = false,
    double? Feed = null,
    string? ToolOn = null,
    string? ToolOff = null);

internal sealed record CutPathData(CutKind Kind, TraceData[] Traces, double[] Start, double[] End);

/// <summary>The paths in cutting order. There are none if the job is refused, and then the findings say where.</summary>
internal sealed record CutData(CutPathData[] Paths, double CutLength, double TravelLength, double[] Size, FindingData[] Findings);

/// <summary>A drawing of the fitted curve, with the table's points and what <c>batten fit</c> says of the two.</summary>
internal sealed record FitData(DocumentData Document, double[][] Points, string Summary, string[] Warnings);

internal sealed record SketchRequest(SketchKind Kind, double[][] Points, bool Closed, double Tolerance);

/// <summary>Where the ends of a curve are to go. One that is null stays.</summary>
internal sealed record MoveEndsRequest(CurveData Curve, double[]? Start, double[]? End, double Tolerance);

internal sealed record DrawnData(CurveData Curve, OutlineData Outline)
{
    public static DrawnData Of(NurbsCurve curve, double tolerance) =>
        new(CurveData.Of(curve), OutlineData.Of(curve, WorkLimits.DrawingTolerance(tolerance, curve)));
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    UseStringEnumConverter = true,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(ContoursRequest))]
[JsonSerializable(typeof(ContoursData))]
[JsonSerializable(typeof(CutRequest))]
[JsonSerializable(typeof(CutData))]
[JsonSerializable(typeof(FitData))]
[JsonSerializable(typeof(SketchRequest))]
[JsonSerializable(typeof(MoveEndsRequest))]
[JsonSerializable(typeof(DrawnData))]
internal sealed partial class DraftingJson : JsonSerializerContext;
