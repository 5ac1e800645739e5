namespace Batten;

/// <summary>Parts of a surface. Each is clamped both ways and keeps the parameters that it had in the whole.</summary>
public static class SurfaceSplitting
{
    /// <summary>The part of a surface on a rectangle of its parameters.</summary>
    /// <exception cref="ArgumentException">A range is not within its domain, or does not end after it starts.</exception>
    public static NurbsSurface Trim(this NurbsSurface surface, Interval rangeU, Interval rangeV)
    {
        ArgumentNullException.ThrowIfNull(surface);
        (rangeU, rangeV) = (Checked(surface, SurfaceDirection.U, rangeU), Checked(surface, SurfaceDirection.V, rangeV));
        return Part(Part(surface, SurfaceDirection.U, rangeU), SurfaceDirection.V, rangeV);
    }

    /// <summary>Splits a surface into strips. Where it is continuous, neighbors share their edge bit for bit.</summary>
    /// <param name="surface">Any surface.</param>
    /// <param name="direction">The parameter whose domain is divided.</param>
    /// <param name="parameters">Where to cut, in any order. Repeats, and the ends of the domain, cut nothing.</param>
    /// <exception cref="ArgumentException">
    /// A parameter is outside the domain, or the parts would pass the limit of points.
    /// </exception>
    public static IReadOnlyList<NurbsSurface> Split(
        this NurbsSurface surface, SurfaceDirection direction, params ReadOnlySpan<double> parameters)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var knots = surface.KnotsOf(direction);
        int mostCuts = Limits.MaxPoints / (knots.Degree + 1) / surface.Net.LineCount(direction);
        Guard.InRange(parameters.Length, 0, mostCuts, "number of cuts");
        double[] cuts = parameters.ToArray();
        foreach (ref double cut in cuts.AsSpan())
            cut = surface.Net.Snap(direction, cut, nameof(parameters));

        var clamped = Clamped(surface, ControlNet.Across(direction));
        return [.. Splitting.PartsOf(knots.Domain, cuts).Select(range => Part(clamped, direction, range))];
    }

    // Before C# 13, which is the default on .NET 8, only an array takes loose arguments.
    /// <inheritdoc cref="Split(NurbsSurface, SurfaceDirection, ReadOnlySpan{double})"/>
    public static IReadOnlyList<NurbsSurface> Split(
        this NurbsSurface surface, SurfaceDirection direction, params double[] parameters) =>
        surface.Split(direction, new ReadOnlySpan<double>(parameters));

    /// <summary>One Bézier patch for each pair of spans that are not empty, with those of v running fastest.</summary>
    /// <exception cref="InvalidOperationException">The patches would pass the limit of points.</exception>
    public static IReadOnlyList<NurbsSurface> SplitIntoBeziers(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var (knotsU, knotsV) = (surface.KnotsU, surface.KnotsV);
        long count = (long)knotsU.Spans.Count * knotsV.Spans.Count * surface.Net.PatchSize;
        if (count > Limits.MaxPoints)
            throw new InvalidOperationException(
                Invariant($"The patches would have {count} points; the limit is {Limits.MaxPoints}."));

        return
        [
            .. from spanU in knotsU.SpanIndices
               let strip = Part(surface, SurfaceDirection.U, knotsU.IntervalOf(spanU))
               from spanV in knotsV.SpanIndices
               select Part(strip, SurfaceDirection.V, knotsV.IntervalOf(spanV)),
        ];
    }

    /// <summary>
    /// The same surface with each end knot repeated exactly degree + 1 times, so that its edges are in its net.
    /// </summary>
    public static NurbsSurface Clamp(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return Clamped(Clamped(surface, SurfaceDirection.U), SurfaceDirection.V);
    }

    private static NurbsSurface Clamped(NurbsSurface surface, SurfaceDirection direction)
    {
        var clamped = Part(surface, direction, surface.KnotsOf(direction).Domain);
        if (clamped == surface || !SurfaceClosure.IsPeriodic(surface, direction))
            return clamped;

        // The two edges of a seam were rounded apart.
        var closed = Array.ConvertAll(clamped.Lines(direction), line => line.WithPoints([.. line.Points[..^1], line.Points[0]]));
        return clamped.WithLines(direction, closed);
    }

    private static NurbsSurface Part(NurbsSurface surface, SurfaceDirection direction, Interval range)
    {
        var knots = surface.KnotsOf(direction);
        double[] part = Splitting.KnotsOfPart(knots, range.Start, range.End);
        return knots.AsSpan().SequenceEqual(part) ? surface : surface.OnKnots(direction, new KnotVector(knots.Degree, part));
    }

    private static Interval Checked(NurbsSurface surface, SurfaceDirection direction, Interval range)
    {
        string name = $"range{direction}";
        range = new(surface.Net.Snap(direction, range.Start, name), surface.Net.Snap(direction, range.End, name));
        return range.Start < range.End
            ? range
            : throw Guard.Invalid(name, $"The range of {ControlNet.NameOf(direction)} is {range}; it must end after it starts.");
    }
}
