namespace Batten.SurfacePairs;

/// <summary>A point where an edge of one surface touches the other.</summary>
internal sealed class Graze(SurfacePair surfaces, NurbsCurve edge, Vec3 point)
{
    /// <summary>Whether a path is only the tip that the edge dips through the other surface, within the tolerance.</summary>
    public bool Explains(ArcPath path) =>
        path.IsNear(point, 2 * surfaces.Tolerance)
        && path.Arcs.All(arc => IsOnEdge(arc.Start.Point) && IsOnEdge(arc.At(0.5).Point));

    private bool IsOnEdge(Vec3 place) => edge.ClosestPoint(surfaces.ToWorld(place)).Distance <= 2 * surfaces.WorldTolerance;
}
