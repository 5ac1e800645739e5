namespace Batten;

/// <summary>Meshes a body: cuts each edge once, and fills each face between the vertices of its edges.</summary>
/// <remarks>
/// A face that finds an edge cut too coarsely asks for more cuts, and the faces of that edge are meshed again. Faces only read
/// what
/// is shared, and their wishes are granted between rounds and in their order, so threads cannot change the result.
/// </remarks>
internal sealed class BodyMesher
{
    // Each round halves a side, which quarters how far it strays.
    private const int MostRounds = 10;

    private readonly Body body;
    private readonly MeshGoal goal;
    private readonly TessellationOptions options;
    private readonly FaceGrid[] grids;
    private readonly Dictionary<BodyEdge, EdgePolyline> polylines = [];
    private readonly Dictionary<BodyVertex, int> corners = [];
    private readonly List<Point3> points = [];
    private long triangleCount;
    private int facesDone;

    public BodyMesher(Body body, double tolerance, TessellationOptions options)
    {
        (this.body, this.options) = (body, options);
        goal = new(tolerance, Math.Min(options.Angle, Math.PI / 2), options.CancellationToken);
        grids = new FaceGrid[body.Faces.Count];
    }

    public BodyMesh Run()
    {
        CutEdges();
        var meshes = new FaceMesh?[grids.Length];
        var wanted = new List<WantedCut>?[grids.Length];
        for (int round = 1; Array.IndexOf(meshes, null) >= 0; round++)
        {
            NumberVertices();
            triangleCount = meshes.Sum(mesh => (long)(mesh?.Triangles.Count ?? 0) / 3);
            ForEach(grids.Length,
                i => meshes[i] ??= MeshFace(i, isLast: round == MostRounds, isFirst: round == 1, out wanted[i]));
            for (int i = 0; i < grids.Length; i++)
            {
                wanted[i]?.ForEach(cut => polylines[cut.Edge].Add(cut));
                wanted[i] = null;
            }

            for (int i = 0; i < grids.Length; i++)
                meshes[i] = Array.Exists(grids[i].Domain.Loops, HasChanged) ? null : meshes[i];
        }

        return MeshAssembly.Of(body, meshes!, polylines, points, goal);
    }

    private bool HasChanged(TrimLoop loop) => Array.Exists(loop.Loop.Uses, use => polylines[use.Edge].HasChanged);

    private void CutEdges()
    {
        ForEach(grids.Length, i => grids[i] = new(body.Faces[i].Domain, goal));
        goal.CheckSize(grids.Sum(grid => grid.EstimateTriangles(goal)));
        var wanted = new List<WantedCut>[grids.Length];
        ForEach(grids.Length, i => wanted[i] = GridCrossings.Of(grids[i]));

        List<EdgePolyline> all = [];
        for (int i = 0; i < grids.Length; i++)
        {
            foreach (var (edge, _) in grids[i].Domain.Loops.SelectMany(loop => loop.Loop.Uses))
            {
                if (!polylines.TryGetValue(edge, out var polyline))
                    all.Add(polylines[edge] = polyline = new(edge) { Sag = goal.Sag });
                polyline.Sag = Math.Min(polyline.Sag, grids[i].EdgeSag);
            }

            wanted[i].ForEach(cut => polylines[cut.Edge].Add(cut));
        }

        ForEach(all.Count, i => EdgeDivision.Refine(all[i], goal));
        foreach (var grid in grids)
            Array.ForEach(grid.Domain.Loops, KeepOpen);
        goal.CheckSize(all.Sum(polyline => (double)polyline.Cuts.Count));
    }

    /// <summary>Cuts the curved edges of a loop that has under three sides, which would enclose nothing.</summary>
    private void KeepOpen(TrimLoop loop)
    {
        var uses = loop.Loop.Uses;
        if (uses.Length > 2 || uses.Sum(use => polylines[use.Edge].Cuts.Count - 1) > 2)
            return;

        foreach (var (edge, _) in uses.Where(use => !use.Edge.IsSegment))
        {
            int parts = uses.Length == 1 ? 3 : 2;
            for (int k = 1; k < parts; k++)
                polylines[edge].Add(new(edge, edge.Curve.Domain.At((double)k / parts), 0));
        }
    }

    private void NumberVertices()
    {
        foreach (var polyline in polylines.Values)
        {
            var (edge, cuts) = (polyline.Edge, polyline.Cuts);
            polyline.HasChanged = false;
            for (int k = 0; k < cuts.Count; k++)
            {
                if (cuts[k].Vertex >= 0)
                    continue;

                int vertex = k == 0 ? CornerOf(edge.Start) : k == cuts.Count - 1
                    ? CornerOf(edge.End) : Add(edge.Curve.PointAt(cuts[k].Parameter));
                cuts[k] = cuts[k] with { Vertex = vertex };
            }
        }

        int CornerOf(BodyVertex vertex) =>
            corners.TryGetValue(vertex, out int known) ? known : corners[vertex] = Add(vertex.Point);

        int Add(Point3 point)
        {
            points.Add(point);
            return points.Count - 1;
        }
    }

    private FaceMesh MeshFace(int index, bool isLast, bool isFirst, out List<WantedCut>? wanted)
    {
        var sides = new FaceOutline(grids[index], polylines, points).Sides;
        var face = new FaceTriangulation(grids[index], sides);
        var faults = new OutlineFaults(face, sides, goal);
        faults.Check();
        if (!face.Grid.IsFlat)
            new FaceRefinement(face, faults, goal).Run();

        var mesh = FaceMesh.Of(face, body.Faces[index].IsReversed);
        wanted = isLast ? null : faults.Cuts;
        goal.CheckSize(Interlocked.Add(ref triangleCount, mesh.Triangles.Count / 3));
        if (isFirst)
            options.Progress?.Report((double)Interlocked.Increment(ref facesDone) / grids.Length);
        return mesh;
    }

    private void ForEach(int count, Action<int> job) =>
        Work.ForEach(count, options.InParallel, job, goal.Cancellation);
}
