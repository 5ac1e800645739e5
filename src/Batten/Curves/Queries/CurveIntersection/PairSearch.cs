namespace Batten.CurveIntersection;

/// <summary>Subdivides pairs of pieces until each pair is proved disjoint or is simple enough to solve.</summary>
/// <remarks>
/// Parts whose cones of directions are disjoint meet at most once (Sederberg and Meyers), and Newton's method finds where: a
/// <see cref="Hit"/>. Parts that run side by side are compared as a <see cref="NearParallelPair"/>. Parts far smaller than the
/// tolerance, which is what cusps end up as, are treated as points. The same point may be found several times;
/// <see cref="Clustering"/> sorts that out.
/// </remarks>
internal sealed class PairSearch
{
    // Parts are near-parallel if all their tangents lie within this angle of one another.
    private const double NearParallel = 0.4;

    // Cones this far apart are a plain crossing. Shallower ones are, if they are within the tolerance only briefly.
    private const double Steep = 0.2, Shallow = 0.02, Short = 1.0 / 16;

    // A part within this angle of its axis cannot come back to a point that it has passed.
    private const double Monotone = 0.7;

    // A hit this many radii away from the ends of its parts has no neighbor.
    private const double Clearance = 64;

    private const int MostNewtonSteps = 10;

    private readonly Dictionary<int, CurvePart> firstParts = [];
    private readonly Dictionary<int, CurvePart> secondParts;

    public PairSearch(BezierTree first, BezierTree second, double tolerance)
    {
        double magnitude = Math.Max(first.Boxes.Bounds.Magnitude, second.Boxes.Bounds.Magnitude);
        double work = (first.Order + second.Order) * Math.Max(first.Radius, second.Radius);
        Guard.Tolerance(tolerance, magnitude);
        (First, Second, Tolerance) = (first, second, tolerance);
        Noise = Rounding.Resolution(work);
        Guard.Resolvable(tolerance, 8 * Noise, "at this span size and degree");
        Exactness = Math.Min(tolerance / 4, 2 * Noise + Rounding.Resolution(magnitude));
        secondParts = first == second ? firstParts : [];
    }

    public BezierTree First { get; }

    public BezierTree Second { get; }

    public double Tolerance { get; }

    /// <summary>The error of a distance computed here.</summary>
    public double Noise { get; }

    /// <summary>The gap that rounding the control points can leave between curves that are meant to coincide.</summary>
    public double Exactness { get; }

    /// <summary>Hits that are known to be crossings and to have been found only once, as nearly all are.</summary>
    public List<Hit> Crossings { get; } = [];

    public List<Hit> Hits { get; } = [];

    public List<NearParallelPair> Pairs { get; } = [];

    public void Between(int firstPiece, int secondPiece) =>
        Search(PartOf(First, firstParts, firstPiece), PartOf(Second, secondParts, secondPiece));

    public void Within(int piece) => Search(PartOf(First, firstParts, piece));

    private static CurvePart PartOf(BezierTree tree, Dictionary<int, CurvePart> parts, int piece) =>
        parts.TryGetValue(piece, out var part) ? part : parts[piece] = new CurvePart(tree, piece);

    private bool IsPointLike(CurvePart part) => part.Size <= Tolerance / 4;

    private void Search(CurvePart part)
    {
        if (IsPointLike(part) || part.Cone < Monotone)
            return;

        var (first, second) = part.Halves;
        Search(first);
        Search(second);
        Search(first, second);
    }

    private void Search(CurvePart a, CurvePart b)
    {
        var shift = b.Origin - a.Origin;
        var offset = shift + b.Start - a.Start;
        var (s, t) = Segments.Nearest(a.Axis, new Interval(0, a.Length), offset, b.Axis, new Interval(0, b.Length));
        var link = offset + t * b.Axis - s * a.Axis;
        if (AreApart(a, b, shift, link) || Settle(a, b, shift, s, t, link))
            return;

        if (a.Size >= b.Size)
        {
            Search(a.Halves.First, b);
            Search(a.Halves.Second, b);
        }
        else
        {
            Search(a, b.Halves.First);
            Search(a, b.Halves.Second);
        }
    }

    // Tries the plane across the shortest link between the chords. As the parts get straighter it becomes the best one.
    private bool AreApart(CurvePart a, CurvePart b, Vec3 shift, Vec3 link)
    {
        double length = link.Length;
        if (length <= Tolerance)
            return false;

        var across = link / length;
        return shift.Dot(across) - b.Support(-across) - a.Support(across) > Tolerance + Noise;
    }

