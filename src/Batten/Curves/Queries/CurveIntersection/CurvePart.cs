namespace Batten.CurveIntersection;

/// <summary>A piece of a curve, or a half of a half of one, with the hull and the cone of directions that hold it.</summary>
/// <remarks>Angles are chords between unit vectors, which obey the triangle inequality and need no trigonometry.</remarks>
internal sealed class CurvePart
{
    private readonly Interval fractions;
    private readonly int piece;
    private readonly double noise;
    private readonly Vec3[] hull;
    private double radius = double.NaN;
    private double cone = double.NaN;
    private (CurvePart First, CurvePart Second) halves;

    public CurvePart(BezierTree tree, int piece)
        : this(
            piece, new Interval(0, 1), tree.OriginOf(piece), tree[piece].ToArray(), Rounding.Resolution(tree.Order * tree.Radius))
    {
    }

    private CurvePart(int piece, Interval fractions, Point3 origin, Homogeneous[] points, double noise)
    {
        (this.piece, this.fractions, this.noise, Origin, Points) = (piece, fractions, noise, origin, points);
        hull = new Vec3[points.Length];
        Homogeneous low = points[0].Unweighted, high = low;
        for (int i = 0; i < points.Length; i++)
        {
            var point = points[i].Unweighted;
            hull[i] = point.Xyz;
            low = Homogeneous.Min(low, point);
            high = Homogeneous.Max(high, point);
        }

        var chord = End - Start;
        var extent = high - low;
        Size = extent.X + extent.Y + extent.Z;
        Length = chord.Length;
        Axis = Length > 0 ? chord / Length : Vec3.Zero;
    }

    /// <summary>What all the part's coordinates are relative to.</summary>
    public Point3 Origin { get; }

    public Homogeneous[] Points { get; }

    public Vec3 Start => hull[0];

    public Vec3 End => hull[^1];

    /// <summary>The direction of the chord, or zero if the ends meet.</summary>
    public Vec3 Axis { get; }

    /// <summary>The length of the chord.</summary>
    public double Length { get; }

    /// <summary>No point of the part is farther from its chord.</summary>
    public double Radius =>
        double.IsNaN(radius) ? radius = hull.Max(point => Segments.Distance(point - Start, End - Start)) : radius;

    /// <summary>No two points of the part are farther apart.</summary>
    public double Size { get; }

    /// <summary>No tangent of the part makes a wider angle with its axis.</summary>
    public double Cone => double.IsNaN(cone) ? cone = MeasureCone() : cone;

    /// <summary>Kept, because a part meets several others.</summary>
    public (CurvePart First, CurvePart Second) Halves => halves.First is null ? halves = Split() : halves;

    /// <summary>Whether a fraction of 0 or 1 is an end of the whole piece, where the curve may end or have a corner.</summary>
    public bool IsPieceEnd(double u) => fractions.At(u) is 0 or 1;

    public SegmentParameter ParameterAt(double u) => new(piece, fractions.At(u));

    /// <summary>No point of the part has a greater dot product with a direction.</summary>
    public double Support(Vec3 direction)
    {
        double most = double.NegativeInfinity;
        foreach (var point in hull)
            most = point.Dot(direction) is var height && height > most ? height : most;
        return most;
    }

    private (CurvePart, CurvePart) Split()
    {
        var (first, second) = Bezier.Split(Points, 0.5);
        return (
            new CurvePart(piece, fractions with { End = fractions.Middle }, Origin, first, noise),
            new CurvePart(piece, fractions with { Start = fractions.Middle }, Origin, second, noise));
    }

    // Every tangent is a positive combination of the sides of the control polygon. Sides that are only rounding point nowhere.
    private double MeasureCone()
    {
        double widest = Length > 0 ? 0 : 4;
        var from = Start;
        foreach (var point in hull.AsSpan(1))
        {
            var side = point - from;
            if (side.Length is var length && length > noise)
            {
                widest = Math.Max(widest, (1 / length * side - Axis).LengthSquared);
                from = point;
            }
        }

        return Math.Sqrt(widest);
    }
}
