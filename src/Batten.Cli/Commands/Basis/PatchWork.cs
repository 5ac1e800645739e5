using System.Numerics;

namespace Batten.Cli;

/// <summary>The power form of each patch of a surface, for <c>batten matrix</c>.</summary>
/// <remarks>The exact form starts from the decimals that the user wrote, where the library's starts from their doubles.</remarks>
internal static class PatchWork
{
    private static readonly string[] Coordinates = ["wx", "wy", "wz", "w"];

    public static double EntriesOf(NurbsSurface surface) =>
        (double)Coordinates.Length * surface.KnotsU.Spans.Count * surface.KnotsV.Spans.Count
        * (surface.DegreeU + 1) * (surface.DegreeV + 1);

    /// <summary>For each patch, with v running fastest, a matrix for each homogeneous coordinate.</summary>
    public static IEnumerable<LabeledMatrix> Results(SelectedSurface item, bool exact)
    {
        var surface = item.Surface;
        foreach (var (spanU, spanV, matrices) in exact ? Exactly(surface) : InDoubles(surface))
        {
            (string, object)[] labels =
            [
                ("surface", item.Index), ("span", new object[] { spanU, spanV }),
                ("interval", new object[] { Ends(surface.KnotsU, spanU), Ends(surface.KnotsV, spanV) }),
            ];
            foreach (var (coordinate, rows) in Coordinates.Zip(matrices))
                yield return new([.. labels, ("coordinate", coordinate)], rows);
        }

        object[] Ends(KnotVector knots, int span) =>
            [.. new[] { knots[span], knots[span + 1] }.Select(knot => exact ? (object)Rational.FromShortestDecimal(knot) : knot)];
    }

    private static IEnumerable<(int, int, object[][][])> InDoubles(NurbsSurface surface) => surface.ToPowerForm<double>()
        .Select(patch => (patch.SpanU, patch.SpanV, Array.ConvertAll([patch.X, patch.Y, patch.Z, patch.W], RowsOf)));

    private static IEnumerable<(int, int, object[][][])> Exactly(NurbsSurface surface)
    {
        SplineBasis<Rational> basisU = BasisOf(surface.KnotsU), basisV = BasisOf(surface.KnotsV);
        var inV = basisV.Spans.Select(span => (Span: span, Matrix: basisV.SpanMatrix(span).Transposed())).ToList();
        return from spanU in basisU.Spans
               let matrixU = basisU.SpanMatrix(spanU)
               from v in inV
               let forms = Coordinates.Select((_, axis) => matrixU * Net(spanU, v.Span, axis) * v.Matrix)
               select (spanU, v.Span, forms.Select(RowsOf).ToArray());

        DenseMatrix<Rational> Net(int spanU, int spanV, int axis) => new(surface.DegreeU + 1, surface.DegreeV + 1, (i, j) =>
        {
            int index = (spanU - surface.DegreeU + i) * surface.CountV + spanV - surface.DegreeV + j;
            var (x, y, z) = surface.Points[index];
            double coordinate = axis switch { 0 => x, 1 => y, 2 => z, _ => 1 };
            return Rational.FromShortestDecimal(surface.Weights[index]) * Rational.FromShortestDecimal(coordinate);
        });

        static SplineBasis<Rational> BasisOf(KnotVector knots) =>
            new(knots.Degree, [.. knots.Select(Rational.FromShortestDecimal)]);
    }

    private static object[][] RowsOf<T>(DenseMatrix<T> matrix)
        where T : INumber<T> =>
        [.. Enumerable.Range(0, matrix.RowCount).Select(row => matrix.Row(row).ToArray().Cast<object>().ToArray())];
}
