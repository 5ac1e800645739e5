namespace Batten;

/// <summary>Surfaces of linear extrusion.</summary>
public static class Extruding
{
    /// <summary>The exact surface curve(u) + v·by, with the curve's own knots in u and v from 0 to 1.</summary>
    /// <remarks>The normal points outward if a closed curve runs counterclockwise as seen from the vector's tip.</remarks>
    /// <exception cref="ArgumentException">
    /// The vector is zero or not finite, or the curve is a point or a line along it, which leaves no area.
    /// </exception>
    public static NurbsSurface Extrude(this NurbsCurve curve, Vec3 by)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var direction = Guard.Direction(by, "extrusion vector");
        var (start, points) = (curve.Points[0], curve.Polygon.Points);
        double rounding = Accuracy.Within(Box3.Around(points));
        if (points.All(point => (point - start).Across(direction).Length <= rounding))
            throw Guard.Invalid(nameof(curve), $"The curve is a point or runs straight along {by}, so it sweeps no area.");

        return new NurbsSurface(
            curve.Knots, KnotVector.ClampedUniform(1, 2),
            [.. points.SelectMany(point => new[] { point, point + by })],
            [.. curve.Polygon.Weights.SelectMany(weight => new[] { weight, weight })]);
    }
}
