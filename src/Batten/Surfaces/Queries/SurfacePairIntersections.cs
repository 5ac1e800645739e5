namespace Batten;

/// <summary>A whole curve along which a surface meets another surface or a plane.</summary>
/// <remarks>
/// The three curves share their parameter, from 0 to 1. Those in (u, v) have u as x and v as y, stay inside the domain, and are
/// discontinuous where the branch passes a seam or a pole.
/// </remarks>
/// <param name="Curve">The curve in space. Where the surfaces cross, it sets out along the first normal × the second.</param>
/// <param name="OnSurface">The curve in the first surface's (u, v).</param>
/// <param name="OnOther">
/// The curve in the other's. On a plane, these are distances from its origin along two perpendicular axes: x and y for the
/// normal +z.
/// </param>
/// <param name="Kind">Touching if the surfaces are tangent all along it, and else crossing.</param>
public sealed record IntersectionBranch(NurbsCurve Curve, NurbsCurve OnSurface, NurbsCurve OnOther, IntersectionKind Kind);

/// <summary>An isolated point where a surface touches another surface or a plane.</summary>
/// <param name="U">The first surface's u.</param>
/// <param name="V">The first surface's v.</param>
/// <param name="OtherU">The other's u.</param>
/// <param name="OtherV">The other's v.</param>
/// <param name="Point">The first surface's point. The other's is within the tolerance of it.</param>
public readonly record struct SurfacePairPoint(double U, double V, double OtherU, double OtherV, Point3 Point);

/// <summary>A connected area on which two surfaces coincide. One that passes a seam may be cut in two there.</summary>
/// <remarks>The ranges are those of points sampled on its outline. The area need not fill them.</remarks>
/// <param name="U">Its range of the first surface's u.</param>
/// <param name="V">Its range of the first surface's v.</param>
/// <param name="OtherU">Its range of the other's u.</param>
/// <param name="OtherV">Its range of the other's v.</param>
/// <param name="IsReversed">Whether the two normals point in opposite directions.</param>
public readonly record struct SurfacePairOverlap(Interval U, Interval V, Interval OtherU, Interval OtherV, bool IsReversed);

/// <summary>Everything that a surface has in common with another surface or a plane.</summary>
public sealed class SurfacePairIntersections
{
    internal SurfacePairIntersections(
        IEnumerable<IntersectionBranch> branches, IEnumerable<SurfacePairPoint> points, IEnumerable<SurfacePairOverlap> overlaps)
    {
        (Branches, Points, Overlaps) = ([.. branches], [.. points], [.. overlaps]);
        Curves = [.. Branches.Select(branch => branch.Curve)];
    }

    /// <summary>The curve in space of each of the <see cref="Branches"/>.</summary>
    public IReadOnlyList<NurbsCurve> Curves { get; }

    /// <summary>The branches, each whole and once. The outlines of overlaps are not among them.</summary>
    public IReadOnlyList<IntersectionBranch> Branches { get; }

    /// <summary>The points that lie on no branch and in no overlap, by increasing u and then v.</summary>
    public IReadOnlyList<SurfacePairPoint> Points { get; }

    /// <summary>The areas that coincide.</summary>
    public IReadOnlyList<SurfacePairOverlap> Overlaps { get; }

    internal static SurfacePairIntersections None { get; } = new([], [], []);
}
