namespace Batten;

/// <summary>
/// A solid or an open shell, as faces that share their edges. Immutable, thread-safe and valid by construction.
/// </summary>
/// <remarks>This class holds the boundary representation; every operation is an extension method.</remarks>
public sealed class Body
{
    /// <summary>A body of one shell.</summary>
    /// <inheritdoc cref="Body(IEnumerable{BodyFace}, IEnumerable{IEnumerable{BodyFace}})"/>
    public Body(IEnumerable<BodyFace> faces)
        : this(faces, [])
    {
    }

    /// <summary>A body with voids.</summary>
    /// <param name="faces">The faces of the outer shell.</param>
    /// <param name="voids">The faces of each void.</param>
    /// <remarks>
    /// A face is replaced by its reverse where that makes it agree with its neighbors, or makes a closed shell face away from the
    /// material. The order of the faces is kept.
    /// </remarks>
    /// <exception cref="ArgumentException">A shell has no face, or a face is null.</exception>
    public Body(IEnumerable<BodyFace> faces, IEnumerable<IEnumerable<BodyFace>> voids)
        : this(
            ShellOrientation.Orient(faces, isVoid: false),
            voids?.Select(wall => ShellOrientation.Orient(wall, isVoid: true)) ?? throw new ArgumentNullException(nameof(voids)))
    {
    }

    /// <summary>Takes shells that are already oriented.</summary>
    internal Body(BodyShell outer, IEnumerable<BodyShell> voids)
    {
        BodyShell[] shells = [outer, .. voids];
        Shells = Array.AsReadOnly(shells);
        Faces = shells.Length == 1 ? shells[0].Faces : Array.AsReadOnly([.. shells.SelectMany(shell => shell.Faces)]);
        IsClosed = Array.TrueForAll(shells, shell => shell.IsClosed);
        Hull = Boxes.Union(Faces.Select(face => face.Domain.Hull));
    }

    /// <summary>The outer shell, and then those of the voids.</summary>
    public IReadOnlyList<BodyShell> Shells { get; }

    /// <summary>The faces, shell by shell.</summary>
    public IReadOnlyList<BodyFace> Faces { get; }

    /// <summary>Each edge once, in the order in which the faces come to them.</summary>
    public IReadOnlyList<BodyEdge> Edges =>
        field ??= Array.AsReadOnly([.. Faces.SelectMany(face => face.Uses).Select(use => use.Edge).Distinct()]);

    /// <summary>Whether every shell is closed, so that the body is a solid.</summary>
    public bool IsClosed { get; }

    /// <summary>A box that holds the body, and is cheap rather than tight.</summary>
    internal Box3 Hull { get; }

    /// <summary>The tree of the faces' hulls, built on first use.</summary>
    internal BoxTree Tree => field ??= new([.. Faces.Select(face => face.Domain.Hull)]);

    /// <summary>A summary such as <c>solid of 6 faces</c>.</summary>
    public override string ToString() =>
        Invariant($"{(IsClosed ? "solid" : "open body")} of {Faces.Count} {(Faces.Count == 1 ? "face" : "faces")}");
}
