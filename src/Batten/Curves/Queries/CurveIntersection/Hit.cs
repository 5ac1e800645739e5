namespace Batten.CurveIntersection;

/// <summary>A segment parameter on each of two curves.</summary>
/// <param name="A">The segment parameter on the first curve.</param>
/// <param name="B">The segment parameter on the second.</param>
/// <param name="Gap">The distance between the two.</param>
/// <param name="Radius">How far along the curves they may stay within the tolerance because of this hit.</param>
internal readonly record struct Hit(SegmentParameter A, SegmentParameter B, double Gap, double Radius)
{
    /// <summary>Whether a piece of either curve ends here.</summary>
    public bool IsAtKnot => A.U is 0 or 1 || B.U is 0 or 1;
}
