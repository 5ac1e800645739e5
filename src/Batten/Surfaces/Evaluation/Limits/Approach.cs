namespace Batten;

/// <summary>A surface along a straight path of parameters that ends at a point, as power series in the distance s.</summary>
/// <remarks>
/// With S = X / w, the polynomials a = w Xu − wu X and b = w Xv − wv X are w² Su and w² Sv, and n = a × b lies along the normal.
/// The normal's limit is n's first term that is not zero. Since n is at right angles to both tangents, w² Suu·n is the polynomial
/// (w Xuu − wuu X)·n, and likewise for the other two. Each curvature is thus a quotient of series, whose limit the orders decide.
/// </remarks>
internal readonly ref struct Approach
{
    private readonly LocalExpansion patch;
    private readonly SeriesStore store;
    private readonly Vec2 direction;
    private readonly (VectorSeries X, Series W) point;
    private readonly VectorSeries a, b, n;

    // The tangents are divided by these, which is a change of parameters that keeps their products in range.
    private readonly double speedU, speedV;

    /// <summary>Takes so many terms of each series.</summary>
    public Approach(LocalExpansion patch, Vec2 direction, int length)
    {
        this.patch = patch;
        (this.direction, store) = (direction, SeriesStore.Start(length));
        point = patch.Along(store, direction, 0, 0);
        (a, b) = (Numerator(1, 0), Numerator(0, 1));
        (speedU, speedV) = (a.Order < 0 ? 1 : a.Leading.Length, b.Order < 0 ? 1 : b.Leading.Length);
        (a, b) = (a / speedU, b / speedV);
        n = a.Cross(b);
    }

    /// <summary>The order to which Su × Sv vanishes, or -1 if all its terms so far are zero.</summary>
    public int Order => n.Order;

    public Vec3 Normal => n.Leading.Normalized();

    /// <summary>How many terms <see cref="Curvature"/> needs.</summary>
    public int LengthForCurvature => 3 * Order + Math.Max(Order, 2 * Math.Min(a.Order, b.Order)) + 1;

    /// <summary>Whether a tangent is zero at the point itself.</summary>
    public bool Vanishes(SurfaceDirection tangent) => (tangent == SurfaceDirection.U ? a : b).Order != 0;

    /// <summary>The limits of the curvatures.</summary>
    /// <param name="isResolved">False if errors could be as large as the curvature and the reciprocal of the size.</param>
    public SurfaceCurvature Curvature(out bool isResolved)
    {
        Series l = (Numerator(2, 0) / speedU / speedU).Dot(n), m = (Numerator(1, 1) / speedU / speedV).Dot(n);
        Series k = (Numerator(0, 2) / speedV / speedV).Dot(n);

        // The frame starts from the tangent that vanishes more slowly. The fundamental forms are (e, f, g) and (l, m, k).
        bool swapped = b.Order < a.Order;
        var (first, second) = swapped ? (b, a) : (a, b);
        (l, k) = swapped ? (k, l) : (l, k);
        Series e = first.Dot(first), f = first.Dot(second), g = second.Dot(second), skew = m * e - l * f;
        double area = n.Leading.Length;
        int order = Order, speedOrder = 2 * first.Order;
        var xx = Term.Of(l, order + speedOrder, area);
        var xy = Term.Of(skew, 2 * order + speedOrder, swapped ? -area * area : area * area);
        var yy = Term.Of(k * e * e - f * (skew + m * e), 3 * order + speedOrder, area * area * area);

        int lowest = Math.Min(xx.Power, Math.Min(xy.Power, yy.Power));
        double size = patch.Size;
        var shape = new ShapeOperator(
            Normal, first.Leading.Normalized(), xx.At(lowest) / size, xy.At(lowest) / size, yy.At(lowest) / size);
        var leading = shape.Curvature();
        double largest = Math.Max(leading.Max, -leading.Min);
        isResolved = xx.Factor.Error + xy.Factor.Error + yy.Factor.Error <= 1 + largest * size;
        if (lowest == 0)
            return leading;

        // One principal curvature is infinite. The other is the Gaussian curvature over that one.
        var mean = Term.Of(l * g - m * f - m * f + k * e, 3 * order, 2 * area * area * area);
        var gaussian = Term.Of(l * k - m * m, 4 * order, area * area * area * area);
        bool positive = leading.Mean >= 0;
        double other = gaussian.Times(1 / (positive ? largest : -largest) / size / size, -lowest);
        return leading with
        {
            Max = positive ? double.PositiveInfinity : other,
            Min = positive ? other : double.NegativeInfinity,
            Mean = mean.Times(1 / size, 0),
            Gaussian = gaussian.Times(1 / size / size, 0),
        };
    }

    private VectorSeries Numerator(int inU, int inV)
    {
        var derivative = patch.Along(store, direction, inU, inV);
        return point.W * derivative.X - derivative.W * point.X;
    }

    /// <summary>The leading term Factor·s^Power of a quotient that grows without bound, or else its constant term.</summary>
    private readonly record struct Term(Ball Factor, int Power)
    {
        /// <summary>For a series over one that starts with divisor·s^order.</summary>
        public static Term Of(Series numerator, int order, double divisor)
        {
            int power = 0;
            while (power < order && !numerator[power].IsNonzero)
                power++;
            return new(numerator[power] / divisor, power - order);
        }

        public double At(int power) => Power == power ? Factor.Value : 0;

        /// <summary>The limit of this times factor·s^power.</summary>
        public double Times(double factor, int power) => (Power + power) switch
        {
            < 0 => Math.Sign(factor) * Factor.Value * double.PositiveInfinity,
            0 => factor * Factor.Value,
            _ => 0,
        };
    }
}
