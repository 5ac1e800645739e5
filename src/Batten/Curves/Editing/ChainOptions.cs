namespace Batten;

/// <summary>The choices of <see cref="Chaining.Chain(IEnumerable{NurbsCurve}, ChainOptions)"/>.</summary>
public sealed record ChainOptions
{
    /// <summary>The widest gap to close. By default, ends must meet to within the accuracy of evaluation.</summary>
    public double? Tolerance { get; init; }

    /// <summary>A number for each piece, the same for those that belong together, as on one layer. By default all do.</summary>
    /// <remarks>Pieces of different groups are joined only to close a contour that no group closes by itself.</remarks>
    public IReadOnlyList<int>? Groups { get; init; }
}
