namespace Batten.Regions;

/// <summary>A contour or an open path on its way through the planning of a cut.</summary>
/// <param name="index">Its place among the curves given.</param>
/// <param name="curve">The curve, in z = 0.</param>
/// <param name="area">What it encloses, or null for an open path.</param>
internal sealed class Profile(int index, NurbsCurve curve, Region? area)
{
    /// <summary>The share of the tolerance within which regions merge details, which adds to the error of the paths.</summary>
    public const double DetailShare = 1.0 / 32;

    // Shares of a domain in no simple ratio, so that they cannot all be at places where two profiles touch.
    private static readonly double[] Samples = [0.5, 0.37, 0.83, 0.11];

    private bool isHole;

    public int Index => index;

    public NurbsCurve Curve => curve;

    public Region? Area => area;

    public Box3 Box { get; } = curve.Bounds();

    /// <summary>The smallest contour that must be cut after it, which must have its own parent already.</summary>
    public Profile? Parent
    {
        get;
        set => (field, isHole) = (value, value?.Kind == CutKind.Outline);
    }

    public CutKind Kind => area is null ? CutKind.Open : isHole ? CutKind.Hole : CutKind.Outline;

    /// <summary>The area that it encloses, which is less than its parent's.</summary>
    public double Size => area?.Area ?? 0;

    /// <summary>Of a contour with gaps, the open paths that are cut in its place.</summary>
    public Profile[] Strokes { get; init; } = [];

    /// <summary>Whether it is an open path that crosses a contour, and so must be cut before any part comes loose.</summary>
    public bool IsUrgent { get; set; }

    /// <summary>Whether it is an open path that touches others, and so may free a piece whose holes must be cut first.</summary>
    public bool IsLate { get; set; }

    /// <summary>What the path of the tool's center encloses.</summary>
    public Region Compensated { get; set; } = Region.Empty;

    public static List<Profile> All(NurbsCurve[] curves, double tolerance, List<CutWarning> warnings)
    {
        List<Profile> profiles = [];
        for (int index = 0; index < curves.Length; index++)
        {
            foreach (var part in ContinuousParts(InXYPlane(curves[index], tolerance), tolerance))
            {
                bool isClosed = part.StartPoint.DistanceTo(part.EndPoint) <= DetailShare * tolerance;
                var area = isClosed ? Region.FromContours([part], DetailShare * tolerance, FillRule.NonZero) : null;
                if (area is { IsEmpty: true })
                    warnings.Add(new(CutWarningKind.NoArea, index, part.StartPoint));
                else if (area is not null && FindCrossing(part.SelfIntersect(tolerance).Points) is { } crossing)
                    warnings.Add(new(CutWarningKind.Crossing, index, crossing));

                // A single point is no path.
                if (part.Bounds().Size.Length > tolerance)
                    profiles.Add(new Profile(index, part, area is { IsEmpty: false } ? area : null));
            }
        }

        return profiles;
    }

    public static Point3? FindCrossing(IEnumerable<Intersection> points) =>
        points.Where(point => point.Kind == IntersectionKind.Crossing).Select(point => (Point3?)point.Point).FirstOrDefault();

    /// <summary>Whether another profile lies in this one, given that the two do not cross.</summary>
    public bool Contains(Profile inner, double tolerance) => area is not null && Samples
        .Select(share => area.Locate(inner.Curve.PointAt(inner.Curve.Domain.At(share)), DetailShare * tolerance))
        .FirstOrDefault(location => location != PointLocation.OnBoundary, PointLocation.OnBoundary) == PointLocation.Inside;

    private static NurbsCurve InXYPlane(NurbsCurve curve, double tolerance)
    {
        var (low, high) = curve.Bounds();
        if (high.Z - low.Z > tolerance)
        {
            throw new InvalidOperationException(Invariant(
                $"The curve from {curve.StartPoint:G6} runs from z = {low.Z:G6} to {high.Z:G6}; a cut must be parallel to XY."));
        }

        return curve.ToPlane(PlaneFrame.About(Point3.Origin, Vec3.UnitZ, 1));
    }

    // The tool must go off across a discontinuity.
    private static IReadOnlyList<NurbsCurve> ContinuousParts(NurbsCurve curve, double tolerance)
    {
        double[] breaks = [.. curve.Knots.SpanIndices.Where(IsBreak).Select(span => curve.Knots[span + 1])];
        return breaks.Length == 0 ? [curve] : curve.Split(breaks);

        bool IsBreak(int span) => curve.GapAfter(span) > DetailShare * tolerance;
    }
}
