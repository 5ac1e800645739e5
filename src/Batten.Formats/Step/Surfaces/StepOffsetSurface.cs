namespace Batten.Formats;

/// <summary>The surface at a distance along the normal of another, on the same parameters.</summary>
internal sealed class StepOffsetSurface(StepSurface basis, double distance) : StepSurface
{
    // The step of the central differences that give the normal.
    private const double Step = 1e-6;

    public override (double U, double V) Period => basis.Period;

    public override (Interval U, Interval V)? Range => basis.Range;

    public override Point3 PointAt(double u, double v)
    {
        double du = Step * (Range?.U.Length ?? 1), dv = Step * (Range?.V.Length ?? 1);
        var normal =
            (basis.PointAt(u + du, v) - basis.PointAt(u - du, v)).Cross(basis.PointAt(u, v + dv) - basis.PointAt(u, v - dv));
        return basis.PointAt(u, v) + distance * normal.Normalized();
    }

    public override (double U, double V) ParametersOf(Point3 point) => basis.ParametersOf(point);

    public override FaceSupport Cover(FaceOutline outline, double offset) => basis.Cover(outline, offset + distance);

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) =>
        OffsetPatch.Fit(basis.Patch(rangeU, rangeV), distance);
}
