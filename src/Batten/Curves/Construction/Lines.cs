namespace Batten;

/// <summary>Makes straight segments and polylines.</summary>
public static class Lines
{
    private const int MostOnStack = 128;

    // Drawings hold short polylines by the million, so these share their knots.
    private const int MostSharedVertices = 32;
    private static readonly KnotVector?[] SharedKnots = new KnotVector?[MostSharedVertices + 1];

    /// <summary>The straight segment between two points, of degree 1 on [0, 1]. The points may be equal.</summary>
    /// <exception cref="ArgumentException">A point is not finite.</exception>
    public static NurbsCurve Segment(Point3 start, Point3 end) => Polyline([start, end]);

    /// <summary>The polyline through some points, of degree 1, with point i at parameter i.</summary>
    /// <remarks>To close it, repeat the first point at the end.</remarks>
    /// <exception cref="ArgumentException">There are fewer than two points, or one is not finite.</exception>
    public static NurbsCurve Polyline(ReadOnlySpan<Point3> points)
    {
        int count = CountOf(points);
        return new NurbsCurve(count <= MostSharedVertices ? SharedKnots[count] ??= KnotsFor(count) : KnotsFor(count), points);
    }

    /// <summary>A chain of straight segments and circular arcs as one curve, with point i at parameter i.</summary>
    /// <param name="points">The vertices, which the curve meets exactly. To close it, repeat the first at the end.</param>
    /// <param name="bulges">
    /// For each segment, the tangent of a quarter of its sweep: 0 is straight, 1 a half circle counterclockwise,
    /// -1 one clockwise.
    /// </param>
    /// <param name="normal">The side from which the turns are seen.</param>
    /// <returns>A curve of degree 2, or of degree 1 if every bulge is 0.</returns>
    /// <exception cref="ArgumentException">
    /// There are fewer than two points or not one bulge a segment, a value is not finite, or an arc's chord runs
    /// along the normal.
    /// </exception>
    public static NurbsCurve Polyline(ReadOnlySpan<Point3> points, ReadOnlySpan<double> bulges, Vec3 normal)
    {
        int segments = CountOf(points) - 1;
        var up = Guard.Direction(normal);
        if (bulges.Length != segments)
            throw Guard.Invalid(
                nameof(bulges), $"There are {bulges.Length} bulges for {segments} segments; each segment needs one.");
        if (!bulges.ContainsAnyExcept(0.0))
            return Polyline(points);

        int pieces = 0;
        for (int i = 0; i < segments; i++)
        {
            if (!double.IsFinite(bulges[i]))
                throw Guard.Invalid(nameof(bulges), $"Bulge {i} is {bulges[i]}; bulges must be finite.");
            pieces += ArcPieces.CountForBulge(bulges[i]);
        }

        int size = 2 * pieces + 1;
        var controls = size <= MostOnStack ? stackalloc Point3[size] : new Point3[size];
        var weights = size <= MostOnStack ? stackalloc double[size] : new double[size];
        var knots = size <= MostOnStack ? stackalloc double[size + 3] : new double[size + 3];
        for (int i = 0, first = 0; i < segments; i++)
        {
            int count = ArcPieces.CountForBulge(bulges[i]), length = 2 * count + 1;
            ArcPieces.FromChord(
                points[i], points[i + 1], bulges[i], up, controls.Slice(first, length), weights.Slice(first, length));
            for (int piece = 1; piece <= count; piece++, first += 2)
                knots[first + 3] = knots[first + 4] = i + (double)piece / count;
        }

        knots[^1] = segments;
        return new NurbsCurve(2, knots, controls, weights);
    }

    private static int CountOf(ReadOnlySpan<Point3> points)
    {
        Guard.Points(points, least: 2, "a polyline");
        return points.Length;
    }

    private static KnotVector KnotsFor(int vertices)
    {
        var knots = new double[vertices + 2];
        for (int i = 0; i < knots.Length; i++)
            knots[i] = Math.Clamp(i - 1, 0, vertices - 1);
        return new KnotVector(1, knots);
    }
}
