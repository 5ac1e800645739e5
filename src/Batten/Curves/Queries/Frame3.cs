namespace Batten;

/// <summary>A point of a curve with three unit vectors at right angles, right-handed in the order given.</summary>
/// <param name="Origin">The point.</param>
/// <param name="Tangent">The direction of increasing parameters.</param>
/// <param name="Normal">A direction across the curve.</param>
/// <param name="Binormal">The cross product of the tangent and the normal.</param>
public readonly record struct Frame3(Point3 Origin, Vec3 Tangent, Vec3 Normal, Vec3 Binormal);
