namespace Batten;

/// <summary>A curve as the envelope of a family of curves of lower degree (Wang, 1992).</summary>
public static class Envelopes
{
    /// <summary>The family of curves left when de Boor's algorithm stops early. The curve touches every member.</summary>
    /// <param name="curve">A curve of degree p, at least 2.</param>
    /// <param name="level">From 1 to p - 1. The members have degree p - level, so the last level gives straight lines.</param>
    /// <exception cref="ArgumentOutOfRangeException">The level is outside that range.</exception>
    public static EnvelopeFamily Envelope(this NurbsCurve curve, int level)
    {
        ArgumentNullException.ThrowIfNull(curve);
        if (curve.Degree == 1)
            throw Guard.OutOfRange(
                nameof(level), $"The level is {level}; a curve of degree 1 has no envelope family at any level.");
        if (level < 1 || level >= curve.Degree)
            throw Guard.OutOfRange(
                nameof(level), $"The level is {level}; for degree {curve.Degree} it must be from 1 to {curve.Degree - 1}.");
        return new EnvelopeFamily(curve, level);
    }
}
