namespace Batten;

/// <summary>What <see cref="Chaining"/> made of some loose pieces. Immutable.</summary>
public sealed class ContourSet
{
    internal ContourSet(Contour[] contours, ContourGap[] gaps, DuplicatePiece[] duplicates) =>
        (Contours, Gaps, Duplicates) = (Array.AsReadOnly(contours), Array.AsReadOnly(gaps), Array.AsReadOnly(duplicates));

    /// <summary>The contours, in the order of their earliest pieces.</summary>
    public IReadOnlyList<Contour> Contours { get; }

    /// <summary>The gap from each open end to the nearest other open end, each pair once, the narrowest first.</summary>
    public IReadOnlyList<ContourGap> Gaps { get; }

    /// <summary>The pieces that repeat an earlier one, in either direction, to within the tolerance.</summary>
    public IReadOnlyList<DuplicatePiece> Duplicates { get; }
}

/// <summary>One curve made of pieces that follow one another. Immutable.</summary>
public sealed class Contour
{
    internal Contour(NurbsCurve curve, bool isClosed, ContourPiece[] pieces, double widestGapClosed) =>
        (Curve, IsClosed, Pieces, WidestGapClosed) = (curve, isClosed, Array.AsReadOnly(pieces), widestGapClosed);

    /// <summary>The joined curve. It runs the way that its earliest piece did.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>Whether the last piece leads back into the first.</summary>
    public bool IsClosed { get; }

    /// <summary>The pieces, in the order in which the curve runs through them.</summary>
    public IReadOnlyList<ContourPiece> Pieces { get; }

    /// <summary>The widest gap that there was between two of its pieces.</summary>
    public double WidestGapClosed { get; }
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
