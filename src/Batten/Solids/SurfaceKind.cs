namespace Batten;

/// <summary>What a <see cref="FaceSurface"/> is.</summary>
public enum SurfaceKind
{
    /// <summary>An unbounded plane.</summary>
    Plane,

    /// <summary>An unbounded circular cylinder.</summary>
    Cylinder,

    /// <summary>An unbounded circular cone.</summary>
    Cone,

    /// <summary>A sphere.</summary>
    Sphere,

    /// <summary>A torus, which may reach its own axis.</summary>
    Torus,

    /// <summary>A <see cref="NurbsSurface"/>.</summary>
    Nurbs,
}
