namespace Batten;

/// <summary>How a surface bends at a point. A curvature is positive where the surface bends toward its normal.</summary>
/// <remarks>
/// At an apex a curvature may be infinite. Each value is its own limit, so a cone's Gaussian curvature is still 0.
/// </remarks>
public readonly record struct SurfaceCurvature
{
    /// <summary>The unit normal, along Su × Sv.</summary>
    public Vec3 Normal { get; internal init; }

    /// <summary>The greater principal curvature.</summary>
    public double Max { get; internal init; }

    /// <summary>The lesser principal curvature.</summary>
    public double Min { get; internal init; }

    /// <summary>The Gaussian curvature: the product of the principal curvatures.</summary>
    public double Gaussian { get; internal init; }

    /// <summary>The mean of the principal curvatures.</summary>
    public double Mean { get; internal init; }

    /// <summary>A unit tangent along which the curvature is <see cref="Max"/>: any tangent where both are equal.</summary>
    public Vec3 MaxDirection { get; internal init; }

    /// <summary>The unit tangent along which the curvature is <see cref="Min"/>: the normal times the other.</summary>
    public Vec3 MinDirection => Normal.Cross(MaxDirection);
}
