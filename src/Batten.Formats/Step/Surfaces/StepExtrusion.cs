namespace Batten.Formats;

/// <summary>The surface profile(u) + v·speed·direction.</summary>
internal sealed class StepExtrusion(StepCurve profile, Vec3 direction, double speed) : StepSurface
{
    // What the surface reaches beyond its face, as a share of its length.
    private const double Margin = 0.01;

    public override (double U, double V) Period => (PeriodOf(profile), 0);

    public override Point3 PointAt(double u, double v) => profile.PointAt(u) + v * speed * direction;

    // Projects onto the profile and onto the line through the point by turns, which converges unless the two are parallel.
    public override (double U, double V) ParametersOf(Point3 point)
    {
        double u = 0, height = 0;
        for (int turn = 0; turn < 100; turn++)
        {
            u = profile.ParameterOf(point - height * direction);
            double next = (point - profile.PointAt(u)).Dot(direction);
            if (Math.Abs(next - height) <= 1e-12 * Math.Abs(next))
                break;
            height = next;
        }

        return (u, height / speed);
    }

    public override FaceSupport Cover(FaceOutline outline, double offset)
    {
        if (outline.IsEmpty)
            throw new InvalidDataException("The face has no edges, and its surface no bounds.");

        var center = outline.Box.Center;
        double reach = outline.ControlPoints.Max(Across) + Math.Abs(offset);
        var curve = PartOf(profile, RangeWithin(profile, center, Across, reach));
        var (lowest, highest) = Heights(outline.ControlPoints);
        var (lowestOfCurve, highestOfCurve) = Heights(curve.Points.ToArray());
        double bottom = lowest - highestOfCurve, length = highest - lowestOfCurve - bottom;
        return FaceSupport.Of(Sweep(curve, bottom - Margin * length, (1 + 2 * Margin) * length), outline, offset);

        double Across(Point3 point) => (point - center).Cross(direction).Length;

        (double, double) Heights(Point3[] points) =>
            (points.Min(point => (point - center).Dot(direction)), points.Max(point => (point - center).Dot(direction)));
    }

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) =>
        Sweep(PartOf(profile, rangeU), rangeV.Start * speed, rangeV.Length * speed);

    private NurbsSurface Sweep(NurbsCurve curve, double start, double length) =>
        curve.Transform(Transform3.Translation(start * direction)).Extrude(length * direction);
}
