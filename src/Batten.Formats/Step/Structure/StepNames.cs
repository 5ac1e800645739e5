namespace Batten.Formats;

/// <summary>Tells the names that users gave from those that programs make up.</summary>
internal static class StepNames
{
    // Each may be followed by a number.
    private static readonly string[] StockBodyNames = ["solid", "body", "partbody", "brep", "shell", "manifold_solid_brep"];
    private static readonly string[] StockUsageNames =
        ["", "nauo", "next assembly relationship", "next assembly usage occurrence"];

    /// <summary>
    /// The name of a body or of what holds it. The only body of a product takes the product's in place of a stock one.
    /// </summary>
    /// <param name="lineage">What holds the body, down to its own entity.</param>
    /// <param name="shape">The product.</param>
    public static string? OfBody(StepEntity[] lineage, StepShape shape)
    {
        string? own = lineage.Where(entity => !entity.Type.EndsWith("REPRESENTATION", StringComparison.Ordinal))
            .Select(entity => entity.Name)
            .LastOrDefault(name => name is not null);
        return own is null || (shape.Bodies.Count == 1 && IsStock(own, StockBodyNames)) ? shape.Name ?? own : own;
    }

    /// <summary>
    /// The name of a part's usage in an assembly, if it has a real one. Open CASCADE writes the label that it refers to.
    /// </summary>
    public static string? OfUsage(StepEntity usage) =>
        !usage.IsComplex && usage.All.After(1).First?.Label is { } name
        && !IsStock(name, StockUsageNames) && !name.StartsWith("=>", StringComparison.Ordinal)
            ? name
            : null;

    private static bool IsStock(string name, string[] stems)
    {
        string stem = name.AsSpan().TrimEnd("0123456789 ._").ToString();
        return Array.Exists(stems, known => known.Equals(stem, StringComparison.OrdinalIgnoreCase));
    }
}
