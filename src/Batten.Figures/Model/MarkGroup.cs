namespace Batten.Figures;

/// <summary>Text beside a point, moved clear of it in a direction of space.</summary>
internal readonly record struct Label(Point3 At, Vec3 Away, string Text);

/// <summary>Marks that look alike and mean the same: one entry of the legend.</summary>
/// <param name="layer">The layer that made them.</param>
/// <param name="title">What the legend calls them; null if it need not.</param>
/// <param name="pen">How they look.</param>
internal sealed class MarkGroup(FigureLayers layer, string? title, Pen pen)
{
    public FigureLayers Layer { get; } = layer;

    public string? Title { get; } = title;

    public Pen Pen { get; } = pen;

    public List<Trace> Traces { get; } = [];

    /// <summary>Drawn as far as the picture goes.</summary>
    public List<Line3> Lines { get; } = [];

    public List<Point3> Dots { get; } = [];

    public List<Label> Labels { get; } = [];

    public bool IsEmpty => Traces.Count + Lines.Count + Dots.Count == 0;

    /// <summary>The bounding box of each trace and dot, as it is seen.</summary>
    public IEnumerable<Box3> BoundsUnder(Transform3 view) =>
        Traces.Select(trace => trace.BoundsUnder(view)).Concat(Dots.Select(dot => Box3.Around(view.Apply(dot))));
}
