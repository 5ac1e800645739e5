using System.Numerics;
using Batten.Figures;

namespace Batten.Cli;

/// <summary>Meshes surfaces and bodies as finely as a picture can show, and gives them their file's colors.</summary>
internal static class ShadedMeshes
{
    // Normals are blended across a triangle, so this keeps the highlights of small round faces in place.
    private static readonly double Angle = double.DegreesToRadians(20);

    /// <summary>A box around each.</summary>
    public static IEnumerable<Box3> BoundsOf(SurfaceSelection surfaces, BodySelection bodies) =>
        surfaces.Select(item => Box3.Around(item.Surface.Points))
            .Concat(bodies.Compute(new PlacedBounds().Loose).Select(pair => pair.Result));

    public static List<ShadedMesh> Of(Invocation run, SurfaceSelection surfaces, BodySelection bodies, double tolerance)
    {
        var options = new TessellationOptions { Angle = Angle, InParallel = true, CancellationToken = run.Cancellation };
        var parts = bodies.MeshParts(tolerance, options);
        return
        [
            .. surfaces.Compute(surface => surface.Tessellate(tolerance, options))
                .Select(pair => Of(pair.Item.Source, pair.Result)),
            .. bodies.Select(item => Of(item.Source, parts[item.Source.Body])),
        ];
    }

    private static ShadedMesh Of(DrawingSurface item, Mesh mesh) =>
        new(mesh, Transform3.Identity, [new(..mesh.TriangleCount, Shares(item.Color))]);

    private static ShadedMesh Of(DrawingBody item, BodyMesh mesh) => new(
        mesh.Mesh,
        item.Placement,
        [.. item.Body.Faces.Select((_, face) => new ShadedFace(mesh.TrianglesOf(face), Shares(item.ColorOfFace(face))))]);

    private static Vector3? Shares(DrawingColor? color) =>
        color is var (red, green, blue) ? new Vector3(red, green, blue) / byte.MaxValue : null;
}
