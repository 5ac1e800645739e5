using CsCheck;
using static Batten.SpanMatrixMethod;
using static Batten.Tests.Basis.ExactMath;

namespace Batten.Tests.Basis;

public class SpanMatrixTests
{
    private static readonly SpanMatrixMethod[] General = [Recurrence, DividedDifference, Marsden];

    [Fact]
    public void The_columns_are_the_basis_functions() => Repeated.Select(Fraction).Check((basis, u) => OnSpans(basis, (r, p) =>
    {
        var t = basis.Knots[r] + u * (basis.Knots[r + 1] - basis.Knots[r]);
        var expected = new DenseMatrix<Rational>(1, p + 1, (_, c) => BSpline(basis.Knots, r, r - p + c, p + 1, t));
        var powers = new DenseMatrix<Rational>(1, p + 1, (_, j) => Power(u, j));
        var bernstein = new DenseMatrix<Rational>(1, p + 1, (_, j) => Choose(p, j) * Power(u, j) * Power(1 - u, p - j));
        Assert.Equal(expected, powers * basis.SpanMatrix(r));
        Assert.Equal(expected, bernstein * basis.BezierExtraction(r));
    }));

    [Fact]
    public void All_general_methods_agree_on_repeated_knots() =>
        Repeated.Check(basis => AssertAgrees(basis, DividedDifference, Marsden));

    [Fact]
    public void The_closed_form_for_simple_knots_agrees() => Simple.Check(basis => AssertAgrees(basis, ClosedForm));

    [Fact]
    public void The_closed_forms_for_uniform_and_Bezier_knots_agree()
    {
        for (int p = 1; p <= 10; p++)
        {
            var indices = Enumerable.Range(0, 2 * p + 2);
            AssertAgrees(new(p, [.. indices.Select(i => new Rational(i - 4, 3))]), ClosedForm);
            AssertAgrees(new(p, [.. indices.Select(i => new Rational(i / (p + 1), 3))]), ClosedForm);
        }
    }

    [Fact]
    public void All_methods_agree_exactly_at_the_highest_degree()
    {
        var basis = new SplineBasis<Rational>(64, [.. Enumerable.Range(0, 130).Select(i => new Rational(i + i / 7, 3))]);
        var matrix = basis.SpanMatrix(64);
        Assert.Equal(basis.BasisAt(basis.Knots[64]), matrix.Row(0).ToArray());
        foreach (var method in (SpanMatrixMethod[])[DividedDifference, Marsden, ClosedForm])
            Assert.Equal(matrix, basis.SpanMatrix(64, method));
    }

    [Fact]
    public void The_uniform_cubic_is_the_classic_matrix() => Assert.Equal(
        "[1/6 2/3 1/6 0; -1/2 0 1/2 0; 1/2 -1 1/2 0; -1/6 1/2 -1/2 1/6]",
        new SplineBasis<Rational>(3, [0, 1, 2, 3, 4, 5, 6, 7]).SpanMatrix(3, ClosedForm).ToString());

    [Fact]
    public void The_outermost_knots_do_not_hinder_a_closed_form() => AssertAgrees(new(2, [0, 0, 1, 3, 7, 7]), ClosedForm);

    [Fact]
    public void Other_knots_are_told_why_they_have_no_closed_form()
    {
        var refusal = Assert.Throws<InvalidOperationException>(
            () => new SplineBasis<double>(2, [0, 0, 0, 1, 2, 2, 2]).SpanMatrix(2, ClosedForm));
        Assert.Contains("knots 1 and 2 are both 0", refusal.Message);
        Assert.Contains("knot 3 is 1 and knot 4 is 2", refusal.Message);
    }

    [Fact]
    public void Marsdens_identity_holds() => Repeated.Select(Fraction).Check((basis, x) =>
    {
        var t = (2 * basis.Knots[basis.Degree] + 3 * basis.Knots[basis.BasisCount]) / 5;
        int p = basis.Degree, r = basis.SpanAt(t);
        var (values, g) = (basis.BasisAt(t), basis.MarsdenMatrix(r));
        var inner = values.Select((_, c) => basis.Knots.Skip(r - p + c + 1).Take(p).ToArray()).ToArray();
        Assert.Equal(Power(x - t, p), Sum(p + 1, c => Product(inner[c].Select(knot => x - knot)) * values[c]));
        Assert.Equal(new(p + 1, p + 1, (mu, c) => SymmetricPolynomials.Elementary<Rational>(inner[c])[mu] / Choose(p, mu)), g);
        for (int mu = 0; mu <= p; mu++)
            Assert.Equal(Power(t, mu), Sum(p + 1, c => g[mu, c] * values[c]));
    });

    [Fact]
    public void The_cofactors_of_G_give_the_matrix_on_unmapped_knots() => Repeated.Check(basis => OnSpans(basis, (r, p) =>
    {
        var g = basis.MarsdenMatrix(r);
        var (start, step, determinant) = (basis.Knots[r], basis.Knots[r + 1] - basis.Knots[r], Determinant(g));
        var cofactors = new DenseMatrix<Rational>(p + 1, p + 1, (mu, c) => Cofactor(g, mu, c));
        var shift = new DenseMatrix<Rational>(p + 1, p + 1, (j, mu) =>
            mu < j ? 0 : Power(step, j) / determinant * Choose(mu, j) * Power(start, mu - j));
        Assert.Equal(shift * cofactors, basis.SpanMatrix(r));
    }), 20);

