using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>Horner's rule on one piece of a span table, for parameters that the piece covers.</summary>
/// <remarks>
/// A lone parameter takes x, y, z and w in the four lanes of one register. A run of parameters takes a lane each. Both do the
/// same operations in the same order, so they give the same bits.
/// </remarks>
internal static class Horner
{
    /// <summary>The point, in the first three lanes.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Homogeneous Point(ref readonly SpanRecord piece, nint stride, double t)
    {
        var u = Homogeneous.All((t - piece.Middle) * piece.Scale);
        var sum = Homogeneous.MultiplyAdd(
            SpanRecord.Slot(in piece, SpanRecord.Slots), u, SpanRecord.Slot(in piece, SpanRecord.Slots + 1));
        nint slot = SpanRecord.Slots + 2;

        // Cubics, the commonest curves by far, never enter the loop.
        if (stride > SpanRecord.Slots + 3)
        {
            sum = Homogeneous.MultiplyAdd(sum, u, SpanRecord.Slot(in piece, SpanRecord.Slots + 2));
            sum = Homogeneous.MultiplyAdd(sum, u, SpanRecord.Slot(in piece, SpanRecord.Slots + 3));
            slot += 2;
        }

        for (; slot < stride; slot++)
            sum = Homogeneous.MultiplyAdd(sum, u, SpanRecord.Slot(in piece, slot));
        return Homogeneous.MultiplyAdd(sum, Homogeneous.All(1) / sum.SpreadW, SpanRecord.Slot(in piece, 1));
    }

    /// <summary>The point, for processors without vector registers.</summary>
    public static Point3 ScalarPoint(ref readonly SpanRecord piece, nint stride, double t)
    {
        double u = (t - piece.Middle) * piece.Scale;
        ref double next = ref Coefficients(in piece);
        double x = next, y = Unsafe.Add(ref next, 1), z = Unsafe.Add(ref next, 2), w = Unsafe.Add(ref next, 3);
        for (nint left = stride - SpanRecord.Slots - 1; left > 0; left--)
        {
            next = ref Unsafe.Add(ref next, 4);
            x = Rounding.MultiplyAdd(x, u, next);
            y = Rounding.MultiplyAdd(y, u, Unsafe.Add(ref next, 1));
            z = Rounding.MultiplyAdd(z, u, Unsafe.Add(ref next, 2));
            w = Rounding.MultiplyAdd(w, u, Unsafe.Add(ref next, 3));
        }

        Point3 point = default;
        Place<Lanes1, double>(x, y, z, 1 / w, (piece.Origin.X, piece.Origin.Y, piece.Origin.Z), ref point);
        return point;
    }

