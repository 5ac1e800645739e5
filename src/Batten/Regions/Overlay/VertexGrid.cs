namespace Batten.Regions;

/// <summary>Vertices that are more than a radius apart, in a spatial hash.</summary>
/// <remarks>
/// A point joins the nearest vertex within the radius, and vertices never move. Merging all points that are near each other would
/// instead collapse a whole contour whose segments are shorter than the radius.
/// </remarks>
internal sealed class VertexGrid(double radius, int capacity)
{
    // Most searches then look into one cell only.
    private const double RadiiPerCell = 16;

    // Keeps round coordinates away from the borders of cells.
    private const double Shift = 0.37;

    private readonly double scale = 1 / (RadiiPerCell * radius);
    private Vec2[] points = new Vec2[BitOperations.RoundUpToPowerOf2((uint)capacity + 8)];

    // Each bucket is a linked list of vertex numbers plus 1.
    private int[] buckets = [], links = [];

    public int Count { get; private set; }

    public Vec2 this[int vertex] => points[vertex];

    /// <summary>The vertex that stands for a point: the nearest within the radius, or else a new one.</summary>
    public int Snap(Vec2 point)
    {
        if (Count == links.Length)
            Grow();

        var (nearest, least) = (-1, radius * radius);
        long right = CellOf(point.X + radius), bottom = CellOf(point.Y - radius), top = CellOf(point.Y + radius);
        for (long x = CellOf(point.X - radius); x <= right; x++)
        {
            for (long y = bottom; y <= top; y++)
            {
                for (int vertex = buckets[BucketOf(x, y)] - 1; vertex >= 0; vertex = links[vertex] - 1)
                {
                    var gap = points[vertex] - point;
                    if (gap.Dot(gap) <= least)
                        (nearest, least) = (vertex, gap.Dot(gap));
                }
            }
        }

        if (nearest >= 0)
            return nearest;

        points[Count] = point;
        Link(Count);
        return Count++;
    }

    private long CellOf(double coordinate) => (long)Math.Floor(coordinate * scale + Shift);

    // Fibonacci hashing, with another odd multiplier for y.
    private int BucketOf(long x, long y) =>
        (int)(((ulong)x * 0x9E3779B97F4A7C15 + (ulong)y * 0xC2B2AE3D27D4EB4F) >> 33) & (buckets.Length - 1);

    private void Link(int vertex)
    {
        ref int bucket = ref buckets[BucketOf(CellOf(points[vertex].X), CellOf(points[vertex].Y))];
        (links[vertex], bucket) = (bucket, vertex + 1);
    }

    private void Grow()
    {
        if (Count > 0)
            Array.Resize(ref points, 2 * Count);
        (buckets, links) = (new int[2 * points.Length], new int[points.Length]);
        for (int vertex = 0; vertex < Count; vertex++)
            Link(vertex);
    }
}
