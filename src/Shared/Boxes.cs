namespace Batten;

/// <summary>Combines bounding boxes.</summary>
internal static class Boxes
{
    /// <summary>The smallest box that holds them all, or just the origin if there are none.</summary>
    public static Box3 Union(IEnumerable<Box3> boxes) => boxes.DefaultIfEmpty().Aggregate((all, one) => all.Union(one));
}
