namespace Batten;

/// <summary>A refined control polygon of a curve in z = 0 that is convex exactly if the curve is.</summary>
/// <remarks>
/// Each span is halved until every Bézier polygon is convex by itself. Such a polygon has the ends, the end tangents and the
/// turning of its piece of the curve, so the chain of them has the curve's shape, corners and cusps included, and no
/// derivative is ever needed. Halving ends at the latest when a piece is smaller than the tolerance.
/// </remarks>
internal sealed class RefinedPolygon
{
    // The pieces are judged more strictly than the whole, so that what they let pass cannot fail it.
    private const double PieceShare = 1.0 / 8;

    // Enough halvings to reach the smallest double, which only the most uneven weights come near.
    private const int MaxDepth = 1100;

    private readonly NurbsCurve flat;
    private readonly int[] spans;
    private readonly double tolerance;
    private readonly int[] firstVertices;

    public RefinedPolygon(NurbsCurve flat, double tolerance)
    {
        (this.flat, this.tolerance) = (flat, tolerance);
        spans = flat.Knots.SpanIndices;
        firstVertices = new int[spans.Length];
        for (int piece = 0; piece < spans.Length; piece++)
        {
            firstVertices[piece] = Vertices.Count;
            Trace(piece, 1, Vertices);
        }
    }

    public List<ChainVertex> Vertices { get; } = [];

    /// <summary>Whether the curve is discontinuous at a parameter.</summary>
    public bool IsDiscontinuousAt(double t) =>
        firstVertices.Any(
            i => i > 0 && Vertices[i].Parameter == t && Vertices[i].Point.DistanceTo(Vertices[i - 1].Point) > tolerance);

    /// <summary>The parameter at which the curve from its start stops being convex. The whole must not be.</summary>
    public double ConvexUntil()
    {
        // Bisects the number of pieces traced, whole and in part. Doubling up to it keeps a long spiral cheap.
        double convex = 0, tooFar = spans.Length;
        while (tooFar - convex > Accuracy.Relative * spans.Length)
        {
            double middle = Math.Min((convex + tooFar) / 2, 2 * convex + 1);
            var start = Vertices.GetRange(0, firstVertices[(int)middle]);
            Trace((int)middle, middle % 1, start);
            if (ConvexChain.IsConvex(start, tolerance))
                convex = middle;
            else
                tooFar = middle;
        }

        return flat.Knots.IntervalOf(spans[(int)convex]).At(convex % 1);
    }

    /// <summary>Appends the polygons of a piece, from its start to a <paramref name="fraction"/> of it.</summary>
    private void Trace(int piece, double fraction, List<ChainVertex> vertices)
    {
        var interval = flat.Knots.IntervalOf(spans[piece]);
        var (origin, bezier) = flat.Polygon.BezierOf(spans[piece]);
        var pending = new Stack<(Homogeneous[] Points, Interval Parameters, int Depth)>();
        pending.Push((Bezier.Split(bezier, fraction).Left, interval with { End = interval.At(fraction) }, 0));
        while (pending.TryPop(out var part))
        {
            var polygon = PolygonOf(part.Points, origin, part.Parameters);
            if (part.Depth == MaxDepth || ConvexChain.IsConvex(polygon, PieceShare * tolerance))
            {
                vertices.AddRange(polygon);
                continue;
            }

            var (left, right) = Bezier.Split(part.Points, 0.5);
            pending.Push((right, part.Parameters with { Start = part.Parameters.Middle }, part.Depth + 1));
            pending.Push((left, part.Parameters with { End = part.Parameters.Middle }, part.Depth + 1));
        }
    }

    private List<ChainVertex> PolygonOf(Homogeneous[] points, Point3 origin, Interval parameters)
    {
        var polygon = new List<ChainVertex>(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            // A point that repeats an end stands for that end's parameter.
            var offset = points[i].Projected;
            double fraction = i > 0 && (offset - points[^1].Projected).Length <= tolerance ? 1
                : (offset - points[0].Projected).Length <= tolerance ? 0
                : i / (points.Length - 1.0);
            polygon.Add(new ChainVertex(origin + offset, parameters.At(fraction)));
        }

        return polygon;
    }
}
