namespace Batten.Formats;

/// <summary>A bounded surface: a NURBS surface, each of whose parameters is a function of one of the file's.</summary>
/// <param name="nurbs">The geometry.</param>
/// <param name="axisU">The first parameter.</param>
/// <param name="axisV">The second.</param>
/// <param name="part">The part that the entity is, if its knots reach farther. Boundaries may use the rest all the same.</param>
internal sealed class IgesPatch(NurbsSurface nurbs, IgesAxis axisU, IgesAxis axisV, (Interval U, Interval V)? part = null)
    : IgesSurface
{
    // The share of the range within which a parameter is constant.
    private const double Constant = 1e-9;

    private FaceSupport? support;

    /// <summary>A surface in its own parameters.</summary>
    public IgesPatch(NurbsSurface nurbs, (Interval U, Interval V)? part = null)
        : this(
            nurbs,
            new(nurbs.DomainU, nurbs.IsClosedU ? nurbs.DomainU.Length : 0),
            new(nurbs.DomainV, nurbs.IsClosedV ? nurbs.DomainV.Length : 0),
            part)
    {
    }

    public override NurbsSurface Nurbs => field ??= part is var (u, v) ? nurbs.Trim(u, v) : nurbs;

    public override (Interval U, Interval V)? Range => part ?? (axisU.Range, axisV.Range);

    public override Point3 PointAt(double u, double v) => nurbs.PointAt(axisU.ToNurbs(u), axisV.ToNurbs(v));

    public override Vec3 NormalAt(double u, double v) => nurbs.NormalAt(axisU.ToNurbs(u), axisV.ToNurbs(v));

    public override FaceSupport Under(FaceOutline outline) =>
        support ??= new(FaceSurface.Recognize(nurbs, out bool isReversed), isReversed);

    public override NurbsCurve Lift(NurbsCurve image, double tolerance)
    {
        var (min, max) = Box3.Around(image.Points);
        if (!(axisU.Holds(min.X) && axisU.Holds(max.X) && axisV.Holds(min.Y) && axisV.Holds(max.Y)))
            return base.Lift(image, tolerance);
        if ((axisU.FromShare ?? axisV.FromShare) is null)
            return nurbs.Lift(image, tolerance);

        // An isocurve is one in both kinds of parameter, and so stays exact.
        bool isLevel = max.X - min.X <= Constant * axisU.Range.Length || max.Y - min.Y <= Constant * axisV.Range.Length;
        return isLevel && image.StartPoint != image.EndPoint
            ? nurbs.Lift(Lines.Segment(ToNurbs(image.StartPoint), ToNurbs(image.EndPoint)), tolerance)
            : base.Lift(image, tolerance);
    }

    private Point3 ToNurbs(Point3 at) => new(axisU.ToNurbs(at.X), axisV.ToNurbs(at.Y), 0);
}
