namespace Batten;

/// <summary>A curve in the power basis, and its exact points. Each double of the curve stands for its exact value.</summary>
public static class PowerForms
{
    /// <summary>The basis of some knots, from which their span matrices come.</summary>
    /// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
    public static SplineBasis<T> ToBasis<T>(this KnotVector knots)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(knots);
        return new(knots.Degree, [.. knots.Select(T.CreateChecked)]);
    }

    /// <summary>
    /// One matrix for each of the curve's <see cref="KnotVector.Spans"/>. Its row j holds the coefficients of u^j in wx, wy,
    /// wz and w, where u runs from 0 to 1 over the span.
    /// </summary>
    /// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
    /// <exception cref="InvalidOperationException">A coefficient is beyond the range of doubles.</exception>
    public static IReadOnlyList<DenseMatrix<T>> ToPowerForm<T>(this NurbsCurve curve)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(curve);
        var basis = curve.Knots.ToBasis<T>();
        var points = Weighted<T>(curve, 0, basis.BasisCount);
        return [.. basis.Spans.Select(span => basis.ToPowerForm(points, span))];
    }

    /// <summary>The curve on some knots that has a power form: the inverse of <see cref="ToPowerForm"/>.</summary>
    /// <param name="knots">The degree and the knots, which say how smoothly the pieces join.</param>
    /// <param name="pieces">For each span, the coefficients of wx, wy, wz and w.</param>
    /// <param name="tolerance">
    /// How far each of those four polynomials may move, before the control points are rounded to doubles.
    /// </param>
    /// <exception cref="ArgumentException">The pieces have the wrong number or size, or give a weight of 0 or less.</exception>
    /// <inheritdoc cref="SplineBasis{T}.FromPowerForm" path="/exception[2]"/>
    public static NurbsCurve CurveFromPowerForm<T>(this KnotVector knots, IReadOnlyList<DenseMatrix<T>> pieces, T tolerance)
        where T : INumber<T>
    {
        var weighted = knots.ToBasis<T>().FromPowerForm(pieces, tolerance);
        if (weighted.ColumnCount != 4)
            throw Guard.Invalid(
                nameof(pieces), $"The pieces have {weighted.ColumnCount} columns; a curve needs 4: wx, wy, wz and w.");

        var (points, weights) = (new Point3[weighted.RowCount], new double[weighted.RowCount]);
        for (int i = 0; i < points.Length; i++)
        {
            var row = weighted.Row(i);
            if (!(row[3] > T.Zero))
                throw Guard.Invalid(nameof(pieces), $"The pieces give weight {i} the value {row[3]}; weights must be positive.");

            weights[i] = double.CreateChecked(row[3]);
            points[i] = new(Coordinate(0), Coordinate(1), Coordinate(2));

            double Coordinate(int axis) => double.CreateChecked(weighted[i, axis] / weighted[i, 3]);
        }

        return new NurbsCurve(knots, points, weights);
    }

    /// <summary>The point at a rational parameter, with no rounding at all.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    public static (Rational X, Rational Y, Rational Z) ExactPointAt(this NurbsCurve curve, Rational t)
    {
        ArgumentNullException.ThrowIfNull(curve);
        if (t < (Rational)curve.Domain.Start || t > (Rational)curve.Domain.End)
            throw Guard.OutOfRange(nameof(t), $"The parameter {t} is outside the domain {curve.Domain}.");

        // Rounding can move the parameter onto a knot, but not past one.
        double rounded = (double)t;
        int degree = curve.Degree, first = curve.Knots.SpanAt(rounded, t < (Rational)rounded ? Side.Left : Side.Right) - degree;
        var basis = new SplineBasis<Rational>(degree, Formula.Exact(curve.Knots.AsSpan().Slice(first, 2 * degree + 2), "knots"));
        var value = basis.ValueAt(Weighted<Rational>(curve, first, degree + 1), t);
        return (value[0] / value[3], value[1] / value[3], value[2] / value[3]);
    }

    /// <summary>One of wx, wy, wz and w.</summary>
    internal static T Weighted<T>(Point3 point, double weight, int axis)
        where T : INumber<T> =>
        T.CreateChecked(weight) * T.CreateChecked(axis switch { 0 => point.X, 1 => point.Y, 2 => point.Z, _ => 1 });

    private static DenseMatrix<T> Weighted<T>(NurbsCurve curve, int first, int count)
        where T : INumber<T> => new(count, 4, (i, axis) => Weighted<T>(curve.Points[first + i], curve.Weights[first + i], axis));
}
