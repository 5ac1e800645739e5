namespace Batten;

/// <summary>The paths of a cutter's center, in cutting order, with what a user should look at first. Immutable.</summary>
public sealed class CutPlan
{
    internal CutPlan(List<CutPath> paths, IEnumerable<CutWarning> warnings, double tolerance)
    {
        Paths = paths.AsReadOnly();
        Warnings = [.. warnings.OrderBy(warning => (warning.Kind, warning.Index))];
        Tolerance = tolerance;
        CutLength = paths.Sum(path => path.Chain.Segments.Sum(segment => segment.Length));
        TravelLength = paths.Select((path, i) => path.Start.DistanceTo(i == 0 ? Point3.Origin : paths[i - 1].End)).Sum();
    }

    /// <summary>The paths, in z = 0. Each takes one pierce, and whatever lies inside a contour comes before it.</summary>
    public IReadOnlyList<CutPath> Paths { get; }

    /// <summary>Where the parts will differ from the drawing, or the drawing is ambiguous.</summary>
    public IReadOnlyList<CutWarning> Warnings { get; }

    /// <summary>How far the paths may be from the exact ones.</summary>
    public double Tolerance { get; }

    /// <summary>The length of all paths.</summary>
    public double CutLength { get; }

    /// <summary>The length of the moves with the tool off, from the origin to the start of the last path.</summary>
    public double TravelLength { get; }

    /// <summary>A summary such as <c>plan of 12 paths</c>.</summary>
    public override string ToString() => Invariant($"plan of {Paths.Count} paths");
}

/// <summary>One cut, from a pierce until the tool goes off. Immutable.</summary>
public sealed class CutPath
{
    internal CutPath(IEnumerable<ArcSegment> segments, CutKind kind, int index) =>
        (Chain, Kind, Index) = (new ArcChain([.. segments], Plane3.XY), kind, index);

    /// <summary>The lines and arcs. A closed path has the part on its right, as plasma torches need.</summary>
    public ArcChain Chain { get; }

    /// <summary>On which side of its contour the path runs.</summary>
    public CutKind Kind { get; }

    /// <summary>The place of its contour among those given, from 0. A contour may have several paths, or none.</summary>
    public int Index { get; }

    /// <summary>Where the tool pierces.</summary>
    public Point3 Start => Chain.Segments[0].Start;

    /// <summary>Where the tool goes off.</summary>
    public Point3 End => Chain.Segments[^1].End;
}

/// <summary>What a <see cref="CutPath"/> cuts.</summary>
public enum CutKind
{
    /// <summary>The outside of a part, clockwise and half the kerf outside its contour.</summary>
    Outline,

    /// <summary>A hole, counterclockwise and half the kerf inside its contour.</summary>
    Hole,

    /// <summary>An open path, on the line.</summary>
    Open,
}
