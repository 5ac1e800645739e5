namespace Batten;

/// <summary>A polynomial cubic Bézier curve, as SVG paths and fonts hold them. Equality is exact.</summary>
/// <param name="Start">The first point.</param>
/// <param name="StartHandle">The control point that it leaves toward.</param>
/// <param name="EndHandle">The control point that it arrives from.</param>
/// <param name="End">The last point.</param>
public readonly record struct CubicBezier(Point3 Start, Point3 StartHandle, Point3 EndHandle, Point3 End)
{
    private static readonly KnotVector Knots = KnotVector.ClampedUniform(3, 4);

    /// <summary>The same curve on [0, 1].</summary>
    /// <exception cref="ArgumentException">A point is not finite.</exception>
    public NurbsCurve ToCurve() => new(Knots, [Start, StartHandle, EndHandle, End]);
}
