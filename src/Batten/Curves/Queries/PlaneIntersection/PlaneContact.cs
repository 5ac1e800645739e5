namespace Batten;

/// <summary>A place where a curve meets a plane, or crosses it at a discontinuity.</summary>
/// <param name="Parameters">One parameter, or the stretch that lies in the plane.</param>
/// <param name="Point">The curve's point at the start of <paramref name="Parameters"/>.</param>
/// <param name="Before">The side that the curve was last on: 1, -1, or 0 if it has been on neither.</param>
/// <param name="After">The side that it leaves to, or 0 if it ends or is discontinuous within the plane.</param>
/// <param name="AtJump">Whether the curve arrives or leaves at a discontinuity.</param>
/// <param name="InPlane">False where the curve only crosses at a discontinuity.</param>
internal readonly record struct PlaneContact(Interval Parameters, Point3 Point, int Before, int After, bool AtJump, bool InPlane);
