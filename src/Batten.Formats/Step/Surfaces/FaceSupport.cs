namespace Batten.Formats;

/// <summary>The kernel's form of a file's surface.</summary>
/// <param name="Surface">The geometry.</param>
/// <param name="IsFlipped">Whether its normal is against that of the file's surface.</param>
internal readonly record struct FaceSupport(FaceSurface Surface, bool IsFlipped = false)
{
    /// <summary>Whether programs disagree on the normal of such a surface.</summary>
    public bool IsNormalInDoubt { get; init; }

    public FaceSupport FlipIf(bool flips) => this with { IsFlipped = IsFlipped != flips };

    /// <summary>A NURBS surface, or the face's part of its offset.</summary>
    public static FaceSupport Of(NurbsSurface surface, FaceOutline outline, double offset) =>
        new(new FaceSurface(offset == 0 ? surface : OffsetPatch.Under(outline, surface, offset)));
}
