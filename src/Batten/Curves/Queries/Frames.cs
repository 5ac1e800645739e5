namespace Batten;

/// <summary>Frames that move along a curve, and its torsion.</summary>
public static class Frames
{
    /// <summary>The turn of the osculating plane in radians per unit length, positive on a right-handed helix.</summary>
    /// <remarks>
    /// It is 0 on a straight or planar span. Where the curvature or the derivative vanishes it is the limit from the given side,
    /// which may be infinite.
    /// </remarks>
    /// <inheritdoc cref="NurbsCurve.TangentAt" path="/exception"/>
    public static double TorsionAt(this NurbsCurve curve, double t, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return FrenetApparatus.At(curve.Polygon, t, side).Torsion;
    }

    /// <summary>The Frenet frame, whose normal points to the center of curvature.</summary>
    /// <remarks>
    /// At an inflection, a corner or a cusp it is the limit from the given side. On a straight span the normal is horizontal and
    /// points to the left, seen from +z; on a vertical one it is +x.
    /// </remarks>
    /// <inheritdoc cref="NurbsCurve.TangentAt" path="/exception"/>
    public static Frame3 FrenetFrameAt(this NurbsCurve curve, double t, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var (tangent, normal, _, _) = FrenetApparatus.At(curve.Polygon, t, side);
        if (normal == Vec3.Zero)
            normal = tangent is { X: 0, Y: 0 } ? Vec3.UnitX : Vec3.UnitZ.Cross(tangent);
        return FrameOf(curve.PointAt(t, side), tangent, normal);
    }

    /// <summary>Frames that do not twist about the curve, beginning with the Frenet frame at the start of the domain.</summary>
    /// <inheritdoc cref="RotationMinimizingFrames(NurbsCurve, ReadOnlySpan{double}, Vec3)"/>
    public static IReadOnlyList<Frame3> RotationMinimizingFrames(this NurbsCurve curve, ReadOnlySpan<double> parameters)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return curve.RotationMinimizingFrames(parameters, curve.FrenetFrameAt(curve.Domain.Start).Normal);
    }

    /// <summary>Rotation-minimizing frames (Bishop), which do not twist about the curve, as a sweep or a camera needs.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="parameters">The parameters, in any order. A frame does not depend on which others are asked for.</param>
    /// <param name="startNormal">The normal at the start of the domain. Only its part across the tangent counts.</param>
    /// <remarks>
    /// At a corner or a discontinuity the frame makes the least turn that takes one tangent to the other, and the one at the knot
    /// itself is the one after that turn. A closed curve in space does not in general bring the frame back to where it began.
    /// </remarks>
    /// <exception cref="ArgumentException">A parameter is outside the domain, or the start normal is tangential.</exception>
    /// <exception cref="InvalidOperationException">The whole curve is one point.</exception>
    public static IReadOnlyList<Frame3> RotationMinimizingFrames(
        this NurbsCurve curve, ReadOnlySpan<double> parameters, Vec3 startNormal)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Vec3 tangent = curve.TangentAt(curve.Domain.Start), normal = Guard.Direction(startNormal);
        if (tangent.Cross(normal).Length <= Accuracy.Relative)
            throw Guard.Invalid(nameof(startNormal), $"The start normal {startNormal} runs along the tangent {tangent}.");

        double[] sorted = Array.ConvertAll(parameters.ToArray(), curve.Knots.SnapToDomain);
        int[] indices = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, indices);
        var transport = new ParallelTransport(curve, tangent, normal);
        var frames = new Frame3[sorted.Length];
        foreach (var (t, index) in sorted.Zip(indices))
        {
            tangent = curve.TangentAt(t);
            frames[index] = FrameOf(curve.PointAt(t), tangent, transport.NormalAt(t, tangent));
        }

        return Array.AsReadOnly(frames);
    }

    private static Frame3 FrameOf(Point3 origin, Vec3 tangent, Vec3 normal)
    {
        normal = ParallelTransport.Across(tangent, normal);
        return new Frame3(origin, tangent, normal, tangent.Cross(normal));
    }
}
