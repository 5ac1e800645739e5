namespace Batten;

/// <summary>The precision of IEEE 754 doubles.</summary>
internal static class DoublePrecision
{
    /// <summary>The unit roundoff, 2^-53: the largest relative error of one operation.</summary>
    public const double UnitRoundoff = 1.0 / (1L << 53);

    /// <summary>Machine epsilon, 2^-52: the spacing of doubles at 1.</summary>
    public const double Epsilon = 2 * UnitRoundoff;
}
