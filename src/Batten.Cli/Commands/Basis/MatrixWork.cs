using System.Numerics;

namespace Batten.Cli;

/// <summary>
/// Answers a <see cref="MatrixRequest"/> for one basis, with the weighted control points of its curve if it has one.
/// </summary>
internal sealed class MatrixWork<T>(MatrixRequest request, SplineBasis<T> basis, DenseMatrix<T>? points)
    where T : INumber<T>
{
    // The zeros of a refinement matrix are written out, so its text grows as the square of the number of points.
    private const long MostEntries = 10_000_000;

    // How far a spline may be from rounded pieces, as a share of their largest value at the start of a span.
    private const double PieceTolerance = 1e-10;

    public static MatrixWork<T> Of(MatrixRequest request, NurbsCurve curve, Func<double, T> number)
    {
        var points = new DenseMatrix<T>(curve.Points.Length, MatrixRequest.HomogeneousColumns, (i, axis) =>
        {
            var (x, y, z) = curve.Points[i];
            return number(curve.Weights[i]) * number(axis switch { 0 => x, 1 => y, 2 => z, _ => 1 });
        });
        return new(request, new SplineBasis<T>(curve.Degree, [.. curve.Knots.Select(number)]), points);
    }

    /// <summary>The results, each computed when it is reached.</summary>
    public IEnumerable<LabeledMatrix> Results() => request switch
    {
        { At: { } at } => at.As<T>().Select(Evaluation),
        { Insert: { } added } => [Refinement(DiscreteBSplines.InsertionMatrix<T>(basis.Degree, [.. basis.Knots], added.As<T>()))],
        { Elevate: { } by } => [Refinement(DiscreteBSplines.ElevationMatrix<T>(basis.Degree, [.. basis.Knots], by))],
        { Pieces: { } pieces } => [ControlPoints(pieces)],
        { Span: { } only } => [OfSpan(only)],
        _ => basis.Spans.Select(OfSpan),
    };

    private LabeledMatrix OfSpan(int span)
    {
        var matrix = request switch
        {
            { PowerForm: true } => basis.ToPowerForm(points!, span),
            { Inverse: true } => basis.InverseSpanMatrix(span),
            { Bernstein: true } => basis.BezierExtraction(span, request.Method),
            _ => basis.SpanMatrix(span, request.Method),
        };
        return new([("span", span), ("interval", Shown([basis.Knots[span], basis.Knots[span + 1]]))], Shown(matrix));
    }

    private LabeledMatrix Evaluation(T t)
    {
        (string, object)[] labels = [("t", Shown(t)), ("span", basis.SpanAt(t))];
        if (points is not null && basis.ValueAt(points, t) is [var x, var y, var z, var w])
            labels = [.. labels, ("point", Shown([x / w, y / w, z / w]))];
        return new(labels, [Shown(basis.BasisAt(t))]);
    }

    private LabeledMatrix Refinement(RefinementMatrix<T> matrix) => (long)matrix.RowCount * matrix.ColumnCount <= MostEntries
        ? new([("degree", matrix.NewDegree), ("knots", Shown(matrix.NewKnots))], Shown(matrix.ToDense()))
        : throw new InvalidOperationException(Invariant(
            $"The matrix has {matrix.RowCount} rows of {matrix.ColumnCount}; at most {MostEntries:N0} entries are written."));

    private LabeledMatrix ControlPoints(IReadOnlyList<DenseMatrix<Rational>> pieces)
    {
        double size = (double)pieces.SelectMany(piece => piece.Row(0).ToArray()).DefaultIfEmpty().Max(Rational.Abs);
        double tolerance = request.Tolerance ?? (request.Exact ? 0 : PieceTolerance * size);
        var allowed = T.CreateChecked(Rational.FromShortestDecimal(tolerance));
        var controlPoints = basis.FromPowerForm([.. pieces.Select(piece => piece.ConvertTo<T>())], allowed);
        return new([("degree", basis.Degree), ("knots", Shown(basis.Knots))], Shown(controlPoints));
    }

    private object[][] Shown(DenseMatrix<T> matrix) =>
        [.. Enumerable.Range(0, matrix.RowCount).Select(row => Shown(matrix.Row(row).ToArray()))];

    private object[] Shown(IEnumerable<T> values) => [.. values.Select(Shown)];

    private object Shown(T value) => request.Exact ? value
        : double.CreateChecked(value) is var rounded && double.IsFinite(rounded) ? rounded
        : throw new InvalidOperationException("A result is beyond the range of doubles; --exact can show it.");
}
