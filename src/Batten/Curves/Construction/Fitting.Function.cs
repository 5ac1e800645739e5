namespace Batten;

public static partial class Fitting
{
    /// <summary>A curve that follows a function of one parameter, with the same parameters.</summary>
    /// <param name="function">Gives the point for a parameter. It must be continuous.</param>
    /// <param name="breaks">The ends of the domain, and between them the places where the function is not smooth, rising.</param>
    /// <param name="tolerance">The distance allowed at equal parameters. An estimate from samples, not a bound.</param>
    /// <returns>A chain of quintic pieces, which passes through the function's points at the breaks.</returns>
    /// <exception cref="ArgumentException">The breaks do not rise, or a point or the tolerance is not valid.</exception>
    /// <exception cref="InvalidOperationException">The function jumps, or is too rough for the tolerance.</exception>
    public static NurbsCurve Follow(Func<double, Point3> function, ReadOnlySpan<double> breaks, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(function);
        Guard.InRange(breaks.Length, 2, Limits.MaxCurves, "number of breaks");
        for (int i = 1; i < breaks.Length; i++)
        {
            if (breaks[i] - breaks[i - 1] is not (> 0 and < double.PositiveInfinity))
                throw Guard.Invalid(nameof(breaks), $"Break {i} is {breaks[i]}, after {breaks[i - 1]}; breaks must rise.");
        }

        return new PiecewiseInterpolation(function, tolerance).Over(breaks);
    }
}
