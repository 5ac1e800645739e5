using Batten.Figures;

namespace Batten.Cli;

/// <summary>The projections that <c>plot</c> and <c>view</c> offer by name, and the one that they start from.</summary>
internal static class Views
{
    // A drawing whose extent along an axis is below this share of its size is flat.
    private const double Flat = 1e-6;

    public static IReadOnlyDictionary<string, Projection?> Named { get; } = new Dictionary<string, Projection?>
    {
        ["top"] = Projection.Top,
        ["front"] = Projection.Front,
        ["side"] = Projection.Side,
        ["iso"] = Projection.Isometric,
    };

    /// <summary>Straight onto a flat drawing, and otherwise isometric.</summary>
    public static Projection For(IEnumerable<NurbsCurve> curves) => For(ControlPointBounds.Of(curves));

    /// <summary>The same for whatever fills a box.</summary>
    public static Projection For(Box3 bounds)
    {
        var size = bounds.Size;
        double flat = Flat * size.Length;
        return size.Z <= flat ? Projection.Top : size.Y <= flat ? Projection.Front
            : size.X <= flat ? Projection.Side : Projection.Isometric;
    }
}
