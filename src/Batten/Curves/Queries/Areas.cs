namespace Batten;

/// <summary>Measures the area that a closed planar curve encloses.</summary>
public static class Areas
{
    /// <summary>The area inside a curve that is closed and planar to within the accuracy of evaluation.</summary>
    /// <remarks>
    /// It is positive if the curve runs counterclockwise, seen from the front of the plane that
    /// <see cref="Planarity.TryGetPlane(NurbsCurve, out Plane3)"/> gives: from +z, unless that plane is vertical. Each region
    /// counts as often as the curve winds round it, so the lobes of a figure eight cancel. The error is that of rounding.
    /// </remarks>
    /// <exception cref="InvalidOperationException">
    /// The curve is not planar, is open or discontinuous, or its area is too large for a double.
    /// </exception>
    public static double SignedArea(this NurbsCurve curve)
    {
        bool isPlanar = curve.TryGetPlane(out var plane);
        return Enclosed(curve, isPlanar, plane, 2 * Accuracy.Within(EffectiveHull.Of(curve.Polygon)));
    }

    /// <summary>The area inside a curve that is closed and planar to within a tolerance.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">The distance allowed from a plane, and the widest gap closed by a line, in model units.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <inheritdoc cref="SignedArea(NurbsCurve)" path="/remarks|/exception"/>
    public static double SignedArea(this NurbsCurve curve, double tolerance)
    {
        bool isPlanar = curve.TryGetPlane(tolerance, out var plane);
        return Enclosed(curve, isPlanar, plane, tolerance);
    }

    /// <summary>Sums the triangle from the curve's start to each part's chord, and the area between chord and part.</summary>
    private static double Enclosed(NurbsCurve curve, bool isPlanar, Plane3 plane, double widestGap)
    {
        if (!isPlanar)
            throw new InvalidOperationException("The curve does not lie in a plane, so it encloses no area.");

        var apex = curve.StartPoint;
        var previous = Vec3.Zero;
        var previousSpan = curve.Knots.SpanAt(curve.Domain.Start);
        if (!curve.IsClosed)
            CheckGap(apex.DistanceTo(curve.EndPoint), curve.Domain.End);

        CompensatedSum doubled = default;
        for (var walk = new SpanWalk(curve.Polygon); walk.MoveNext();)
        {
            if (!TryIntegrate(walk, plane.Normal, out double sliver))
            {
                walk.Halve();
                continue;
            }

            Vec3 start = walk.Origin - apex + walk.Unit * walk.Start, chord = walk.Unit * walk.Points[^1].Projected;
            if (walk.Span - previousSpan > curve.Degree)
            {
                CheckGap(curve.Points[previousSpan].DistanceTo(walk.Origin), curve.Knots[walk.Span]);
                doubled.Add(plane.Normal.Dot(previous.Cross(start - previous)));
            }

            doubled.Add(plane.Normal.Dot(start.Cross(chord)));
            doubled.Add(sliver * walk.Unit * walk.Unit);
            (previous, previousSpan) = (start + chord, walk.Span);
        }

        return double.IsFinite(doubled.Value)
            ? doubled.Value / 2
            : throw new InvalidOperationException("The area is too large for a double.");

        void CheckGap(double gap, double t)
        {
            if (gap > widestGap)
                throw new InvalidOperationException(
                    Invariant($"The curve has a gap of {gap:G3} at the parameter {t}, so it encloses no area."));
        }
    }

    /// <summary>Integrates c × c' over the current part, unless the rules disagree.</summary>
    private static bool TryIntegrate(SpanWalk walk, Vec3 normal, out double doubled)
    {
        doubled = Swept(walk.Points, normal, out double error);
        return error <= Quadrature.Converged * Math.Max(walk.Radius * walk.Radius, Rounding.Unit);
    }

    /// <summary>
    /// Twice the area between a Bézier curve that starts at the origin and its chord, with an estimate of the error.
    /// </summary>
    internal static double Swept(ReadOnlySpan<Homogeneous> points, Vec3 normal, out double error)
    {
        error = 0;
        if (points.Length == 2)
            return 0;
        if (Hodograph.IsPolynomial(points))
            return SweptByPolynomial(points, normal);

        Span<Homogeneous> positions = stackalloc Homogeneous[Quadrature.NodeCount];
        Span<Homogeneous> rates = stackalloc Homogeneous[Quadrature.NodeCount];
        Span<double> sweep = stackalloc double[Quadrature.NodeCount];
        Quadrature.Sample(points, positions);
        Quadrature.Sample(Hodograph.Of(points, stackalloc Homogeneous[Hodograph.MaxCount(points.Length - 1)]), rates);
        for (int i = 0; i < sweep.Length; i++)
            sweep[i] = normal.Dot(positions[i].Xyz.Cross(rates[i].Xyz)) / (positions[i].W * positions[i].W * positions[i].W);

        return Quadrature.Integrate(sweep, out error);
    }

    // The integral of c × c' is the mean of its Bernstein coefficients, to each of which some pairs of points add their product.
    private static double SweptByPolynomial(ReadOnlySpan<Homogeneous> points, Vec3 normal)
    {
        int degree = points.Length - 1;
        ReadOnlySpan<double> row = Binomial.Row(degree), productRow = Binomial.Row(2 * degree - 2);
        double sum = 0;
        for (int i = 0; i < degree; i++)
        {
            for (int j = i + 1; j <= degree; j++)
                sum += (j - i) * row[i] * row[j] / productRow[i + j - 1] * normal.Dot(points[i].Xyz.Cross(points[j].Xyz));
        }

        return sum / productRow.Length;
    }
}
