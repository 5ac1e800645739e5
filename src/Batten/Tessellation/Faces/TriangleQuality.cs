namespace Batten;

/// <summary>Judges the triangles of a curved face against the tolerance and the angle.</summary>
/// <remarks>
/// The distance is that of the quadratic through the heights of the sides' midpoints, with a cubic term from the normals. A
/// triangle that is larger than a cell of the grid could hide a bump, so it is also tried at each point of the grid that it
/// covers.
/// </remarks>
internal sealed class TriangleQuality(FaceTriangulation face, MeshGoal goal)
{
    // Twice the area over the sum of the squared sides. This is a height of about a fifth of the longest side.
    private const double SliverShape = 0.11;

    // The normal may turn by more along the diagonal of a cell than from one triangle to the next.
    private readonly double leastAlongSide = Math.Cos(Math.Min(1.5 * goal.Angle, 2));
    private readonly double leastAcrossSide = Math.Cos(1.001 * goal.Angle), mostTilt = Math.Sin(0.55 * goal.Angle);
    private readonly Chart chart = face.Grid.Chart;
    private readonly PeriodicTriangulation triangles = face.Triangles;
    private EdgeHeight[] heights = [];

    /// <summary>What is wrong with a triangle. Later values matter more.</summary>
    public enum Fault
    {
        None,

        /// <summary>Nothing, for as long as its neighbors stay as they are.</summary>
        Leaning,

        /// <summary>It meets a neighbor at too large an angle, as a sliver does whatever its size.</summary>
        SliverTilt,

        /// <summary>It meets a neighbor at too large an angle.</summary>
        Tilt,

        /// <summary>The surface's normal turns too far along a side.</summary>
        Turn,
        Distance,
    }

    public Fault Of(int h)
    {
        int next = triangles.Next(h), previous = triangles.Next(next);
        var position = face[triangles[h].Origin].Position;
        Corner a = CornerOf(h, position), b = CornerOf(next, position + triangles[h].Vector);
        var c = CornerOf(previous, position - triangles[previous].Vector);
        if (IsOnPole(a, b) || IsOnPole(b, c) || IsOnPole(c, a))
            return (a.Pole | b.Pole | c.Pole) == (Pole.Lower | Pole.Upper) ? Fault.Distance : Fault.None;
        if (WrapsFar(h) || WrapsFar(next) || WrapsFar(previous) || IsFar(h, a, b, c))
            return Fault.Distance;

        var area = (b.Point - a.Point).Cross(c.Point - a.Point);
        var normal = area.NormalizedOrZero();
        var fault = Worse(Bend(h, a, b, normal), Worse(Bend(next, b, c, normal), Bend(previous, c, a, normal)));
        double squares = (b.Point - a.Point).LengthSquared + (c.Point - b.Point).LengthSquared + (a.Point - c.Point)
            .LengthSquared;
        return fault == Fault.Tilt && area.Length < SliverShape * squares ? Fault.SliverTilt : fault;

        static Fault Worse(Fault one, Fault other) => one > other ? one : other;
    }

    /// <summary>
    /// Whether flipping an edge would lay its two triangles markedly closer to the surface's normals, and not too far.
    /// </summary>
    public bool GainsByFlip(int h)
    {
        int twin = h ^ 1;
        var position = face[triangles[h].Origin].Position;
        Corner a = CornerOf(h, position), b = CornerOf(twin, position + triangles[h].Vector);
        var c = CornerOf(triangles.Previous(h), position - triangles[triangles.Previous(h)].Vector);
        var d = CornerOf(triangles.Previous(twin), position + triangles[triangles.Next(twin)].Vector);
        if (IsOnPole(a, c) || IsOnPole(b, c) || IsOnPole(a, d) || IsOnPole(b, d) || IsOnPole(c, d))
            return false;

        double before = Math.Max(Tilt(a, b, c), Tilt(b, a, d)), after = Math.Max(Tilt(d, c, a), Tilt(c, d, b));
        return after < 0.8 * before && c.Normal.Dot(d.Normal) >= leastAlongSide && !IsFar(d, c, a) && !IsFar(c, d, b);

        static double Tilt(in Corner p, in Corner q, in Corner r) =>
            1 - (q.Point - p.Point).Cross(r.Point - p.Point).NormalizedOrZero()
                .Dot((p.Normal + q.Normal + r.Normal).NormalizedOrZero());
    }

