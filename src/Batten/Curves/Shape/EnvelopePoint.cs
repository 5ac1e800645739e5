namespace Batten;

/// <summary>A point e(t, τ) of a family of curves, with both partial derivatives.</summary>
/// <param name="Point">The point at t of the member τ.</param>
/// <param name="AlongMember">∂e/∂t. At t = τ it is (p - level) / p times the curve's derivative.</param>
/// <param name="AcrossFamily">∂e/∂τ. At t = τ it is level / p times the curve's derivative.</param>
public readonly record struct EnvelopePoint(Point3 Point, Vec3 AlongMember, Vec3 AcrossFamily);
