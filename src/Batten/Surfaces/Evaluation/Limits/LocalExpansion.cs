namespace Batten;

/// <summary>A patch's weighted point X and weight w about some parameters, with the error of each Taylor coefficient.</summary>
/// <remarks>
/// Lengths are in units of <see cref="Size"/>, and w is 1 at the parameters, so that long products stay in range.
/// </remarks>
internal readonly ref struct LocalExpansion
{
    private readonly Span<Homogeneous> terms;
    private readonly Span<double> errors, weightErrors;
    private readonly int orderV;

    /// <summary>Expands a patch that is more than a point.</summary>
    /// <param name="net">The surface.</param>
    /// <param name="at">Where to expand it.</param>
    /// <param name="size">The size of the patch's net.</param>
    /// <param name="noise">How far a control point may be from where it was meant to be.</param>
    /// <param name="terms">Room for a term for each control point.</param>
    /// <param name="bounds">Room for twice as many errors.</param>
    public LocalExpansion(
        ControlNet net, PatchParameter at, double size, double noise, Span<Homogeneous> terms, Span<double> bounds)
    {
        this.terms = terms;
        errors = bounds[..terms.Length];
        weightErrors = bounds[terms.Length..];
        (orderV, Size) = (net.OrderV, size);

        var taylor = new PatchTaylor(net, at, stackalloc double[PatchTaylor.ScratchSize(net)]);
        var origin = taylor.DominantPoint();
        net.RequireNoUnderflow(at.SpanU, at.SpanV);
        net.Localize(at.SpanU, at.SpanV, origin, terms);

        // Repeats of the origin are exact. Other points carry their own noise and the rounding of the arithmetic.
        double rounding = Rounding.Resolution(net.OrderU + net.OrderV + 2);
        for (int k = 0; k < terms.Length; k++)
        {
            bool exact = net.Points[net.RowStart(at.SpanU, at.SpanV, k / orderV) + k % orderV] == origin;
            terms[k] /= new Homogeneous(size, size, size, 1);
            errors[k] = exact ? 0 : noise / size * terms[k].W + rounding * terms[k].Xyz.Magnitude;
            weightErrors[k] = rounding * terms[k].W;
        }

        // In these steps the tangents are of the size of the net, however short the span.
        double stepU = Taylor.NarrowestSupport(net.KnotsU, at.SpanU, 1), stepV = Taylor.NarrowestSupport(net.KnotsV, at.SpanV, 1);
        taylor.Expand(stepU, stepV, net.OrderU, net.OrderV, terms);
        taylor.ExpandErrors(stepU, stepV, errors);
        taylor.ExpandErrors(stepU, stepV, weightErrors);
        double weight = terms[0].W;
        for (int k = 0; k < terms.Length; k++)
        {
            terms[k] /= Homogeneous.All(weight);
            errors[k] /= weight;
            weightErrors[k] /= weight;
        }
    }

    public double Size { get; }

    /// <summary>A partial derivative of X and w on the straight path that is s times <paramref name="direction"/> away.</summary>
    public (VectorSeries X, Series W) Along(SeriesStore store, Vec2 direction, int inU, int inV)
    {
        Series x = store.Zero(), y = store.Zero(), z = store.Zero(), w = store.Zero();
        double powerU = 1;
        for (int k = 0; k + inU < terms.Length / orderV && powerU != 0; k++, powerU *= direction.X)
        {
            double power = powerU;
            for (int l = 0; l + inV < orderV && k + l < store.Length && power != 0; l++, power *= direction.Y)
            {
                int index = (k + inU) * orderV + l + inV;
                double factor = power * RisingFactorial(k + 1, inU) * RisingFactorial(l + 1, inV);
                x[k + l] += factor * new Ball(terms[index].X, errors[index]);
                y[k + l] += factor * new Ball(terms[index].Y, errors[index]);
                z[k + l] += factor * new Ball(terms[index].Z, errors[index]);
                w[k + l] += factor * new Ball(terms[index].W, weightErrors[index]);
            }
        }

        return (new VectorSeries(x, y, z), w);
    }

    private static double RisingFactorial(int from, int count) => count == 0 ? 1 : from * RisingFactorial(from + 1, count - 1);
}
