namespace Batten.Offsets;

/// <summary>The source laid out in z = 0, about the origin, at a size of about 1 and with the side wanted on its left.</summary>
/// <remarks>The scale is a power of two, so a horizontal curve loses no digits, and gains some by being centered.</remarks>
internal sealed class OffsetSource
{
    // A curve may count as horizontal up to this slope.
    private const double MostHorizontalSlope = 1e-3;

    // A loop with more of a contour's length than this is meant to be there.
    private const double FlawShare = 1.0 / 32;

    // Healing may move the source by this share of the tolerance, which leaves most of it for trimming and fitting.
    private const double HealingShare = 1.0 / 16;

    private double? area;
    private bool? hasInside;

    public OffsetSource(NurbsCurve curve, double distance, double tolerance, double? miterLimit)
    {
        curve = TightPolygon.Of(curve, out double hidden);
        var hull = Box3.Around(Planarity.ShapingPoints(curve));
        double size = hull.Size.Magnitude + Math.Abs(distance) * (miterLimit ?? 1);
        Guard.Finite(hull.Magnitude + size, "extent of the offset");
        Guard.Tolerance(tolerance, hull.Magnitude + Math.Abs(distance));
        if (hull.Size == Vec3.Zero && distance != 0)
            throw NoSide(hull.Center);

        double unit = size == 0 ? 1 : Math.ScaleB(1, Math.ILogB(size));
        double noise = 4 * (curve.Degree + 5) * Rounding.Resolution(1);
        double finest = OffsetTolerances.Resolvable * noise * unit + 4 * Rounding.Resolution(Math.Max(hull.Magnitude, hidden));
        Guard.Resolvable(tolerance, distance == 0 ? 0 : finest, "on this offset");

        var plane = PlaneOf(curve, hull, PlaneTolerances.OutOfPlane * tolerance);
        var frame = PlaneFrame.About(hull.Center - plane.SignedDistanceTo(hull.Center) * plane.Normal, plane.Normal, unit);
        Frame = frame with { YAxis = double.CopySign(1, distance) * frame.YAxis };
        Tolerances = OffsetTolerances.For(Math.Abs(distance) / unit, tolerance / unit, noise);

        double gap = Math.Max(HealingShare * Tolerances.Tolerance, noise);
        var flat = Healing.Healed(curve.ToPlane(Frame).Clamp(), gap);
        bool unbroken = !Array.Exists(flat.Knots.SpanIndices, flat.Polygon.IsDiscontinuousAfter);
        IsClosed = unbroken && flat.Points.Length > 2 && (curve.IsClosed || flat.Points[0].DistanceTo(flat.Points[^1]) <= gap);
        Curve = IsClosed ? Healing.Closed(flat) : flat;
        Pieces = curve.FindLinesAndArcs();
    }

    /// <summary>The source in the coordinates of the plane frame, on its own parameters.</summary>
    public NurbsCurve Curve { get; }

    public IReadOnlyList<CurvePiece> Pieces { get; }

    public PlaneFrame Frame { get; }

    public bool IsClosed { get; }

    public OffsetTolerances Tolerances { get; }

    /// <summary>The area of a closed source, which is positive if its left is inside.</summary>
    public double Area => area ??= Curve.SignedArea();

    /// <summary>Whether the left of a closed source is all inside or all outside, but for flaws.</summary>
    public bool HasInside => hasInside ??= Math.Abs(Area) > Tolerances.Tolerance * Curve.Bounds().Size.Length && !HasLobes();

    public static InvalidOperationException NoSide(Point3 point) =>
        new($"The curve stays at the point {point}, so it has no side to be offset to.");

    public NurbsCurve ToWorld(NurbsCurve curve) => new(
        curve.Degree,
        [.. curve.Knots.Select(knot => Frame.Unit * knot)],
        Array.ConvertAll(curve.Polygon.Points, point => Frame.ToWorld(point.Xy)),
        curve.Weights);

    // Horizontal comes first: a line that is horizontal but for noise also lies in a vertical plane, and perhaps more exactly.
    private static Plane3 PlaneOf(NurbsCurve curve, Box3 hull, double allowed)
    {
        if (hull.Size.Z <= Math.Min(allowed, MostHorizontalSlope * hull.Size.Magnitude))
            return new Plane3(hull.Center, Vec3.UnitZ);

        double deviation = PlaneFit.Through(Planarity.ShapingPoints(curve), out var plane);
        return deviation <= Math.Max(allowed, Accuracy.Within(hull))
            ? plane
            : throw new InvalidOperationException(Invariant(
                $"The curve is not planar, so it has no offset: its control points are up to {deviation:G3} from its plane."));
    }

    // A short loop that could not hold the tool is a flaw, as where two sides overshoot their corner. Any other is a lobe.
    private bool HasLobes()
    {
        double whole = Curve.Length(Tolerances.Tolerance), flaw = Math.Min(Math.Tau * Tolerances.Distance, FlawShare * whole);
        return Curve.SelfIntersect(Tolerances.Tolerance).Points.Where(point => point.Kind == IntersectionKind.Crossing)
            .Select(point => Curve.LengthBetween(point.Parameter, point.OtherParameter, Tolerances.Tolerance))
            .Any(loop => Math.Min(loop, whole - loop) > flaw);
    }
}
