namespace Batten;

/// <summary>Affine maps of curves.</summary>
public static class Transforming
{
    /// <summary>The image of a curve under an affine map. It is exact but for the rounding of the control points.</summary>
    /// <exception cref="ArgumentException">The map takes a control point out of the range of doubles.</exception>
    public static NurbsCurve Transform(this NurbsCurve curve, Transform3 transform)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return new NurbsCurve(curve.Knots, Array.ConvertAll(curve.Polygon.Points, transform.Apply), curve.Weights);
    }

    /// <summary>The curve in the coordinates of a frame, in z = 0 and on the same parameters.</summary>
    internal static NurbsCurve ToPlane(this NurbsCurve curve, PlaneFrame frame) =>
        curve.WithPoints(Array.ConvertAll(curve.Polygon.Points, point => frame.ToPlane(point).AsPoint()));
}
