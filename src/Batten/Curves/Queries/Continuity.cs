using System.Collections.ObjectModel;

namespace Batten;

/// <summary>Measures how smooth a curve is at its knots, which may be smoother than their multiplicities promise.</summary>
public static class Continuity
{
    private const int MostGeometric = 2;

    // Rounded knots excuse no more than this share of a derivative, however short a span is.
    private const double MostKnotNoise = 1e-6;

    /// <summary>The continuity at each distinct interior knot, in order, and last at the seam of a closed curve.</summary>
    /// <remarks>Two sides agree if they differ by no more than the accuracy of evaluation explains.</remarks>
    public static IReadOnlyList<KnotContinuity> ContinuityAtKnots(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return Measure(curve, 0, curve.IsClosed);
    }

    /// <summary>The continuity at each knot and at the seam, when the control points are known only to a tolerance.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">
    /// In model units. Two sides agree if moving each side's control points by half of this could explain their difference, by a
    /// first-order estimate. Ends this near to each other make a seam.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static IReadOnlyList<KnotContinuity> ContinuityAtKnots(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.Tolerance(tolerance, curve.Magnitude);
        return Measure(curve, tolerance / 2, curve.IsClosed || curve.StartPoint.DistanceTo(curve.EndPoint) <= tolerance);
    }

    private static ReadOnlyCollection<KnotContinuity> Measure(NurbsCurve curve, double uncertainty, bool hasSeam)
    {
        int[] spans = curve.Knots.SpanIndices;
        var knots = new KnotContinuity[hasSeam ? spans.Length : spans.Length - 1];
        OneSidedJet left = new(curve.Polygon, Side.Left, uncertainty), right = new(curve.Polygon, Side.Right, uncertainty);
        for (int i = 0; i < knots.Length; i++)
        {
            int before = spans[i], after = spans[(i + 1) % spans.Length];
            double step = Math.Min(curve.Knots.IntervalOf(before).Length, curve.Knots.IntervalOf(after).Length);
            left.Expand(before, step);
            right.Expand(after, step);

            int promised = after > before ? Math.Max(-1, curve.Degree - (after - before)) : 0;
            double knotNoise = Math.Min(
                MostKnotNoise, Rounding.Resolution(Math.Abs(left.Parameter) + Math.Abs(right.Parameter)) / step);
            int parametric = Parametric(left, right, promised, curve.Degree, knotNoise);
            knots[i] = new KnotContinuity(left.Parameter, parametric, Geometric(left, right, parametric));
        }

        return Array.AsReadOnly(knots);
    }

    private static int Parametric(OneSidedJet left, OneSidedJet right, int promised, int degree, double knotNoise)
    {
        if (promised < 0 && left.Point.DistanceTo(right.Point) > left.Uncertainty + right.Uncertainty)
            return -1;

        int agreed = Math.Max(promised, 0);
        for (int k = agreed + 1; k <= degree; agreed = k++)
        {
            double error = left.Error(k) + right.Error(k) + k * knotNoise * left.Term(k).Length;
            if (!((left.Term(k) - right.Term(k)).Length <= error && double.IsFinite(error)))
                break;
        }

        return agreed;
    }

    private static int Geometric(OneSidedJet left, OneSidedJet right, int parametric)
    {
        if (parametric < 0)
            return -1;
        if ((left.IsStationary && right.IsStationary) || (parametric >= MostGeometric && left.IsRegular && right.IsRegular))
            return MostGeometric;

        var (arriving, leaving) = (left.Geometry(), right.Geometry());
        if ((arriving.Tangent - leaving.Tangent).Length > arriving.TangentError + leaving.TangentError)
            return 0;

        double error = arriving.CurvatureError + leaving.CurvatureError;
        return (arriving.Curvature - leaving.Curvature).Length <= error && double.IsFinite(error) ? 2 : 1;
    }
}
