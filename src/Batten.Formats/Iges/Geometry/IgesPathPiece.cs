namespace Batten.Formats;

/// <summary>The curve of an entity that is no composite.</summary>
/// <param name="Curve">The geometry.</param>
/// <param name="Range">The values of the parameter that IGES gives it.</param>
/// <param name="IsAngle">Whether that is the angle of a circle or an ellipse, whose curve is made of equal rational arcs.</param>
internal readonly record struct IgesPathPiece(NurbsCurve Curve, Interval Range, bool IsAngle)
{
    /// <summary>The piece for an entity's curve, in the coordinates of its definition.</summary>
    public static IgesPathPiece Of(IgesEntity entity, NurbsCurve curve)
    {
        if (entity.Type is not (IgesType.CircularArc or IgesType.ConicArc) || !(curve.Weights[1] < 1))
            return new(curve, curve.Domain, IsAngle: false);

        // An ellipse is in standard position: its point is (a cos t, b sin t), and its tangent (-a sin t, b cos t).
        var ((x, y, _), tangent) = (curve.Points[0], curve.Points[1] - curve.Points[0]);
        double start = entity.Type == IgesType.CircularArc
            ? Math.Atan2(-tangent.X, tangent.Y)
            : Math.Atan2(Math.Sign(y) * Math.Sqrt(Math.Abs(y * tangent.X)), Math.Sign(x) * Math.Sqrt(Math.Abs(x * tangent.Y)));
        start += start < -1e-9 ? Math.Tau : 0;
        return new(curve, new(start, start + (curve.Points.Length - 1) * Math.Acos(curve.Weights[1])), IsAngle: true);
    }

    /// <summary>The share of its domain at which a curve of equal rational arcs has swept a share of its angle.</summary>
    public static double ArcShareAt(double share, int arcs, double sweep)
    {
        double index = Math.Clamp(Math.Floor(share * arcs), 0, arcs - 1), quarter = sweep / arcs / 4;
        return (index + (1 + Math.Tan((2 * (share * arcs - index) - 1) * quarter) / Math.Tan(quarter)) / 2) / arcs;
    }

    /// <summary>The share of the curve's domain at a share of the range.</summary>
    public double CurveShareAt(double share) => IsAngle ? ArcShareAt(share, Curve.Points.Length / 2, Range.Length) : share;
}
