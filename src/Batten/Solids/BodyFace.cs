namespace Batten;

/// <summary>The part of a surface that loops of edges bound. Immutable, thread-safe and valid by construction.</summary>
/// <remarks>
/// A face needs no curves in the surface's parameters, no seam and no edge at a pole: it finds all three by projecting its edges.
/// </remarks>
public sealed class BodyFace
{
    /// <summary>Checks a face and orients its loops.</summary>
    /// <param name="surface">What the face lies on.</param>
    /// <param name="loops">
    /// The boundary, in any order, and none for the whole of a closed surface. A loop that runs the wrong way is reversed. On a
    /// closed surface, such as a sphere, either side of a loop could be the face: it is the left one, seen from the front.
    /// </param>
    /// <param name="isReversed">Whether the face's front is against the surface's normal.</param>
    /// <exception cref="ArgumentException">The loops bound no finite part of the surface.</exception>
    public BodyFace(FaceSurface surface, IEnumerable<FaceLoop> loops, bool isReversed = false)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(loops);
        var boundary = new FaceBoundary(surface, [.. loops], isReversed);
        (Surface, IsReversed, Domain) = (surface, isReversed, boundary.Domain);
        Loops = Array.AsReadOnly(boundary.Loops);
    }

    private BodyFace(BodyFace other)
    {
        (Surface, IsReversed, Domain) = (other.Surface, !other.IsReversed, other.Domain);
        Loops = Array.AsReadOnly([.. other.Loops.Select(loop => loop.Reverse())]);
    }

    /// <summary>What the face lies on.</summary>
    public FaceSurface Surface { get; }

    /// <summary>Whether the face's front is against the surface's normal. The front of a solid's face is its outside.</summary>
    public bool IsReversed { get; }

    /// <summary>The boundary. An edge that is only a point, as some files put at a pole, is left out.</summary>
    public IReadOnlyList<FaceLoop> Loops { get; }

    /// <summary>The widest distance that was found between an edge and the surface.</summary>
    public double EdgeGap => Domain.Gap;

    /// <summary>The face in the parameters of its surface, seen along the surface's normal.</summary>
    internal FaceDomain Domain { get; }

    /// <summary>The edges of all loops.</summary>
    internal IEnumerable<OrientedEdge> Uses => Loops.SelectMany(loop => loop.Uses);

    /// <summary>The same face with its front and back exchanged.</summary>
    public BodyFace Reverse() => new(this);

    /// <summary>An exact NURBS surface that the face is a part of. Its normal is that of <see cref="Surface"/>.</summary>
    public NurbsSurface ToNurbs() => Surface.Nurbs ?? Domain.Nurbs;

    /// <summary>A summary such as <c>face on a cylinder, radius 4</c>.</summary>
    public override string ToString() => $"face on a {Surface}";
}
