namespace Batten.SurfacePairs;

/// <summary>The two surfaces and the tolerance, in local coordinates in which the smaller surface has a size near 1.</summary>
/// <remarks>Every <see cref="Vec3"/> position and every length in this namespace is local.</remarks>
internal sealed class SurfacePair
{
    // Shares of the tolerance must still be well above the rounding of the results, and of the work.
    private const double LeastOverRounding = 4, LeastOverNoise = 32;

    private readonly Point3 origin;
    private readonly double unit;

    public SurfacePair(NurbsSurface first, NurbsSurface second, double tolerance)
    {
        Box3 one = first.Tree.Boxes.Bounds, other = second.Tree.Boxes.Bounds, both = one.Union(other);
        RequireResolvable(tolerance, both.Magnitude);

        var smaller = one.Size.Length <= other.Size.Length ? one : other;
        origin = smaller.Center;
        unit = Math.ScaleB(1, Math.ILogB(Math.Max(smaller.Size.Length, tolerance)));
        (WorldTolerance, Tolerance) = (tolerance, tolerance / unit);

        int degree = Math.Max(first.DegreeU + first.DegreeV, second.DegreeU + second.DegreeV);
        double reach = Math.Max(ToLocal(both.Min).Magnitude, ToLocal(both.Max).Magnitude);
        Noise = Math.Sqrt(degree) * Rounding.Resolution(reach);
        DataNoise = Noise + Rounding.Resolution(both.Magnitude / unit);
        Guard.Resolvable(tolerance, LeastOverNoise * Noise * unit, Invariant($"on surfaces that span {both.Size.Length:G3}"));

        (First, Second) = (new Operand(first, this), new Operand(second, this));
        (Crossing, Tangent) = (new CrossingTrack(this), new TangentTrack(this));
    }

    public Operand First { get; }

    public Operand Second { get; }

    public CrossingTrack Crossing { get; }

    public TangentTrack Tangent { get; }

    public double Tolerance { get; }

    public double WorldTolerance { get; }

    /// <summary>The widest gap that may count as contact.</summary>
    public double WidestGap => 1.1 * Tolerance;

    /// <summary>A generous width for the zone of contact around a tangent point, at curvatures near 1.</summary>
    public double ZoneSize => 4 * Math.Sqrt(Tolerance);

    /// <summary>The rounding error of an evaluated point.</summary>
    public double Noise { get; }

    /// <summary>The same with the rounding of the control points, which is larger far from the world's origin.</summary>
    public double DataNoise { get; }

    public Operand this[int operand] => operand == 0 ? First : Second;

    public static void RequireResolvable(double tolerance, double magnitude)
    {
        Guard.FiniteAndPositive(tolerance);
        Guard.Resolvable(
            tolerance, LeastOverRounding * Rounding.Resolution(magnitude), Invariant($"at coordinates of {magnitude:G3}"));
    }

    public Vec3 ToLocal(Point3 point) => (point - origin) / unit;

    public double ToLocal(double length) => length / unit;

    public Point3 ToWorld(Vec3 point) => origin + unit * point;

    public double ToWorld(double length) => unit * length;

    public SurfacePairPoint ToResult(PairPoint point)
    {
        var ((u, v), (otherU, otherV)) = point.Patches.ToDomains(point.At);
        return new SurfacePairPoint(u, v, otherU, otherV, ToWorld(point.Patches.At(point.At.Clamped()).First.Point));
    }

    /// <summary>Each two patches whose boxes are within the tolerance.</summary>
    public List<PatchPair> NearbyPatches()
    {
        List<PatchPair> pairs = [];
        First.Surface.Tree.Boxes.FindPairs(
            Second.Surface.Tree.Boxes, WorldTolerance, (i, j) => pairs.Add(new PatchPair(First[i], Second[j])));
        return pairs;
    }

    /// <summary>The error for a place where the search or the tracing has to give up.</summary>
    public InvalidOperationException Unresolved(PairPoint place, string cause)
    {
        var (u, v, otherU, otherV, point) = ToResult(place);
        return new InvalidOperationException(
            Invariant($"The intersection cannot be resolved near {point:G6}, at (u, v) = ({u:G6}, {v:G6}) on the first surface ")
            + Invariant($"and ({otherU:G6}, {otherV:G6}) on the second: {cause}."));
    }
}
