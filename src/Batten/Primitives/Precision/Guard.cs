namespace Batten;

/// <summary>Checks of public arguments. Each message gives the name, the value and the rule.</summary>
internal static class Guard
{
    public static void Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!double.IsFinite(value))
            throw OutOfRange(name, $"The {name} is {value}; it must be finite.");
    }

    public static void Finite(Point3 value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!value.IsFinite)
            throw OutOfRange(name, $"The {name} is {value}; its coordinates must be finite.");
    }

    /// <summary>Checks that there are enough points to make <paramref name="what"/>, and that all are finite.</summary>
    public static void Points(ReadOnlySpan<Point3> points, int least, string what)
    {
        if (points.Length < least)
            throw Invalid(nameof(points), $"Too few points: {points.Length}; {what} needs at least {least}.");

        for (int i = 0; i < points.Length; i++)
        {
            if (!points[i].IsFinite)
                throw Invalid(nameof(points), $"Point {i} is {points[i]}; coordinates must be finite.");
        }
    }

    public static void FiniteAndPositive(double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!(value > 0 && double.IsFinite(value)))
            throw OutOfRange(name, $"The {name} is {value}; it must be positive and finite.");
    }

    public static void Regular(Transform3 value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        Finite(value.Origin, $"{name}'s origin");
        if (!double.IsNormal(value.Determinant()))
            throw Invalid(name, $"The {name} scales volumes by {value.Determinant()}; that must be finite and not zero.");
    }

    public static void InRange(int value, int least, int most, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (value < least || value > most)
            throw OutOfRange(name, $"The {name} is {value}; it must be from {least} to {most}.");
    }

    /// <summary>Checks that a vector has a direction, and returns it at length 1.</summary>
    public static Vec3 Direction(Vec3 value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value.Length is > 0 and < double.PositiveInfinity
            ? value.Normalized()
            : throw Invalid(name, $"The {name} is {value}; it must be finite and not zero.");

    /// <summary>Checks that a caller's buffer holds at least <paramref name="needed"/> items.</summary>
    public static void Capacity<T>(Span<T> buffer, long needed, [CallerArgumentExpression(nameof(buffer))] string name = "")
    {
        if (buffer.Length < needed)
            ThrowTooShort(name, buffer.Length, needed);
    }

    /// <summary>Checks that doubles can meet a tolerance at coordinates as large as <paramref name="magnitude"/>.</summary>
    public static void Tolerance(
        double tolerance, double magnitude, [CallerArgumentExpression(nameof(tolerance))] string name = "")
    {
        FiniteAndPositive(tolerance, name);
        if (tolerance < Rounding.Resolution(magnitude))
            Resolvable(tolerance, Rounding.Resolution(magnitude), Invariant($"at coordinates of {magnitude:G3}"), name);
    }

    /// <summary>Checks a tolerance against the finest that doubles can meet in some <paramref name="setting"/>.</summary>
    public static void Resolvable(double tolerance, double finest, string setting, string name = "tolerance")
    {
        if (!(tolerance >= finest))
            throw OutOfRange(name, $"The {name} is {tolerance}; {setting}, doubles cannot resolve less than {finest:G3}.");
    }

    public static ArgumentException Invalid(string name, FormattableString message) => new(Invariant(message), name);

    public static ArgumentOutOfRangeException OutOfRange(string name, FormattableString message) => new(name, Invariant(message));

    private static void ThrowTooShort(string name, int length, long needed) =>
        throw Invalid(name, $"The buffer '{name}' has room for {length} items; {needed} are needed.");
}
