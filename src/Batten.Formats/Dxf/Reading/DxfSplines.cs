using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Makes the curves of SPLINE, in buffers that it reuses.</summary>
/// <param name="drawing">Holds the limits.</param>
/// <param name="warn">Takes what is odd about the current record without spoiling its curve.</param>
internal sealed class DxfSplines(DrawingBuilder drawing, Action<string> warn)
{
    private const int Cubic = 3, ClosedFlag = 1, RationalFlag = 4;

    private readonly List<Point3> points = [];
    private readonly List<double> knots = [], weights = [];
    private KnotVector? lastKnots;

    /// <summary>
    /// The spline of the control points if there are any, whatever its flags say, and else that of the fit points.
    /// </summary>
    public NurbsCurve Read(DxfRecord record) => record.Has(10) ? FromControlPoints(record) : FromFitPoints(record);

    private NurbsCurve FromControlPoints(DxfRecord record)
    {
        record.Numbers.Collect(10, points);
        record.Numbers.Collect(40, knots);
        record.Numbers.Collect(41, weights);
        if (ArePlaceholders(CollectionsMarshal.AsSpan(weights), record.Flags))
            weights.Clear();
        record.CompareCount(73, points.Count, "control points", warn);
        record.CompareCount(72, knots.Count, "knots", warn);

        int implied = knots.Count > 0 ? knots.Count - points.Count - 1 : Math.Min(Cubic, points.Count - 1);
        int degree = record.Number(71, 0) is not 0 and var stated ? (int)Math.Clamp(stated, int.MinValue, int.MaxValue) : implied;
        if (degree > Limits.MaxDegree)
            drawing.CheckDegree(record.Place, degree, points.Count);

        ReadOnlySpan<Point3> controls = CollectionsMarshal.AsSpan(points);
        ReadOnlySpan<double> values = CollectionsMarshal.AsSpan(knots);
        if (values.IsEmpty && degree > 0 && degree < controls.Length)
        {
            warn("There are no knots; even ones are assumed.");
            values = KnotVector.ClampedUniform(degree, controls.Length).AsSpan();
        }

        // Programs that draw with Bézier curves give every spline the same knots.
        var curve = lastKnots?.Degree == degree && values.SequenceEqual(lastKnots.AsSpan())
            ? new NurbsCurve(lastKnots, controls, CollectionsMarshal.AsSpan(weights))
            : new NurbsCurve(degree, values, controls, CollectionsMarshal.AsSpan(weights));
        lastKnots = curve.Knots;
        return curve;
    }

    // AutoCAD gives the weights of a spline that is not rational as -1. Some programs write a single 1 for all the points.
    private static bool ArePlaceholders(ReadOnlySpan<double> weights, int flags) => weights is [var first, ..]
        && (first == 1 || (first is 0 or -1 && (flags & RationalFlag) == 0))
        && !weights.ContainsAnyExcept(first);

    private NurbsCurve FromFitPoints(DxfRecord record)
    {
        record.Numbers.Collect(11, points);
        record.CompareCount(74, points.Count, "fit points", warn);
        return Through(points, (record.Flags & ClosedFlag) != 0, record.Vector(12), record.Vector(13));
    }

    /// <summary>What AutoCAD draws: a cubic on chord lengths, with a unit tangent or else no curvature at each end.</summary>
    /// <remarks>A tangent of zero is none.</remarks>
    public static NurbsCurve Through(List<Point3> points, bool closed, Vec3 startTangent, Vec3 endTangent)
    {
        if (points.Count == 0)
            throw new InvalidDataException("There are neither control points nor fit points.");

        Vec3? start = startTangent == Vec3.Zero ? null : startTangent, end = endTangent == Vec3.Zero ? null : endTangent;
        if (closed)
            points.Add(points[0]);

        // Stored tangents win over a smooth seam, and two points have no room for one.
        bool periodic = closed && (start ?? end) is null && points.Distinct().Skip(2).Any();
        return Fitting.Interpolate(
            CollectionsMarshal.AsSpan(points),
            new() { Degree = Cubic, NaturalEnds = true, Closed = periodic, StartTangent = start, EndTangent = end });
    }
}
