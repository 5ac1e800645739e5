namespace Batten;

public sealed partial class NurbsSurface
{
    // The highest total order of a partial derivative. Their number grows with its square.
    private const int MaxDerivativeOrder = 1000;

    private SurfaceEvaluator? evaluator;

    /// <summary>
    /// The patch table and its kernels, built on first use. Threads that race build equal ones; the first is kept.
    /// </summary>
    internal SurfaceEvaluator Evaluator => evaluator ?? BuildEvaluator();

    /// <summary>The point at two parameters.</summary>
    /// <remarks>
    /// The error is at most 1e-12 of the size of the patch's control net, plus 8 ulps of its largest coordinate. A clamped corner
    /// is exactly its control point, and so is a clamped edge whose control points are all the same.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is NaN or outside its domain by more than rounding.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point3 PointAt(double u, double v) => Evaluator.PointAt(u, v);

    /// <summary>The one-sided limit at two parameters. The sides differ by more than rounding only at a discontinuity.</summary>
    /// <inheritdoc cref="PointAt(double, double)" path="/exception"/>
    public Point3 PointAt(double u, double v, Side sideU, Side sideV) => Evaluator.PointAt(u, v, sideU, sideV);

    /// <summary>One partial derivative: <paramref name="orderU"/> times in u and <paramref name="orderV"/> times in v.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is not of its domain, an order is negative, or the two do not add up to between 1 and 1,000.
    /// </exception>
    public Vec3 DerivativeAt(double u, double v, int orderU, int orderV, Side sideU = Side.Right, Side sideV = Side.Right)
    {
        Guard.InRange(orderU, 0, MaxDerivativeOrder);
        Guard.InRange(orderV, orderU == 0 ? 1 : 0, MaxDerivativeOrder - orderU);
        return Evaluator.DerivativeAt(u, v, orderU, orderV, sideU, sideV);
    }

    /// <summary>Returns the point at two parameters, and writes all partial derivatives up to an order.</summary>
    /// <param name="u">A parameter of <see cref="DomainU"/>.</param>
    /// <param name="v">A parameter of <see cref="DomainV"/>.</param>
    /// <param name="order">The highest total order, from 0 to 1,000.</param>
    /// <param name="derivatives">Receives order·(order + 3)/2 vectors: Su, Sv, then Suu, Suv, Svv, then Suuu and so on.</param>
    /// <param name="sideU">Which limit to take at a knot of u.</param>
    /// <param name="sideV">Which limit to take at a knot of v.</param>
    /// <exception cref="ArgumentException">A parameter is not of its domain, or the buffer is too short.</exception>
    public Point3 DerivativesAt(
        double u, double v, int order, Span<Vec3> derivatives, Side sideU = Side.Right, Side sideV = Side.Right)
    {
        Guard.Capacity(derivatives, DerivativeCount(order));
        return Evaluator.DerivativesAt(u, v, order, derivatives, sideU, sideV);
    }

    /// <summary>The unit normal, along Su × Sv.</summary>
    /// <remarks>
    /// Where that product vanishes, at a pole, an apex or a collapsed edge, this is the limit along the parameter line that
    /// leaves the point. On a patch with no area it is the normal of the nearest patch along a parameter line that has some.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is NaN or outside its domain by more than rounding.</exception>
    /// <exception cref="InvalidOperationException">The surface has no area along either parameter line.</exception>
    public Vec3 NormalAt(double u, double v, Side sideU = Side.Right, Side sideV = Side.Right) =>
        Evaluator.NormalAt(u, v, sideU, sideV);

    /// <summary>The principal, Gaussian and mean curvatures, with the normal and the principal directions.</summary>
    /// <remarks>
    /// Where Su × Sv vanishes these are limits, taken as <see cref="NormalAt"/> takes them, and may be infinite.
    /// </remarks>
    /// <inheritdoc cref="NormalAt" path="/exception"/>
    public SurfaceCurvature CurvatureAt(double u, double v, Side sideU = Side.Right, Side sideV = Side.Right) =>
        Evaluator.CurvatureAt(u, v, sideU, sideV);

    private static int DerivativeCount(int order)
    {
        Guard.InRange(order, 0, MaxDerivativeOrder);
        return SurfaceEvaluator.DerivativeCount(order);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SurfaceEvaluator BuildEvaluator()
    {
        Interlocked.CompareExchange(ref evaluator, new SurfaceEvaluator(Net), null);
        return evaluator;
    }
}
