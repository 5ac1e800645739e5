namespace Batten;

/// <summary>A point of a surface in local coordinates. The normal is zero where the surface has no area.</summary>
internal readonly record struct SurfaceSample(SpanPosition U, SpanPosition V, Vec3 Point, Vec3 Normal)
{
    public bool HasNormal => Normal.X != 0 || Normal.Y != 0 || Normal.Z != 0;
}
