namespace Batten;

/// <summary>Bounds the distance between a cell of a surface and any triangulation of it with vertices on the surface.</summary>
/// <remarks>
/// Take a convex, planar quadrilateral Q, and write each control point as q + e, with q in Q. For the points of a side, q is on
/// the matching side of Q. Blending the q and the e as the surface blends its control points gives S = q(u, v) + e(u, v). The
/// weights are positive, so q maps the cell into Q and sides into sides, and therefore onto Q, while e stays in the box around
/// the points' e. The same holds of a triangulation, which blends points of S linearly. So each point of either has a point of
/// the other with the same q, no farther away than that box's diagonal. Neither weights nor parametrization enter the bound.
/// </remarks>
[SkipLocalsInit]
internal ref struct FlatnessBound
{
    private readonly ReadOnlySpan<Homogeneous> points;

    // The columns of the rotation to axes in which Q lies in z = 0, with the first control point as the origin.
    private readonly Homogeneous origin, fromX, fromY, fromZ;

    // The box around the e so far.
    private Homogeneous low, high;

    private FlatnessBound(ReadOnlySpan<Homogeneous> points, Homogeneous alongU, Homogeneous alongV)
    {
        // Any axes give a bound. It is tight with x along the longer sides and z across both diagonals.
        var (x, y) = Homogeneous.Dot(alongU, alongU).X >= Homogeneous.Dot(alongV, alongV).X
            ? Orthonormalize(alongU, alongV)
            : Orthonormalize(alongV, alongU);
        var z = x.Cross(y);
        this.points = points;
        (origin, fromX, fromY, fromZ) = (points[0], new(x.X, y.X, z.X, 0), new(x.Y, y.Y, z.Y, 0), new(x.Z, y.Z, z.Z, 0));
        (low, high) = (Homogeneous.All(double.MaxValue), Homogeneous.All(double.MinValue));
    }

    public static double Of(CellNet net)
    {
        var points = net.Points;
        int countV = net.CountV, last = points.Length - 1, endU = points.Length - countV, endV = countV - 1;
        Homogeneous diagonal = points[last] - points[0], other = points[endU] - points[endV];
        var bound = new FlatnessBound(points, diagonal + other, diagonal - other);

        Span<Vec2> corners = [Vec2.Zero, bound.InPlane(endU), bound.InPlane(last), bound.InPlane(endV)];
        var outline = new ConvexQuadrilateral(corners);
        bound.AddSide(corners[0], corners[1], 0, endU, countV);
        bound.AddSide(corners[1], corners[2], endU, last, 1);
        bound.AddSide(corners[2], corners[3], last, endV, -countV);
        bound.AddSide(corners[3], corners[0], endV, 0, -1);
        for (int row = countV; row < endU; row += countV)
        {
            for (int index = row + 1; index < row + endV; index++)
            {
                var point = bound.Rotated(index);
                bool isInside = outline.Contains(new(point.X, point.Y));
                bound.Add(isInside ? point * new Homogeneous(0, 0, 1, 0) : outline.OffsetTo(point));
            }
        }

        return (bound.high - bound.low).Xyz.Length;
    }

    private static (Vec3 X, Vec3 Y) Orthonormalize(Homogeneous longer, Homogeneous shorter)
    {
        var x = Homogeneous.Dot(longer, longer).X > 1e-200 ? Normalized(longer) : new(1, 0, 0, 0);

        // The second pass removes what rounding left of x. If it removes much, the first left nothing else.
        Homogeneous once = shorter - Homogeneous.Dot(shorter, x) * x, twice = once - Homogeneous.Dot(once, x) * x;
        bool isAcross = Homogeneous.Dot(twice, twice).X > Homogeneous.Dot(once, once).X / 4 + 1e-200;
        return (x.Xyz, isAcross ? Normalized(twice).Xyz : x.Xyz.AnyPerpendicular());

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Homogeneous Normalized(Homogeneous vector) => 1 / Math.Sqrt(Homogeneous.Dot(vector, vector).X) * vector;
    }

    // The side's first point is matched with its corner, and its last belongs to the next side.
    private void AddSide(Vec2 from, Vec2 to, int first, int end, int step)
    {
        var side = new Chord(Homogeneous.Direction(from), Homogeneous.Direction(to));
        Add(Rotated(first) - Homogeneous.Direction(from));
        for (int index = first + step; index != end; index += step)
            Add(side.OffsetTo(Rotated(index)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Homogeneous error) => (low, high) = (Homogeneous.Min(low, error), Homogeneous.Max(high, error));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Homogeneous Rotated(int index)
    {
        var offset = points[index] - origin;
        return Homogeneous.Blend(offset.X, fromX, offset.Y, fromY) + offset.Z * fromZ;
    }

    private readonly Vec2 InPlane(int index) => Rotated(index).Xyz.Xy;
}