    private static bool IsOnPole(in Corner from, in Corner to) => from.Pole != Pole.None && from.Pole == to.Pole;

    private Corner CornerOf(int h, LatticeVector position)
    {
        ref readonly var vertex = ref face[triangles[h].Origin];
        return new(position, vertex.Point, face.NormalAt(vertex, triangles[h].Vector, -triangles[triangles.Previous(h)].Vector),
            vertex.Pole);
    }

    // A side that goes most of the way round has ends that are close again.
    private bool WrapsFar(int h) =>
        triangles[h].Multiplicity == 0
        && ((face.Grid.U.Wraps && Math.Abs(triangles[h].Vector.X) > 0.4 * face.Lattice.Period.X)
            || (face.Grid.V.Wraps && Math.Abs(triangles[h].Vector.Y) > 0.4 * face.Lattice.Period.Y));

    private bool IsFar(int h, in Corner a, in Corner b, in Corner c) =>
        KnownHeight(h, a, b) is not { } ab || KnownHeight(triangles.Next(h), b, c) is not { } bc
        || KnownHeight(triangles.Previous(h), c, a) is not { } ca || IsFarInside(a, b, c, ab, bc, ca);

    private bool IsFar(in Corner a, in Corner b, in Corner c) =>
        MiddleHeight(a, b) is not { } ab || MiddleHeight(b, c) is not { } bc || MiddleHeight(c, a) is not { } ca
        || IsFarInside(a, b, c, ab, bc, ca);

    // An edge has two triangles, and outlasts many changes to them.
    private double? KnownHeight(int h, in Corner from, in Corner to)
    {
        if (h / 2 >= heights.Length)
            Array.Resize(ref heights, triangles.HalfEdgeCount);

        ref var known = ref heights[h / 2];
        if (known.Origin != triangles[h & ~1].Origin || known.Vector != triangles[h & ~1].Vector)
            known = new(triangles[h & ~1].Origin, triangles[h & ~1].Vector, MiddleHeight(from, to));
        return known.Height;
    }

    private bool IsFarInside(in Corner a, in Corner b, in Corner c, double ab, double bc, double ca)
    {
        // The quadratic's one stationary point, in barycentric coordinates, is its extreme if it is inside.
        double alpha = bc * (ab + ca - bc), beta = ca * (ab + bc - ca), gamma = ab * (bc + ca - ab);
        if (alpha > 0 && beta > 0 && gamma > 0 && Math.Abs(4 * ab * bc * ca / (alpha + beta + gamma)) > goal.Sag)
            return true;

        return chart is SplineChart && (IsFarAt(a, b, c, 1.0 / 3, 1.0 / 3) || IsFarAtGridPoints(a, b, c));
    }

    /// <summary>The height of a side's middle above the surface, or null if any of the side is too far from it.</summary>
    private double? MiddleHeight(in Corner from, in Corner to)
    {
        double height = HeightAt(from, to, 0.5);
        if (Math.Abs(height) > goal.Sag)
            return null;

        // Hermite's cubic shows a side that is bent one way and then the other.
        var chord = to.Point - from.Point;
        double odd = Math.Abs(chord.Dot(from.Normal + to.Normal)) / 20;
        var across = (Vec2)(to.Position - from.Position) / face.Lattice.Step;
        int parts = chart is SplineChart ? (int)(2 * Math.Max(Math.Abs(across.X), Math.Abs(across.Y))) : 0;
        if (Math.Abs(height) + odd > goal.Sag)
            parts = Math.Max(parts, 6);
        for (int k = 1; k < parts; k++)
        {
            if (2 * k != parts && Math.Abs(HeightAt(from, to, (double)k / parts)) > goal.Sag)
                return null;
        }

        return height;
    }

