namespace Batten;

/// <summary>Lists things in a message.</summary>
internal static class Listing
{
    /// <summary>The first few items and a count of the rest: <c>1, 2, 3 and 40 more</c>.</summary>
    public static string FirstFew<T>(IReadOnlyList<T> items, int most) =>
        string.Join(", ", items.Take(most))
        + (items.Count > most ? FormattableString.Invariant($" and {items.Count - most:N0} more") : "");
}
