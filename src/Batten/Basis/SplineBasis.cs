namespace Batten;

/// <summary>The B-spline basis of some knots as explicit matrices, in doubles or in exact fractions. Immutable.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
/// <remarks>
/// On span r, with u = (t - t_r) / (t_{r+1} - t_r), a spline is (1, u, .., u^p) · A · Q, where A is the span matrix and the
/// rows of Q are control points r - p to r. Control points may have any number of coordinates; those of a rational curve
/// are (wx, wy, wz, w). Exact fractions grow with the degree and with the knots' digits, and so does their cost.
/// </remarks>
public sealed partial class SplineBasis<T>
    where T : INumber<T>
{
    private readonly T[] knots;
    private readonly int[] spans;

    /// <summary>Checks and copies some knots, by the rules of <see cref="KnotVector"/>.</summary>
    /// <inheritdoc cref="KnotVector(int, ReadOnlySpan{double})"/>
    /// <exception cref="NotSupportedException">The type of number is neither double nor Rational.</exception>
    public SplineBasis(int degree, ReadOnlySpan<T> knots)
    {
        Formula.RequireSupported<T>();
        Guard.InRange(degree, 1, Limits.MaxDegree);
        (Degree, this.knots) = (degree, knots.ToArray());
        KnotVector.Validate(degree, this.knots);
        spans = KnotVector.FindSpans(degree, this.knots);
        (Knots, Spans) = (Array.AsReadOnly(this.knots), Array.AsReadOnly(spans));
    }

    /// <inheritdoc cref="KnotVector.Degree"/>
    public int Degree { get; }

    /// <summary>The knots, as they were given.</summary>
    public IReadOnlyList<T> Knots { get; }

    /// <inheritdoc cref="KnotVector.BasisCount"/>
    public int BasisCount => knots.Length - Order;

    /// <inheritdoc cref="KnotVector.Spans"/>
    public IReadOnlyList<int> Spans { get; }

    private int Order => Degree + 1;

    /// <summary>The span that holds a parameter: at an inner knot the one to its right, and at the end the last.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is outside the domain.</exception>
    public int SpanAt(T t)
    {
        if (!(t >= knots[Degree] && t <= knots[BasisCount]))
            throw Guard.OutOfRange(nameof(t), $"The parameter {t} is outside the domain [{knots[Degree]}, {knots[BasisCount]}].");
        return Math.Min(KnotVector.CountBelow(knots, t, orEqual: true) - 1, spans[^1]);
    }

    /// <summary>The span matrix A: row j holds the coefficients of u^j, column c those of basis function span - p + c.</summary>
    /// <param name="span">One of <see cref="Spans"/>.</param>
    /// <param name="method">The formula. In doubles each is good to 1e-10 of the largest entry, at every degree.</param>
    /// <exception cref="ArgumentOutOfRangeException">The span is empty or outside the domain.</exception>
    /// <exception cref="InvalidOperationException">
    /// The knots have no closed form, or in doubles an explicit formula cancels more than 8192 bits. The recurrence never fails.
    /// </exception>
    public DenseMatrix<T> SpanMatrix(int span, SpanMatrixMethod method = SpanMatrixMethod.Recurrence)
    {
        if (method != SpanMatrixMethod.Recurrence || typeof(T) == typeof(Rational))
            return Evaluate(span, method, bernstein: false);

        var columns = SpanRecurrence<T>.Power(KnotsAround(span), T.Zero, T.One);
        var matrix = new DenseMatrix<T>(Order, Order, (j, column) => columns[column][j]);
        bool mayBeInaccurate = this is SplineBasis<double> rounded
            && !RecurrenceFormula.IsAccurate(rounded.KnotsAround(span), (DenseMatrix<double>)(object)matrix);
        return mayBeInaccurate ? Evaluate(span, method, bernstein: false) : matrix;
    }

    /// <summary>The Bézier extraction operator E (the span matrix in Bernstein form): E · Q are the Bézier points.</summary>
    /// <remarks>Texts on isogeometric analysis write its transpose.</remarks>
    /// <inheritdoc cref="SpanMatrix" path="/param|/exception"/>
    public DenseMatrix<T> BezierExtraction(int span, SpanMatrixMethod method = SpanMatrixMethod.Recurrence)
    {
        if (method != SpanMatrixMethod.Recurrence || typeof(T) == typeof(Rational))
            return Evaluate(span, method, bernstein: true);

        var columns = SpanRecurrence<T>.ScaledBernstein(KnotsAround(span), T.Zero, T.One);
        return new(Order, Order, (j, column) => columns[column][j] / T.CreateChecked(Binomial.Exact(Degree, j)));
    }

    /// <summary>Marsden's matrix G: on the span, t^μ is the sum of the basis functions times row μ.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The span is empty or outside the domain.</exception>
    /// <exception cref="InvalidOperationException">An entry is beyond the range of doubles.</exception>
    public DenseMatrix<T> MarsdenMatrix(int span) =>
        new(Order, Order, MarsdenFormula.G.Evaluate<T>(Formula.Exact(KnotsAround(span), nameof(knots))));

    /// <summary>The inverse of the span matrix, from coefficients of powers of u to control points: G in u, transposed.</summary>
    /// <inheritdoc cref="MarsdenMatrix" path="/exception"/>
    public DenseMatrix<T> InverseSpanMatrix(int span) =>
        new DenseMatrix<T>(Order, Order, MarsdenFormula.G.Evaluate<T>(MappedKnots(span))).Transposed();

    /// <summary>The values at a parameter of the p + 1 basis functions of the span that <see cref="SpanAt"/> gives.</summary>
    /// <inheritdoc cref="SpanAt" path="/exception"/>
    public IReadOnlyList<T> BasisAt(T t) => SpanRecurrence<T>.Values(KnotsAround(SpanAt(t)), t, T.Zero, T.One);

    private DenseMatrix<T> Evaluate(int span, SpanMatrixMethod method, bool bernstein)
    {
        var mapped = MappedKnots(span);
        var formula = method switch
        {
            SpanMatrixMethod.Recurrence => new RecurrenceFormula(),
            SpanMatrixMethod.DividedDifference => new DividedDifferenceFormula(),
            SpanMatrixMethod.Marsden => new MarsdenFormula(),
            SpanMatrixMethod.ClosedForm => ClosedForms.For(this, span),
            _ => throw Guard.OutOfRange(nameof(method), $"There is no method {method}."),
        };
        return new(
            Order, Order, (bernstein ? formula.InBernsteinBasis() : formula).Evaluate<T>(mapped, SpanFormula.NegligibleLog2));
    }

    private Rational[] MappedKnots(int span)
    {
        var exact = Formula.Exact(KnotsAround(span), nameof(knots));
        Rational start = exact[Degree], step = exact[Order] - start;
        return Array.ConvertAll(exact, knot => (knot - start) / step);
    }

    private ReadOnlySpan<T> KnotsAround(int span)
    {
        Guard.InRange(span, Degree, BasisCount - 1);
        if (knots[span] == knots[span + 1])
            throw Guard.OutOfRange(nameof(span), $"Span {span} is empty: knots {span} and {span + 1} are both {knots[span]}.");
        return knots.AsSpan(span - Degree, 2 * Order);
    }
}
