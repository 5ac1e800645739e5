namespace Batten;

/// <summary>Which of the surfaces through some curves <see cref="Lofting.Loft"/> makes.</summary>
public sealed record LoftOptions
{
    /// <summary>Whether the surface returns from the last section to the first, as smooth there as at any other.</summary>
    public bool Closed { get; init; }

    /// <summary>Whether neighboring sections are joined by straight lines, with a crease at each, rather than smoothly.</summary>
    public bool Straight { get; init; }

    /// <summary>
    /// Whether each section keeps the direction and the start that it was given, for a twist that is meant. Otherwise they are
    /// chosen so that the surface twists least.
    /// </summary>
    public bool KeepSeams { get; init; }
}
