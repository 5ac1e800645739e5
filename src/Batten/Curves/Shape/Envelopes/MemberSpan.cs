namespace Batten;

/// <summary>One span of an <see cref="ExtendedMember"/>: a rational polynomial curve whose weight may have roots.</summary>
internal sealed class MemberSpan
{
    // Closer to a pole than this share of the largest weight, half of a point's digits may be rounding.
    private const double LeastWeight = 1e-9;

    // A part halved this often is below the resolution of its span.
    private const int MostHalvings = 53;

    private readonly NurbsCurve curve;
    private readonly int span;
    private readonly Point3 origin;
    private readonly Homogeneous[] points, bezier;
    private readonly double[] weights;

    public MemberSpan(EnvelopeFamily family, double tau, int span)
    {
        (curve, this.span) = (family.Curve, span);
        (Interval, origin) = (curve.Knots.IntervalOf(span), curve.Points[span]);
        Span<Homogeneous> row = stackalloc Homogeneous[curve.Degree + 1];
        curve.Polygon.Localize(span, origin, row);
        points = row[..Blossom.Cut(curve.Knots, span, tau, family.Level, row).Length].ToArray();
        if (!Array.TrueForAll(points, point => point.Xyz.IsFinite && double.IsFinite(point.W)))
            throw new InvalidOperationException(Invariant($"On {Interval} the member {tau} is beyond the range of doubles."));

        bezier = BezierOn(Interval);
        weights = Array.ConvertAll(bezier, point => point.W);
        Poles = [.. RootsOf(weights).Concat(weights.All(weight => weight == 0) ? [Interval.Start, Interval.End] : [])];
    }

    public Interval Interval { get; }

    public double[] Poles { get; }

    public double StartWeight => weights[0];

    public double EndWeight => weights[^1];

    /// <summary>A member has a lower degree than the curve, so it may be discontinuous where the curve is not.</summary>
    public bool IsContinuousAtStart => curve.Knots.MultiplicityOf(Interval.Start) < points.Length;

    /// <summary>The Bézier curves, in order, that make up what lies in a window and clear of the poles.</summary>
    public List<NurbsCurve> PiecesIn(Box3 window)
    {
        double least = Poles.Length == 0 ? 0 : LeastWeight * Bernstein.Magnitude(weights);
        Vec3 low = window.Min - origin, high = window.Max - origin;
        SortedSet<double> cuts =
        [
            Interval.Start, Interval.End, .. Poles,
            .. RootsOf(Array.ConvertAll(weights, weight => weight - least)),
            .. RootsOf(Array.ConvertAll(weights, weight => weight + least)),
            .. Crossings(0, low.X), .. Crossings(1, low.Y), .. Crossings(2, low.Z),
            .. Crossings(0, high.X), .. Crossings(1, high.Y), .. Crossings(2, high.Z),
        ];

        List<NurbsCurve> pieces = [];
        foreach (var part in cuts.Zip(cuts.Skip(1), (start, end) => new Interval(start, end)))
        {
            var middle = Bezier.At(bezier, Interval.FractionOf(part.Middle));
            if (Math.Abs(middle.W) > least && window.Contains(origin + middle.Projected))
                AddPieces(part, Math.Sign(middle.W), MostHalvings, pieces);
        }

        return pieces;
    }

    // The weight keeps its sign on the part, so its coefficients come to do so too, except on a sliver that holds a root.
    private void AddPieces(Interval part, int sign, int halvings, List<NurbsCurve> pieces)
    {
        var control = BezierOn(part);
        double heaviest = control.Max(point => sign * point.W), middle = part.Middle;
        if (Array.TrueForAll(control, point => sign * point.W > 0))
        {
            double[] knots = [.. Enumerable.Repeat(part.Start, control.Length), .. Enumerable.Repeat(part.End, control.Length)];
            var cartesian = Array.ConvertAll(control, point => origin + point.Projected);
            pieces.Add(new NurbsCurve(
                control.Length - 1, knots, cartesian, Array.ConvertAll(control, point => sign * point.W / heaviest)));
        }
        else if (heaviest > 0 && halvings > 0 && middle > part.Start && middle < part.End)
        {
            AddPieces(part with { End = middle }, sign, halvings - 1, pieces);
            AddPieces(part with { Start = middle }, sign, halvings - 1, pieces);
        }
    }

    private Homogeneous[] BezierOn(Interval part)
    {
        Homogeneous[] control = [.. points];
        Blossom.ToBezier(curve.Knots, span, part, control);
        return curve.IsRational ? control : Array.ConvertAll(control, point => point / point.SpreadW);
    }

    private double[] Crossings(int axis, double level)
    {
        // A face so far away that these products overflow is never reached.
        var heights = Array.ConvertAll(bezier, point => point.Lanes[axis] - level * point.W);
        return Array.TrueForAll(heights, double.IsFinite) ? RootsOf(heights) : [];
    }

    private double[] RootsOf(double[] coefficients)
    {
        var roots = new double[coefficients.Length];
        return Array.ConvertAll(roots[..BernsteinRoots.Find(coefficients, roots)], Interval.At);
    }
}