    // Records what two parts have in common and returns true, or returns false if they must be halved first.
    private bool Settle(CurvePart a, CurvePart b, Vec3 shift, double alongA, double alongB, Vec3 link)
    {
        double angle = (a.Axis.Dot(b.Axis) < 0 ? a.Axis + b.Axis : a.Axis - b.Axis).Length, spread = a.Cone + b.Cone;
        if (IsPointLike(a) || IsPointLike(b))
        {
            if (!(IsPointLike(a) || a.Cone < NearParallel / 4) || !(IsPointLike(b) || b.Cone < NearParallel / 4))
                return false;

            // A finely divided curve has only point-like parts, and overlaps like any other.
            if (angle + spread <= NearParallel && NearParallelPair.Between(a, b, shift, this) is { IsWithinTolerance: true } tiny)
                Pairs.Add(tiny);

            // Its crossings are placed exactly too, by the two point-like parts whose chords meet.
            if (angle - spread > Shallow && link.Length <= a.Radius + b.Radius + Noise)
                Cross(a, b, shift, alongA / a.Length, alongB / b.Length, arePointLike: true);
            AddEnds(a, b, shift);
            return true;
        }

        double margin = angle - spread;
        if (margin > Steep || (margin > Shallow && Tolerance / margin < Short * Math.Min(a.Length, b.Length)))
            return Cross(a, b, shift, alongA / a.Length, alongB / b.Length, arePointLike: false);
        if (angle + spread > NearParallel)
            return false;

        if (NearParallelPair.Between(a, b, shift, this) is { } pair)
        {
            if (pair.IsWithinTolerance is not { } within)
                return false;
            if (within)
                Pairs.Add(pair);
        }

        AddEnds(a, b, shift);
        return true;
    }

    // Newton's method: each step goes to where the two tangents come nearest, within the parts.
    private bool Cross(CurvePart a, CurvePart b, Vec3 shift, double u, double v, bool arePointLike)
    {
        for (int step = 0; step < MostNewtonSteps; step++)
        {
            var offset = shift + Bezier.At(b.Points, v, out var velocityB) - Bezier.At(a.Points, u, out var velocityA);
            double speedA = velocityA.Length, speedB = velocityB.Length;
            if (speedA <= Noise || speedB <= Noise)
                return false;

            var (tangentA, tangentB) = (velocityA / speedA, velocityB / speedB);
            var (s, t) = Segments.Nearest(
                tangentA, new Interval(-u * speedA, (1 - u) * speedA), offset,
                tangentB, new Interval(-v * speedB, (1 - v) * speedB));
            double stepA = s / speedA, stepB = t / speedB, sine = tangentA.Cross(tangentB).Length;
            (u, v) = (Math.Clamp(u + stepA, 0, 1), Math.Clamp(v + stepB, 0, 1));

            // Where a part nearly stops, a tiny move along its tangent is a long step, on which the tangent cannot be trusted.
            if ((Math.Abs(s) + Math.Abs(t)) * sine > Noise || stepA * stepA * a.Size + stepB * stepB * b.Size > Noise)
                continue;

            // A minimum above the tolerance proves nothing until the parts are as good as straight.
            double gap = (offset + t * tangentB - s * tangentA).Length;
            if (gap > Tolerance)
                return a.Radius + b.Radius <= Tolerance / 16 + Noise;

            // Point-like parts report their own ends, and so need no larger radius to stand for their neighbors.
            double radius = arePointLike ? Tolerance : Tolerance / Math.Max(sine, Shallow);
            var hit = new Hit(a.ParameterAt(u), b.ParameterAt(v), gap, radius);
            double room = Math.Min(Math.Min(u, 1 - u) * speedA, Math.Min(v, 1 - v) * speedB);
            (room > Clearance * hit.Radius ? Crossings : Hits).Add(hit);
            return true;
        }

        return false;
    }

    // Ends that lie just beyond the other part belong to no pair.
    private void AddEnds(CurvePart a, CurvePart b, Vec3 shift)
    {
        foreach (double end in (ReadOnlySpan<double>)[0, 1])
        {
            if (Approaches(a, end, b, -shift, out double v, out double gap))
                Hits.Add(new Hit(a.ParameterAt(end), b.ParameterAt(v), gap, Tolerance));
            if (Approaches(b, end, a, shift, out double u, out gap))
                Hits.Add(new Hit(a.ParameterAt(u), b.ParameterAt(end), gap, Tolerance));
        }
    }

    private bool Approaches(CurvePart part, double end, CurvePart other, Vec3 shift, out double projection, out double gap)
    {
        (projection, gap) = (0, double.PositiveInfinity);
        var point = shift + (end == 0 ? part.Start : part.End);
        if ((IsPointLike(part) || part.IsPieceEnd(end))
            && Segments.Distance(point - other.Start, other.End - other.Start) <= other.Radius + Tolerance)
            (projection, gap, _) = BezierProjection.On(other.Points, point);
        return gap <= Tolerance;
    }
}
