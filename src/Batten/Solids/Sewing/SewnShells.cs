namespace Batten;

/// <summary>Builds the faces of a graph anew on its merged edges, shell by shell.</summary>
internal sealed class SewnShells
{
    private readonly SewingGraph graph;
    private readonly Dictionary<SewingEdge, BodyEdge> edges = [];

    public SewnShells(SewingGraph graph)
    {
        this.graph = graph;
        var sets = graph.Vertices();
        Dictionary<int, BodyVertex> vertices = [];

        // The simplest curve at a vertex places it.
        foreach (var edge in graph.Edges.OrderBy(edge => edge.Curve.Points.Length))
            edges[edge] = new(edge.Curve, VertexAt(edge.Start, edge.Curve.StartPoint), VertexAt(edge.End, edge.Curve.EndPoint));

        BodyVertex VertexAt(int index, Point3 point) =>
            vertices.TryGetValue(sets.Find(index), out var known) ? known : vertices[sets.Find(index)] = new(point);
    }

    /// <summary>A body for each shell. A face that does not survive the change stays as it was, as a body of its own.</summary>
    /// <param name="onlyClosed">Whether to leave out the shells that have free edges.</param>
    /// <param name="token">Stops the work.</param>
    public IEnumerable<SewnBody> Build(bool onlyClosed, CancellationToken token)
    {
        var open = graph.FreeEdges().Select(edge => graph.ShellOf(edge.Face)).ToHashSet();
        foreach (var shell in Enumerable.Range(0, graph.Faces.Length).GroupBy(graph.ShellOf))
        {
            if (onlyClosed && open.Contains(shell.Key))
                continue;

            List<BodyFace> faces = [];
            List<int> sources = [];
            foreach (int index in shell)
            {
                token.ThrowIfCancellationRequested();
                if (Rebuild(graph.Faces[index], isAlone: shell.Count() == 1) is { } face)
                {
                    faces.Add(face);
                    sources.Add(index);
                }
                else
                {
                    yield return new(new([graph.Faces[index]]), [index], 0);
                }
            }

            if (faces.Count > 0)
                yield return new(new(faces), [.. sources], shell.Max(graph.GapAt));
        }
    }

    private BodyFace? Rebuild(BodyFace face, bool isAlone)
    {
        OrientedEdge[][] loops = [.. face.Loops.Select(UsesOf).Where(uses => uses.Length > 0)];
        var curves = loops.SelectMany(loop => loop).Select(use => use.Edge.Curve);
        if (isAlone && curves.SequenceEqual(face.Uses.Select(use => use.Edge.Curve)))
            return face;

        try
        {
            return loops.Length == 0 ? null : new(face.Surface, loops.Select(uses => new FaceLoop(uses)), face.IsReversed);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private OrientedEdge[] UsesOf(FaceLoop loop) =>
        [.. graph.Resolve(loop).Select(use => new OrientedEdge(edges[use.Edge], use.IsReversed))];
}
