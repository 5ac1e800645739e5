using System.Runtime.InteropServices;

namespace Batten;

/// <summary>
/// The header of a record of the span table: a span, or part of one, as a polynomial in u = (t - Middle)·Scale.
/// </summary>
/// <remarks>The coefficients follow it in memory, highest power first, so a piece is only ever used by reference.</remarks>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct SpanRecord(double from, double to, double middle, double scale, Point3 origin, double errorBound)
{
    /// <summary>How many slots of the table a header takes.</summary>
    public const int Slots = 2;

    /// <summary>The least parameter that the polynomial covers: infinite where it covers none.</summary>
    public readonly double From = from;

    /// <summary>Where the next piece starts.</summary>
    public readonly double To = to;

    public readonly double Middle = middle;

    public readonly double Scale = scale;

    /// <summary>Added last, so that the polynomial holds small numbers however far away the curve is.</summary>
    public readonly Point3 Origin = origin;

    /// <summary>A bound on the distance to the exact point, less the one rounding of adding the origin.</summary>
    public readonly double ErrorBound = errorBound;

    /// <summary>A piece that leaves all its parameters to de Boor's algorithm.</summary>
    public static SpanRecord Uncovered(double to) => new(double.PositiveInfinity, to, 0, 0, default, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly SpanRecord At(ref readonly Homogeneous slot) =>
        ref Unsafe.As<Homogeneous, SpanRecord>(ref Unsafe.AsRef(in slot));

    /// <summary>The slot at an index: 1 is the origin, and the coefficients start at <see cref="Slots"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly Homogeneous Slot(ref readonly SpanRecord piece, nint index) =>
        ref Unsafe.Add(ref Unsafe.As<SpanRecord, Homogeneous>(ref Unsafe.AsRef(in piece)), index);

    /// <summary>False for NaN too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(double t) => t >= From && t < To;
}
