namespace Batten;

/// <summary>The accuracy that evaluation promises.</summary>
internal static class Accuracy
{
    /// <summary>The error allowed, as a share of the size of a span's control polygon.</summary>
    public const double Relative = 1e-12;

    /// <summary>The error allowed in a point of a span whose control points lie in <paramref name="hull"/>.</summary>
    public static double Within(Box3 hull) => Relative * hull.Size.Length + Rounding.Resolution(hull.Magnitude);
}
