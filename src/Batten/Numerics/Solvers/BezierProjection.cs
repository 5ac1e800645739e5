using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>The nearest point of one rational Bézier piece with nearly even weights.</summary>
/// <remarks>
/// The distance to q is stationary where (X - qW)·(X'W - XW') = 0. That is a polynomial, so all its roots are found, and the
/// nearest point is one of them or an end. Corners are ends, and cusps are roots.
/// </remarks>
/// <param name="U">The fraction of the piece.</param>
/// <param name="Distance">The distance from q.</param>
/// <param name="Rank">
/// What to compare projections by: the distance, plus its rounding if this is merely an end. The distance is so flat around a
/// true minimum that an end 1e-8 away would otherwise tie with it.
/// </param>
[SkipLocalsInit]
internal readonly record struct BezierProjection(double U, double Distance, double Rank)
{
    private const int Lanes = 4;

    // Nearer to a piece than this share of its size, a root that rounding has blurred can spoil the distance.
    private const double Near = 1e-2;

    /// <summary>The number of terms that <see cref="Prepare"/> writes for a piece of so many control points.</summary>
    public static int TermCount(int order) => (CoefficientCount(order) + Lanes - 1) / Lanes * Lanes;

    /// <summary>Writes what of the polynomial does not depend on q.</summary>
    /// <remarks>
    /// Each four terms x, y, z and w give four coefficients, as w - (x, y, z)·q in each lane. Spare lanes repeat the last.
    /// </remarks>
    public static void Prepare(ReadOnlySpan<Homogeneous> piece, Span<Homogeneous> terms)
    {
        int count = CoefficientCount(piece.Length);
        Span<Homogeneous> hodograph = stackalloc Homogeneous[Hodograph.MaxCount(piece.Length - 1)];
        Span<Homogeneous> along = stackalloc Homogeneous[count], weighted = stackalloc Homogeneous[count];
        Hodograph.OfRational(piece, hodograph);

        // Scaling one factor to about 1 keeps the products within the range of doubles.
        double largest = double.Epsilon;
        foreach (var vector in hodograph)
            largest = Math.Max(largest, vector.Xyz.Magnitude);
        foreach (ref var vector in hodograph)
            vector /= Homogeneous.All(largest);

        Bernstein.Multiply<Homogeneous>(hodograph, piece, along);
        BezierAlgebra.TimesWeightOf(hodograph, piece, weighted);
        var values = MemoryMarshal.Cast<Homogeneous, double>(terms);
        for (int i = 0; i < terms.Length; i++)
        {
            int k = Math.Min(i, count - 1), at = i / Lanes * Lanes * Lanes + i % Lanes;
            (values[at], values[at + Lanes], values[at + 2 * Lanes]) = weighted[k].Xyz;
            values[at + 3 * Lanes] = along[k].X + along[k].Y + along[k].Z;
        }
    }

    /// <summary>The projection of a <paramref name="target"/> given in the piece's coordinates.</summary>
    public static BezierProjection On(ReadOnlySpan<Homogeneous> piece, Vec3 target) => On(piece, target, resplit: true);

    /// <summary>The same, with the terms prepared.</summary>
    public static BezierProjection On(
        ReadOnlySpan<Homogeneous> piece, ReadOnlySpan<Homogeneous> terms, Vec3 target, bool resplit = true)
    {
        Span<Homogeneous> blocks = stackalloc Homogeneous[terms.Length / Lanes];
        int changes = WriteSlope(terms, target, blocks);
        var slope = MemoryMarshal.Cast<Homogeneous, double>(blocks)[..CoefficientCount(piece.Length)];

        double toStart = (piece[0].Projected - target).Length, toEnd = (piece[^1].Projected - target).Length;
        double least = toStart <= toEnd ? toStart : toEnd, error = Rounding.Resolution(toStart + toEnd + target.Magnitude);
        var end = new BezierProjection(toStart <= toEnd ? 0 : 1, least, least + (error < least ? error : least));

        // A lone change from growing to shrinking is a farthest point.
        if (changes == 0 || (changes == 1 && slope[0] > 0))
            return end;
        return changes == 1
            ? end.Or(piece, BernsteinRoots.FindOnly(slope), target)
            : end.OrAnyRoot(piece, slope, target, resplit);
    }

    private static int CoefficientCount(int order) => 3 * order - 4;

    private static BezierProjection On(ReadOnlySpan<Homogeneous> piece, Vec3 target, bool resplit)
    {
        Span<Homogeneous> terms = stackalloc Homogeneous[TermCount(piece.Length)];
        Prepare(piece, terms);
        return On(piece, terms, target, resplit);
    }

    // Returns how often the coefficients change sign, or -1 if one is zero or of a size that needs care.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteSlope(ReadOnlySpan<Homogeneous> terms, Vec3 target, Span<Homogeneous> blocks)
    {
        Homogeneous x = Homogeneous.All(target.X), y = Homogeneous.All(target.Y), z = Homogeneous.All(target.Z);
        var moderate = Vector256<double>.AllBitsSet;
        int changes = 0;
        uint last = 0;
        for (int i = 0; i < blocks.Length; i++)
        {
            var four = terms.Slice(Lanes * i, Lanes);
            var block = blocks[i] = four[3] - (four[0] * x + four[1] * y + four[2] * z);
            var size = Vector256.Abs(block.Lanes);
            moderate &= Vector256.GreaterThan(size, Vector256.Create(BernsteinRoots.Tiny))
                & Vector256.LessThan(size, Vector256.Create(BernsteinRoots.Huge));

            uint signs = block.Lanes.ExtractMostSignificantBits(), before = (signs << 1 & 0b1110) | (i == 0 ? signs & 1 : last);
            changes += BitOperations.PopCount(signs ^ before);
            last = signs >> (Lanes - 1);
        }

        return moderate.ExtractMostSignificantBits() == 0b1111 ? changes : -1;
    }

    // At a cusp the polynomial has a triple root, which rounding moves by 1e-5. Next to an end of a piece it does not.
    private static BezierProjection ProjectAfterSplit(ReadOnlySpan<Homogeneous> piece, double cut, Vec3 target)
    {
        Span<Homogeneous> left = stackalloc Homogeneous[piece.Length], right = stackalloc Homogeneous[piece.Length];
        BezierAlgebra.Translate(piece, -target, right);
        Bezier.Split(right, cut, left, right);
        left.Reverse();
        BezierProjection before = On(left, Vec3.Zero, resplit: false), after = On(right, Vec3.Zero, resplit: false);
        return before.Distance <= after.Distance
            ? before with { U = cut - before.U * cut }
            : after with { U = new Interval(cut, 1).At(after.U) };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BezierProjection Or(ReadOnlySpan<Homogeneous> piece, double root, Vec3 target)
    {
        double distance = (Bezier.At(piece, root).Projected - target).Length;
        return distance < Rank ? new BezierProjection(root, distance, distance) : this;
    }

    private BezierProjection OrAnyRoot(ReadOnlySpan<Homogeneous> piece, ReadOnlySpan<double> slope, Vec3 target, bool resplit)
    {
        Span<double> roots = stackalloc double[slope.Length];
        roots = roots[..BernsteinRoots.Find(slope, roots)];
        var best = this;
        foreach (double root in roots)
            best = best.Or(piece, root, target);
        if (!resplit)
            return best;

        double near = 0;
        foreach (var point in piece)
            near = Math.Max(near, Near * (point.Projected - target).Magnitude);
        for (int i = 0; i < roots.Length && best.Distance < near; i++)
        {
            var offset = Bezier.At(piece, roots[i], out var velocity) - target;
            if (offset.Length < near && velocity.Length < near)
                best = best.Or(piece, ProjectAfterSplit(piece, roots[i], target).U, target);
        }

        return best;
    }
}
