using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Batten;

/// <summary>A span, or part of one, on which patches are polynomials in (t - Middle)·Scale.</summary>
/// <param name="From">The least parameter that is left to those polynomials.</param>
/// <param name="To">The first that is not.</param>
/// <param name="Middle">Where they are expanded.</param>
/// <param name="Scale">The reciprocal of half the length.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Piece(double From, double To, double Middle, double Scale)
{
    /// <summary>False for NaN too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(double t) => t >= From && t < To;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Local(double t) => (t - Middle) * Scale;
}

/// <summary>One direction of a surface, divided into pieces short enough for the power basis.</summary>
/// <remarks>
/// The pieces depend on the knots alone, so that every patch can be built on its own. A piece does not cover a knot that is
/// repeated degree times: there the surface is the curve of one line of its net.
/// </remarks>
internal readonly struct PieceTable
{
    // Both directions' growth multiplies the rounding error. This leaves room for uneven weights, and keeps cubics whole.
    private const double MostGrowth = 12;

    private const int MostHalvings = 3;

    // A wrong guess in either direction costs several points. So the look-up is finer than a curve's, while it stays in cache.
    private const int FewestCellsPerPiece = 16, MostCellsPerPiece = 64, CachedCells = 2048;

    private readonly SpanLookup lookup;
    private readonly Piece[] pieces;
    private readonly (int Span, Interval Part)[] parts;

    public PieceTable(KnotVector knots)
    {
        List<(int Span, Interval Part)> found = new(knots.SpanIndices.Length);
        foreach (int span in knots.SpanIndices)
            Divide(knots, span, knots.IntervalOf(span), MostHalvings, found);

        parts = [.. found];
        pieces = Array.ConvertAll(parts, part => PieceOf(knots, part.Span, part.Part));
        lookup = new SpanLookup(
            knots.Domain.Start, Array.ConvertAll(parts, part => part.Part.End), stride: 1,
            Math.Clamp(CachedCells / parts.Length, FewestCellsPerPiece, MostCellsPerPiece));
    }

    public int Count => pieces.Length;

    /// <summary>The piece at an index that this table gave.</summary>
    public ref readonly Piece this[nuint index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(pieces), index);
    }

    /// <summary>Half the length of a part, measured from its rounded middle.</summary>
    public static double RadiusOf(Interval part) => Math.Max(part.Middle - part.Start, part.End - part.Middle);

    public (int Span, Interval Part) PartOf(nuint index) => parts[index];

    /// <summary>Nearly always the piece of <paramref name="t"/>, but the caller must check that the piece covers it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint Guess(double t) => lookup.Guess(t);

    /// <summary>Writes the piece and the local parameter for each of at most 64 parameters.</summary>
    /// <returns>A bit for each parameter that no piece covers. It is given some piece.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public ulong Locate(ReadOnlySpan<double> parameters, Span<uint> indices, Span<double> locals)
    {
        int count = parameters.Length, whole = count & -Lanes4.Count;
        ulong open = ulong.MaxValue >> (64 - count), missed = 0;
        if (Avx2.IsSupported && whole > 0)
            open &= ~GuessSideBySide(in parameters[0], whole, ref indices[..whole][0], ref locals[..whole][0]);

        for (; open != 0; open &= open - 1)
        {
            int k = BitOperations.TrailingZeroCount(open);
            double t = parameters[k];
            uint index = lookup.Guess(t);
            if (!this[index].Covers(t))
                index = lookup.Find(t);
            missed |= this[index].Covers(t) ? 0 : 1ul << k;
            (indices[k], locals[k]) = (index, this[index].Local(t));
        }

        return missed;
    }

    /// <summary>The piece whose part, ends included, holds a parameter of the domain. Some piece for any other value.</summary>
    public nuint Find(double t, Side side = Side.Right)
    {
        nuint index = lookup.Find(t);
        var (span, part) = parts[index];
        return side == Side.Left && t == part.Start && index > 0 && parts[index - 1].Span != span ? index - 1 : index;
    }

    // Guesses four at a time without a branch, and returns a bit for each guess that is right.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ulong GuessSideBySide(ref readonly double parameters, nint count, ref uint indices, ref double locals)
    {
        // A local copy stays in registers; through the reference, every store would make the JIT read it again.
        var cells = lookup;
        ref double source = ref Unsafe.AsRef(in parameters);
        ref var rows = ref Unsafe.As<Piece, Vector256<double>>(ref MemoryMarshal.GetArrayDataReference(pieces));
        for (nint k = 0; k < count; k += Lanes4.Count)
        {
            var t = Lanes4.Load(in Unsafe.Add(ref source, k));
            cells.StoreCells<Lanes4, Rows4, Vector256<double>>(t, ref Unsafe.Add(ref indices, k));
        }

        ulong covered = 0;
        for (nint k = 0; k < count; k += Lanes4.Count)
        {
            ref uint four = ref Unsafe.Add(ref indices, k);
            uint a = cells.GuessIn(four), b = cells.GuessIn(Unsafe.Add(ref four, 1));
            uint c = cells.GuessIn(Unsafe.Add(ref four, 2)), d = cells.GuessIn(Unsafe.Add(ref four, 3));
            var (from, to, middle, scale) = Rows4.Transpose(
                Unsafe.Add(ref rows, a), Unsafe.Add(ref rows, b), Unsafe.Add(ref rows, c), Unsafe.Add(ref rows, d));
            var t = Lanes4.Load(in Unsafe.Add(ref source, k));
            ((t - middle) * scale).StoreUnsafe(ref Unsafe.Add(ref locals, k));
            covered |= (ulong)Lanes4.Within(t, from, to) << (int)k;
            (four, Unsafe.Add(ref four, 1), Unsafe.Add(ref four, 2), Unsafe.Add(ref four, 3)) = (a, b, c, d);
        }

        return covered;
    }

    private static Piece PieceOf(KnotVector knots, int span, Interval part)
    {
        bool coversStart = knots.InterpolatedAt(span, part.Start) < 0;
        bool coversEnd = part.End == knots.Domain.End && knots.InterpolatedAt(span, part.End) < 0;
        return new(
            coversStart ? part.Start : Math.BitIncrement(part.Start), coversEnd ? Math.BitIncrement(part.End) : part.End,
            part.Middle, 1 / RadiusOf(part));
    }

    private static void Divide(KnotVector knots, int span, Interval part, int halvings, List<(int, Interval)> found)
    {
        double middle = part.Middle;
        if (halvings == 0 || Growth(knots, span, part.Length) <= MostGrowth || !(part.Start < middle && middle < part.End))
        {
            found.Add((span, part));
            return;
        }

        Divide(knots, span, part with { End = middle }, halvings - 1, found);
        Divide(knots, span, part with { Start = middle }, halvings - 1, found);
    }

    // The most that the magnitudes of the coefficients can add up to, for control points within ±1.
    private static double Growth(KnotVector knots, int span, double length)
    {
        double sum = 1, differences = 1;
        for (int j = 1; j <= knots.Degree; j++)
        {
            differences *= length / Taylor.NarrowestSupport(knots, span, j);
            sum += Binomial.Row(knots.Degree)[j] * differences;
        }

        return sum;
    }
}
