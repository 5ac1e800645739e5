namespace Batten;

/// <summary>A chain of polynomial cubic Bézier curves that follows a curve. Immutable.</summary>
public sealed class CubicChain
{
    internal CubicChain(List<CubicBezier> segments) => Segments = segments.AsReadOnly();

    /// <summary>One or more cubics. Each starts exactly where the last one ends, except at a discontinuity.</summary>
    public IReadOnlyList<CubicBezier> Segments { get; }

    /// <summary>The chain as one cubic curve, with one unit of parameter for each segment. Discontinuities are kept.</summary>
    public NurbsCurve ToCurve() => Concatenation.Of([.. Segments.Select(segment => segment.ToCurve())]);

    /// <summary>A summary such as <c>chain of 12 cubics</c>.</summary>
    public override string ToString() => Invariant($"chain of {Segments.Count} cubics");
}
