using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>Bounds the distance between a stretch of a curve and its chord, tightly where that is near a tolerance.</summary>
/// <remarks>
/// Distance from a segment is a convex function, so the curve's is at most the blend of its control points' distances. That
/// bounds the other direction too: the curve runs from one end of the chord to the other, and so projects onto every point
/// between. Cartesian points are held with a weight of 1.
/// </remarks>
[SkipLocalsInit]
internal sealed class ChordBound(BezierTable parts, double tolerance)
{
    // How often a stretch is halved to tighten a bound that fails.
    private const int MostHalvings = 3;

    // A bound this many times the tolerance is no guide to the next try, so the rest of a long stretch is skipped.
    private const double Hopeless = 4;

    private readonly int order = parts.Order;
    private readonly Homogeneous[] scratch = new Homogeneous[(MostHalvings + 1) * parts.Order];

    // The least share that the two end points of a polynomial Bézier curve have in any of its points.
    private readonly double endShare = Math.ScaleB(1, 2 - parts.Order);
    private Homogeneous start;
    private Homogeneous along;
    private Homogeneous square;
    private Homogeneous inverseSquare;

    /// <summary>A bound if it is within the tolerance; otherwise only a measure of how far off the chord is.</summary>
    /// <param name="from">Where the stretch starts.</param>
    /// <param name="first">The point there.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="tighten">Whether a bound that fails is worth more work, even on a short stretch.</param>
    /// <param name="last">Receives the point there.</param>
    public double Of(SegmentParameter from, Homogeneous first, SegmentParameter to, bool tighten, out Homogeneous last)
    {
        var points = Slot(0);
        Bezier.Restrict(parts[to.Piece], to.Piece == from.Piece ? from.U : 0, to.U, points);
        last = points[^1] / points[^1].SpreadW;
        start = first;
        along = last - first;

        // The tiny term keeps a chord of no length from dividing by zero.
        square = Dot(along, along);
        inverseSquare = Homogeneous.All(1) / (square + Homogeneous.All(1e-300));
        if (to.Piece == from.Piece)
        {
            double plain = Inside(points, out double share) * share;
            return plain <= tolerance || !tighten ? plain : Tightened(0, 0, 0);
        }

        double bound = Tightened(0, SquareDistanceTo(points[0]), 0);
        for (int part = from.Piece; part < to.Piece && bound <= Hopeless * tolerance; part++)
        {
            Bezier.Restrict(parts[part], part == from.Piece ? from.U : 0, 1, points);
            bound = Larger(bound, Tightened(0, SquareDistanceTo(points[0]), SquareDistanceTo(points[^1])));
        }

        return bound;
    }

    /// <summary>The dot product, in every lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Homogeneous Dot(Homogeneous a, Homogeneous b)
    {
        var terms = a.Lanes * b.Lanes;
        terms += Vector256.Shuffle(terms, Vector256.Create(1L, 0, 3, 2));
        return new(terms + Vector256.Shuffle(terms, Vector256.Create(2L, 3, 0, 1)));
    }

    // One instruction, where Math.Max must also look for NaN and the sign of zero.
    [MethodImpl(AggressiveInlining)]
    private static double Larger(double a, double b) => Homogeneous.Max(Homogeneous.All(a), Homogeneous.All(b)).X;

    /// <summary>Bounds the stretch in a slot of the scratch, given the square distances of its ends.</summary>
    private double Tightened(int slot, double atStart, double atEnd)
    {
        var points = Slot(slot);
        double ends = Math.Sqrt(Larger(atStart, atEnd));
        double bound = ends + Larger(0, Inside(points, out double share) - ends) * share;
        if (bound <= tolerance || ends > tolerance || slot == MostHalvings)
            return bound;

        Bezier.Restrict(points, 0, 0.5, Slot(slot + 1));
        double atMiddle = SquareDistanceTo(Slot(slot + 1)[^1]);
        if (atMiddle > tolerance * tolerance)
            return bound;

        double firstHalf = Tightened(slot + 1, atStart, atMiddle);
        Bezier.Restrict(points, 0.5, 1, Slot(slot + 1));
        return Larger(firstHalf, Tightened(slot + 1, atMiddle, atEnd));
    }

    /// <summary>The greatest distance of an inner control point, and the largest share of those points in the blend.</summary>
    [MethodImpl(AggressiveInlining)]
    private double Inside(ReadOnlySpan<Homogeneous> points, out double share)
    {
        Homogeneous farthest = default, heaviest = default;
        for (int i = 1; i < points.Length - 1; i++)
        {
            farthest = Homogeneous.Max(farthest, Homogeneous.All(SquareDistanceTo(points[i])));
            heaviest = Homogeneous.Max(heaviest, points[i]);
        }

        double endWeight = endShare * Homogeneous.Min(points[0], points[^1]).W, innerWeight = (1 - endShare) * heaviest.W;
        share = innerWeight / (innerWeight + endWeight);
        return Math.Sqrt(farthest.X);
    }

    [MethodImpl(AggressiveInlining)]
    private double SquareDistanceTo(Homogeneous point)
    {
        var offset = point / point.SpreadW - start;
        var gap = offset - Homogeneous.Min(Homogeneous.Max(Dot(offset, along), default), square) * along * inverseSquare;
        return Dot(gap, gap).X;
    }

    [MethodImpl(AggressiveInlining)]
    private Span<Homogeneous> Slot(int slot) => scratch.AsSpan(slot * order, order);
}
