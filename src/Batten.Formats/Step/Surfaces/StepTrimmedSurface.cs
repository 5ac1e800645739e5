namespace Batten.Formats;

/// <summary>A rectangle of another surface. It keeps that surface's parameters, as the programs that write it assume.</summary>
/// <param name="basis">The whole surface.</param>
/// <param name="rangeU">The part, in increasing order.</param>
/// <param name="rangeV">Likewise.</param>
/// <param name="isFlipped">Whether just one direction runs against that of the basis, which turns the normal over.</param>
internal sealed class StepTrimmedSurface(StepSurface basis, Interval rangeU, Interval rangeV, bool isFlipped) : StepSurface
{
    public override (double U, double V) Period => basis.Period;

    public override (Interval U, Interval V)? Range => (rangeU, rangeV);

    public override Point3 PointAt(double u, double v) => basis.PointAt(u, v);

    public override (double U, double V) ParametersOf(Point3 point) => basis.ParametersOf(point);

    public override FaceSupport Cover(FaceOutline outline, double offset) =>
        basis.Cover(outline, isFlipped ? -offset : offset).FlipIf(isFlipped);

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) =>
        isFlipped ? basis.Patch(rangeU, rangeV).Reverse(SurfaceDirection.U) : basis.Patch(rangeU, rangeV);
}
