namespace Batten.Formats;

/// <summary>The kernel's form of a file's surface.</summary>
/// <param name="Surface">The geometry.</param>
/// <param name="IsFlipped">Whether its normal is against that of the file's surface.</param>
internal readonly record struct FaceSupport(FaceSurface Surface, bool IsFlipped = false)
{
    /// <summary>Whether programs disagree on the normal of such a surface.</summary>
    public bool IsNormalInDoubt { get; init; }

    /// <summary>
    /// What a NURBS surface proves to be, if that is simpler, and whether the two normals are against each other.
    /// </summary>
    public (FaceSurface Surface, bool IsFlipped)? Elementary { get; init; }

    /// <summary>A NURBS surface, or the face's part of its offset.</summary>
    public static FaceSupport Of(NurbsSurface surface, FaceOutline outline, double offset)
    {
        var nurbs = offset == 0 ? surface : OffsetPatch.Under(outline, surface, offset);
        var found = FaceSurface.Recognize(nurbs, out bool isReversed);
        return found.Kind == SurfaceKind.Nurbs ? new(found) : new(new(nurbs)) { Elementary = (found, isReversed) };
    }

    public FaceSupport FlipIf(bool flips) => this with { IsFlipped = IsFlipped != flips };
}
