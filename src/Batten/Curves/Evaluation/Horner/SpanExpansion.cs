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

    /// <summary>How many roundings a coefficient meets, each relative to its magnitude.</summary>
    /// <remarks>
    /// Coefficient j meets 4 in its differences, 6(p - j) + 1 in its blend, 3 in its binomial, 2j + 1 in Horner's rule and 3j
    /// through u.
    /// </remarks>
    public static int Roundings(int degree) => 6 * degree + 9;

    /// <summary>
    /// Whether a polynomial on [-1, 1], or on its square, still has the promised accuracy once it is projected.
    /// </summary>
    /// <param name="series">The coefficients, the constant first.</param>
    /// <param name="error">A bound on the rounding error of each of the four sums.</param>
    /// <param name="extent">The size of the box around the control points.</param>
    /// <param name="lightest">The least of their weights.</param>
    /// <param name="bound">A bound on the distance to the exact point.</param>
    public static bool IsAccurate(
        ReadOnlySpan<Homogeneous> series, Homogeneous error, Vec3 extent, double lightest, out double bound)
    {
        double dip = 0;
        foreach (var coefficient in series[1..])
            dip += Math.Abs(coefficient.W);

        // The quotient divides the errors by the least denominator. A single point has none, if that is safe from zero.
        error += Homogeneous.All(Underflow);
        double denominator = Math.Max(lightest, series[0].W - dip - error.W) - error.W;
        bound = extent == Vec3.Zero ? 0 : ((error.Xyz + error.W * extent) / denominator + 8 * Rounding.Unit * extent).Length;
        return denominator > error.W && bound <= Accuracy.Relative * extent.Length && double.IsFinite(bound);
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

        var total = Homogeneous.Weighted(extent, series[0].W);
        foreach (var magnitude in magnitudes[1..])
            total += magnitude;
        var error = Roundings(polygon.Degree) * Rounding.Unit * total;
        if (IsAccurate(series, error, extent, lightest, out double bound) && double.IsNormal(1 / radius))
        {
            // Where the curve starts, or passes through a control point, de Boor's algorithm gives that point exactly.
            bool exactStart = part.Start == polygon.Knots.Domain.Start || polygon.InterpolatedAt(span, part.Start) >= 0;
            double from = exactStart ? Math.BitIncrement(part.Start) : part.Start;
            Append(new SpanRecord(from, part.End, middle, 1 / radius, origin, bound));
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
