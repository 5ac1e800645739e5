namespace Batten.Formats;

/// <summary>One of a surface's parameters, as a file counts it.</summary>
/// <param name="Range">Its values on the surface.</param>
/// <param name="Period">Its period, or 0.</param>
/// <param name="FromShare">The NURBS surface's parameter at a share of the range; null if it is the file's own.</param>
internal sealed record IgesAxis(Interval Range, double Period, Func<double, double>? FromShare = null)
{
    // Shares of the range. A boundary may overshoot by the first as it is rounded, and by the second as it is approximated.
    private const double Rounded = 1e-6, Overshoot = 2e-2;

    /// <summary>Whether a value is in the range as it stands.</summary>
    public bool Holds(double t) => Excess(t) <= Rounded;

    /// <summary>The NURBS surface's parameter.</summary>
    /// <exception cref="InvalidDataException">The value is far outside the range.</exception>
    public double ToNurbs(double t)
    {
        double turned = Period > 0 && !Holds(t) ? t - Period * Math.Round((t - Range.Middle) / Period) : t;
        if (!(Excess(turned) <= Overshoot))
            throw new InvalidDataException(Invariant($"A boundary reaches the parameter {t:G6}, outside the surface's {Range}."));

        double within = Math.Clamp(turned, Range.Start, Range.End);
        return FromShare?.Invoke((within - Range.Start) / Range.Length) ?? within;
    }

    private double Excess(double t) => Math.Max(Range.Start - t, t - Range.End) / Range.Length;
}
