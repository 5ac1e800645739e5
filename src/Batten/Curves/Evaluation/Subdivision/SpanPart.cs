namespace Batten;

/// <summary>A part of a parameter range, held as fractions so that it may be narrower than parameters can resolve.</summary>
/// <param name="Whole">The range.</param>
/// <param name="Before">The fraction of it that comes before the part.</param>
/// <param name="Width">The fraction that is the part.</param>
/// <param name="After">The fraction that follows, which keeps its digits where <paramref name="Before"/> rounds to 1.</param>
internal readonly record struct SpanPart(Interval Whole, double Before, double Width, double After)
{
    public SpanPart FirstHalf => new(Whole, Before, Width / 2, After + Width / 2);

    public SpanPart SecondHalf => new(Whole, Before + Width / 2, Width / 2, After);

    /// <summary>The nearest parameter to a fraction of the part.</summary>
    public double At(double u) => Before + u * Width is <= 0.5 and var fraction
        ? Whole.Start + fraction * Whole.Length
        : Whole.End - (After + (1 - u) * Width) * Whole.Length;

    /// <summary>The inverse of <see cref="At"/>.</summary>
    public double FractionOf(double t) => t - Whole.Start <= Whole.End - t
        ? ((t - Whole.Start) / Whole.Length - Before) / Width
        : 1 - ((Whole.End - t) / Whole.Length - After) / Width;
}
