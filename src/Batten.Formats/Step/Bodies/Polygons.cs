namespace Batten.Formats;

/// <summary>Gives the facets of one body shared vertices and edges, by where their corners are.</summary>
internal sealed class Polygons
{
    private readonly Dictionary<Point3, DraftVertex> vertices = [];
    private readonly Dictionary<(DraftVertex From, DraftVertex To), DraftEdge> sides = [];

    /// <summary>The loop through some corners, without the sides that have no length.</summary>
    public List<DraftUse> Through(ReadOnlySpan<Point3> corners)
    {
        List<DraftUse> loop = new(corners.Length);
        for (int i = 0; i < corners.Length; i++)
        {
            DraftVertex from = VertexAt(corners[i]), to = VertexAt(corners[(i + 1) % corners.Length]);
            if (from == to)
                continue;

            if (sides.TryGetValue((to, from), out var side))
                loop.Add(new(side, IsReversed: true));
            else if (sides.TryGetValue((from, to), out side))
                loop.Add(new(side, IsReversed: false));
            else
                loop.Add(new(sides[(from, to)] = new(Lines.Segment(from.Point, to.Point), from, to), IsReversed: false));
        }

        return loop;
    }

    private DraftVertex VertexAt(Point3 point) =>
        vertices.TryGetValue(point, out var known) ? known : vertices[point] = new(point);
}
