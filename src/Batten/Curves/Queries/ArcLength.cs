namespace Batten;

/// <summary>Measures length along a curve, and finds the parameters at given lengths. A discontinuity adds no length.</summary>
public static class ArcLength
{
    /// <summary>The length, as exactly as doubles allow: to about 15 digits.</summary>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static double Length(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return new ArcLengthIntegrator(curve, curve.Domain, 0).Finish();
    }

    /// <summary>The length, to a tolerance.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="tolerance">The error allowed, in model units: a cautious estimate, and a bound near cusps.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for this length.</exception>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static double Length(this NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return curve.LengthBetween(curve.Domain.Start, curve.Domain.End, tolerance);
    }

    /// <summary>The length between two parameters, which may come in either order. It is never negative.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="start">A parameter of the domain.</param>
    /// <param name="end">Another.</param>
    /// <param name="tolerance"><inheritdoc cref="Length(NurbsCurve, double)" path="/param[@name='tolerance']"/></param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is not of the domain, or the tolerance is not positive or finer than doubles can give this length.
    /// </exception>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static double LengthBetween(this NurbsCurve curve, double start, double end, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.FiniteAndPositive(tolerance);
        (start, end) = (curve.Knots.SnapToDomain(start), curve.Knots.SnapToDomain(end));
        var range = new Interval(Math.Min(start, end), Math.Max(start, end));
        return start == end ? 0 : Finish(new ArcLengthIntegrator(curve, range, tolerance), tolerance);
    }

    /// <summary>The parameter at a length from the start.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="length">From 0 to the curve's length; one outside by no more than the tolerance gives that end.</param>
    /// <param name="tolerance">By how much the length up to the result may differ from the one asked for, in model units.</param>
    /// <remarks>This measures the whole curve. For many lengths, <see cref="ParametersAtLengths"/> does that only once.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A length is not on the curve, or the tolerance is not positive or finer than doubles can give the curve's length.
    /// </exception>
    /// <exception cref="InvalidOperationException">The curve moves too fast for any double to meet the tolerance.</exception>
    public static double ParameterAtLength(this NurbsCurve curve, double length, double tolerance) =>
        curve.ParametersAtLengths([length], tolerance)[0];

    /// <summary>The parameter at each of some lengths from the start, which may come in any order.</summary>
    /// <inheritdoc cref="ParameterAtLength" path="/exception"/>
    public static IReadOnlyList<double> ParametersAtLengths(this NurbsCurve curve, ReadOnlySpan<double> lengths, double tolerance)
    {
        double total = Total(curve, tolerance);
        foreach (double length in lengths)
        {
            if (!(length >= -tolerance && length <= total + tolerance))
                throw Guard.OutOfRange(nameof(lengths), $"The length {length} is not on the curve, which is {total} long.");
        }

        var (values, indices) = (lengths.ToArray(), Enumerable.Range(0, lengths.Length).ToArray());
        Array.Sort(values, indices);
        ReplaceByParameters(curve, values, total, tolerance);
        Array.Sort(indices, values);
        return Array.AsReadOnly(values);
    }

    /// <summary>The count + 1 parameters that cut the curve into so many parts of equal length, both ends included.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="count">The number of parts, from 1.</param>
    /// <param name="tolerance">By how much the length from the start to each parameter may be off, in model units.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameters would pass <see cref="Limits.MaxPoints"/>, or an argument is not positive, or the tolerance is finer than
    /// doubles can give the curve's length.
    /// </exception>
    /// <exception cref="InvalidOperationException">The curve moves too fast for any double to meet the tolerance.</exception>
    public static IReadOnlyList<double> DivideByCount(this NurbsCurve curve, int count, double tolerance)
    {
        Guard.InRange(count, 1, Limits.MaxPoints - 1);
        double total = Total(curve, tolerance);
        var parameters = Multiples(curve, total / count, count, total, tolerance);
        parameters[^1] = curve.Domain.End;
        return Array.AsReadOnly(parameters);
    }

    /// <summary>The parameters at the lengths 0, spacing, 2·spacing and so on, as far as the curve goes.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="spacing">The length along the curve from each parameter to the next.</param>
    /// <param name="tolerance"><inheritdoc cref="DivideByCount" path="/param[@name='tolerance']"/></param>
    /// <remarks>The last is the curve's end only if its length is a multiple of the spacing, to within the tolerance.</remarks>
    /// <inheritdoc cref="DivideByCount" path="/exception"/>
    public static IReadOnlyList<double> DivideBySpacing(this NurbsCurve curve, double spacing, double tolerance)
    {
        Guard.FiniteAndPositive(spacing);
        double total = Total(curve, tolerance), steps = Math.Round(total / spacing);
        bool reachesEnd = steps > 0 && Math.Abs(steps * spacing - total) <= tolerance;
        steps = reachesEnd ? steps : Math.Floor(total / spacing);
        if (!(steps < Limits.MaxPoints))
            throw Guard.OutOfRange(
                nameof(spacing), $"A spacing of {spacing} on a length of {total:G6} passes {Limits.MaxPoints:N0} points.");

        var parameters = Multiples(curve, spacing, (int)steps, total, tolerance);
        if (reachesEnd)
            parameters[^1] = curve.Domain.End;
        return Array.AsReadOnly(parameters);
    }

    private static double Total(NurbsCurve curve, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.FiniteAndPositive(tolerance);
        return Finish(new ArcLengthIntegrator(curve, curve.Domain, 0), tolerance);
    }

    // Length does not depend on where a curve lies, so its own size limits the tolerance, and not its coordinates.
    private static double Finish(ArcLengthIntegrator walk, double tolerance)
    {
        double length = walk.Finish();
        if (tolerance < walk.Noise)
            Guard.Resolvable(tolerance, walk.Noise, Invariant($"on a length of {length:G3}"));
        return length;
    }

    private static double[] Multiples(NurbsCurve curve, double spacing, int steps, double total, double tolerance)
    {
        var values = new double[steps + 1];
        for (int i = 0; i < values.Length; i++)
            values[i] = i * spacing;
        ReplaceByParameters(curve, values, total, tolerance);
        return values;
    }

    /// <summary>Turns increasing lengths into parameters, in one walk.</summary>
    private static void ReplaceByParameters(NurbsCurve curve, Span<double> values, double total, double tolerance)
    {
        var walk = new ArcLengthIntegrator(curve, curve.Domain, 0);
        double t = curve.Domain.Start;
        foreach (ref double value in values)
        {
            if (value > 0 && value >= total - Rounding.Resolution(total))
            {
                t = curve.Domain.End;
            }
            else if (value > 0)
            {
                while (walk.Length < value && walk.MoveNext())
                {
                }

                t = Math.Max(t, walk.ParameterAt(value, out double miss));
                if (!(miss <= tolerance))
                    throw new InvalidOperationException(Invariant(
                        $"At the length {value}, the curve moves too fast for any parameter to be within {tolerance:G3}."));
            }

            value = t;
        }
    }
}
