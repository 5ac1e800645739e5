using System.Runtime.InteropServices;

namespace Batten;

/// <summary>Refines away the control points that lie far from a curve because they have hardly any influence on it.</summary>
/// <remarks>
/// Shape is decided on the control points themselves, so knowing the curve's <see cref="CurveScale"/> is not enough:
/// the polygon has to come that near. One knot inserted beside a distant point blends it into near ones, and loses no digit.
/// </remarks>
internal static class TightPolygon
{
    // A point up to so many times as far away as the weighted radius is left where it is.
    private const double Loosest = 4;

    // A run of distant points gets shorter with every round.
    private const int MostRounds = Limits.MaxOrder;

    /// <summary>The same curve, on more knots if it needs them.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="roundingScale">The size that rounding scales with, which refining may hide. 0 if not refined.</param>
    public static NurbsCurve Of(NurbsCurve curve, out double roundingScale)
    {
        var start = curve.StartPoint;
        double radius = WeightedRadius(curve, start);
        roundingScale = 0;
        if (!Planarity.ShapingPoints(curve).ToArray().Any(IsDistant))
            return curve;

        roundingScale = radius;
        NurbsCurve clamped = curve.Clamp(), tight = clamped;
        List<double> inserted = [];
        for (int round = 0; round < MostRounds; round++)
        {
            var (knots, before) = (tight.Knots, inserted.Count);
            inserted.AddRange(knots.SpanIndices.Where(span => tight.Polygon.PointsOf(span).ToArray().Any(IsDistant))
                .Select(span => knots.IntervalOf(span).Middle).Where(middle => knots.MultiplicityOf(middle) == 0));
            if (inserted.Count == before)
                break;
            tight = clamped.Refine(CollectionsMarshal.AsSpan(inserted));
        }

        return tight;

        bool IsDistant(Point3 point) => (point - start).Magnitude > Loosest * radius;
    }

    // A bound on the mean distance of the control points, each weighted by its influence. That is a curve too, on the same knots
    // and weights. Rounding scales with it, also where large terms cancel and leave a small curve.
    private static double WeightedRadius(NurbsCurve curve, Point3 start)
    {
        double[] distances = Array.ConvertAll(curve.Polygon.Points, point => (point - start).Magnitude);
        double farthest = distances.Max();
        return farthest is > 0 and < double.PositiveInfinity
            ? farthest * CurveScale.Of(curve.WithPoints([.. distances.Select(one => new Point3(one / farthest, 0, 0))])).Magnitude
            : farthest;
    }
}
