namespace Batten.Formats;

/// <summary>
/// Curves and bodies in coordinates of their own, among instances of other blocks: a model, a DXF block, an IGES subfigure, a
/// STEP
/// part.
/// </summary>
/// <param name="title">What starts a sentence about it, such as <c>Block 'bolt'</c>.</param>
internal class Block(string title)
{
    public string Title { get; } = title;

    /// <summary>What its instances are called in <see cref="DrawingBody.Path"/>, unless they have a name of their own.</summary>
    public string? Name { get; init; }

    /// <summary>Why the block cannot be placed, if it cannot: the rest of a sentence that starts with the title.</summary>
    public string? Unavailable { get; set; }

    public List<DrawingCurve> Curves { get; } = [];

    /// <summary>The control points of all the curves.</summary>
    public long PointCount { get; private set; }

    /// <summary>The instances, each with the number of curves that come before it.</summary>
    public List<(Instance Instance, int CurvesBefore)> Instances { get; } = [];

    public List<BodySource> Bodies { get; } = [];

    /// <summary>The instances that lead to bodies. <see cref="BlockExpansion"/> finds them.</summary>
    public List<Instance> BodyInstances { get; set; } = [];

    /// <summary>Its own bodies and all that it places. <see cref="BlockExpansion"/> counts them.</summary>
    public BodyTally BodyTally { get; set; }

    public Dictionary<string, int> Skipped { get; } = [];

    /// <summary>Held back until the block proves to be part of the drawing.</summary>
    public List<(IPlace Place, string Cause)> Warnings { get; } = [];

    public void Add(DrawingCurve curve)
    {
        Curves.Add(curve);
        PointCount += curve.Curve.Points.Length;
    }

    public void Add(Instance instance) => Instances.Add((instance, Curves.Count));

    public void Skip(string type) => Skipped[type] = Skipped.GetValueOrDefault(type) + 1;
}
