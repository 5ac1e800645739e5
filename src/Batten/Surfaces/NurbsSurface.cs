namespace Batten;

/// <summary>A non-uniform rational B-spline surface. Immutable, thread-safe and valid by construction.</summary>
/// <remarks>
/// The surface is Σ N_i(u) M_j(v) w_ij P_ij / Σ N_i(u) M_j(v) w_ij. At an inner knot it takes the limit from the right unless
/// <see cref="Side.Left"/> is asked for. This class holds the data and evaluates it; every other operation is an extension
/// method.
/// </remarks>
public sealed partial class NurbsSurface
{
    private PatchTree? tree;

    /// <summary>Checks and copies a surface whose weights are all 1.</summary>
    /// <inheritdoc cref="NurbsSurface(KnotVector, KnotVector, ReadOnlySpan{Point3}, ReadOnlySpan{double})" path="/exception"/>
    public NurbsSurface(
        int degreeU, int degreeV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV, ReadOnlySpan<Point3> points)
        : this(degreeU, degreeV, knotsU, knotsV, points, [])
    {
    }

    /// <summary>Checks and copies a surface.</summary>
    /// <param name="degreeU">The degree in u, from 1 to 64.</param>
    /// <param name="degreeV">The degree in v.</param>
    /// <param name="knotsU">
    /// The full knot vector in u, countU + degreeU + 1 values that never decrease. It is kept as given.
    /// </param>
    /// <param name="knotsV">The same in v.</param>
    /// <param name="points">The Cartesian control points. Point (i, j), with i along u, is at i·countV + j.</param>
    /// <param name="weights">One positive weight for each point, or none for all 1.</param>
    /// <inheritdoc cref="NurbsSurface(KnotVector, KnotVector, ReadOnlySpan{Point3}, ReadOnlySpan{double})" path="/exception"/>
    public NurbsSurface(
        int degreeU, int degreeV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
        : this(
            SurfaceRules.KnotsFor(SurfaceDirection.U, degreeU, knotsU),
            SurfaceRules.KnotsFor(SurfaceDirection.V, degreeV, knotsV),
            points, weights)
    {
    }

    /// <summary>Checks and copies a surface whose weights are all 1, on knots that it shares.</summary>
    /// <inheritdoc cref="NurbsSurface(KnotVector, KnotVector, ReadOnlySpan{Point3}, ReadOnlySpan{double})"/>
    public NurbsSurface(KnotVector knotsU, KnotVector knotsV, ReadOnlySpan<Point3> points)
        : this(knotsU, knotsV, points, [])
    {
    }

    /// <summary>Checks and copies a surface, on knots that it shares.</summary>
    /// <param name="knotsU">The degree and the knots in u.</param>
    /// <param name="knotsV">The degree and the knots in v.</param>
    /// <param name="points">The Cartesian control points. Point (i, j), with i along u, is at i·countV + j.</param>
    /// <param name="weights">One positive weight for each point, or none for all 1.</param>
    /// <exception cref="ArgumentException">
    /// A rule is broken; the message gives the direction, the index, the value and the rule.
    /// </exception>
    public NurbsSurface(KnotVector knotsU, KnotVector knotsV, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights) =>
        Net = SurfaceRules.NetFor(knotsU, knotsV, points, weights);

    /// <summary>The degree in u, from 1 to 64.</summary>
    public int DegreeU => KnotsU.Degree;

    /// <summary>The degree in v, from 1 to 64.</summary>
    public int DegreeV => KnotsV.Degree;

    /// <summary>The knots in u, as they were given.</summary>
    public KnotVector KnotsU => Net.KnotsU;

    /// <summary>The knots in v, as they were given.</summary>
    public KnotVector KnotsV => Net.KnotsV;

    /// <summary>The number of control points along u.</summary>
    public int CountU => Net.CountU;

    /// <summary>The number of control points along v.</summary>
    public int CountV => Net.CountV;

    /// <summary>The values of u at which the surface is defined.</summary>
    public Interval DomainU => KnotsU.Domain;

    /// <summary>The values of v at which the surface is defined.</summary>
    public Interval DomainV => KnotsV.Domain;

    /// <summary>The Cartesian control points. Point (i, j), with i along u, is at i·<see cref="CountV"/> + j.</summary>
    public ReadOnlySpan<Point3> Points => Net.Points;

    /// <summary>One weight for each control point, also where none were given.</summary>
    public ReadOnlySpan<double> Weights => Net.Weights;

    /// <summary>Whether the weights differ. Equal weights cancel, and leave a polynomial B-spline.</summary>
    public bool IsRational => Net.IsRational;

    /// <summary>Whether the edges at the two ends of u meet at every v, to within the accuracy of evaluation.</summary>
    public bool IsClosedU => SurfaceClosure.IsClosed(this, SurfaceDirection.U);

    /// <summary>Whether the edges at the two ends of v meet at every u, to within the accuracy of evaluation.</summary>
    public bool IsClosedV => SurfaceClosure.IsClosed(this, SurfaceDirection.V);

    /// <summary>Whether the surface wraps in u, as <see cref="NurbsCurve.IsPeriodic"/> says of a curve.</summary>
    public bool IsPeriodicU => SurfaceClosure.IsPeriodic(this, SurfaceDirection.U);

    /// <summary>Whether the surface wraps in v, as <see cref="NurbsCurve.IsPeriodic"/> says of a curve.</summary>
    public bool IsPeriodicV => SurfaceClosure.IsPeriodic(this, SurfaceDirection.V);

    internal ControlNet Net { get; }

    /// <summary>The Bézier pieces and the bounding box hierarchy that searches prune with, built on first use.</summary>
    internal PatchTree Tree => tree ?? Interlocked.CompareExchange(ref tree, new PatchTree(Net), null) ?? tree;

    /// <summary>The largest absolute coordinate of a control point, which sets the finest attainable tolerance.</summary>
    internal double Magnitude => Box3.Around(Points).Magnitude;

    /// <summary>The knots of either direction.</summary>
    public KnotVector KnotsOf(SurfaceDirection direction) => Net.KnotsOf(direction);

    /// <summary>The exact curve on which one parameter is constant. It has the knots and the parameters of the other.</summary>
    /// <param name="constant">The parameter that stays at <paramref name="t"/>.</param>
    /// <param name="t">Its value.</param>
    /// <param name="side">Which limit to take at a knot.</param>
    /// <remarks>At a clamped end, the curve has that line of control points and weights bit for bit.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameter is NaN or outside the domain by more than rounding.
    /// </exception>
    public NurbsCurve IsocurveAt(SurfaceDirection constant, double t, Side side = Side.Right)
    {
        t = Net.Snap(constant, t);
        return CurveOf(PatchDeBoor.Isocurve(Net, constant, KnotsOf(constant).SpanAt(t, side), t));
    }

    /// <summary>The four boundary curves: at the start of v, the end of u, the end of v and the start of u.</summary>
    /// <remarks>
    /// Each is an <see cref="IsocurveAt">isocurve</see> and runs with its parameter, so reversing the last two makes a loop that
    /// is counter-clockwise about the normal. At a pole the curve stays at one point.
    /// </remarks>
    public IReadOnlyList<NurbsCurve> Edges() =>
    [
        IsocurveAt(SurfaceDirection.V, DomainV.Start), IsocurveAt(SurfaceDirection.U, DomainU.End),
        IsocurveAt(SurfaceDirection.V, DomainV.End), IsocurveAt(SurfaceDirection.U, DomainU.Start),
    ];

    /// <summary>A summary such as <c>rational surface of degree 2 × 1, 9 × 2 points, on [0, 4] × [0, 1]</c>.</summary>
    public override string ToString() =>
        Invariant($"{(IsRational ? "rational" : "polynomial")} surface of degree {DegreeU} × {DegreeV}, ")
        + Invariant($"{CountU} × {CountV} points, on {DomainU} × {DomainV}");

    /// <summary>One line of the control net, as a curve on the knots of the direction that it runs along.</summary>
    internal NurbsCurve LineOf(SurfaceDirection along, int index) => CurveOf(Net.PolygonOf(along, index));

    private static NurbsCurve CurveOf(ControlPolygon polygon) => new(polygon.Knots, polygon.Points, polygon.Weights);
}
