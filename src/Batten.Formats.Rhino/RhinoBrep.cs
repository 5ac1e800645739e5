using Rhino.Geometry;

namespace Batten.Formats;

/// <summary>Converts a Brep. Its trims give the order and direction of the edges; their own curves are not needed.</summary>
internal sealed class RhinoBrep
{
    private readonly BodyVertex?[] vertices;
    private readonly BodyEdge?[] edges;

    private RhinoBrep(Brep brep) => (vertices, edges) = (new BodyVertex?[brep.Vertices.Count], new BodyEdge?[brep.Edges.Count]);

    /// <summary>One body, or several if the Brep is in parts that are not each other's voids.</summary>
    public static List<DrawingBody> Read(Brep brep, IPlace place, DrawingBuilder drawing)
    {
        var reader = new RhinoBrep(brep);
        var collector = new FaceCollector(drawing);
        foreach (var face in brep.Faces)
        {
            DrawingColor? color = face.PerFaceColor is { A: > 0 } own ? RhinoLooks.Import(own) : null;
            collector.Add(new FacePlace(place, face.FaceIndex), color, () => reader.FaceOf(face));
        }

        if (!IsConnected(brep))
            return collector.Sew(0).ConvertAll(sewn => sewn.Body);
        return collector.ToBody(place, brep.IsSolid) is { } body ? [body] : [];
    }

    private static bool IsConnected(Brep brep)
    {
        List<int> reached = [0];
        HashSet<int> known = [0];
        for (int next = 0; next < reached.Count; next++)
            reached.AddRange(brep.Faces[reached[next]].AdjacentFaces().Where(known.Add));
        return reached.Count == brep.Faces.Count;
    }

    // An outer loop runs counterclockwise in (u, v), whichever way the face looks.
    private BodyFace FaceOf(BrepFace face)
    {
        var nurbs = RhinoGeometry.Import(face.UnderlyingSurface() ?? throw new InvalidDataException("It has no surface."));
        FaceLoop[] loops =
        [
            .. face.Loops
                .Where(loop => loop.LoopType is not (BrepLoopType.CurveOnSurface or BrepLoopType.PointOnSurface))
                .Select(UsesOf)
                .Where(uses => uses.Count > 0)
                .Select(uses => new FaceLoop(uses)),
        ];
        var surface = FaceSurface.Recognize(nurbs, out bool isReversed);
        var built = loops.Length == 0 ? nurbs.ToFace() : new(surface, loops, isReversed);
        return face.OrientationIsReversed ? built.Reverse() : built;
    }

    // A trim along a pole has no edge.
    private List<OrientedEdge> UsesOf(BrepLoop loop) =>
        [.. from trim in loop.Trims where trim.Edge is not null select new OrientedEdge(EdgeOf(trim.Edge), trim.IsReversed())];

    private BodyEdge EdgeOf(BrepEdge edge) => edges[edge.EdgeIndex] ??=
        new(RhinoGeometry.Import(edge)[0], VertexOf(edge.StartVertex), VertexOf(edge.EndVertex));

    private BodyVertex VertexOf(BrepVertex? vertex) => vertex is { Location: var at }
        ? vertices[vertex.VertexIndex] ??= new(new(at.X, at.Y, at.Z))
        : throw new InvalidDataException("One of its edges lacks a vertex.");

    private sealed record FacePlace(IPlace Owner, int Index) : IPlace
    {
        public long Position => Owner.Position;

        public string Type => nameof(BrepFace);

        public override string ToString() => Invariant($"{Owner}, face {Index}");
    }
}
