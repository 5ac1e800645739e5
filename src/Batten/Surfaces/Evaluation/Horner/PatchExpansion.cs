namespace Batten;

/// <summary>Builds a patch's record: its expansion about its middle, if the error bound of that is small enough.</summary>
/// <remarks>
/// The slots are <see cref="Aligned"/>. The first holds the origin, and in its last lane the scale of Su × Sv on the patch. A
/// polynomial in u follows for each power of v. Both ways, the highest power comes first.
/// </remarks>
[SkipLocalsInit]
internal static class PatchExpansion
{
    /// <summary>The record of a part of a patch, or null if Horner's rule could miss the promised accuracy.</summary>
    public static Homogeneous[]? Record(ControlNet net, (int Span, Interval Part) u, (int Span, Interval Part) v)
    {
        double radiusU = PieceTable.RadiusOf(u.Part), radiusV = PieceTable.RadiusOf(v.Part);
        if (!double.IsNormal(1 / radiusU) || !double.IsNormal(1 / radiusV))
            return null;

        var middle = new PatchParameter(u.Span, v.Span, u.Part.Middle, v.Part.Middle);
        var taylor = new PatchTaylor(net, middle, stackalloc double[PatchTaylor.ScratchSize(net)]);
        using var scratch = new Scratch<Homogeneous>(net.PatchSize, stackalloc Homogeneous[Scratch.OnStack(net.PatchSize)]);
        var series = scratch.Span;
        var origin = taylor.DominantPoint();
        net.Localize(u.Span, v.Span, origin, series);
        var (row, whole) = taylor.Expand(radiusU, radiusV, net.OrderU, net.OrderV, series);
        if (!net.IsRational)
            series[0] = new Homogeneous(series[0].X, series[0].Y, series[0].Z, 1);

        // Each direction has the roundings of a curve. Horner's rule in v, 5q + 1 of them, meets the coefficients of the whole.
        int p = net.KnotsU.Degree, q = net.KnotsV.Degree;
        var error = Rounding.Unit * (SpanExpansion.Roundings(q) * row + (SpanExpansion.Roundings(p) + 5 * q + 1) * whole);
        var (lightest, heaviest) = net.WeightRange(u.Span, v.Span);
        var extent = net.HullOf(u.Span, v.Span).Size;
        if (!SpanExpansion.IsAccurate(series, error, extent, lightest / heaviest, out _))
            return null;

        var record = Aligned.Allocate(1 + series.Length);
        var slots = Aligned.SlotsOf(record);
        slots[0] = new Homogeneous(origin.X, origin.Y, origin.Z, AreaScale(series, net.OrderV, extent.Length));
        for (int k = 0; k <= p; k++)
        {
            for (int l = 0; l <= q; l++)
                slots[^(l * (p + 1) + k + 1)] = series[k * (q + 1) + l];
        }

        return record;
    }

    // The product of bounds on the two tangents. Their rounding errors are small beside this, if not beside themselves.
    private static double AreaScale(ReadOnlySpan<Homogeneous> series, int orderV, double size)
    {
        Homogeneous alongU = default, alongV = default;
        for (int index = 1; index < series.Length; index++)
        {
            var (k, l) = Math.DivRem(index, orderV);
            alongU += k * Homogeneous.Abs(series[index]);
            alongV += l * Homogeneous.Abs(series[index]);
        }

        return (alongU.Xyz.Length + alongU.W * size) / series[0].W * ((alongV.Xyz.Length + alongV.W * size) / series[0].W);
    }
}
