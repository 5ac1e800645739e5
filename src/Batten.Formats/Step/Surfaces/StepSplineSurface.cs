namespace Batten.Formats;

/// <summary>A B-spline surface, whose parameters are those of its NURBS.</summary>
internal sealed class StepSplineSurface(NurbsSurface surface) : StepSurface
{
    // Many faces may lie on one surface, and then share it.
    private FaceSupport? support;

    public override (double U, double V) Period =>
        (surface.IsClosedU ? surface.DomainU.Length : 0, surface.IsClosedV ? surface.DomainV.Length : 0);

    public override (Interval U, Interval V)? Range => (surface.DomainU, surface.DomainV);

    public override Point3 PointAt(double u, double v) =>
        surface.PointAt(Within(u, surface.DomainU, surface.IsClosedU), Within(v, surface.DomainV, surface.IsClosedV));

    public override (double U, double V) ParametersOf(Point3 point)
    {
        var nearest = surface.ClosestPoint(point);
        return (nearest.U, nearest.V);
    }

    public override FaceSupport Cover(FaceOutline outline, double offset) =>
        offset == 0 ? support ??= FaceSupport.Of(surface, outline, 0) : FaceSupport.Of(surface, outline, offset);

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) =>
        (rangeU, rangeV) == Range ? surface : surface.Trim(Within(rangeU, surface.DomainU), Within(rangeV, surface.DomainV));

    private static double Within(double t, Interval domain, bool isClosed)
    {
        bool wraps = isClosed && !domain.Contains(t);
        return Math.Clamp(
            wraps ? t - domain.Length * Math.Floor((t - domain.Start) / domain.Length) : t, domain.Start, domain.End);
    }

    // Files round the bounds apart from the knots.
    private static Interval Within(Interval range, Interval domain)
    {
        var common = new Interval(Math.Max(range.Start, domain.Start), Math.Min(range.End, domain.End));
        return common.Length >= (1 - 1e-4) * range.Length
            ? common
            : throw new InvalidDataException(Invariant($"The surface is trimmed to {range}, outside its parameters {domain}."));
    }
}
