namespace Batten;

/// <summary>A curve's signed distance from a plane, as a function of the parameter.</summary>
/// <remarks>
/// The distance is a scalar spline whose coefficients are the heights of the control points. It is monotone between its knots,
/// extremes and roots, so its values at these samples tell every place where it comes within a tolerance of zero.
/// </remarks>
internal sealed class SignedDistance(NurbsCurve curve, Func<Point3, double> heightOf, double tolerance)
{
    private readonly List<Sample> samples = [];
    private readonly ControlPolygon heights = new(
        curve.Knots, Array.ConvertAll(curve.Polygon.Points, point => new Point3(heightOf(point), 0, 0)), curve.Polygon.Weights);

    private enum SampleKind
    {
        SpanStart,
        SpanStartAfterGap,
        Extreme,
        Root,
        SpanEnd,
    }

    /// <summary>The contacts in order. With a tolerance of 0, those of a polynomial curve of degree 1 are exact.</summary>
    /// <remarks>With <paramref name="joinEnds"/>, contacts at the start and at the end are taken as one.</remarks>
    public static List<PlaneContact> Meetings(
        NurbsCurve curve, Func<Point3, double> heightOf, double tolerance, bool joinEnds = false)
    {
        var distance = new SignedDistance(curve, heightOf, tolerance);
        int previous = -1;
        foreach (int span in curve.Knots.SpanIndices)
        {
            bool hasGap = previous >= 0 && span - previous > curve.Degree
                && curve.Points[previous].DistanceTo(curve.Points[span - curve.Degree]) > tolerance;
            distance.SampleSpan(span, hasGap ? SampleKind.SpanStartAfterGap : SampleKind.SpanStart);
            previous = span;
        }

        return distance.Scan(joinEnds);
    }

    /// <summary>The signed distance from a plane, with an exact sign.</summary>
    /// <exception cref="ArgumentException">The plane is not finite, or its normal is zero.</exception>
    public static Func<Point3, double> Above(Plane3 plane)
    {
        Guard.Finite(plane.Origin, "plane's origin");
        var normal = Guard.Direction(plane.Normal, "plane's normal");
        return point => Height(normal, point - plane.Origin, Predicates.Side(plane, point));
    }

    /// <summary>The signed distance to the left of a line, seen from the tip of a unit vector, with an exact sign.</summary>
    public static Func<Point3, double> LeftOf(Line3 line, Vec3 view)
    {
        var left = view.Cross(line.Direction.Normalized()).Normalized();
        return point => Height(left, point - line.From, Predicates.Turn(line.From, line.To, point, view));
    }

    /// <summary>How far rounding can move a curve's heights over a plane through <paramref name="origin"/>.</summary>
    public static double Noise(NurbsCurve curve, Point3 origin)
    {
        var hull = Box3.Around(curve.Points);
        return Rounding.Resolution(Math.Max(hull.Magnitude, origin.Magnitude))
            + curve.Degree * Rounding.Resolution(hull.Size.Length);
    }

    // Where the computed sign is wrong, the value is within rounding of zero, and so is its opposite.
    private static double Height(Vec3 normal, Vec3 offset, int sign) =>
        sign * (normal.Dot(offset) is not 0 and var value ? Math.Abs(value) : Rounding.Unit * offset.Magnitude + double.Epsilon);

    private void SampleSpan(int span, SampleKind first)
    {
        var interval = curve.Knots.IntervalOf(span);
        var range = Box3.Around(heights.PointsOf(span));
        if (range.Min.X > tolerance || range.Max.X < -tolerance)
        {
            // The polygon stays clear, so the curve does, and any of its heights gives the side.
            samples.Add(new Sample(interval.Start, range.Min.X, span, first));
            samples.Add(new Sample(interval.End, range.Min.X, span, SampleKind.SpanEnd));
            return;
        }

        int degree = curve.Degree;
        Span<Homogeneous> piece = stackalloc Homogeneous[degree + 1];
        Span<double> values = stackalloc double[degree + 1], weights = stackalloc double[degree + 1];
        heights.ExtractBezier(span, interval, Point3.Origin, piece);
        double scale = range.Magnitude > 0 ? Math.ScaleB(1, Math.ILogB(range.Magnitude)) : 1;
        Span<Homogeneous> scaled = stackalloc Homogeneous[degree + 1];
        for (int i = 0; i <= degree; i++)
        {
            scaled[i] = piece[i] / new Homogeneous(scale, 1, 1, 1);
            (values[i], weights[i]) = (scaled[i].X, scaled[i].W);
        }

        Span<double> extremes = stackalloc double[2 * degree], roots = stackalloc double[degree];
        extremes = extremes[..Hodograph.FindExtremes(scaled, axis: 0, extremes)];
        roots = roots[..BernsteinRoots.Find(values, roots)];

        samples.Add(new Sample(interval.Start, piece[0].Projected.X, span, first));
        for (int extreme = 0, root = 0; extreme < extremes.Length || root < roots.Length;)
        {
            bool isRoot = extreme == extremes.Length || (root < roots.Length && roots[root] < extremes[extreme]);
            double u = isRoot ? roots[root++] : extremes[extreme++];
            double height = isRoot ? 0 : scale * (Bernstein.At(values, u) / Bernstein.At(weights, u));
            samples.Add(new Sample(interval.At(u), height, span, isRoot ? SampleKind.Root : SampleKind.Extreme));
        }

        samples.Add(new Sample(interval.End, piece[^1].Projected.X, span, SampleKind.SpanEnd));
    }

