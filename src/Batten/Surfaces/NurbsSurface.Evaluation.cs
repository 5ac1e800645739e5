namespace Batten;

public sealed partial class NurbsSurface
{
    // The highest total order of a partial derivative. Their number grows with its square.
    private const int MaxDerivativeOrder = 1000;

    /// <summary>The point at two parameters.</summary>
    /// <remarks>
    /// The error is at most 1e-12 of the size of the patch's control net, plus 8 ulps of its largest coordinate. A clamped corner
    /// is exactly its control point, and so is a clamped edge whose control points are all the same.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is NaN or outside its domain by more than rounding.</exception>
    public Point3 PointAt(double u, double v) => PointAt(u, v, Side.Right, Side.Right);

    /// <summary>The one-sided limit at two parameters. The sides differ by more than rounding only at a discontinuity.</summary>
    /// <inheritdoc cref="PointAt(double, double)" path="/exception"/>
    public Point3 PointAt(double u, double v, Side sideU, Side sideV) => PatchDeBoor.PointAt(Net, Net.Locate(u, v, sideU, sideV));

    /// <summary>One partial derivative: <paramref name="orderU"/> times in u and <paramref name="orderV"/> times in v.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is not of its domain, an order is negative, or the two do not add up to between 1 and 1,000.
    /// </exception>
    public Vec3 DerivativeAt(double u, double v, int orderU, int orderV, Side sideU = Side.Right, Side sideV = Side.Right)
    {
        Guard.InRange(orderU, 0, MaxDerivativeOrder);
        Guard.InRange(orderV, orderU == 0 ? 1 : 0, MaxDerivativeOrder - orderU);
        int count = (orderU + 1) * (orderV + 1);
        using var table = new Scratch<Vec3>(count, stackalloc Vec3[Scratch.OnStack(count)]);
        PatchTaylor.Derivatives(Net, Net.Locate(u, v, sideU, sideV), orderU, orderV, orderU + orderV, table.Span);
        return table.Span[^1];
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
        Guard.InRange(order, 0, MaxDerivativeOrder);
        Guard.Capacity(derivatives, order * (order + 3) / 2);
        int count = (order + 1) * (order + 1);
        using var table = new Scratch<Vec3>(count, stackalloc Vec3[Scratch.OnStack(count)]);
        PatchTaylor.Derivatives(Net, Net.Locate(u, v, sideU, sideV), order, order, order, table.Span);
        for (int total = 1, next = 0; total <= order; total++)
        {
            for (int l = 0; l <= total; l++)
                derivatives[next++] = table.Span[(total - l) * (order + 1) + l];
        }

        return PointAt(u, v, sideU, sideV);
    }

    /// <summary>The unit normal, along Su × Sv.</summary>
    /// <remarks>
    /// Where that product vanishes, at a pole, an apex or a collapsed edge, this is the limit along the parameter line that leaves
    /// the point. On a patch with no area it is the normal of the nearest patch along a parameter line that has some.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is NaN or outside its domain by more than rounding.</exception>
    /// <exception cref="InvalidOperationException">The surface has no area along either parameter line.</exception>
    public Vec3 NormalAt(double u, double v, Side sideU = Side.Right, Side sideV = Side.Right) =>
        SurfaceLimits.NormalAt(Net, u, v, sideU, sideV);

    /// <summary>The principal, Gaussian and mean curvatures, with the normal and the principal directions.</summary>
    /// <remarks>Where Su × Sv vanishes these are limits, taken as <see cref="NormalAt"/> takes them, and may be infinite.</remarks>
    /// <inheritdoc cref="NormalAt" path="/exception"/>
    public SurfaceCurvature CurvatureAt(double u, double v, Side sideU = Side.Right, Side sideV = Side.Right) =>
        SurfaceLimits.CurvatureAt(Net, u, v, sideU, sideV);

    /// <summary>Writes the point at each pair of parameters, with the same bits as <see cref="PointAt(double, double)"/>.</summary>
    public void PointsAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> destination)
    {
        Guard.InRange(vs.Length, us.Length, us.Length, "number of vs");
        Guard.Capacity(destination, us.Length);
        for (int i = 0; i < us.Length; i++)
            destination[i] = PointAt(us[i], vs[i]);
    }

    /// <summary>Writes the point of every u with every v. That of u i and v j goes to i·vs.Length + j.</summary>
    public void GridAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> destination)
    {
        Guard.Capacity(destination, (long)us.Length * vs.Length);
        for (int k = 0; k < us.Length * vs.Length; k++)
            destination[k] = PointAt(us[k / vs.Length], vs[k % vs.Length]);
    }
}
