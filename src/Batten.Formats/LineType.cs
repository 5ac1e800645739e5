namespace Batten.Formats;

/// <summary>A named pattern of dashes. Immutable. Two are equal if their names and patterns are.</summary>
public sealed record LineType
{
    private readonly double[] lengths;

    /// <summary>A line type such as <c>new LineType("DASHDOT", [5, 2, 0, 2])</c>.</summary>
    /// <param name="name">What a CAD program lists it as.</param>
    /// <param name="pattern">See <see cref="Pattern"/>.</param>
    /// <exception cref="ArgumentException">
    /// The name is empty, or the lengths are not pairs of finite numbers that are not negative, or all are zero.
    /// </exception>
    public LineType(string name, IEnumerable<double> pattern)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(pattern);
        lengths = [.. pattern];
        if (name.Length == 0)
            throw new ArgumentException("The name of the line type is empty.", nameof(name));
        if (lengths.Length % 2 != 0)
            throw new ArgumentException("The pattern has an odd number of lengths; each dash needs a gap.", nameof(pattern));
        if (!lengths.All(length => length >= 0) || !double.IsFinite(lengths.Sum()))
            throw new ArgumentException("A length of the pattern is negative or not finite.", nameof(pattern));
        if (lengths.Length > 0 && lengths.Sum() == 0)
            throw new ArgumentException("The lengths of the pattern are all zero.", nameof(pattern));

        Name = name;
        Pattern = lengths.AsReadOnly();
    }

    /// <summary>What a CAD program lists it as.</summary>
    public string Name { get; }

    /// <summary>
    /// The lengths of a dash, a gap, a dash and so on, in the drawing's unit. A dash of no length is a dot. Empty where a file
    /// gives only the name.
    /// </summary>
    public IReadOnlyList<double> Pattern { get; }

    /// <summary>Whether the names and the patterns are the same.</summary>
    public bool Equals(LineType? other) => Name == other?.Name && lengths.AsSpan().SequenceEqual(other.lengths);

    /// <summary>A hash of the name and the pattern.</summary>
    public override int GetHashCode() => lengths.Aggregate(Name.GetHashCode(StringComparison.Ordinal), HashCode.Combine);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The same line type with every length multiplied.</summary>
    /// <exception cref="ArgumentException">The factor is not positive, or the pattern leaves the range of doubles.</exception>
    internal LineType Scale(double factor) => factor == 1 ? this : new(Name, lengths.Select(length => length * factor));
}
