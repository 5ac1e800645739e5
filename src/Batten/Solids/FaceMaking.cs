namespace Batten;

/// <summary>Makes faces of surfaces and curves.</summary>
/// <remarks>
/// A face that is made of a NURBS surface has its front along Su × Sv, and knows whether it is a plane, cylinder, cone, sphere or
/// torus. Two sides that meet in a seam become one edge, and one that collapses to a pole is left out.
/// </remarks>
public static class FaceMaking
{
    // The share of a surface's size by which its sides may miss each other and still make a seam or a pole.
    private const double ClosingShare = 1e-6;

    /// <summary>The whole of a surface as a face.</summary>
    /// <exception cref="ArgumentException">The surface has no area.</exception>
    public static BodyFace ToFace(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var hull = Box3.Around(surface.Points);
        var sides = surface.Edges();
        NurbsCurve[] loop = [sides[0], sides[1], sides[2].Reverse(), sides[3].Reverse()];
        var recognized = FaceSurface.Recognize(surface, out bool isReversed);
        return CurveBoundary.Face(recognized, [loop], ClosingShare * hull.Size.Length + Accuracy.Within(hull), isReversed);
    }

    /// <summary>The whole of a surface as a body. A closed surface gives a solid, which faces outward.</summary>
    /// <inheritdoc cref="ToFace" path="/exception"/>
    public static Body ToBody(this NurbsSurface surface) => new([surface.ToFace()]);

    /// <summary>The parts of a surface whose parameters lie in a region: a face for each of its parts.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="region">Within the surface's domain, with u as x and v as y.</param>
    /// <param name="tolerance">How far an edge may lie from the image of its contour, in model units. An estimate.</param>
    /// <exception cref="ArgumentException">The region leaves the domain, or the tolerance is not valid.</exception>
    public static IReadOnlyList<BodyFace> TrimTo(this NurbsSurface surface, Region region, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(region);
        Guard.Tolerance(tolerance, Box3.Around(surface.Points).Magnitude);
        if (!(region.Plane.Normal.Z > 1 - PlaneTolerances.NormalRounding))
            throw Guard.Invalid(nameof(region), $"The region's normal is {region.Plane.Normal}; it must lie in the xy plane.");

        var recognized = FaceSurface.Recognize(surface, out bool isReversed);
        return [.. region.Parts.Select(part => CurveBoundary.Face(recognized, LoopsOf(part), tolerance, isReversed))];

        NurbsCurve[][] LoopsOf(RegionPart part) => [.. part.Holes.Prepend(part.Outline).Select(Lifted)];

        NurbsCurve[] Lifted(NurbsCurve contour) =>
            Array.ConvertAll(ContourSides.Of(contour), side => surface.Lift(side, tolerance));
    }

    /// <summary>The parts of a surface that closed curves in its parameters enclose, by the even-odd rule.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="contours">Within the surface's domain, with u as x and v as y, in any order and direction.</param>
    /// <param name="tolerance">How far an edge may lie from the image of its contour, in model units. An estimate.</param>
    /// <exception cref="ArgumentException">A contour is open or leaves the domain, or the tolerance is not valid.</exception>
    public static IReadOnlyList<BodyFace> TrimTo(this NurbsSurface surface, IEnumerable<NurbsCurve> contours, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.FiniteAndPositive(tolerance);
        var (u, v) = (surface.DomainU, surface.DomainV);
        var domain = new Box3(new(u.Start, v.Start, 0), new(u.End, v.End, 0));
        double share = Math.Min(ClosingShare, tolerance / Box3.Around(surface.Points).Size.Length);
        double detail = share * Math.Min(domain.Size.X, domain.Size.Y) + 100 * Accuracy.Within(domain);
        return surface.TrimTo(Region.FromContours(contours, detail), tolerance);
    }

    /// <summary>The curve in space that a curve in a surface's parameters stands for.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="curve">Within the surface's domain, with u as x and v as y.</param>
    /// <param name="tolerance">
    /// How far the result may lie from the true image: an estimate. It is exact along an isocurve, and where the surface is an
    /// affine map.
    /// </param>
    /// <exception cref="ArgumentException">The curve leaves the domain, or the tolerance is not valid.</exception>
    public static NurbsCurve Lift(this NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, Box3.Around(surface.Points).Magnitude);
        return CurveLifting.Lift(surface, curve, tolerance);
    }

    /// <summary>The face that loops of curves in space bound on a surface.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="loops">
    /// For each loop its curves in order, each starting where the one before it ends. Each becomes an edge, or several
    /// if it has corners. On a closed surface the face lies on their left, seen from its front; elsewhere a loop may run either
    /// way.
    /// </param>
    /// <param name="tolerance">The widest gap between two curves of a loop.</param>
    /// <param name="isReversed">Whether the face's front is against the surface's normal.</param>
    /// <exception cref="ArgumentException">A loop is open, or the loops bound no finite part of the surface.</exception>
    public static BodyFace TrimTo(
        this FaceSurface surface, IEnumerable<IEnumerable<NurbsCurve>> loops, double tolerance, bool isReversed = false)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(loops);
        Guard.FiniteAndPositive(tolerance);
        return CurveBoundary.Face(surface, [.. loops.Select(Joining.Listed)], tolerance, isReversed);
    }
}