    private double HeightAt(in Corner from, in Corner to, double share)
    {
        Vec2 start = from.Position, end = to.Position;
        start = from.Pole == Pole.None ? start : start with { X = end.X };
        end = to.Pole == Pole.None ? end : end with { X = start.X };
        return HeightOf(Point3.Lerp(from.Point, to.Point, share), start + share * (end - start));
    }

    private double HeightOf(Point3 point, Vec2 position) =>
        chart.DistanceTo(point, chart is SplineChart ? face.Lattice.ParametersAt(position) : default, goal.Sag / 2);

    private bool IsFarAt(in Corner a, in Corner b, in Corner c, double beta, double gamma)
    {
        var point = a.Point + beta * (b.Point - a.Point) + gamma * (c.Point - a.Point);
        var position = a.Position + beta * (Vec2)(b.Position - a.Position) + gamma * (Vec2)(c.Position - a.Position);
        return Math.Abs(HeightOf(point, position)) > goal.Sag;
    }

    private bool IsFarAtGridPoints(in Corner a, in Corner b, in Corner c)
    {
        double step = face.Lattice.Step;
        Vec2 origin = (Vec2)a.Position / step, first = (Vec2)(b.Position - a.Position) / step;
        var second = (Vec2)(c.Position - a.Position) / step;
        double area = first.Cross(second);
        if (area < 2)
            return false;

        for (double x = Math.Ceiling(origin.X + Math.Min(0, Math.Min(first.X, second.X))); x < origin.X + Math.Max(
            0, Math.Max(first.X, second.X)); x++)
        {
            for (double y = Math.Ceiling(origin.Y + Math.Min(0, Math.Min(first.Y, second.Y))); y < origin.Y + Math.Max(
                0, Math.Max(first.Y, second.Y)); y++)
            {
                var offset = new Vec2(x, y) - origin;
                double beta = offset.Cross(second) / area, gamma = first.Cross(offset) / area;
                if (beta > 0 && gamma > 0 && beta + gamma < 1 && IsFarAt(a, b, c, beta, gamma))
                    return true;
            }
        }

        return false;
    }

    /// <summary>The fault, if any, that is this triangle's share of the turn across one of its sides.</summary>
    private Fault Bend(int h, in Corner from, in Corner to, Vec3 normal)
    {
        if (triangles[h].Multiplicity == 0 && from.Normal.Dot(to.Normal) < leastAlongSide)
            return Fault.Turn;

        var surfaceNormal = from.Pole != Pole.None ? to.Normal : to.Pole != Pole.None ? from.Normal : from.Normal + to.Normal;
        var sideways = surfaceNormal.Cross(to.Point - from.Point).NormalizedOrZero();
        if (Math.Abs(normal.Dot(sideways)) <= mostTilt / 1.1 && normal.Dot(surfaceNormal) > 0)
            return Fault.None;

        // Beyond a constraint or a pole the neighbor is not known, so the triangle keeps to its own half of the angle.
        ref readonly var apex = ref face[triangles[triangles.Previous(h ^ 1)].Origin];
        if (triangles[h].IsFixed || (apex.Pole & (from.Pole | to.Pole)) != Pole.None)
            return Math.Abs(normal.Dot(sideways)) <= mostTilt && normal.Dot(surfaceNormal) > 0 ? Fault.None : Fault.Tilt;

        var other = (apex.Point - from.Point).Cross(to.Point - from.Point).NormalizedOrZero();
        return normal.Dot(other) < leastAcrossSide && other != Vec3.Zero ? Fault.Tilt : Fault.Leaning;
    }

    private readonly record struct EdgeHeight(int Origin, LatticeVector Vector, double? Height);

    /// <summary>A corner of a triangle, at a position in the same period as the other two.</summary>
    private readonly record struct Corner(LatticeVector Position, Point3 Point, Vec3 Normal, Pole Pole);
}
