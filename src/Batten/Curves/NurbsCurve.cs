namespace Batten;

/// <summary>A non-uniform rational B-spline curve in space. Immutable, thread-safe and valid by construction.</summary>
/// <remarks>
/// The curve is Σ N_i(t) w_i P_i / Σ N_i(t) w_i over <see cref="Domain"/>. At an inner knot it takes the limit from the right
/// unless <see cref="Side.Left"/> is asked for. This class holds the data and evaluates it; every other operation is an
/// extension method.
/// </remarks>
public sealed partial class NurbsCurve
{
    private BezierTree? tree;

    /// <summary>Checks and copies a curve whose weights are all 1.</summary>
    /// <inheritdoc cref="NurbsCurve(int, ReadOnlySpan{double}, ReadOnlySpan{Point3}, ReadOnlySpan{double})"/>
    public NurbsCurve(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points)
        : this(degree, knots, points, [])
    {
    }

    /// <summary>Checks and copies a curve.</summary>
    /// <param name="degree">From 1 to 64.</param>
    /// <param name="knots">The full knot vector, points + degree + 1 values that never decrease. It is kept as given.</param>
    /// <param name="points">The Cartesian control points, not multiplied by their weights: more than the degree.</param>
    /// <param name="weights">One positive weight for each point, or none for all 1.</param>
    /// <exception cref="ArgumentException">A rule is broken; the message gives the index, the value and the rule.</exception>
    public NurbsCurve(int degree, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
        : this(CurveRules.KnotsFor(degree, knots, points.Length), points, weights)
    {
    }

    /// <summary>Checks and copies a curve whose weights are all 1, on knots that it shares.</summary>
    /// <inheritdoc cref="NurbsCurve(KnotVector, ReadOnlySpan{Point3}, ReadOnlySpan{double})"/>
    public NurbsCurve(KnotVector knots, ReadOnlySpan<Point3> points)
        : this(knots, points, [])
    {
    }

    /// <summary>Checks and copies a curve, on knots that it shares.</summary>
    /// <param name="knots">The degree and the knots.</param>
    /// <param name="points">One Cartesian control point for each basis function.</param>
    /// <param name="weights">One positive weight for each point, or none for all 1.</param>
    /// <exception cref="ArgumentException">A rule is broken; the message gives the index, the value and the rule.</exception>
    public NurbsCurve(KnotVector knots, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights) =>
        Polygon = CurveRules.PolygonFor(knots, points, weights);

    /// <summary>The degree, from 1 to 64.</summary>
    public int Degree => Polygon.Degree;

    /// <summary>The knots, as they were given.</summary>
    public KnotVector Knots => Polygon.Knots;

    /// <summary>The Cartesian control points.</summary>
    public ReadOnlySpan<Point3> Points => Polygon.Points;

    /// <summary>One weight for each control point, also where none were given.</summary>
    public ReadOnlySpan<double> Weights => Polygon.Weights;

    /// <summary>The parameters at which the curve is defined.</summary>
    public Interval Domain => Knots.Domain;

    /// <summary>The point at the start of the domain.</summary>
    public Point3 StartPoint => Polygon.StartOf(Knots.SpanAt(Domain.Start));

    /// <summary>The point at the end of the domain.</summary>
    public Point3 EndPoint => Polygon.EndOf(Knots.SpanAt(Domain.End));

    /// <summary>Whether the weights differ. Equal weights cancel, and leave a polynomial B-spline.</summary>
    public bool IsRational => Polygon.IsRational;

    /// <summary>
    /// Whether the curve is one Bézier curve: degree + 1 points, with both ends of the domain repeated degree times or more.
    /// </summary>
    public bool IsBezier => Points.Length == Degree + 1 && Polygon.IsBezier(Degree);

    /// <summary>Whether the two ends meet, to within the accuracy of evaluation.</summary>
    /// <remarks>For a modeling tolerance, compare <see cref="StartPoint"/> with <see cref="EndPoint"/>.</remarks>
    public bool IsClosed => Closure.IsClosed(this);

    /// <summary>
    /// Whether the curve wraps: its last degree points and weights repeat the first, and the spacing of its knots repeats with
    /// them, so that the seam is a knot like any other. A closed polyline is periodic; a closed clamped curve of higher degree is
    /// not.
    /// </summary>
    public bool IsPeriodic => Closure.IsPeriodic(this);

    internal ControlPolygon Polygon { get; }

    /// <summary>The bounding box hierarchy that searches prune with, built on first use.</summary>
    internal BezierTree Tree => tree ?? Publish(ref tree, new BezierTree(Polygon));

    /// <summary>The largest absolute coordinate of a control point, which sets the finest attainable tolerance.</summary>
    internal double Magnitude => Box3.Around(Points).Magnitude;

    /// <summary>A summary such as <c>rational curve of degree 3, 7 points, on [0, 1]</c>.</summary>
    public override string ToString() =>
        Invariant($"{(IsRational ? "rational" : "polynomial")} curve of degree {Degree}, {Points.Length} points, on {Domain}");

    // Threads that race to build a cache build equal ones; the first is kept.
    private static T Publish<T>(ref T? slot, T built)
        where T : class => Interlocked.CompareExchange(ref slot, built, null) ?? built;
}
