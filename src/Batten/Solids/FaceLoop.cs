namespace Batten;

/// <summary>A closed chain of edges that bounds a face. Seen from the face's front, the face lies on its left.</summary>
public sealed class FaceLoop
{
    /// <summary>Checks and copies a loop.</summary>
    /// <exception cref="ArgumentException">There is no edge, or one does not end at the vertex where the next starts.</exception>
    public FaceLoop(IEnumerable<OrientedEdge> edges)
    {
        ArgumentNullException.ThrowIfNull(edges);
        Uses = [.. edges];
        if (Uses.Length == 0 || Array.Exists(Uses, use => use.Edge is null))
            throw Guard.Invalid(nameof(edges), $"A loop needs at least one edge, and none may be null.");

        for (int i = 0; i < Uses.Length; i++)
        {
            int next = (i + 1) % Uses.Length;
            if (Uses[i].End != Uses[next].Start)
                throw Guard.Invalid(
                    nameof(edges),
                    $"Edge {i} of a loop ends at the {Uses[i].End}, and edge {next} starts at another {Uses[next].Start}.");
        }
    }

    /// <summary>The edges, in order.</summary>
    public IReadOnlyList<OrientedEdge> Edges => field ??= Array.AsReadOnly(Uses);

    internal OrientedEdge[] Uses { get; }

    /// <summary>The same loop, run the other way.</summary>
    public FaceLoop Reverse() => new(Enumerable.Reverse(Uses).Select(use => use.Reverse()));

    /// <summary>A summary such as <c>loop of 4 edges</c>.</summary>
    public override string ToString() => Invariant($"loop of {Uses.Length} {(Uses.Length == 1 ? "edge" : "edges")}");
}
