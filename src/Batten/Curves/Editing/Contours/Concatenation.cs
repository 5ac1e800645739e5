using System.Runtime.InteropServices;

namespace Batten;

/// <summary>Writes curves one after another as one curve, moving no point.</summary>
internal static class Concatenation
{
    // Weights are scaled to agree at each joint, which compounds. Within this factor of 1, their products stay in range.
    private const double WeightRange = 1e30;

    /// <summary>The curves in their highest degree. Each keeps the length of its domain, and the first its start too.</summary>
    /// <remarks>Where an end is not exactly the next start, the result is discontinuous.</remarks>
    public static NurbsCurve Of(IReadOnlyList<NurbsCurve> curves)
    {
        int degree = curves.Max(curve => curve.Degree);
        List<double> knots = [.. Enumerable.Repeat(curves[0].Domain.Start, degree + 1)], weights = [];
        List<Point3> points = [];
        foreach (var curve in curves)
        {
            var piece = ShiftedTo(curve.Clamp(), knots[^1]).ElevateDegree(degree - curve.Degree);
            DiscreteBSplines.CheckSize((long)knots.Count + piece.Points.Length, nameof(curves));
            if (points.Count > 0 && points[^1] == piece.Points[0] && ScaledWeights(piece, weights[^1]) is { } scaled)
            {
                knots.RemoveAt(knots.Count - 1);
                points.AddRange(piece.Points[1..]);
                weights.AddRange(scaled.AsSpan(1));
            }
            else
            {
                points.AddRange(piece.Points);
                weights.AddRange(piece.Weights);
            }

            knots.AddRange(piece.Knots.AsSpan()[(degree + 1)..]);
        }

        return new NurbsCurve(
            degree, CollectionsMarshal.AsSpan(knots), CollectionsMarshal.AsSpan(points), CollectionsMarshal.AsSpan(weights));
    }

    /// <summary>
    /// The curve on a domain of the same length that begins at <paramref name="start"/>, or longer if its knots need the room.
    /// </summary>
    public static NurbsCurve ShiftedTo(NurbsCurve curve, double start)
    {
        if (start == curve.Domain.Start)
            return curve;

        double room = curve.Knots.SpanIndices.Length * Math.Max(Rounding.Resolution(Math.Abs(start)), double.Epsilon);
        return curve.WithDomain(new Interval(start, start + Math.Max(curve.Domain.Length, room)));
    }

    private static double[]? ScaledWeights(NurbsCurve piece, double first)
    {
        double[] weights = piece.Polygon.Weights;
        if (weights[0] == first)
            return weights;

        double[] scaled = Array.ConvertAll(weights, weight => weight / weights[0] * first);
        return !piece.IsRational || Array.TrueForAll(scaled, weight => weight is > 1 / WeightRange and < WeightRange)
            ? scaled
            : null;
    }
}
