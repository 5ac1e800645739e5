namespace Batten;

/// <summary>Faces of a <see cref="Body"/> that belong together: its outside, or the wall of one void.</summary>
public sealed class BodyShell
{
    internal BodyShell(BodyFace[] faces, bool isClosed) => (Faces, IsClosed) = (Array.AsReadOnly(faces), isClosed);

    /// <summary>The faces, in the order in which they were given.</summary>
    public IReadOnlyList<BodyFace> Faces { get; }

    /// <summary>Whether the faces run along each edge as often one way as the other, and so leave no opening.</summary>
    public bool IsClosed { get; }

    /// <summary>A summary such as <c>closed shell of 6 faces</c>.</summary>
    public override string ToString() =>
        Invariant($"{(IsClosed ? "closed" : "open")} shell of {Faces.Count} {(Faces.Count == 1 ? "face" : "faces")}");
}
