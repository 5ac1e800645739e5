namespace Batten;

/// <summary>A chain of lines and circular arcs that follows a planar curve. Immutable.</summary>
public sealed class ArcChain
{
    internal ArcChain(List<ArcSegment> segments, Plane3 plane) => (Segments, Plane) = (segments.AsReadOnly(), plane);

    /// <summary>One or more segments. Each starts exactly where the last one ends, except at a discontinuity.</summary>
    public IReadOnlyList<ArcSegment> Segments { get; }

    /// <summary>The plane, from whose front sweeps are seen. Its normal points to +z if it can, else +y, else +x.</summary>
    public Plane3 Plane { get; }

    /// <summary>The chain as one exact curve, with one unit of parameter for each segment. Discontinuities are kept.</summary>
    /// <returns>A curve of degree 2, or of degree 1 if there are only lines.</returns>
    public NurbsCurve ToCurve() => Concatenation.Of([.. Segments.Select(segment => segment.ToCurve())]);

    /// <summary>A summary such as <c>chain of 12 lines and arcs</c>.</summary>
    public override string ToString() => Invariant($"chain of {Segments.Count} lines and arcs");
}
