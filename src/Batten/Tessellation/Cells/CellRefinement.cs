using static Batten.SurfaceDirection;

namespace Batten;

/// <summary>Meshes a surface by halving cells in u or in v until they are flat and their triangles lie well.</summary>
internal sealed class CellRefinement : IDisposable
{
    // The size of the whole mesh is estimated once it has this many cells, so that small meshes do not pay for it.
    private const int CellsBeforeEstimate = 50_000;

    private readonly SurfaceSampler sampler;
    private readonly MeshTolerances tolerances;
    private readonly CancellationToken cancellation;
    private readonly SplitRule rule;
    private readonly CellGraph graph;
    private readonly CellTriangulator triangulator;
    private readonly List<SpanRange> rangesU, rangesV;
    private readonly Stack<int> untested = [];
    private long halvings;

    public CellRefinement(SurfaceSampler sampler, MeshTolerances tolerances, CancellationToken cancellation)
    {
        (this.sampler, this.tolerances, this.cancellation) = (sampler, tolerances, cancellation);
        (rule, graph) = (new SplitRule(sampler, tolerances), new CellGraph(sampler));
        triangulator = new CellTriangulator(graph, tolerances);
        (rangesU, rangesV) = (SmoothRanges.Of(sampler, U, cancellation), SmoothRanges.Of(sampler, V, cancellation));
    }

    private long CellCount => (long)rangesU.Count * rangesV.Count + halvings;

    public Mesh Run()
    {
        Expect(2 * CellCount, "at least");
        bool hasSeamU = SmoothRanges.HasSeam(sampler, U, tolerances.Weld);
        bool hasSeamV = SmoothRanges.HasSeam(sampler, V, tolerances.Weld);
        graph.AddBlocks(rangesU, rangesV, hasSeamU, hasSeamV);
        for (int block = graph.Cells.Count - 1; block >= 0; block--)
            untested.Push(block);
        HalveUntilFlat();

        while (graph.Outdated.TryDequeue(out int cell))
        {
            cancellation.ThrowIfCancellationRequested();
            graph.Cells[cell].IsOutdated = false;
            if (Remedy(cell, triangulator.Triangulate(cell)) is { } direction)
            {
                Halve(cell, direction);
                HalveUntilFlat();
            }
        }

        return Weld();
    }

    public void Dispose()
    {
        graph.Dispose();
        triangulator.Dispose();
    }

    private Mesh Weld()
    {
        int indices = 0;
        foreach (var cell in graph.Cells.Span)
            indices += cell.Indices.Length;
        Expect(indices / 3, "about");

        var welding = new MeshWelding(sampler, tolerances, graph, indices);
        welding.Join(graph.Twins);
        welding.Join(from index in triangulator.Collapsed
                     let edge = graph.Edges[index]
                     where !edge.IsHalved
                     select (edge.Start, edge.End));
        foreach (var cell in graph.Cells.Span)
            welding.AddTriangles(triangulator.Indices.Span.Slice(cell.Indices.Start, cell.Indices.Length));
        return welding.ToMesh();
    }

    private void HalveUntilFlat()
    {
        while (untested.TryPop(out int cell))
        {
            cancellation.ThrowIfCancellationRequested();
            if (rule.Choose(graph.CornersOf(cell)) is { } direction)
                Halve(cell, direction);
            else
                graph.MarkOutdated(cell);
        }
    }

    // Cutting through a vertex that a neighbor put on the border adds no new parameter line, so this comes to an end.
    private SurfaceDirection? Remedy(int cell, CellTriangulator.Quality quality)
    {
        if (quality == CellTriangulator.Quality.Good)
            return null;

        var corners = graph.CornersOf(cell);
        return (graph.HasHangingVertex(cell, U), graph.HasHangingVertex(cell, V)) switch
        {
            (true, true) => corners.Length(U) >= corners.Length(V) ? U : V,
            (true, false) => U,
            (false, true) => V,
            (false, false) => quality == CellTriangulator.Quality.Poor ? rule.ChooseForTilt(corners) : null,
        };
    }

    private void Halve(int cell, SurfaceDirection direction)
    {
        if (++halvings == CellsBeforeEstimate)
            Expect(2 * CellCountEstimate.Of(sampler, rule, rangesU, rangesV), "about");
        Expect(2 * CellCount, "at least");

        var (low, high) = graph.Halve(cell, direction);
        untested.Push(high);
        untested.Push(low);
    }

    private static void Expect(double triangles, string certainty)
    {
        if (triangles > Limits.MaxTriangles)
        {
            throw new InvalidOperationException(
                Invariant($"The mesh would have {certainty} {triangles:N0} triangles, ")
                + Invariant($"and the limit is {Limits.MaxTriangles:N0}; choose a larger tolerance or angle."));
        }
    }
}
