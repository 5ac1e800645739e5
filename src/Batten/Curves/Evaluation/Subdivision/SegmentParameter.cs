namespace Batten;

/// <summary>A position on a curve that is held as Bézier pieces: a piece, and a fraction of it.</summary>
/// <remarks>It resolves every point, even where weights or knots map a long arc to only a few doubles of the domain.</remarks>
internal readonly record struct SegmentParameter(int Piece, double U) : IComparable<SegmentParameter>
{
    public static bool operator <(SegmentParameter left, SegmentParameter right) => left.CompareTo(right) < 0;

    public static bool operator >(SegmentParameter left, SegmentParameter right) => left.CompareTo(right) > 0;

    public static bool operator <=(SegmentParameter left, SegmentParameter right) => left.CompareTo(right) <= 0;

    public static bool operator >=(SegmentParameter left, SegmentParameter right) => left.CompareTo(right) >= 0;

    public int CompareTo(SegmentParameter other) => Piece != other.Piece ? Piece.CompareTo(other.Piece) : U.CompareTo(other.U);
}
