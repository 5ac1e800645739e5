namespace Batten;

/// <summary>The kernel's one bracketed root solver: Newton's method or the secant method, safeguarded by bisection.</summary>
/// <remarks>
/// The scheme is Dekker's and Brent's. The caller evaluates its function at <see cref="X"/>, stops if the value is small enough,
/// and otherwise reports it. With the loop on the caller's side, the function may use spans, and nothing is allocated.
/// </remarks>
/// <param name="bracket">A range in which the function changes sign.</param>
/// <param name="rising">Whether the function is negative at the start of the bracket.</param>
/// <param name="guess">Where to evaluate first.</param>
/// <param name="resolution">The shortest step. Stepping this far past a root closes the bracket from the other side.</param>
internal struct RootSearch(Interval bracket, bool rising, double guess, double resolution = 0)
{
    // Steps must shrink faster than bisection would shrink them, or it takes over.
    private const double Shrinkage = 0.4;

    private double low = bracket.Start, high = bracket.End, longestStep = bracket.Length;
    private (double X, double Value) previous = (double.NaN, double.NaN);

    /// <summary>Where to evaluate next. After a step has returned false, the last place evaluated.</summary>
    public double X { get; private set; } = guess;

    /// <summary>Starts by false position, from values of opposite signs at the ends.</summary>
    public static RootSearch Between(Interval bracket, double atStart, double atEnd, double resolution = 0) =>
        new(bracket, atStart < atEnd, bracket.At(atStart == atEnd ? 0.5 : atStart / (atStart - atEnd)), resolution)
        {
            previous = Math.Abs(atStart) < Math.Abs(atEnd) ? (bracket.Start, atStart) : (bracket.End, atEnd),
        };

    /// <summary>Takes the value at <see cref="X"/> and steps along the secant. False once the bracket has closed.</summary>
    public bool Secant(double value)
    {
        double slope = (value - previous.Value) / (X - previous.X);
        previous = (X, value);
        return Newton(value, slope);
    }

    /// <summary>The same along a tangent. A slope of NaN asks for bisection.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Newton(double value, double slope)
    {
        if (value < 0 == rising)
            low = X;
        else
            high = X;

        double step = value / slope, size = Math.Abs(step);
        double next = X - (size < resolution ? Math.CopySign(resolution, step) : step);
        bool converges = next > low && next < high && size < longestStep;
        longestStep = converges ? Shrinkage * size : high - low;
        next = converges ? next : Bisect(low, high);
        if (next <= low || next >= high || high - low <= 2 * resolution)
            return false;

        X = next;
        return true;
    }

    // Halves the range of exponents first, so that a root at 1e-200 takes no more steps than one at 0.3.
    private static double Bisect(double low, double high) =>
        low == 0 ? Math.Max(high * Math.Min(high, 0.5), double.Epsilon)
        : low > 0 && high > 4 * low ? Math.Sqrt(low) * Math.Sqrt(high)
        : (low + high) / 2;
}
