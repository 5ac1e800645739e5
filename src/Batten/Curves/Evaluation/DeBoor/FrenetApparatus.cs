namespace Batten;

/// <summary>A curve's tangent, normal, curvature and torsion as one-sided limits, also where its speed is zero.</summary>
/// <remarks>
/// Near the point, c(t + s) - c(t) = (g_m s^m + g_{m+1} s^{m+1} + ..) / w(s), with g_m the first term that is not zero. The
/// tangent lies along g_m. With g_n the first term that is not parallel to it, the curvature grows like s^(n - 2m): it is
/// infinite for n &lt; 2m, and otherwise 2 w(0) |g_m × g_2m| / |g_m|³. With g_k the first term outside the plane of those
/// two, the torsion grows like s^(k - m - n).
/// </remarks>
/// <param name="Tangent">The unit tangent, in the direction of increasing parameters.</param>
/// <param name="Normal">The unit vector towards which the curve bends, or is about to; zero on a straight span.</param>
/// <param name="Curvature">The reciprocal of the radius, possibly infinite.</param>
/// <param name="Torsion">How fast the osculating plane turns, possibly infinite; zero where rounding hides it.</param>
internal readonly record struct FrenetApparatus(Vec3 Tangent, Vec3 Normal, double Curvature, double Torsion)
{
    /// <exception cref="InvalidOperationException">The whole curve is one point, or too small for its weights.</exception>
    public static FrenetApparatus At(ControlPolygon polygon, double t, Side side)
    {
        var knots = polygon.Knots;
        t = knots.SnapToDomain(t);
        int span = knots.SpanAt(t, side);
        bool arriving = t == knots[span + 1] || (side == Side.Left && t > knots[span]);
        if (OnSpan(polygon, span, t, arriving) is { } frenet)
            return frenet;

        // The curve is stationary on this span: take the nearest span on which it moves, on the side asked for if there is one.
        foreach (bool backward in (ReadOnlySpan<bool>)[arriving, !arriving])
        {
            for (int r = span; r >= knots.Degree && r < knots.BasisCount; r += backward ? -1 : 1)
            {
                if (knots[r] < knots[r + 1] && OnSpan(polygon, r, knots[backward ? r + 1 : r], backward) is { } nearest)
                    return nearest;
            }
        }

        throw new InvalidOperationException(
            $"The curve stays at the point {polygon.Points[span]}, so it has no tangent or curvature.");
    }

    private static FrenetApparatus? OnSpan(ControlPolygon polygon, int span, double t, bool arriving)
    {
        int degree = polygon.Degree;
        if (polygon.IsStationary(span))
            return null;

        Span<Vec3> terms = stackalloc Vec3[degree + 1];
        Span<double> noise = stackalloc double[degree + 1];
        double weight = Expand(polygon, span, t, terms, noise);

        int m = 1;
        while (m <= degree && terms[m].Length <= noise[m])
            m++;
        if (m > degree)
            m = terms[1..].IndexOfAnyExcept(Vec3.Zero) + 1;
        if (m == 0)
            return null;

        double speed = terms[m].Length;
        var along = terms[m] / speed;
        var tangent = arriving && m % 2 == 0 ? -along : along;
        double curvature = 0;
        for (int n = m + 1; n <= degree; n++)
        {
            var across = along.Cross(terms[n]).Cross(along);
            double bend = across.Length, bendError = noise[n] + noise[m] * (terms[n].Length / speed);
            if (n == 2 * m)
                curvature = 2 * (weight / speed) * (bend / speed);
            if (bend <= bendError)
                continue;

            var normal = across / bend;
            double torsion = 0, tilt = noise[m] / speed + bendError / bend;
            for (int k = n + 1; k <= Math.Min(m + n, degree) && torsion == 0; k++)
            {
                double rise = along.Cross(normal).Dot(terms[k]);
                if (Math.Abs(rise) <= noise[k] + tilt * terms[k].Length)
                    continue;
                torsion = k == m + n
                    ? (double)k / (n - m) * (weight / speed) * (rise / bend)
                    : (arriving && (m + n - k) % 2 == 1 ? -rise : rise) * double.PositiveInfinity;
            }

            return new FrenetApparatus(
                tangent, arriving && n % 2 == 1 ? -normal : normal, n < 2 * m ? double.PositiveInfinity : curvature, torsion);
        }

        return new FrenetApparatus(tangent, Vec3.Zero, curvature, 0);
    }

    // Writes the terms g, and how much of each rounding alone could explain. Returns w(0).
    private static double Expand(ControlPolygon polygon, int span, double t, Span<Vec3> terms, Span<double> noise)
    {
        var knots = polygon.Knots;
        int degree = polygon.Degree;
        double step = knots.IntervalOf(span).Length;
        Span<double> triangle = stackalloc double[BasisFunctions.TriangleSize(degree)];
        Span<Homogeneous> points = stackalloc Homogeneous[degree + 1];
        Span<Homogeneous> series = stackalloc Homogeneous[degree + 1];
        BasisFunctions.FillTriangle(knots, span, t, triangle);
        var origin = Taylor.DominantPoint(polygon, span, triangle);
        polygon.RequireNoUnderflow(span);
        polygon.Localize(span, origin, points);

        // Repeats of the origin are exact. Other points carry the rounding of their coordinates and of the arithmetic.
        for (int i = 0; i <= degree; i++)
        {
            var point = polygon.PointsOf(span)[i];
            noise[i] = point == origin
                ? 0
                : Rounding.Unit * (4 * points[i].W * point.Magnitude + 8 * (degree + 2) * points[i].Xyz.Magnitude);
        }

        Taylor.Expand(knots, span, triangle, step, points, series, stackalloc Homogeneous[degree + 1]);
        var offset = series[0].Projected;
        for (int j = 1; j <= degree; j++)
            terms[j] = series[j].Xyz - series[j].W * offset;

        Taylor.ExpandErrors(knots, span, triangle, step, noise);
        return series[0].W;
    }
}
