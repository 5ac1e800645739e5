namespace Batten;

/// <summary>What keeps a segment from becoming an edge: a constraint that it crosses, or a vertex that lies on it.</summary>
/// <param name="HalfEdge">The constraint, or a half-edge that starts at the vertex.</param>
/// <param name="Offset">From the segment's start to the half-edge's.</param>
/// <param name="IsVertex">Which of the two it is.</param>
internal readonly record struct Obstacle(int HalfEdge, LatticeVector Offset, bool IsVertex);