    /// <summary>The point with its first and second derivatives.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Homogeneous Jet(
        ref readonly SpanRecord piece, nint stride, double t, out Homogeneous first, out Homogeneous second)
    {
        var u = Vector256.Create((t - piece.Middle) * piece.Scale);
        var sums = Sums<Lanes4, Vector256<double>>(ref Coefficients(in piece), stride, u, spread: false);
        var weight = (Lanes4.Reciprocal(SpreadW(sums.Value)), SpreadW(sums.Slope), SpreadW(sums.Quadratic));
        var jet = QuotientRule<Lanes4, Vector256<double>>(
            sums, weight, SpanRecord.Slot(in piece, 1).Lanes, Vector256.Create(piece.Scale));
        (first, second) = (new(jet.First), new(jet.Second));
        return new(jet.Point);

        [MethodImpl(AggressiveInlining)]
        static Vector256<double> SpreadW(Vector256<double> lanes) => new Homogeneous(lanes).SpreadW.Lanes;
    }

    /// <summary>Writes the points of two registers of parameters, which share each load of a coefficient.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run<TLanes, T>(ref readonly SpanRecord piece, nint stride, bool rational, ref double t, ref Point3 points)
        where TLanes : ILanes<T>
    {
        T middle = TLanes.All(piece.Middle), scale = TLanes.All(piece.Scale);
        var u = TLanes.Multiply(TLanes.Subtract(TLanes.Load(in t), middle), scale);
        var u2 = TLanes.Multiply(TLanes.Subtract(TLanes.Load(in Unsafe.Add(ref t, TLanes.Count)), middle), scale);
        ref double next = ref Coefficients(in piece);
        T x = TLanes.All(next), y = TLanes.All(Unsafe.Add(ref next, 1)), z = TLanes.All(Unsafe.Add(ref next, 2));
        T w = TLanes.All(Unsafe.Add(ref next, 3)), x2 = x, y2 = y, z2 = z, w2 = w;

        // Not a do loop, in which the JIT would copy every sum at every step.
        for (nint left = stride - SpanRecord.Slots - 1; left > 0; left--)
        {
            next = ref Unsafe.Add(ref next, 4);
            Step(ref w, ref w2, u, u2, TLanes.All(Unsafe.Add(ref next, 3)));
            Step(ref x, ref x2, u, u2, TLanes.All(next));
            Step(ref y, ref y2, u, u2, TLanes.All(Unsafe.Add(ref next, 1)));
            Step(ref z, ref z2, u, u2, TLanes.All(Unsafe.Add(ref next, 2)));
        }

        // A polynomial curve's w is exactly 1.
        if (rational)
            (w, w2) = (TLanes.Reciprocal(w), TLanes.Reciprocal(w2));
        var origin = (TLanes.All(piece.Origin.X), TLanes.All(piece.Origin.Y), TLanes.All(piece.Origin.Z));
        Place<TLanes, T>(x, y, z, w, origin, ref points);
        Place<TLanes, T>(x2, y2, z2, w2, origin, ref Unsafe.Add(ref points, TLanes.Count));

        [MethodImpl(AggressiveInlining)]
        static void Step(ref T sum, ref T sum2, T u, T u2, T coefficient)
        {
            sum = TLanes.MultiplyAdd(sum, u, coefficient);
            sum2 = TLanes.MultiplyAdd(sum2, u2, coefficient);
        }
    }

    /// <summary>Writes a point for each lane, from its sums and the reciprocal of its weight.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Place<TLanes, T>(T x, T y, T z, T reciprocal, (T X, T Y, T Z) origin, ref Point3 points)
        where TLanes : ILanes<T> => TLanes.StorePoints(
            TLanes.MultiplyAdd(x, reciprocal, origin.X),
            TLanes.MultiplyAdd(y, reciprocal, origin.Y),
            TLanes.MultiplyAdd(z, reciprocal, origin.Z),
            ref Unsafe.As<Point3, double>(ref points));

    /// <summary>
    /// Writes one point, one first derivative and, if wanted, one second derivative for each lane of <paramref name="t"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void RunJets<TLanes, T, TOrder>(
        ref readonly SpanRecord piece, nint stride, ref readonly double t, ref Point3 points, ref Vec3 firsts, ref Vec3 seconds)
        where TLanes : ILanes<T>
        where TOrder : IOrder
    {
        var scale = TLanes.All(piece.Scale);
        var u = TLanes.Multiply(TLanes.Subtract(TLanes.Load(in t), TLanes.All(piece.Middle)), scale);
        ref double highest = ref Coefficients(in piece);
        var weight = Sums<TLanes, T>(ref Unsafe.Add(ref highest, 3), stride, u, spread: true);
        weight.Value = TLanes.Reciprocal(weight.Value);
        var x = QuotientRule<TLanes, T>(
            Sums<TLanes, T>(ref highest, stride, u, spread: true), weight, TLanes.All(piece.Origin.X), scale);
        var y = QuotientRule<TLanes, T>(
            Sums<TLanes, T>(ref Unsafe.Add(ref highest, 1), stride, u, spread: true), weight, TLanes.All(piece.Origin.Y), scale);
        var z = QuotientRule<TLanes, T>(
            Sums<TLanes, T>(ref Unsafe.Add(ref highest, 2), stride, u, spread: true), weight, TLanes.All(piece.Origin.Z), scale);
        TLanes.StorePoints(x.Point, y.Point, z.Point, ref Unsafe.As<Point3, double>(ref points));
        TLanes.StorePoints(x.First, y.First, z.First, ref Unsafe.As<Vec3, double>(ref firsts));
        if (TOrder.Value > 1)
            TLanes.StorePoints(x.Second, y.Second, z.Second, ref Unsafe.As<Vec3, double>(ref seconds));
    }

    [MethodImpl(AggressiveInlining)]
    private static ref double Coefficients(ref readonly SpanRecord piece) =>
        ref Unsafe.As<Homogeneous, double>(ref Unsafe.AsRef(in SpanRecord.Slot(in piece, SpanRecord.Slots)));

    // The first three Taylor coefficients at u: of one coordinate spread over the lanes, or of all four side by side.
    [MethodImpl(AggressiveInlining)]
    private static (T Value, T Slope, T Quadratic) Sums<TLanes, T>(ref double next, nint stride, T u, bool spread)
        where TLanes : ILanes<T>
    {
        T slope = spread ? TLanes.All(next) : TLanes.Load(in next), quadratic = TLanes.All(0);
        next = ref Unsafe.Add(ref next, 4);
        var value = TLanes.MultiplyAdd(slope, u, spread ? TLanes.All(next) : TLanes.Load(in next));
        for (nint left = stride - SpanRecord.Slots - 2; left > 0; left--)
        {
            next = ref Unsafe.Add(ref next, 4);
            quadratic = TLanes.MultiplyAdd(quadratic, u, slope);
            slope = TLanes.MultiplyAdd(slope, u, value);
            value = TLanes.MultiplyAdd(value, u, spread ? TLanes.All(next) : TLanes.Load(in next));
        }

        return (value, slope, quadratic);
    }

    // The quotient rule on Taylor coefficients in u, and then the chain rule back to t.
    [MethodImpl(AggressiveInlining)]
    private static (T Point, T First, T Second) QuotientRule<TLanes, T>(
        (T Value, T Slope, T Quadratic) top, (T Reciprocal, T Slope, T Quadratic) weight, T origin, T scale)
        where TLanes : ILanes<T>
    {
        var offset = TLanes.Multiply(top.Value, weight.Reciprocal);
        var slope = TLanes.Multiply(TLanes.Subtract(top.Slope, TLanes.Multiply(weight.Slope, offset)), weight.Reciprocal);
        var rest = TLanes.Subtract(
            TLanes.Subtract(top.Quadratic, TLanes.Multiply(weight.Quadratic, offset)), TLanes.Multiply(weight.Slope, slope));
        var quadratic = TLanes.Multiply(TLanes.Multiply(rest, weight.Reciprocal), scale);
        return (
            TLanes.MultiplyAdd(top.Value, weight.Reciprocal, origin),
            TLanes.Multiply(slope, scale),
            TLanes.Multiply(quadratic, TLanes.Multiply(scale, TLanes.All(2))));
    }
}
