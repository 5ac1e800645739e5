namespace Batten.Formats;

/// <summary>
/// The surface that a curve sweeps about an axis: u is the angle, of which <c>turn</c> make a turn, and v the curve's.
/// </summary>
internal class StepRevolution(StepCurve profile, Point3 origin, Vec3 axis, double turn) : StepSurface
{
    // A profile that passes the axis by less than this share of its size only touches it.
    private const double Touching = 1e-6;

    private Vec3? side;

    public override (double U, double V) Period => (turn, PeriodOf(profile));

    public override (Interval U, Interval V)? Range => profile.Range is { } range ? (new(0, turn), range) : null;

    /// <summary>A full turn, in the file's unit of angle.</summary>
    protected double Turn => turn;

    /// <summary>The direction from the axis to the profile.</summary>
    protected virtual Vec3 Side => side ??= Enumerable.Range(0, 8)
        .Select(k => Radius(profile.PointAt((profile.Range ?? new(0, 1)).At(k / 7.0))))
        .MaxBy(radius => radius.Length)
        .Normalized();

    public override Point3 PointAt(double u, double v) => Turning(u).Apply(profile.PointAt(v));

    // A profile that is not in a plane with the axis needs the angle corrected a few times.
    public override (double U, double V) ParametersOf(Point3 point)
    {
        double u = AngleFrom(Side, point), v = 0;
        for (int step = 0; step < 20; step++)
        {
            v = profile.ParameterOf(Turning(-u).Apply(point));
            double next = AngleFrom(Radius(profile.PointAt(v)), point);
            if (Math.Abs(next - u) <= 1e-12 * turn)
                break;
            u = next;
        }

        return (u, v);
    }

    public override FaceSupport Cover(FaceOutline outline, double offset)
    {
        if (outline.IsEmpty && profile.Range is null)
            throw new InvalidDataException("The face has no edges, and its surface no bounds.");

        // Turning keeps the distance from a point of the axis.
        var center = outline.IsEmpty ? origin : origin + (outline.Box.Center - origin).Dot(axis) * axis;
        double reach = outline.ControlPoints.Select(center.DistanceTo).DefaultIfEmpty().Max() + Math.Abs(offset);
        var curve = PartOf(profile, RangeWithin(profile, center, center.DistanceTo, reach));
        var parts = SplitAtAxis(curve);
        var meant = parts.Count == 1 ? parts[0] : Choose(parts, curve.StartPoint, outline, offset, Touching * reach);
        return FaceSupport.Of(meant.Revolve(origin, axis), outline, offset);
    }

    public override NurbsSurface Patch(Interval rangeU, Interval rangeV) => PartOf(profile, rangeV)
        .Transform(Turning(rangeU.Start))
        .Revolve(origin, axis, Math.Min(rangeU.Length / turn, 1) * Math.Tau);

    /// <summary>The part of a profile whose surface the edges lie on.</summary>
    /// <remarks>
    /// The halves of a symmetric profile give one surface with opposite normals. A face mostly starts at the angle 0, so the half
    /// that is meant is one of its edges. Failing that, it is the part in which the profile starts.
    /// </remarks>
    private NurbsCurve Choose(IReadOnlyList<NurbsCurve> parts, Point3 start, FaceOutline outline, double offset, double tie)
    {
        double[] misses = [.. parts.Select(part => Miss(part.Revolve(origin, axis)))];
        return parts.Where((_, i) => misses[i] <= 1.01 * misses.Min() + tie)
            .OrderByDescending(
                part => outline.Samples.Count(point => part.ClosestPoint(point).Distance <= Math.Abs(offset) + tie))
            .ThenBy(part => part.ClosestPoint(start).Distance)
            .First();

        double Miss(NurbsSurface sheet) =>
            outline.Samples.Select(point => Math.Abs(sheet.ClosestPoint(point).Distance - Math.Abs(offset))).DefaultIfEmpty()
                .Max();
    }

    /// <summary>The parts of a profile between its crossings of the axis, beyond which the surface would be inside out.</summary>
    private IReadOnlyList<NurbsCurve> SplitAtAxis(NurbsCurve curve)
    {
        var points = curve.Points.ToArray();
        double size = Box3.Around(points).Size.Length, tolerance = Touching * size;
        if (Array.TrueForAll(points, point => (point - origin).Dot(Side) >= -tolerance))
            return [curve];

        var foot = origin + (points[0] - origin).Dot(axis) * axis;
        double[] cuts =
        [
            .. curve.Intersect(Lines.Segment(foot - 2 * size * axis, foot + 2 * size * axis), tolerance).Points
                .Select(crossing => crossing.Parameter).Order(),
        ];
        if (curve.IsClosed && cuts.Length > 1)
            return [.. cuts.Select((cut, i) => curve.Trim(cut, cuts[(i + 1) % cuts.Length]))];

        return [.. curve.Split(cuts).Where(part => Box3.Around(part.Points).Size.Length > 2 * tolerance)];
    }

    private Vec3 Radius(Point3 point) => point - origin - (point - origin).Dot(axis) * axis;

    private double AngleFrom(Vec3 start, Point3 point) =>
        Math.Atan2(start.Cross(Radius(point)).Dot(axis), start.Dot(Radius(point))) / Math.Tau * turn;

    private Transform3 Turning(double u) => Transform3.Translation(Point3.Origin - origin)
        .Then(Transform3.Rotation(axis, u / turn * Math.Tau))
        .Then(Transform3.Translation(origin - Point3.Origin));
}
