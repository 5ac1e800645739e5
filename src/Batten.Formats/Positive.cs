namespace Batten.Formats;

/// <summary>Checks the options that are lengths or rates.</summary>
internal static class Positive
{
    /// <exception cref="ArgumentOutOfRangeException">The value is given, and is not positive and finite.</exception>
    public static double? OrNull(double? value, string what) => value is null or (> 0 and < double.PositiveInfinity)
        ? value
        : throw new ArgumentOutOfRangeException(
            nameof(value), Invariant($"The {what} is {value}; it must be positive and finite."));
}
