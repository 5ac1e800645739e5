namespace Batten;

/// <summary>An edge as a loop runs along it.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="IsReversed">Whether the loop runs against the edge's curve.</param>
public readonly record struct OrientedEdge(BodyEdge Edge, bool IsReversed)
{
    /// <summary>The vertex that the loop comes from.</summary>
    public BodyVertex Start => IsReversed ? Edge.End : Edge.Start;

    /// <summary>The vertex that the loop goes to.</summary>
    public BodyVertex End => IsReversed ? Edge.Start : Edge.End;

    /// <summary>The same edge, run the other way.</summary>
    public OrientedEdge Reverse() => new(Edge, !IsReversed);
}
