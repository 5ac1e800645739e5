namespace Batten.SurfacePairs;

/// <summary>A point of a patch with its first derivatives. Where they are dependent, what follows from them is NaN.</summary>
internal readonly struct TangentPlane
{
    public readonly Vec3 Point, U, V, Normal;

    // One over the area that the derivatives span.
    private readonly double density;

    public TangentPlane(Vec3 point, Vec3 u, Vec3 v)
    {
        (Point, U, V) = (point, u, v);
        var product = u.Cross(v);
        density = 1 / product.Length;
        Normal = density * product;
    }

    /// <summary>The lesser height of the parallelogram of the derivatives, which vanishes at a pole.</summary>
    public double Width => 1 / (density * Math.Max(U.Length, V.Length));

    public Vec3 Derivative(int axis) => axis == 0 ? U : V;

    /// <summary>The gradient of one parameter within the plane.</summary>
    public Vec3 Gradient(int axis) => density * (axis == 0 ? V.Cross(Normal) : Normal.Cross(U));

    /// <summary>The change of parameters that comes nearest to a displacement.</summary>
    public Vec2 StepFor(Vec3 displacement) => new(Gradient(0).Dot(displacement), Gradient(1).Dot(displacement));

    public Vec3 Move(Vec2 step) => step.X * U + step.Y * V;
}
