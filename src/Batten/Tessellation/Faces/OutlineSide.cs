namespace Batten;

/// <summary>One side of a <see cref="FaceOutline"/>, with the corner that it starts at.</summary>
/// <param name="Vertex">The mesh's vertex at the corner.</param>
/// <param name="At">The corner in the chart.</param>
/// <param name="Steps">The corner in the grid.</param>
/// <param name="Pole">The pole that the corner is at, if any.</param>
/// <param name="Edge">The edge that the side is a chord of, or null for a link along a pole.</param>
/// <param name="Range">The chord's parameters on the edge.</param>
internal readonly record struct OutlineSide(int Vertex, Vec2 At, Vec2 Steps, Pole Pole, BodyEdge? Edge, Interval Range)
{
    /// <summary>The index of the side that follows.</summary>
    public int Next { get; init; }

    /// <summary>The periods of the chart that the next corner must be moved by to be this side's end.</summary>
    public Vec2 Closing { get; init; }
}
