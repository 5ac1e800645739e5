namespace Batten;

/// <summary>A point where edges of a <see cref="Body"/> end. Edges meet where they hold the same instance.</summary>
public sealed class BodyVertex
{
    /// <summary>A new vertex, which is not the same as any other, wherever it lies.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    public BodyVertex(Point3 point)
    {
        Guard.Finite(point);
        Point = point;
    }

    /// <summary>Where it is. The ends of the edges' curves may miss it by a file's inaccuracy.</summary>
    public Point3 Point { get; }

    /// <summary>A summary such as <c>vertex at (0, 0, 5)</c>.</summary>
    public override string ToString() => $"vertex at {Point}";
}
