namespace Batten.Formats;

/// <summary>The XY plane of a frame.</summary>
internal sealed class StepPlane(Transform3 frame) : StepSurface
{
    public Transform3 Frame => frame;

    public override Point3 PointAt(double u, double v) => frame.Apply(new Point3(u, v, 0));

    public override (double U, double V) ParametersOf(Point3 point) =>
        ((point - frame.Origin).Dot(frame.XAxis), (point - frame.Origin).Dot(frame.YAxis));

    public override FaceSupport Cover(FaceOutline outline, double offset) =>
        new(FaceSurface.Plane(frame.Origin + offset * frame.ZAxis, frame.ZAxis));

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) =>
        ElementarySurfaces.Plane(PointAt(rangeU.Start, rangeV.Start), rangeU.Length * frame.XAxis, rangeV.Length * frame.YAxis);
}
