using System.Text.Json.Serialization;

namespace Batten.Cli.Viewer;

// What the page and the server say of bodies and surfaces. Page/model/types.js has the same shapes.

/// <summary>The bodies and surfaces of a drawing. The page holds the surfaces, and names bodies by key and number.</summary>
internal sealed record ModelData(string Key, BodyData[] Bodies, SurfaceData[] Surfaces)
{
    /// <summary>The bodies themselves, which stay with the server.</summary>
    [JsonIgnore]
    public IReadOnlyList<DrawingBody> Source { get; init; } = [];

    /// <summary>Null if there is neither a body nor a surface.</summary>
    public static ModelData? Of(IReadOnlyList<DrawingBody> bodies, IReadOnlyList<DrawingSurface> surfaces) =>
        bodies.Count + surfaces.Count == 0
            ? null
            : new(Guid.NewGuid().ToString("N"), [.. bodies.Select(BodyData.Of)], [.. surfaces.Select(SurfaceData.Of)])
            {
                Source = bodies,
            };
}

/// <summary>The placement is the images of the three axes and of the origin.</summary>
internal sealed record BodyData(string? Name, string[] Path, string? Color, bool Hidden, bool Closed, double[][] Placement)
{
    public static BodyData Of(DrawingBody item)
    {
        var (x, y, z, origin) = item.Placement;
        double[][] placement = [ModelJson.Of(x), ModelJson.Of(y), ModelJson.Of(z), ViewerJson.Of(origin)];
        return new(item.Name, [.. item.Path], item.Color?.ToString(), item.IsHidden, item.Body.IsClosed, placement);
    }
}

/// <summary>Degrees and knots are given for u and for v. The points run through v first.</summary>
internal sealed record SurfaceData(
    int[] Degrees, double[][] Knots, double[][] Points, double[] Weights,
    string? Name = null, string? Layer = null, string? Color = null, bool Hidden = false)
{
    public static SurfaceData Of(DrawingSurface item)
    {
        var surface = item.Surface;
        return new(
            [surface.DegreeU, surface.DegreeV], [[.. surface.KnotsU], [.. surface.KnotsV]], ViewerJson.Of([.. surface.Points]),
            [.. surface.Weights], item.Name, item.Layer, item.Color?.ToString(), item.IsHidden);
    }

    public DrawingSurface ToSurface()
    {
        if (Degrees is not [var degreeU, var degreeV] || Knots is not [{ } knotsU, { } knotsV])
            throw new ArgumentException("A surface needs two degrees and two lists of knots.");

        var surface = new NurbsSurface(degreeU, degreeV, knotsU, knotsV, Array.ConvertAll(Points, ViewerJson.ToPoint), Weights);
        WorkLimits.CheckSurface(surface);
        return new(surface) { Name = Name, Layer = Layer, Color = StyleData.ToColor(Color), IsHidden = Hidden };
    }
}

/// <summary>Some bodies of an open model, by number, and some surfaces. Answers list the bodies first.</summary>
internal sealed record ItemsData(string Key, int[] Bodies, SurfaceData[] Surfaces, string? Units = null)
{
    [JsonIgnore]
    public LengthUnit? Unit => Units is null ? null : LengthUnit.Parse(Units);
}

/// <summary>What comes before the buffers of <see cref="ModelMeshes"/>: the parts, and which one each item places.</summary>
internal sealed record MeshesData(PartData[] Parts, int[] PartOfItem, string[] Warnings);

/// <summary>The sizes of a part's buffers, and how they divide into faces and edges.</summary>
/// <param name="Box">The corners of its box. Positions are relative to its middle, which keeps their digits.</param>
/// <param name="Tolerance">How far the triangles may be from the faces.</param>
/// <param name="Vertices">The number of positions.</param>
/// <param name="Faces">The first triangle of each face, and then the number of triangles.</param>
/// <param name="Edges">The same for the segments of each edge. A surface has two: its boundary and its isocurves.</param>
/// <param name="FaceColors">Empty, or each face's own color.</param>
/// <param name="Curvatures">Whether each vertex has a Gaussian and a mean curvature.</param>
internal sealed record PartData(
    double[][] Box, double Tolerance, int Vertices, int[] Faces, int[] Edges, string?[] FaceColors, bool Curvatures);

/// <summary>A number or a vector. Its dimension is the power of length, or null for degrees.</summary>
internal sealed record QuantityData(string Name, double[] Values, int? Dimension)
{
    public static QuantityData Length(string name, double value) => new(name, [value], 1);

    public static QuantityData Angle(string name, double radians) => new(name, [double.RadiansToDegrees(radians)], null);

    public static QuantityData Position(string name, Point3 point) => new(name, ViewerJson.Of(point), 1);

    public static QuantityData Direction(string name, Vec3 unit) => new(name, ModelJson.Of(unit), 0);
}

internal sealed record MeasuresData(int Closed, int Faces, QuantityData[] Quantities);

/// <summary>A face or else an edge of the one item, and a point near it.</summary>
internal sealed record PickData(ItemsData Item, double[] Point, int Face = 0, int? Edge = null);

internal sealed record PickRequest(PickData[] Picks);

internal sealed record FeatureData(string Summary, double[] Point, QuantityData[] Quantities);

internal sealed record PickedData(FeatureData[] Features, QuantityData[] Between);

/// <summary>With an extension, the contours are also laid flat and written in its format.</summary>
internal sealed record SectionRequest(ItemsData Items, double[] Origin, double[] Normal, string? Extension = null);

internal sealed record SectionData(TraceData[] Traces, int Contours, double Length, string[] Warnings, SavedData? Saved);

internal sealed record ExportRequest(ItemsData Items, string Extension, double Tolerance);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(MeshesData))]
[JsonSerializable(typeof(MeasuresData))]
[JsonSerializable(typeof(PickRequest))]
[JsonSerializable(typeof(PickedData))]
[JsonSerializable(typeof(SectionRequest))]
[JsonSerializable(typeof(SectionData))]
[JsonSerializable(typeof(ExportRequest))]
internal sealed partial class ModelJson : JsonSerializerContext
{
    public static double[] Of(Vec3 vector) => [vector.X, vector.Y, vector.Z];
}
