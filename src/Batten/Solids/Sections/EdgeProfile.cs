namespace Batten;

/// <summary>The height of an edge along a direction, in pieces on which it only rises or only falls.</summary>
internal sealed class EdgeProfile
{
    private readonly Plane3 datum;
    private readonly List<(double Parameter, double Height)> nodes = [];

    /// <param name="edge">The edge.</param>
    /// <param name="datum">The plane at height 0, with a unit normal.</param>
    public EdgeProfile(BodyEdge edge, Plane3 datum)
    {
        (Edge, this.datum) = (edge, datum);
        var curve = edge.Curve;

        // The ends take the heights of the vertices, so that all the edges there agree on which side of a level they are.
        nodes.Add((curve.Domain.Start, HeightOf(edge.Start.Point)));
        Span<double> extremes = stackalloc double[Hodograph.MaxCount(curve.Degree)];
        foreach (int span in edge.IsSegment ? [] : curve.Knots.SpanIndices)
        {
            var range = curve.Knots.IntervalOf(span);
            var heights = Array.ConvertAll(curve.Polygon.BezierOf(span)
                .Points, point => new Homogeneous(datum.Normal.Dot(point.Xyz), 0, 0, point.W));
            foreach (double share in extremes[..(curve.Degree > 1 ? Hodograph.FindExtremes(heights, 0, extremes) : 0)])
                Add(range.At(share), HeightOf(curve.PointAt(range.At(share))));
            Add(range.End, HeightOf(curve.PointAt(range.End)));
        }

        Add(curve.Domain.End, HeightOf(edge.End.Point));
        Range = new(nodes.Min(node => node.Height), nodes.Max(node => node.Height));
    }

    public BodyEdge Edge { get; }

    /// <summary>From the least height to the greatest.</summary>
    public Interval Range { get; }

    /// <summary>The heights of the ends and the extremes, at which a plane does not simply cross the edge.</summary>
    public IEnumerable<double> CriticalHeights => nodes.Select(node => node.Height);

    /// <summary>Where the edge passes a height, in the order of its curve.</summary>
    public List<EdgeCrossing> CrossingsAt(double level)
    {
        List<EdgeCrossing> crossings = [];
        for (int i = 1; i < nodes.Count; i++)
        {
            var (from, to) = (nodes[i - 1], nodes[i]);
            if (from.Height > level == to.Height > level)
                continue;

            var range = new Interval(from.Parameter, to.Parameter);
            var search = RootSearch.Between(new(0, 1), from.Height - level, to.Height - level, Rounding.Unit);
            while (HeightOf(Edge.Curve.PointAt(range.At(search.X))) - level is not 0 and var miss && search.Secant(miss))
                continue;
            crossings.Add(new(Edge.Curve.PointAt(range.At(search.X)), isRising: to.Height > level));
        }

        return crossings;
    }

    private double HeightOf(Point3 point) => datum.Normal.Dot(point - datum.Origin);

    // A node that the height runs straight through is no extreme.
    private void Add(double parameter, double height)
    {
        if (nodes.Count > 1 && (nodes[^1].Height - nodes[^2].Height) * (height - nodes[^1].Height) >= 0)
            nodes.RemoveAt(nodes.Count - 1);
        nodes.Add((parameter, height));
    }
}