    [Fact]
    public void The_public_coefficients_give_the_matrix_on_unmapped_knots() => Repeated.Check(basis => OnSpans(basis, (r, p) =>
    {
        var knots = basis.Knots;
        Assert.Equal(basis.SpanMatrix(r), new(p + 1, p + 1, (j, c) =>
        {
            var terms = DividedDifferences.Terms<Rational>([.. knots.Skip(r - p + c).Take(p + 2)])
                .Where(term => term.Knot > knots[r] && term.Order <= p - j).ToArray();
            return (knots[r + c + 1] - knots[r - p + c]) * Power(knots[r] - knots[r + 1], j) * Sum(terms.Length, n =>
            {
                int power = p - terms[n].Order - j;
                return terms[n].Coefficient * Factorial(p) / Factorial(j) / Factorial(power)
                    * Power(terms[n].Knot - knots[r], power);
            });
        }));
    }), 20);

    [Fact]
    public void The_inverse_undoes_the_span_matrix() => Repeated.Check(basis => OnSpans(basis, (r, p) =>
        Assert.Equal(new(p + 1, p + 1, (i, j) => i == j ? 1 : 0), basis.InverseSpanMatrix(r) * basis.SpanMatrix(r))));

    [Fact]
    public void Doubles_are_accurate_on_awkward_knots() => Curves.Any.Where(curve => curve.Degree <= 9).Check(curve =>
    {
        var (rounded, exact, r) = (curve.Knots.ToBasis<double>(), curve.Knots.ToBasis<Rational>(), curve.Knots.Spans[^1]);
        var (power, bernstein) = (exact.SpanMatrix(r).ConvertTo<double>(), exact.BezierExtraction(r).ConvertTo<double>());
        foreach (var method in General)
        {
            AssertClose(power, rounded.SpanMatrix(r, method));
            AssertClose(bernstein, rounded.BezierExtraction(r, method));
        }
    }, 40);

    [Theory]
    [InlineData(9, 1e-8, 1000)]
    [InlineData(16, 1e-8, 1e6)]
    [InlineData(3, 1e-300, 0)]
    [InlineData(32, 1, 0)]
    public void Doubles_agree_at_high_degrees_and_on_clustered_knots(int p, double gap, double offset)
    {
        var knots = Enumerable.Range(0, 2 * p + 2).Select(i => offset + (i <= p ? (i - p) * gap : i - p + 0.3 * Math.Sin(i)));
        var basis = new SplineBasis<double>(p, [.. knots]);
        foreach (var method in (SpanMatrixMethod[])[DividedDifference, Marsden, ClosedForm])
            AssertClose(basis.SpanMatrix(p), basis.SpanMatrix(p, method));
        AssertClose(basis.BezierExtraction(p), basis.BezierExtraction(p, ClosedForm));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(40)]
    public void The_recurrence_survives_knots_that_crowd_both_ends_of_a_short_span(int p)
    {
        var knots = Enumerable.Range(0, 2 * p + 2).Select(i => Math.Abs(i - p - 0.5) > p / 2 ? i - p : i <= p ? 0 : 1e-8);
        var basis = new SplineBasis<double>(p, [.. knots]);
        AssertClose(basis.SpanMatrix(p, Marsden), basis.SpanMatrix(p));
    }

    [Fact]
    public void A_formula_that_cancels_too_much_says_so()
    {
        // Knots 1e-300 apart, to the right of a span of length 1.
        var basis = new SplineBasis<double>(12, [.. Enumerable.Range(0, 26).Select(i => i <= 12 ? i - 13 : (i - 13) * 1e-300)]);
        Assert.Contains("8192 bits", Assert.Throws<InvalidOperationException>(() => basis.SpanMatrix(12, ClosedForm)).Message);
    }

    [Fact]
    public void Bad_requests_are_refused()
    {
        var basis = new SplineBasis<Rational>(1, [0, 0, 1, 1, 2, 2]);
        Assert.Contains("empty", Assert.Throws<ArgumentOutOfRangeException>(() => basis.SpanMatrix(2)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => basis.SpanMatrix(4, Marsden));
        Assert.Throws<ArgumentOutOfRangeException>(() => basis.BasisAt(3));
        Assert.Throws<NotSupportedException>(() => new SplineBasis<int>(1, [0, 0, 2, 2]));
        Assert.Throws<NotSupportedException>(() => DiscreteBSplines.InsertionMatrix(1, [0, 0, 2, 2], [1]));
        Assert.Throws<NotSupportedException>(() => DiscreteBSplines.ElevationMatrix(1, [0, 0, 2, 2], 1));
    }

    private static void OnSpans(SplineBasis<Rational> basis, Action<int, int> check)
    {
        foreach (int span in basis.Spans)
            check(span, basis.Degree);
    }

    private static void AssertAgrees(SplineBasis<Rational> basis, params SpanMatrixMethod[] methods) => OnSpans(basis, (r, _) =>
    {
        foreach (var method in methods)
        {
            Assert.Equal(basis.SpanMatrix(r), basis.SpanMatrix(r, method));
            Assert.Equal(basis.BezierExtraction(r), basis.BezierExtraction(r, method));
        }
    });

    private static void AssertClose(DenseMatrix<double> expected, DenseMatrix<double> actual)
    {
        double largest = expected.AsSpan().ToArray().Max(Math.Abs);
        for (int i = 0; i < expected.AsSpan().Length; i++)
            Expect.Near(expected.AsSpan()[i], actual.AsSpan()[i], 1e-13 * largest);
    }
}
