namespace Batten;

/// <summary>Parts of a curve. Each is clamped and keeps the parameters that it had in the whole.</summary>
public static class Splitting
{
    /// <summary>The part of a curve between two parameters.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="start">Where the part starts.</param>
    /// <param name="end">
    /// Where it ends. On a closed curve this may be less than <paramref name="start"/>: the part then runs on across the seam,
    /// and its domain ends one period after <paramref name="end"/>.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A parameter is outside the domain, the part is empty, or it runs backward on an open curve.
    /// </exception>
    public static NurbsCurve Trim(this NurbsCurve curve, double start, double end)
    {
        ArgumentNullException.ThrowIfNull(curve);
        (start, end) = (curve.Knots.SnapToDomain(start), curve.Knots.SnapToDomain(end));
        if (start < end)
            return Part(curve, start, end);
        if (start > end && !curve.IsClosed)
            throw Guard.Invalid(nameof(end), $"The part runs from {start} back to {end}, but the curve is not closed.");
        if (start == end || new Interval(end, start) == curve.Domain)
            throw Guard.Invalid(nameof(end), $"The part from {start} to {end} is empty.");
        return AcrossSeam(curve, start, end);
    }

    /// <summary>The part of a curve on a range of parameters, such as that of an overlap.</summary>
    /// <inheritdoc cref="Trim(NurbsCurve, double, double)" path="/exception"/>
    public static NurbsCurve Trim(this NurbsCurve curve, Interval parameters) => curve.Trim(parameters.Start, parameters.End);

    /// <summary>Splits a curve into parts. Where it is continuous, neighbors share their end point bit for bit.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="parameters">Where to cut, in any order. Repeats, and the ends of the domain, cut nothing.</param>
    /// <exception cref="ArgumentException">A parameter is outside the domain.</exception>
    public static IReadOnlyList<NurbsCurve> Split(this NurbsCurve curve, params ReadOnlySpan<double> parameters)
    {
        ArgumentNullException.ThrowIfNull(curve);
        Guard.InRange(parameters.Length, 0, Limits.MaxCurves - 1, "number of cuts");
        double[] cuts = parameters.ToArray();
        foreach (ref double cut in cuts.AsSpan())
            cut = curve.Knots.SnapToDomain(cut);
        return [.. PartsOf(curve.Domain, cuts).Select(part => Part(curve, part.Start, part.End))];
    }

    // Before C# 13, which is the default on .NET 8, only an array takes loose arguments.
    /// <inheritdoc cref="Split(NurbsCurve, ReadOnlySpan{double})"/>
    public static IReadOnlyList<NurbsCurve> Split(this NurbsCurve curve, params double[] parameters) =>
        curve.Split(new ReadOnlySpan<double>(parameters));

    /// <summary>One Bézier curve for each span that is not empty, on that span's parameters.</summary>
    public static IReadOnlyList<NurbsCurve> SplitIntoBeziers(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        return curve.Split(Array.ConvertAll(curve.Knots.SpanIndices, span => curve.Knots[span]));
    }

    /// <summary>The same curve with each end knot repeated exactly degree + 1 times, so that it ends in control points.</summary>
    public static NurbsCurve Clamp(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var (start, end) = curve.Domain;
        int order = curve.Degree + 1;
        if (curve.Knots.IsClamped && curve.Knots[order] > start && curve.Knots[^(order + 1)] < end)
            return curve;

        var clamped = Part(curve, start, end);
        return curve.IsPeriodic ? clamped.WithPoints([.. clamped.Points[..^1], clamped.Points[0]]) : clamped;
    }

    /// <summary>
    /// From <paramref name="start"/> to the seam of a closed curve and on to <paramref name="end"/>. One of the two may be empty.
    /// </summary>
    internal static NurbsCurve AcrossSeam(NurbsCurve curve, double start, double end)
    {
        var (first, last) = curve.Domain;
        if (end == first)
            return Part(curve, start, last);

        var after = Part(curve, first, end);
        if (start == last)
            return Concatenation.ShiftedTo(after, last);

        var before = Part(curve, start, last);
        return Concatenation.Of([before, after.WithPoints([before.Points[^1], .. after.Points[1..]])]);
    }

    /// <summary>Where to halve a span that misses a tolerance. Throws once doubles cannot resolve its middle.</summary>
    internal static double MiddleOf(Interval span, double tolerance) => span.Start < span.Middle && span.Middle < span.End
        ? span.Middle
        : throw new InvalidOperationException(
            Invariant($"The tolerance {tolerance} cannot be met near parameter {span.Start}: knots cannot be any closer there."));

    /// <summary>The width of the discontinuity at the end of a span, or 0 if there is none.</summary>
    internal static double GapAfter(this NurbsCurve curve, int span) =>
        curve.Polygon.IsDiscontinuousAfter(span) ? curve.Polygon.EndOf(span).DistanceTo(curve.PointAt(curve.Knots[span + 1])) : 0;

    /// <summary>A curve with other control points, and the same knots and weights.</summary>
    internal static NurbsCurve WithPoints(this NurbsCurve curve, ReadOnlySpan<Point3> points) =>
        new(curve.Knots, points, curve.Weights);

    /// <summary>The ranges that are not empty into which some cuts divide a domain, in order.</summary>
    internal static IEnumerable<Interval> PartsOf(Interval domain, double[] cuts)
    {
        double[] ends = [domain.Start, .. cuts, domain.End];
        Array.Sort(ends);
        return ends.Zip(ends.Skip(1), (start, end) => new Interval(start, end)).Where(part => part.Start < part.End);
    }

    /// <summary>The clamped knots of the part between two parameters.</summary>
    internal static double[] KnotsOfPart(KnotVector whole, double start, double end)
    {
        var inner = whole.AsSpan()[(whole.SpanAt(start) + 1)..(whole.SpanAt(end, Side.Left) + 1)];
        int order = whole.Degree + 1;
        var knots = new double[inner.Length + 2 * order];
        knots.AsSpan(0, order).Fill(start);
        inner.CopyTo(knots.AsSpan(order));
        knots.AsSpan(order + inner.Length).Fill(end);
        return knots;
    }

    private static NurbsCurve Part(NurbsCurve curve, double start, double end) =>
        curve.OnKnots(curve.Degree, KnotsOfPart(curve.Knots, start, end));
}
