namespace Batten;

/// <summary>What makes a curve valid, beyond the rules of its knot vector.</summary>
internal static class CurveRules
{
    // Drawings hold small curves by the million, most with the weights of an earlier one: all 1, or those of a circle.
    private static readonly double[]?[] RecentWeights = new double[]?[32];

    public static KnotVector KnotsFor(int degree, ReadOnlySpan<double> knots, int pointCount)
    {
        Guard.InRange(degree, 1, Limits.MaxDegree);
        CheckCounts(degree, knots.Length, pointCount);
        return new KnotVector(degree, knots);
    }

    public static ControlPolygon PolygonFor(KnotVector knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
    {
        ArgumentNullException.ThrowIfNull(knots);
        CheckCounts(knots.Degree, knots.Count, points.Length);
        if (!weights.IsEmpty && weights.Length != points.Length)
            throw Guard.Invalid(
                nameof(weights), $"There are {weights.Length} weights for {points.Length} points; each point needs one weight.");

        var (ownPoints, ownWeights) = (points.ToArray(), WeightsFor(points.Length, weights));
        for (int i = 0; i < ownPoints.Length; i++)
        {
            if (!IsValid(ownPoints[i], ownWeights[i]))
                throw Refusal(Invariant($"{i}"), ownPoints[i], ownWeights[i]);
        }

        return new ControlPolygon(knots, ownPoints, ownWeights);
    }

    public static bool IsValid(Point3 point, double weight) => point.IsFinite && weight > 0 && double.IsNormal(weight);

    /// <summary>Says which rule a control point breaks.</summary>
    public static ArgumentException Refusal(string index, Point3 point, double weight)
    {
        if (!point.IsFinite)
            return Guard.Invalid("points", $"Point {index} is {point}; coordinates must be finite.");
        return weight > 0 && double.IsFinite(weight)
            ? Guard.Invalid("weights", $"Weight {index} is {weight}; a weight below 2.3E-308 has lost its digits.")
            : Guard.Invalid("weights", $"Weight {index} is {weight}; weights must be positive and finite.");
    }

    // Nothing writes to a curve's weights, so equal ones can be one array. Threads that race only lose the sharing.
    public static double[] WeightsFor(int count, ReadOnlySpan<double> weights)
    {
        bool small = count < RecentWeights.Length;
        if (small && RecentWeights[count] is { } recent
            && (weights.IsEmpty ? !recent.AsSpan().ContainsAnyExcept(1.0) : weights.SequenceEqual(recent)))
            return recent;

        double[] own = weights.IsEmpty ? [.. Enumerable.Repeat(1.0, count)] : weights.ToArray();
        if (small)
            Volatile.Write(ref RecentWeights[count], own);
        return own;
    }

    private static void CheckCounts(int degree, int knots, int points)
    {
        if (points <= degree)
            throw Guard.Invalid(nameof(points), $"There are {points} points; degree {degree} needs at least {degree + 1}.");
        if (knots != points + degree + 1)
            throw Guard.Invalid(
                nameof(knots),
                $"There are {knots} knots; {points} points of degree {degree} need {points + degree + 1} (points + degree + 1).");
    }
}