    private List<PlaneContact> Scan(bool joinEnds)
    {
        List<PlaneContact> contacts = [];
        List<Sample> firstRun = [], run = [];
        int before = 0;
        for (int first = 0, next; first < samples.Count; first = next)
        {
            next = first + 1;
            int side = SideAt(first);
            if (side != 0)
            {
                if (side == -before && SideAt(first - 1) != 0)
                    contacts.Add(At(samples[first], before, side, HasGapBefore(first)) with { InPlane = !HasGapBefore(first) });
                before = side;
                continue;
            }

            while (next < samples.Count && SideAt(next) == 0 && !HasGapBefore(next))
                next++;
            int after = next < samples.Count ? SideAt(next) : 0;
            run = samples.GetRange(first, next - first);
            firstRun = first == 0 ? run : firstRun;
            contacts.Add(Summarize(run, before, after, HasGapBefore(first) || HasGapBefore(next)));
        }

        if (joinEnds && contacts.Count > 1 && SideAt(0) == 0 && SideAt(samples.Count - 1) == 0)
            JoinEnds(contacts, [.. firstRun, .. run]);
        return contacts;
    }

    private void JoinEnds(List<PlaneContact> contacts, List<Sample> seam)
    {
        var (first, last) = (contacts[0], contacts[^1]);
        if (first.Parameters.Length == 0 && last.Parameters.Length == 0)
        {
            contacts[0] = PointOf(seam, last.Before, first.After, first.AtJump || last.AtJump);
            contacts.RemoveAt(contacts.Count - 1);
            contacts.Sort((one, other) => one.Parameters.Start.CompareTo(other.Parameters.Start));
        }
        else if (first.Parameters.Length == 0 || last.Parameters.Length == 0)
        {
            // The point is only the end of the overlap on the other side of the seam.
            contacts.RemoveAt(first.Parameters.Length == 0 ? 0 : contacts.Count - 1);
        }
    }

    private int SideAt(int index) => Math.Abs(samples[index].Height) <= tolerance ? 0 : Math.Sign(samples[index].Height);

    private bool HasGapBefore(int index) => index < samples.Count && samples[index].Kind == SampleKind.SpanStartAfterGap;

    /// <summary>One contact for consecutive samples that are all within the tolerance.</summary>
    private PlaneContact Summarize(List<Sample> run, int before, int after, bool atJump)
    {
        var lying = run.FindAll(sample => sample.Kind == SampleKind.SpanEnd && LiesInPlane(sample.Span, run[0]));
        if (lying.Count > 0
            && Box3.Around(curve.Points[(lying[0].Span - curve.Degree)..(lying[^1].Span + 1)]).Size.Length > tolerance)
        {
            var stretch = new Interval(curve.Knots[lying[0].Span], lying[^1].Parameter);
            return new PlaneContact(stretch, curve.PointAt(stretch.Start), before, after, atJump, InPlane: true);
        }

        return PointOf(run, before, after, atJump);
    }

    private PlaneContact PointOf(List<Sample> run, int before, int after, bool atJump)
    {
        // A touch is placed at its extreme, which is a simple root of the slope and so far more accurate than a double root.
        var best = before == after && before != 0
            ? run.MinBy(sample => sample.Kind == SampleKind.Root ? double.MaxValue : before * sample.Height)
            : run.MinBy(sample => Math.Abs(sample.Height));
        return At(best, before, after, atJump);
    }

    // A very short span fits within the tolerance at any tangency; its control points show that it is only passing.
    // Those of a spline that stays small can be larger than it by the condition number of the basis, about 2^degree.
    private bool LiesInPlane(int span, Sample runStart) =>
        (runStart.Span < span || runStart.Kind is SampleKind.SpanStart or SampleKind.SpanStartAfterGap)
        && Box3.Around(heights.PointsOf(span)).Magnitude <= Math.ScaleB(tolerance, curve.Degree);

    private PlaneContact At(Sample sample, int before, int after, bool atJump)
    {
        double t = sample.Parameter;
        var point = curve.PointAt(t, t == curve.Knots[sample.Span + 1] ? Side.Left : Side.Right);
        return new PlaneContact(new Interval(t, t), point, before, after, atJump, InPlane: true);
    }

    private readonly record struct Sample(double Parameter, double Height, int Span, SampleKind Kind);
}
