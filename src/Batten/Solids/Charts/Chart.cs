namespace Batten;

/// <summary>A parametrization of a face's surface, whose Su × Sv is along the surface's normal.</summary>
/// <remarks>
/// Charts are in a normal form, so that their users have few cases: if only one parameter is periodic it is u, and poles are at
/// the ends of v. A periodic parameter takes any value, so a path can be followed across a seam without a jump.
/// </remarks>
internal abstract class Chart
{
    private protected static readonly Interval Unbounded = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>The values of u; one period if it is periodic.</summary>
    public Interval DomainU { get; protected init; } = Unbounded;

    /// <summary>The values of v.</summary>
    public Interval DomainV { get; protected init; } = Unbounded;

    /// <summary>The period of each parameter, or 0.</summary>
    public Vec2 Period { get; protected init; }

    /// <summary>The point to which the start of v collapses, if it does.</summary>
    public Point3? LowerPole { get; protected init; }

    /// <summary>The same at the end of v.</summary>
    public Point3? UpperPole { get; protected init; }

    /// <summary>Whether the surface has no boundary, so that a loop has a finite region on both sides.</summary>
    public bool IsClosed => Period.Y > 0 || (Period.X > 0 && LowerPole is not null && UpperPole is not null);

    /// <summary>The chart that suits a face with some edges.</summary>
    /// <param name="surface">The face's surface.</param>
    /// <param name="loops">Its loops, without seams.</param>
    /// <param name="closingGap">How far apart the sides of a NURBS surface may be and still count as a seam or a pole.</param>
    public static Chart Of(FaceSurface surface, FaceLoop[] loops, double closingGap)
    {
        var samples = loops.SelectMany(loop => loop.Uses).SelectMany(SamplesOf);
        return surface.Kind switch
        {
            SurfaceKind.Plane => new PlaneChart(surface.Origin, surface.Axis),
            SurfaceKind.Cylinder => new ConeChart(new(surface.Origin, surface.Axis), surface.Radius, 0),
            SurfaceKind.Cone => ConeChart.OfNappeThrough(samples, surface),
            SurfaceKind.Sphere => TorusChart.OfSphereAvoiding(samples, surface),
            SurfaceKind.Torus => new TorusChart(new(surface.Origin, surface.Axis), surface.Radius, surface.MinorRadius),
            _ => SplineChart.Of(surface.Nurbs!, closingGap),
        };

        static IEnumerable<Point3> SamplesOf(OrientedEdge use) =>
            Enumerable.Range(0, 17).Select(k => use.Edge.Curve.PointAt(use.Edge.Curve.Domain.At(k / 16.0)));
    }

    public abstract Point3 PointAt(Vec2 at);

    /// <summary>Returns the point, and writes Su and Sv.</summary>
    public abstract Point3 TangentsAt(Vec2 at, out Vec3 alongU, out Vec3 alongV);

    /// <summary>Returns the point, and writes the unit normal, which is a limit at a pole.</summary>
    public abstract Point3 NormalAt(Vec2 at, out Vec3 normal);

    /// <summary>The parameters of the nearest point of the whole surface.</summary>
    public abstract Vec2 Project(Point3 point);

    /// <summary>The parameters of a locally nearest point, in the period of a guess.</summary>
    public virtual Vec2 Project(Point3 point, Vec2 guess) => Unwrap(Project(point), guess);

    /// <summary>
    /// The signed distance of a point near the surface: its height above a tangent plane within some slip of its foot.
    /// </summary>
    public abstract double DistanceTo(Point3 point, Vec2 guess, double slip = 0);

    /// <summary>The ends of a range, and the values inside it that part it into pieces which a Gauss rule integrates.</summary>
    public abstract double[] Breaks(SurfaceDirection direction, Interval range);

    /// <summary>An exact NURBS form that covers a rectangle of parameters, with the same normal.</summary>
    public abstract NurbsSurface ToNurbs(Interval rangeU, Interval rangeV);

    /// <summary>A box that holds a rectangle of parameters, given one that holds the boundary of a face in it.</summary>
    public abstract Box3 HullOf(Interval rangeU, Interval rangeV, Box3? boundary);

    /// <summary>The parameters that a user of the surface knows a point by.</summary>
    public virtual Vec2 SurfaceParameters(Vec2 at) => at;

    /// <summary>The same point, moved by whole periods to lie nearest to another.</summary>
    public Vec2 Unwrap(Vec2 at, Vec2 near) => new(
        Period.X > 0 ? at.X + Period.X * Math.Round((near.X - at.X) / Period.X) : at.X,
        Period.Y > 0 ? at.Y + Period.Y * Math.Round((near.Y - at.Y) / Period.Y) : at.Y);

    /// <summary>
    /// The pole that is within a distance of a point. Where both are, as on a horn torus, the one nearer to some v.
    /// </summary>
    public Pole PoleAt(Point3 point, double radius, double nearV)
    {
        bool isLower = LowerPole?.DistanceTo(point) <= radius, isUpper = UpperPole?.DistanceTo(point) <= radius;
        return isLower && (!isUpper || nearV < DomainV.Middle) ? Pole.Lower : isUpper ? Pole.Upper : Pole.None;
    }

    /// <summary>The v of a pole.</summary>
    public double VOf(Pole pole) => pole == Pole.Lower ? DomainV.Start : DomainV.End;

    /// <summary>The velocity in parameters whose image is nearest to a velocity in space: one step of Gauss-Newton.</summary>
    public static Vec2 Pull(Vec3 velocity, Vec3 alongU, Vec3 alongV)
    {
        var normal = alongU.Cross(alongV);
        double square = normal.LengthSquared;
        return square > 0
            ? new Vec2(velocity.Cross(alongV).Dot(normal), alongU.Cross(velocity).Dot(normal)) / square
            : Vec2.Zero;
    }

    /// <summary>A range of an angle in equal parts of at most an eighth of a turn.</summary>
    private protected static double[] Octants(Interval range)
    {
        int count = Math.Max(1, (int)Math.Ceiling(Math.Abs(range.Length) / (Math.PI / 4) - 1e-9));
        var breaks = new double[count + 1];
        for (int i = 0; i <= count; i++)
            breaks[i] = range.At((double)i / count);
        return breaks;
    }
}
