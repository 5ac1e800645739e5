using System.Runtime.InteropServices;

namespace Batten;

/// <summary>
/// Builds the span table: expands each span about its middle, and halves it while the error bound is too large.
/// </summary>
internal ref struct SpanExpansion
{
    // 32 pieces are enough for a Bézier curve of degree 64. Beyond that, halving costs more than de Boor's algorithm.
    private const int MostHalvings = 5;

    // Covers underflow, which relative errors do not: the least subnormal times the largest binomial, with room to spare.
    private const double Underflow = 1e-300;

    private readonly ControlPolygon polygon;
    private readonly Span<double> triangle;
    private readonly Span<Homogeneous> points;
    private readonly Span<Homogeneous> series;
    private readonly Span<Homogeneous> magnitudes;
    private Homogeneous[] slots;
    private int used;

    private SpanExpansion(ControlPolygon polygon, Span<double> triangle, Span<Homogeneous> scratch)
    {
        int order = polygon.Degree + 1;
        this.polygon = polygon;
        this.triangle = triangle;
        points = scratch[..order];
        series = scratch.Slice(order, order);
        magnitudes = scratch.Slice(2 * order, order);
        slots = new Homogeneous[checked(polygon.Knots.SpanIndices.Length * Stride)];
    }

    private readonly int Stride => SpanRecord.Slots + series.Length;

    public static Homogeneous[] Records(ControlPolygon polygon)
    {
        var expansion = new SpanExpansion(
            polygon, stackalloc double[BasisFunctions.TriangleSize(polygon.Degree)],
            stackalloc Homogeneous[3 * (polygon.Degree + 1)]);
        foreach (int span in polygon.Knots.SpanIndices)
            expansion.Cover(span, polygon.Knots.IntervalOf(span), Box3.Around(polygon.PointsOf(span)).Size, MostHalvings);
        Array.Resize(ref expansion.slots, expansion.used);
        return expansion.slots;
    }

    private void Cover(int span, Interval part, Vec3 extent, int halvings)
    {
        double middle = part.Middle, radius = Math.Max(middle - part.Start, part.End - middle);
        BasisFunctions.FillTriangle(polygon.Knots, span, middle, triangle);
        var origin = Taylor.DominantPoint(polygon, span, triangle);
        polygon.Localize(span, origin, points);
        double lightest = 1;
        foreach (var point in points)
            lightest = point.W < lightest ? point.W : lightest;
        Taylor.Expand(polygon.Knots, span, triangle, radius, points, series, magnitudes);
        if (!polygon.IsRational)
            series[0] = new Homogeneous(series[0].X, series[0].Y, series[0].Z, 1);

        // A span that is one point has no error, but needs a denominator that is safe from zero.
        bool isPoint = extent == Vec3.Zero;
        double bound = ErrorBound(isPoint ? Vec3.UnitX : extent, lightest);
        if (bound <= Accuracy.Relative * (isPoint ? 1 : extent.Length) && double.IsFinite(bound) && double.IsNormal(1 / radius))
        {
            // Where the curve starts, or passes through a control point, de Boor's algorithm gives that point exactly.
            bool exactStart = part.Start == polygon.Knots.Domain.Start || polygon.InterpolatedAt(span, part.Start) >= 0;
            double from = exactStart ? Math.BitIncrement(part.Start) : part.Start;
            Append(new SpanRecord(from, part.End, middle, 1 / radius, origin, isPoint ? 0 : bound));
        }
        else if (halvings > 0 && part.Start < middle && middle < part.End)
        {
            Cover(span, part with { End = middle }, extent, halvings - 1);
            Cover(span, part with { Start = middle }, extent, halvings - 1);
        }
        else
        {
            if (used > 0 && double.IsPositiveInfinity(SpanRecord.At(in slots[used - Stride]).From))
                used -= Stride;
            Append(SpanRecord.Uncovered(part.End));
        }
    }

    // Coefficient j meets 4 roundings in its differences, 6(p - j) + 1 in its blend, 3 in its binomial, 2j + 1 in Horner's rule
    // and 3j through u: at most 6p + 9, each relative to its magnitude. The quotient divides them by the least denominator.
    private readonly double ErrorBound(Vec3 extent, double lightest)
    {
        var total = Homogeneous.Weighted(extent, series[0].W);
        double dip = 0;
        for (int j = 1; j < series.Length; j++)
        {
            total += magnitudes[j];
            dip += Math.Abs(series[j].W);
        }

        var error = (6 * polygon.Degree + 9) * Rounding.Unit * total + Homogeneous.All(Underflow);
        double denominator = Math.Max(lightest, series[0].W - dip - error.W) - error.W;
        return denominator > 0
            ? ((error.Xyz + error.W * extent) / denominator + 8 * Rounding.Unit * extent).Length
            : double.PositiveInfinity;
    }

    private void Append(SpanRecord piece)
    {
        if (used == slots.Length)
            Array.Resize(ref slots, checked(2 * used));

        var record = slots.AsSpan(used, Stride);
        MemoryMarshal.Cast<Homogeneous, SpanRecord>(record)[0] = piece;
        for (int j = 0; j < series.Length; j++)
            record[^(j + 1)] = series[j];
        used += Stride;
    }
}
