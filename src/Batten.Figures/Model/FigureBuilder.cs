namespace Batten.Figures;

/// <summary>A figure while its layers are being drawn.</summary>
internal sealed class FigureBuilder(FigureOptions options, Box3 bounds, int curveCount, double tolerance)
{
    private readonly List<MarkGroup> groups = [];
    private readonly Dictionary<(string? Title, Pen Pen), MarkGroup> byLook = [];

    public FigureOptions Options => options;

    /// <summary>The bounding box of all the curves.</summary>
    public Box3 Bounds => bounds;

    public int CurveCount => curveCount;

    public BasisChart? Chart { get; set; }

    /// <summary>Where the curve that the travel layer drew last has ended.</summary>
    public Point3? ToolPosition { get; set; }

    public List<MarkGroup> Groups => groups.FindAll(group => !group.IsEmpty);

    /// <summary>The group with this title and pen, which all curves share.</summary>
    public MarkGroup Group(FigureLayers layer, string? title, Pen pen)
    {
        if (!byLook.TryGetValue((title, pen), out var group))
            groups.Add(byLook[(title, pen)] = group = new MarkGroup(layer, title, pen));
        return group;
    }

    public int MarksIn(FigureLayers layer) =>
        groups.Where(group => group.Layer == layer).Sum(group => group.Traces.Count + group.Dots.Count);

    public IEnumerable<Trace> TracesOf(NurbsCurve curve) => Trace.Of(curve, tolerance);
}
