namespace Batten;

/// <summary>What <see cref="Chaining"/> made of some loose pieces. Immutable.</summary>
public sealed class ContourSet
{
    private readonly Lazy<IReadOnlyList<PieceOverlap>> overlaps;

    internal ContourSet(Contour[] contours, ContourGap[] gaps, DuplicatePiece[] duplicates, Func<PieceOverlap[]> findOverlaps)
    {
        (Contours, Gaps, Duplicates) = (Array.AsReadOnly(contours), Array.AsReadOnly(gaps), Array.AsReadOnly(duplicates));
        overlaps = new(() => Array.AsReadOnly(findOverlaps()));
    }

    /// <summary>The contours, in the order of their earliest pieces.</summary>
    public IReadOnlyList<Contour> Contours { get; }

    /// <summary>The gap from each open end to the nearest other open end, each pair once, the narrowest first.</summary>
    public IReadOnlyList<ContourGap> Gaps { get; }

    /// <summary>The pieces that repeat an earlier one, in either direction, to within the tolerance.</summary>
    public IReadOnlyList<DuplicatePiece> Duplicates { get; }

    /// <summary>Where a straight stretch of one piece lies on one of another, each pair once, the longest first.</summary>
    /// <remarks>They are found on first use. Duplicates, and stretches shorter than ten tolerances, are not among them.</remarks>
    public IReadOnlyList<PieceOverlap> Overlaps => overlaps.Value;
}

/// <summary>One curve made of pieces that follow one another. Immutable.</summary>
public sealed class Contour
{
    internal Contour(NurbsCurve curve, bool isClosed, ContourPiece[] pieces, double widestGapClosed, bool isDuplicate)
    {
        (Curve, IsClosed, Pieces) = (curve, isClosed, Array.AsReadOnly(pieces));
        (WidestGapClosed, IsDuplicate) = (widestGapClosed, isDuplicate);
    }

    /// <summary>The joined curve. It runs the way that its earliest piece did.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>Whether the last piece leads back into the first.</summary>
    public bool IsClosed { get; }

    /// <summary>The pieces, in the order in which the curve runs through them.</summary>
    public IReadOnlyList<ContourPiece> Pieces { get; }

    /// <summary>The widest gap that there was between two of its pieces.</summary>
    public double WidestGapClosed { get; }

    /// <summary>Whether it repeats an earlier contour of its group, piece for piece.</summary>
    public bool IsDuplicate { get; }
}

/// <summary>A piece's part in a contour.</summary>
/// <param name="Index">Its place among the curves that were given, from 0.</param>
/// <param name="IsReversed">Whether the contour runs through it backward.</param>
public readonly record struct ContourPiece(int Index, bool IsReversed);

/// <summary>A gap that is left between two open ends, which may be those of one contour.</summary>
/// <param name="FromContour">The index of the first end's contour.</param>
/// <param name="From">The first end.</param>
/// <param name="ToContour">The index of the second end's contour.</param>
/// <param name="To">The second end.</param>
public readonly record struct ContourGap(int FromContour, Point3 From, int ToContour, Point3 To)
{
    /// <summary>The distance between the two ends.</summary>
    public double Width => From.DistanceTo(To);
}

/// <summary>A piece that was drawn again.</summary>
/// <param name="Index">Its place among the curves that were given, from 0.</param>
/// <param name="Original">The place of the earlier piece that it repeats.</param>
public readonly record struct DuplicatePiece(int Index, int Original);

/// <summary>A straight stretch that is drawn twice.</summary>
/// <param name="Index">The later piece's place among the curves that were given, from 0.</param>
/// <param name="Other">The earlier piece's place, which is the same if a piece doubles back on itself.</param>
/// <param name="From">One end of the stretch.</param>
/// <param name="To">The other end.</param>
public readonly record struct PieceOverlap(int Index, int Other, Point3 From, Point3 To)
{
    /// <summary>The length of the stretch.</summary>
    public double Length => From.DistanceTo(To);
}
