namespace Batten.Formats;

/// <summary>The line origin + t·speed·direction.</summary>
internal sealed class StepLine(Point3 origin, Vec3 direction, double speed) : StepCurve
{
    public override Point3 PointAt(double t) => origin + t * speed * direction;

    public override double ParameterOf(Point3 point) => (point - origin).Dot(direction) / speed;

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces) =>
        pieces.Add(Lines.Segment(Project(from), Project(to)));

    // A vertex that only rounding took off the line is kept, so that edges meet bit for bit.
    private Point3 Project(Bound bound)
    {
        if (bound.Point is not { } point)
            return PointAt(bound.Parameter);

        double along = (point - origin).Dot(direction);
        var projection = origin + along * direction;
        double rounding = RelativeRounding * (Math.Abs(along) + point.DistanceTo(Point3.Origin));
        return projection.DistanceTo(point) <= rounding ? point : projection;
    }
}
