namespace Batten;

/// <summary>Drops the short edges that merging leaves over. One that two faces share, or that is part of a rim, stays.</summary>
internal static class ShortEdges
{
    public static void Drop(SewingGraph graph, double tolerance)
    {
        // A loop of which nothing was sewn is a small hole or a small face, and no gap.
        var unsewn = graph.Faces.SelectMany(face => face.Loops)
            .Select(graph.Resolve)
            .Where(loop => loop.All(use => use.Edge.IsFree))
            .SelectMany(loop => loop.Select(use => use.Edge))
            .ToHashSet();
        var free = graph.FreeEdges();
        var rims = graph.Vertices();
        foreach (var edge in free)
            rims.Merge(edge.Start, edge.End);

        foreach (var rim in free.GroupBy(edge => rims.Find(edge.Start)))
        {
            if (Boxes.Union(rim.Select(edge => edge.Hull)).Size.Length > 2 * tolerance || rim.Any(unsewn.Contains))
                continue;

            foreach (var edge in rim)
                graph.Drop(edge);
        }

        var vertices = graph.Vertices();
        foreach (var edge in graph.Edges.Where(edge => vertices.Find(edge.Start) == vertices.Find(edge.End)))
        {
            // Both ends are one vertex, though the curve is not closed.
            double size = edge.Hull.Size.Length;
            if (size <= 2 * tolerance && edge.Curve.StartPoint.DistanceTo(edge.Curve.EndPoint) >= size / 2)
                graph.Drop(edge);
        }
    }
}
