namespace Batten;

/// <summary>Knot insertion and degree elevation. Both keep the surface and its parametrization.</summary>
public static class SurfaceRefining
{
    /// <summary>Inserts one knot, once or more.</summary>
    /// <param name="surface">Any surface.</param>
    /// <param name="direction">The parameter that gains the knot.</param>
    /// <param name="t">A parameter of that domain, its ends included. It may be a knot already.</param>
    /// <param name="times">How many copies to add.</param>
    /// <remarks>Each call copies the surface, so give many knots to <see cref="Refine"/> at once.</remarks>
    /// <exception cref="ArgumentException">The parameter is outside the domain, or the count is negative.</exception>
    public static NurbsSurface InsertKnot(this NurbsSurface surface, SurfaceDirection direction, double t, int times = 1)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.InRange(times, 0, Math.Max(0, (Limits.MaxPoints - surface.Points.Length) / surface.Net.LineCount(direction)));
        return surface.Refined(direction, [.. Enumerable.Repeat(surface.Net.Snap(direction, t), times)]);
    }

    /// <summary>Inserts many knots, by the Oslo algorithm along each line of the net, in time linear in the result.</summary>
    /// <param name="surface">Any surface.</param>
    /// <param name="knotsU">Parameters of the domain of u, its ends included, in any order. Repeats count.</param>
    /// <param name="knotsV">The same for v.</param>
    /// <returns>The same surface, whose knots are exactly the old ones and the new ones.</returns>
    /// <exception cref="ArgumentException">A knot is outside its domain, or the net would pass the limit of points.</exception>
    public static NurbsSurface Refine(this NurbsSurface surface, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV)
    {
        ArgumentNullException.ThrowIfNull(surface);
        double[] inU = Snapped(surface, SurfaceDirection.U, knotsU), inV = Snapped(surface, SurfaceDirection.V, knotsV);
        CheckSize((long)surface.CountU + inU.Length, (long)surface.CountV + inV.Length, nameof(knotsU));
        return surface.Refined(SurfaceDirection.U, inU).Refined(SurfaceDirection.V, inV);
    }

    /// <summary>The same surface, with the same parametrization and smoothness, in higher degrees.</summary>
    /// <param name="surface">Any surface. An unclamped direction stays unclamped, and a periodic one periodic.</param>
    /// <param name="byU">How much to add to the degree in u. Every knot is repeated that many times more.</param>
    /// <param name="byV">The same for v.</param>
    /// <exception cref="ArgumentException">
    /// A step is negative, a degree would pass 64, or the net the limit of points.
    /// </exception>
    public static NurbsSurface ElevateDegree(this NurbsSurface surface, int byU, int byV)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.InRange(byU, 0, Limits.MaxDegree - surface.DegreeU);
        Guard.InRange(byV, 0, Limits.MaxDegree - surface.DegreeV);
        CheckSize(
            surface.CountU + (long)byU * surface.KnotsU.Spans.Count, surface.CountV + (long)byV * surface.KnotsV.Spans.Count,
            nameof(byU));
        return Elevated(Elevated(surface, SurfaceDirection.U, byU), SurfaceDirection.V, byV);
    }

    /// <summary>Inserts knots that are known to lie in the domain.</summary>
    internal static NurbsSurface Refined(this NurbsSurface surface, SurfaceDirection direction, double[] inserted)
    {
        var knots = surface.KnotsOf(direction);
        return inserted.Length == 0
            ? surface
            : surface.OnKnots(direction, new KnotVector(knots.Degree, DiscreteBSplines.Merge(knots.AsSpan(), inserted)));
    }

    /// <summary>The same surface, or a part of it, with a basis in one direction that holds it exactly.</summary>
    internal static NurbsSurface OnKnots(this NurbsSurface surface, SurfaceDirection direction, KnotVector knots)
    {
        var net = surface.Net;
        var (knotsU, knotsV) = direction == SurfaceDirection.U ? (knots, net.KnotsV) : (net.KnotsU, knots);
        int countV = knotsV.BasisCount, lines = net.LineCount(direction);
        var points = new Point3[checked(knotsU.BasisCount * countV)];
        var weights = new double[points.Length];

        // The discrete B-splines depend on the knots alone, so each row of them serves every line.
        var rows = ChangeOfBasis.RowsFor(net.KnotsOf(direction), knots);
        for (int index = 0; index < knots.BasisCount; index++)
        {
            var factors = rows.Next(out int first);
            for (int line = 0; line < lines; line++)
            {
                int target = direction == SurfaceDirection.U ? index * countV + line : line * countV + index;
                (points[target], weights[target]) = ChangeOfBasis.Blend(
                    factors,
                    ControlNet.Line(net.Points, net.CountV, direction, line).Slice(first, factors.Length),
                    ControlNet.Line(net.Weights, net.CountV, direction, line).Slice(first, factors.Length));
            }
        }

        return new NurbsSurface(knotsU, knotsV, points, weights);
    }

    /// <summary>The lines of the control net that run along a direction, as curves.</summary>
    internal static NurbsCurve[] Lines(this NurbsSurface surface, SurfaceDirection along) =>
        [.. Enumerable.Range(0, surface.Net.LineCount(along)).Select(index => surface.LineOf(along, index))];

    /// <summary>A surface with other lines along a direction, which must all have the same knots.</summary>
    internal static NurbsSurface WithLines(this NurbsSurface surface, SurfaceDirection along, NurbsCurve[] lines)
    {
        var rows = new NurbsSurface(
            surface.KnotsOf(ControlNet.Across(along)), lines[0].Knots,
            [.. lines.SelectMany(line => line.Polygon.Points)], [.. lines.SelectMany(line => line.Polygon.Weights)]);
        return along == SurfaceDirection.V ? rows : rows.SwapDirections();
    }

    private static NurbsSurface Elevated(NurbsSurface surface, SurfaceDirection direction, int by)
    {
        if (by == 0)
            return surface;

        var knots = surface.KnotsOf(direction);
        var raised = surface.OnKnots(
            direction, new KnotVector(knots.Degree + by, DiscreteBSplines.ElevatedKnots(knots.Degree, knots.AsSpan(), by)));
        if (knots.IsClamped || !SurfaceClosure.IsPeriodic(surface, direction))
            return raised;

        int period = knots.BasisCount - knots.Degree + by * knots.Spans.Count;
        double allowed = Accuracy.Within(Box3.Around(surface.Points));
        var lines = raised.Lines(direction);
        var wrapped = Array.ConvertAll(lines, line => Seams.Rewrapped(line, period, allowed));
        return wrapped.Zip(lines).Any(pair => pair.First == pair.Second) ? raised : raised.WithLines(direction, wrapped);
    }

    private static double[] Snapped(NurbsSurface surface, SurfaceDirection direction, ReadOnlySpan<double> knots)
    {
        var old = surface.KnotsOf(direction);
        double[] inserted = knots.ToArray();
        for (int i = 0; i < inserted.Length; i++)
        {
            if (!old.TrySnapToDomain(ref inserted[i]))
                throw Guard.OutOfRange(
                    $"knots{direction}",
                    $"New knot {i} in {ControlNet.NameOf(direction)} is {knots[i]}, outside the domain {old.Domain}.");
        }

        return inserted;
    }

    internal static void CheckSize(long countU, long countV, string name)
    {
        if ((double)countU * countV > Limits.MaxPoints)
            throw Guard.OutOfRange(name, $"The net would have {countU} × {countV} points; the limit is {Limits.MaxPoints}.");
    }
}
