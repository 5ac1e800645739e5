namespace Batten;

/// <summary>The closest point of a surface to a curve's point at a parameter.</summary>
internal readonly record struct Foot(double T, ClosestSurfacePoint Closest)
{
    public Vec2 Uv => new(Closest.U, Closest.V);

    public Point3 Point => Closest.Point;
}

/// <summary>Follows the closest point of a surface as a point moves along a curve.</summary>
/// <remarks>
/// Descent from the last foot keeps the parameters continuous along a seam, at a pole and among equally near points. The global
/// search only checks that nothing is nearer.
/// </remarks>
internal sealed class FootTracker
{
    private readonly double noise;

    public FootTracker(NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        var both = surface.Tree.Boxes.Bounds.Union(curve.Tree.Boxes.Bounds);
        Guard.Tolerance(tolerance, both.Magnitude);
        Guard.Resolvable(tolerance, 16 * Accuracy.Within(both), "for a curve and a surface of this size and place");
        (Surface, Curve, Tolerance, noise) = (surface, curve, tolerance, Accuracy.Within(both));
    }

    public NurbsSurface Surface { get; }

    public NurbsCurve Curve { get; }

    public double Tolerance { get; }

    /// <summary>Feet this near to each other are the same.</summary>
    public double Same => Tolerance / 8;

    public Foot Closest(double t, Side side) => new(t, Surface.ClosestPoint(Curve.PointAt(t, side)));

    /// <summary>The foot that descent reaches from another.</summary>
    public Foot Descend(Foot from, double t, Side side) =>
        new(t, LocalProjection.From(Surface, Curve.PointAt(t, side), from.Closest.U, from.Closest.V));

    /// <summary>The same, or null if the closest point is elsewhere.</summary>
    public Foot? Follow(Foot from, double t, Side side)
    {
        var foot = Descend(from, t, side);
        bool isBeaten = foot.Closest.Distance > noise
            && NearestPiece.TryFind(Surface.Tree, Curve.PointAt(t, side), foot.Closest.Distance + noise, out var nearest)
            && nearest.Point.DistanceTo(foot.Point) > Same
            && (nearest.Distance < foot.Closest.Distance - noise || IsHeldBySeam(foot, nearest));
        return isBeaten ? null : foot;
    }

    public bool IsOnEdgeU(Foot foot) => foot.Closest.U == Surface.DomainU.Start || foot.Closest.U == Surface.DomainU.End;

    public bool IsOnEdgeV(Foot foot) => foot.Closest.V == Surface.DomainV.Start || foot.Closest.V == Surface.DomainV.End;

    // Just past a seam the distance is too flat to show the lag. From the true foot, though, the other lies along a tangent.
    private bool IsHeldBySeam(Foot foot, ClosestSurfacePoint nearest) =>
        (IsOnEdgeU(foot) || IsOnEdgeV(foot)) && nearest.Point.DistanceTo(foot.Point) < Math.Sqrt(4 * noise * nearest.Distance);
}
