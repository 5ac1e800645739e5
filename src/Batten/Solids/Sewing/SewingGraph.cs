namespace Batten;

/// <summary>The topology of some faces while they are sewn.</summary>
/// <remarks>Vertices are welded only as the ends of merged edges, so solids that touch at a point stay apart.</remarks>
internal sealed class SewingGraph
{
    private readonly Dictionary<BodyEdge, SewingEdge> originals = [];
    private readonly List<SewingEdge> edges = [];
    private readonly List<(int, int)> welds = [];
    private readonly DisjointSets shells;
    private readonly double[] gaps;
    private int vertexCount;

    public SewingGraph(BodyFace[] faces)
    {
        Faces = faces;
        shells = new(faces.Length);
        gaps = new double[faces.Length];
        Dictionary<BodyVertex, int> vertices = [];
        for (int face = 0; face < faces.Length; face++)
        {
            foreach (var (edge, isReversed) in faces[face].Uses)
            {
                if (!originals.TryGetValue(edge, out var own))
                    edges.Add(originals[edge] = own = new(edge.Curve, IndexOf(edge.Start), IndexOf(edge.End), face, isReversed));

                own.Uses++;
                shells.Merge(own.Face, face);
            }
        }

        int IndexOf(BodyVertex vertex) => vertices.TryGetValue(vertex, out int index) ? index : vertices[vertex] = vertexCount++;
    }

    public BodyFace[] Faces { get; }

    /// <summary>The edges that are in use.</summary>
    public IEnumerable<SewingEdge> Edges => edges.Where(edge => edge.Replacement is null);

    public SewingEdge[] FreeEdges() => [.. edges.Where(edge => edge.IsFree)];

    /// <summary>The first face of those that a face is connected to.</summary>
    public int ShellOf(int face) => shells.Find(face);

    /// <summary>The widest gap that was closed at a face.</summary>
    public double GapAt(int face) => gaps[face];

    /// <summary>The edges in use along a given loop.</summary>
    public IEnumerable<(SewingEdge Edge, bool IsReversed)> Resolve(FaceLoop loop) =>
        loop.Uses.SelectMany(use => originals[use.Edge].Resolve(use.IsReversed));

    /// <summary>The vertices, with those that have been welded in one set.</summary>
    public DisjointSets Vertices()
    {
        var vertices = new DisjointSets(vertexCount);
        foreach (var (one, other) in welds)
            vertices.Merge(one, other);
        return vertices;
    }

    /// <summary>Makes one edge of two. The simpler curve is kept, since a line or an arc is more likely to be exact.</summary>
    public void Merge(SewingEdge one, SewingEdge other, bool isOpposite, double gap)
    {
        var (kept, lost) = one.Curve.Points.Length <= other.Curve.Points.Length ? (one, other) : (other, one);
        lost.Replacement = [(kept, isOpposite)];
        kept.Uses += lost.Uses;
        welds.Add((kept.Start, isOpposite ? lost.End : lost.Start));
        welds.Add((kept.End, isOpposite ? lost.Start : lost.End));
        shells.Merge(kept.Face, lost.Face);
        gaps[kept.Face] = Math.Max(gaps[kept.Face], gap);
    }

    /// <summary>Splits a free edge at some parameters.</summary>
    public void Split(SewingEdge edge, double[] parameters)
    {
        var curves = edge.Curve.Split(parameters);
        edge.Replacement = new (SewingEdge, bool)[curves.Count];
        for (int i = 0, start = edge.Start; i < curves.Count; i++)
        {
            int end = i + 1 < curves.Count ? vertexCount++ : edge.End;
            edges.Add(new(curves[i], start, end, edge.Face, edge.IsReversed) { Uses = 1 });
            edge.Replacement[i] = (edges[^1], false);
            start = end;
        }
    }

    /// <summary>Contracts an edge to a vertex.</summary>
    public void Drop(SewingEdge edge)
    {
        edge.Replacement = [];
        welds.Add((edge.Start, edge.End));
        gaps[edge.Face] = Math.Max(gaps[edge.Face], edge.Hull.Size.Length);
    }
}
