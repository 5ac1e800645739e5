namespace Batten;

/// <summary>Composes a surface with a curve in its parameters.</summary>
internal static class CurveLifting
{
    // Shares of a domain's length: what is rounding in a parameter, and how far a curve may overshoot and be held back.
    private const double SameParameter = 1e-10, Overshoot = 1e-6;

    public static NurbsCurve Lift(NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        var (min, max) = curve.Bounds();
        Interval rangeU = new(min.X, max.X), rangeV = new(min.Y, max.Y);
        if (!Holds(surface.DomainU, rangeU) || !Holds(surface.DomainV, rangeV))
            throw Guard.Invalid(
                nameof(curve),
                $"The curve covers {rangeU} × {rangeV}, and the surface only {surface.DomainU} × {surface.DomainV}.");

        var (start, end) = (curve.StartPoint, curve.EndPoint);
        return Isocurve(surface, SurfaceDirection.U, rangeU, rangeV, new(start.Y, end.Y))
            ?? Isocurve(surface, SurfaceDirection.V, rangeV, rangeU, new(start.X, end.X))
            ?? (AffineMap(surface) is { } map ? curve.Transform(map) : null)
            ?? Fitting.Follow(PointAt, Breaks(surface, curve), tolerance);

        Point3 PointAt(double t)
        {
            var (u, v, _) = curve.PointAt(t);
            return surface.PointAt(Clamp(u, surface.DomainU), Clamp(v, surface.DomainV));
        }
    }

    private static bool Holds(Interval domain, Interval range) =>
        Math.Max(domain.Start - range.Start, range.End - domain.End) <= Overshoot * domain.Length;

    private static double Clamp(double t, Interval domain) => Math.Clamp(t, domain.Start, domain.End);

    /// <summary>The image of a curve that runs through its range once with the other parameter constant, or null.</summary>
    private static NurbsCurve? Isocurve(
        NurbsSurface surface, SurfaceDirection constant, Interval level, Interval range, Interval run)
    {
        Interval domain = surface.KnotsOf(constant).Domain, along = surface.KnotsOf(ControlNet.Across(constant)).Domain;
        double low = Clamp(Math.Min(run.Start, run.End), along), high = Clamp(Math.Max(run.Start, run.End), along);
        double rounding = SameParameter * along.Length;
        if (level.Length > SameParameter * domain.Length || range.Length > Math.Abs(run.Length) + rounding || low == high)
            return null;

        // A cut next to an end would leave a span of rounding's length.
        var part = surface.IsocurveAt(constant, Clamp(level.Middle, domain))
            .Trim(low - along.Start <= rounding ? along.Start : low, along.End - high <= rounding ? along.End : high);
        return run.Length > 0 ? part : part.Reverse();
    }

    /// <summary>By linear precision, a surface is affine if its net is an affine image of the Greville abscissae.</summary>
    private static Transform3? AffineMap(NurbsSurface surface)
    {
        if (surface.IsRational)
            return null;

        var (domainU, domainV) = (surface.DomainU, surface.DomainV);
        var corner = surface.PointAt(domainU.Start, domainV.Start);
        var alongU = (surface.PointAt(domainU.End, domainV.Start) - corner) / domainU.Length;
        var alongV = (surface.PointAt(domainU.Start, domainV.End) - corner) / domainV.Length;
        var map = new Transform3(alongU, alongV, Vec3.Zero, corner - domainU.Start * alongU - domainV.Start * alongV);
        double rounding = Accuracy.Within(Box3.Around(surface.Points));
        for (int k = 0; k < surface.Points.Length; k++)
        {
            var at = new Point3(surface.KnotsU.Greville(k / surface.CountV), surface.KnotsV.Greville(k % surface.CountV), 0);
            if (map.Apply(at).DistanceTo(surface.Points[k]) > rounding)
                return null;
        }

        return map;
    }

    /// <summary>The curve's knots, and more where a span crosses so many patches that samples could miss one.</summary>
    private static double[] Breaks(NurbsSurface surface, NurbsCurve curve)
    {
        const int PatchesInPiece = 3;
        List<double> breaks = [curve.Domain.Start];
        foreach (int span in curve.Knots.SpanIndices)
        {
            var (min, max) = Box3.Around(curve.Points.Slice(span - curve.Degree, curve.Degree + 1));
            int pieces = 1 + (Crossed(surface.KnotsU, min.X, max.X) + Crossed(surface.KnotsV, min.Y, max.Y)) / PatchesInPiece;
            breaks.AddRange(Enumerable.Range(1, pieces).Select(k => curve.Knots.IntervalOf(span).At((double)k / pieces)));
        }

        return [.. breaks.Distinct()];

        static int Crossed(KnotVector knots, double from, double to) =>
            knots.SpanAt(Clamp(to, knots.Domain)) - knots.SpanAt(Clamp(from, knots.Domain));
    }
}
