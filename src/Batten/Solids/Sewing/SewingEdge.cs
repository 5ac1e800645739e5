namespace Batten;

/// <summary>An edge while faces are sewn. One that is split, merged or dropped stays, and names what takes its place.</summary>
/// <param name="curve">The geometry.</param>
/// <param name="start">The index of the vertex at its start.</param>
/// <param name="end">The same at its end.</param>
/// <param name="face">The first face that uses it.</param>
/// <param name="isReversed">Whether that face runs against it.</param>
internal sealed class SewingEdge(NurbsCurve curve, int start, int end, int face, bool isReversed)
{
    public NurbsCurve Curve => curve;

    public int Start => start;

    public int End => end;

    public int Face => face;

    public bool IsReversed => isReversed;

    public Box3 Hull { get; } = Box3.Around(curve.Points);

    /// <summary>How often loops run along it.</summary>
    public int Uses { get; set; }

    /// <summary>The edges that take its place, in order; null while it is in use.</summary>
    public (SewingEdge Edge, bool IsReversed)[]? Replacement { get; set; }

    /// <summary>Whether it has a face on one side only.</summary>
    public bool IsFree => Uses == 1 && Replacement is null;

    /// <summary>The edges in use that stand for this one, in the order of a loop that runs along it or against it.</summary>
    public IEnumerable<(SewingEdge Edge, bool IsReversed)> Resolve(bool isBackward) => Replacement is null
        ? [(this, isBackward)]
        : (isBackward ? Enumerable.Reverse(Replacement) : Replacement)
            .SelectMany(part => part.Edge.Resolve(part.IsReversed != isBackward));
}
