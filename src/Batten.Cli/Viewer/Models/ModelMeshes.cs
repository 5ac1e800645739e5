using System.Numerics;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace Batten.Cli.Viewer;

/// <summary>Meshes for the screen, in a form that the page hands to WebGL as it is. A repeated part is sent once.</summary>
/// <remarks>
/// All numbers are little-endian and 32 bits wide. First come the length of a <see cref="MeshesData"/> in JSON and that text,
/// padded with spaces. Then, for each part: positions, normals, curvatures if any, triangles, and both ends of each segment.
/// </remarks>
internal static class ModelMeshes
{
    // Tolerances are shares of each part's own size, so that a screw looks round when it fills the screen.
    private const double BodyShare = 5e-4, SurfaceShare = 3e-4;

    // Curvature is taken this share of the domain inside it, because a pole has none.
    private const double Inset = 1e-6;

    // Stripes show every error of the blended normals, so surfaces get a smaller angle.
    private static readonly double BodyAngle = double.DegreesToRadians(20), SurfaceAngle = double.DegreesToRadians(8);

    public static byte[] Of(Drawing drawing, CancellationToken cancellation)
    {
        var options = new TessellationOptions { InParallel = true, CancellationToken = cancellation };
        List<Part> parts = [];
        List<int> partOfItem = [];
        List<string> warnings = [];
        var limiter = new WarningLimiter(warnings.Add);
        Dictionary<(Body, object?), int> known = [];
        long triangles = 0;
        foreach (var item in drawing.Bodies)
        {
            var key = (item.Body, item.FaceColors.Count > 0 ? (object)item.FaceColors : null);
            if (!known.TryGetValue(key, out int part))
                known[key] = part = Add(item.Name, warn => OfBody(item, options with { Angle = BodyAngle }, warn));
            partOfItem.Add(part);
        }

        foreach (var item in drawing.Surfaces)
            partOfItem.Add(Add(item.Name, _ => OfSurface(item.Surface, options with { Angle = SurfaceAngle })));

        limiter.Finish();
        return Pack(new MeshesData([.. parts.Select(part => part.Data)], [.. partOfItem], [.. warnings]), parts);

        // A part that cannot be meshed is named, and the others are still shown.
        int Add(string? name, Func<Action<string>, Part> make)
        {
            string label = name is null ? Invariant($"part {parts.Count}") : Message.Quote(name);
            try
            {
                parts.Add(make(warning => limiter.Add(Message.Join(label, warning))));
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                limiter.Add(Message.Join(label, $"It is not shown. {Refusal.CauseOf(refusal)}"));
                return -1;
            }

            WorkLimits.CheckTriangles(triangles += parts[^1].Data.Faces[^1]);
            return parts.Count - 1;
        }
    }

    private static Part OfBody(DrawingBody item, TessellationOptions options, Action<string> warn)
    {
        var body = item.Body;
        double tolerance = BodyShare * body.Bounds().Size.Length;
        var made = body.Tessellate(tolerance, options);
        foreach (string warning in made.Warnings)
            warn(warning);

        int[] faces = [.. body.Faces.Select((_, face) => made.TrianglesOf(face).Start.Value), made.TriangleCount];
        var edges = body.Edges.Select((_, edge) =>
            Segments(Array.ConvertAll(made.VerticesOf(edge).ToArray(), vertex => made.Mesh.Vertices[vertex])));
        return Part.Of(made.Mesh, tolerance, faces, edges, [.. item.FaceColors.Select(color => color?.ToString())], []);
    }

    private static Part OfSurface(NurbsSurface surface, TessellationOptions options)
    {
        double tolerance = SurfaceShare * Box3.Around(surface.Points).Size.Length;
        var mesh = surface.Tessellate(tolerance, options);
        IEnumerable<NurbsCurve>[] lines = [surface.Edges(), Wireframe.Of(surface)];
        var edges = lines.Select(curves => curves.SelectMany(curve => Segments([.. curve.Flatten(tolerance).Points])));
        var curvatures = Array.ConvertAll(mesh.Wedges.ToArray(), wedge => CurvatureAt(surface, wedge));
        return Part.Of(mesh, tolerance, [0, mesh.TriangleCount], edges, [], curvatures);
    }

    private static Vector2 CurvatureAt(NurbsSurface surface, MeshWedge wedge)
    {
        try
        {
            var curvature = surface.CurvatureAt(Inside(surface.DomainU, wedge.U), Inside(surface.DomainV, wedge.V));
            return new((float)curvature.Gaussian, (float)curvature.Mean);
        }
        catch (InvalidOperationException)
        {
            return Vector2.NaN;
        }

        static double Inside(Interval domain, double t) => Math.Clamp(t, domain.At(Inset), domain.At(1 - Inset));
    }

    private static IEnumerable<Point3> Segments(Point3[] polyline) =>
        polyline.Skip(1).SelectMany((end, i) => new[] { polyline[i], end });

    private static byte[] Pack(MeshesData header, List<Part> parts)
    {
        byte[] text = JsonSerializer.SerializeToUtf8Bytes(header, ModelJson.Default.MeshesData);
        int padding = -text.Length & 3;
        using var packed = new MemoryStream();
        Write([text.Length + padding]);
        packed.Write(text);
        packed.Write("   "u8[..padding]);
        foreach (var (_, buffers, curvatures, ends) in parts)
        {
            Write(buffers.Positions);
            Write(buffers.Normals);
            Write(curvatures);
            Write(buffers.Indices);
            Write(ends);
        }

        return packed.ToArray();

        void Write<T>(ReadOnlySpan<T> values)
            where T : struct => packed.Write(MemoryMarshal.AsBytes(values));
    }

    private sealed record Part(PartData Data, MeshBuffers Buffers, Vector2[] Curvatures, Vector3[] Ends)
    {
        public static Part Of(
            Mesh mesh, double tolerance, int[] faces, IEnumerable<IEnumerable<Point3>> edges, string?[] colors,
                Vector2[] curvatures)
        {
            if (mesh.TriangleCount == 0)
                throw new InvalidOperationException("It has no area.");

            var box = mesh.Bounds;
            List<Vector3> ends = [];
            List<int> starts = [0];
            foreach (var edge in edges)
            {
                ends.AddRange(edge.Select(end => end - box.Center)
                    .Select(end => new Vector3((float)end.X, (float)end.Y, (float)end.Z)));
                starts.Add(ends.Count / 2);
            }

            var data = new PartData(
                ViewerJson.Of([box.Min, box.Max]), tolerance, mesh.Wedges.Length, faces, [.. starts], colors,
                    curvatures.Length > 0);
            return new(data, mesh.ToBuffers(box.Center), curvatures, [.. ends]);
        }
    }
}
