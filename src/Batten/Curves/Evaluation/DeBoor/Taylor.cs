namespace Batten;

/// <summary>Taylor coefficients of a span, which give both the span table and derivatives of any order.</summary>
/// <remarks>
/// The control points are differenced first and blended last. A span much shorter than its neighbours then keeps all the
/// digits of its derivatives, which differences of its own Bézier points would lose.
/// </remarks>
internal static class Taylor
{
    /// <summary>
    /// The control point with the most influence where <paramref name="triangle"/> was filled. Taken as the origin, it cancels
    /// exactly, and so do its repeats.
    /// </summary>
    public static Point3 DominantPoint(ControlPolygon polygon, int span, Span<double> triangle)
    {
        var basis = BasisFunctions.RowOf(triangle, polygon.Degree);
        var weights = polygon.WeightsOf(span);
        int best = 0;
        for (int i = 1; i < basis.Length; i++)
            best = basis[i] * weights[i] > basis[best] * weights[best] ? i : best;
        return polygon.PointsOf(span)[best];
    }

    /// <summary>Expands a span in powers of (t - t0) / <paramref name="step"/>, with t0 the triangle's parameter.</summary>
    /// <param name="knots">The curve's knots.</param>
    /// <param name="span">The span to expand.</param>
    /// <param name="triangle">The basis functions of every degree at t0.</param>
    /// <param name="step">The unit of the expansion's variable.</param>
    /// <param name="points">The span's control points, which are overwritten.</param>
    /// <param name="series">Receives the coefficients; those above the degree are zero.</param>
    /// <param name="magnitudes">
    /// Receives, for each coefficient, a bound on it for every t0 of the span. Rounding errors scale with it.
    /// </param>
    public static void Expand(
        KnotVector knots, int span, Span<double> triangle, double step,
        Span<Homogeneous> points, Span<Homogeneous> series, Span<Homogeneous> magnitudes)
    {
        int degree = knots.Degree;
        var binomials = Binomial.Row(degree);
        for (int j = 0; j < series.Length; j++)
        {
            if (j > degree)
            {
                series[j] = magnitudes[j] = default;
                continue;
            }

            var basis = BasisFunctions.RowOf(triangle, degree - j);
            Homogeneous sum = default, largest = default;
            for (int i = 0; i < basis.Length; i++)
            {
                if (j > 0)
                    points[i] = step / (knots[span + 1 + i] - knots[span + i + j - degree]) * (points[i + 1] - points[i]);
                sum = Homogeneous.MultiplyAdd(Homogeneous.All(basis[i]), points[i], sum);
                largest = Homogeneous.Max(largest, Homogeneous.Abs(points[i]));
            }

            series[j] = binomials[j] * sum;
            magnitudes[j] = binomials[j] * largest;
        }
    }

    /// <summary>The least difference of knots by which <see cref="Expand"/> divides for the coefficient of a power.</summary>
    public static double NarrowestSupport(KnotVector knots, int span, int power)
    {
        double narrowest = double.PositiveInfinity;
        for (int i = 0; i <= knots.Degree - power; i++)
            narrowest = Math.Min(narrowest, knots[span + 1 + i] - knots[span + i + power - knots.Degree]);
        return narrowest;
    }

    /// <summary>
    /// Replaces bounds on the errors of a span's control points by bounds on those of its coefficients: the differences and the
    /// blend of <see cref="Expand"/>, with every error adding up.
    /// </summary>
    public static void ExpandErrors(KnotVector knots, int span, Span<double> triangle, double step, Strided<double> errors)
    {
        int degree = knots.Degree;
        Span<double> level = stackalloc double[degree + 1];
        for (int i = 0; i <= degree; i++)
            level[i] = errors[i];

        for (int j = 0; j <= degree; j++)
        {
            var basis = BasisFunctions.RowOf(triangle, degree - j);
            double sum = 0;
            for (int i = 0; i < basis.Length; i++)
            {
                if (j > 0)
                    level[i] = step / (knots[span + 1 + i] - knots[span + i + j - degree]) * (level[i + 1] + level[i]);
                sum += basis[i] * level[i];
            }

            errors[j] = Binomial.Row(degree)[j] * sum;
        }
    }

    /// <summary>
    /// Writes the curve's own Taylor coefficients 1, 2, .. at <paramref name="t"/>, in powers of the parameter over
    /// <paramref name="step"/>.
    /// </summary>
    public static void OfCurve(ControlPolygon polygon, int span, double t, double step, Span<Vec3> coefficients)
    {
        int degree = polygon.Degree, count = Math.Min(coefficients.Length, degree) + 1;
        Span<double> triangle = stackalloc double[BasisFunctions.TriangleSize(degree)];
        Span<Homogeneous> points = stackalloc Homogeneous[degree + 1];
        Span<Homogeneous> series = stackalloc Homogeneous[count];
        BasisFunctions.FillTriangle(polygon.Knots, span, t, triangle);
        polygon.RequireNoUnderflow(span);
        polygon.Localize(span, DominantPoint(polygon, span, triangle), points);
        Expand(polygon.Knots, span, triangle, step, points, series, stackalloc Homogeneous[count]);
        Divide(series, coefficients);
    }

    /// <summary>The quotient rule, as a division of power series: writes the Cartesian coefficients 1, 2, ..</summary>
    public static void Divide(ReadOnlySpan<Homogeneous> series, Span<Vec3> coefficients)
    {
        int count = series.Length;
        var offset = series[0].Projected;
        for (int k = 1; k <= coefficients.Length; k++)
        {
            var rest = k < count ? series[k].Xyz - series[k].W * offset : Vec3.Zero;
            for (int j = 1; j < Math.Min(k, count); j++)
                rest -= series[j].W * coefficients[k - j - 1];
            coefficients[k - 1] = rest / series[0].W;
        }
    }

    /// <summary>Writes the first, second and further derivatives at <paramref name="t"/>.</summary>
    public static void Derivatives(ControlPolygon polygon, int span, double t, Span<Vec3> derivatives)
    {
        double step = polygon.Knots.IntervalOf(span).Length;
        OfCurve(polygon, span, t, step, derivatives);

        // One factor at a time: k! / step^k alone may overflow where the derivative does not.
        for (int k = 1; k <= derivatives.Length; k++)
        {
            for (int j = 1; j <= k; j++)
                derivatives[k - 1] = derivatives[k - 1] * j / step;
        }
    }
}
