namespace Batten.Formats.Tests;

/// <summary>Bodies with every kind of surface, edge and label, and what tests do with them.</summary>
internal static class BodySamples
{
    /// <summary>A drawing in which one part is placed three times, once mirrored and scaled.</summary>
    public static Drawing Assembly { get; } = MakeAssembly();

    public static Drawing Through(DrawingFormat format, Drawing drawing) =>
        DrawingFile.Read(new MemoryStream(Fuzzing.Samples.Write(drawing, format)), new ReadOptions { Strict = true });

    /// <summary>A placed body's labels, its kinds of faces, and its measures to nine decimals.</summary>
    public static string Describe(DrawingBody item)
    {
        var (area, volume, (x, y, z), _) = item.Body.Measure().Transform(item.Placement);
        var measures = new[] { area, volume ?? -1, x, y, z }.Select(value => (decimal)Math.Round(value, 9));
        object?[] parts =
        [
            item.Name, item.Layer, item.Color, item.IsHidden, .. item.Path, .. item.FaceColors, .. measures,
            .. item.Body.Shells, .. item.Body.Faces.Select(face => face.Surface.Kind),
        ];
        return string.Join('|', parts);
    }

    private static Drawing MakeAssembly()
    {
        NurbsCurve[] contours =
            [Lines.Polyline([new(0, 0, 0), new(4, 0, 0), new(0, 4, 0), new(0, 0, 0)]), Conics.Circle(new(1, 1, 0), 0.5)];
        var wedge = new DrawingBody(Region.FromContours(contours, 1e-9).Extrude(new(0, 0, 2))[0])
        {
            Name = "wedge \"ı\"",
            Layer = "Maß",
            Color = new(200, 100, 0),
            FaceColors = [null, new(0, 0, 255), null, null, null, null],
        };
        var hollow =
            new Body([new(FaceSurface.Sphere(default, 5), [])], [[new(FaceSurface.Torus(default, Vec3.UnitY, 2, 1), [])]]);
        var saddle = new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new(0, 0, 0), new(0, 1, 1), new(1, 0, 1), new(1, 1, 0)]);
        var turn = new Transform3(Vec3.UnitY, Vec3.UnitZ, Vec3.UnitX, new(9, 0, 0));
        var mirror = new Transform3(new(-2, 0, 0), new(0, 2, 0), new(0, 0, 2), new(0.1, 0, 7));
        return new([])
        {
            Units = LengthUnit.Inch,
            Bodies =
            [
                wedge with { Path = ["top", "pair", "wedge"] },
                wedge with { Path = ["top", "pair", "wedge (2)"], Placement = turn },
                wedge with { Path = ["top", "large"], Placement = mirror },
                new(hollow) { Name = "hollow", Path = ["top", "hollow"], IsHidden = true },
                new(ElementarySurfaces.Cone(default, Vec3.UnitZ, 2, 1).ToBody()) { Name = "funnel", Path = ["top", "funnel"] },
                new(saddle.ToBody()) { Name = "saddle", Path = ["top", "saddle"] },
            ],
        };
    }
}
