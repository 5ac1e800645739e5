namespace Batten;

/// <summary>Why a curve or a polygon is not convex.</summary>
public enum ConvexityFault
{
    /// <summary>It is convex.</summary>
    None,

    /// <summary>The curvature changes sign.</summary>
    Inflection,

    /// <summary>A corner turns against the rest.</summary>
    ReflexCorner,

    /// <summary>It always turns one way, but too far: it curls inside itself, or passes round its own start.</summary>
    Winding,

    /// <summary>A bent curve reverses its direction.</summary>
    Cusp,

    /// <summary>It reverses and runs back over itself.</summary>
    DoublingBack,

    /// <summary>The curve is discontinuous, and the straight line across the gap does not continue a convex boundary.</summary>
    Jump,
}

/// <summary>
/// Whether a curve or a polygon runs once along all or part of the boundary of a convex set, and if not, why and where.
/// </summary>
public sealed class Convexity
{
    internal static readonly Convexity Convex = new(ConvexityFault.None, null, null, isConvexWithinRounding: true);

    internal Convexity(ConvexityFault fault, double? parameter, Point3? point, bool isConvexWithinRounding) =>
        (Fault, Parameter, Point, IsConvexWithinRounding) = (fault, parameter, point, isConvexWithinRounding);

    /// <summary>Whether it is convex.</summary>
    public bool IsConvex => Fault == ConvexityFault.None;

    /// <summary>
    /// Whether it is convex, or fails only by the rounding of its coordinates, as a polygon may that has several points on one
    /// slanted side. For a curve this equals <see cref="IsConvex"/>.
    /// </summary>
    public bool IsConvexWithinRounding { get; }

    /// <summary>One reason why it is not convex. There may be others.</summary>
    public ConvexityFault Fault { get; }

    /// <summary>
    /// Where the fault is: a parameter of the curve, or the index of a control point. For <see cref="ConvexityFault.Winding"/>,
    /// where the part from the start stops being convex. Null if there is no fault.
    /// </summary>
    public double? Parameter { get; }

    /// <summary>The point at <see cref="Parameter"/>.</summary>
    public Point3? Point { get; }
}
