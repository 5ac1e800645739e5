namespace Batten.Offsets;

/// <summary>Cuts the source into guides that bend a little and one way, and finds where their offsets run forward.</summary>
/// <remarks>
/// With H the hodograph's numerator and w the weight, the curvature is w² (H × H') / |H|³. The offset at distance d has the
/// source's tangent times 1 - κd, so it runs backward where κd is above 1. Such a stretch is always too near to the source.
/// </remarks>
internal static class CurvatureSplitting
{
    // The cosine of the widest angle between a guide's headings and their mean: an eighth of a circle just passes.
    private const double Narrow = 0.92;

    /// <summary>The start and the guides of each run of the source between jumps. A point has no guides.</summary>
    public static List<(Vec2 Start, List<SourceSegment> Guides)> Strands(OffsetSource sheet)
    {
        var tree = sheet.Curve.Tree;
        List<(Vec2 Start, List<SourceSegment> Guides)> strands = [];
        var features = sheet.Pieces.Select(piece => new Feature(
            piece.Segment is not { } segment ? SegmentKind.FreeForm : segment.IsLine ? SegmentKind.Line : SegmentKind.Arc)).ToArray();
        Span<Homogeneous> room = stackalloc Homogeneous[Hodograph.Room(tree.Order - 1)];
        var end = Vec2.Zero;
        for (int piece = 0, feature = 0; piece < tree.Count; piece++)
        {
            while (feature + 1 < features.Length && sheet.Pieces[feature].Domain.End <= tree.ParameterAt(new SegmentParameter(piece, 0))
                && sheet.Pieces[feature].Domain.End < tree.ParameterAt(new SegmentParameter(piece, 1)))
                feature++;

            var guide = new SourceSegment(
                features[feature], tree.OriginOf(piece).Xy, [.. tree[piece]], [.. Hodograph.Of(tree[piece], room)]);
            if (piece == 0 || (guide.PointAt(0) - end).Length > Math.Max(sheet.Tolerances.Noise, sheet.Tolerances.Flat))
                strands.Add((guide.PointAt(0), []));
            end = guide.PointAt(1);
            double doubt = tree.Order * Rounding.Resolution(guide.Points.Max(point => point.Xyz.Magnitude));
            AddNarrow(guide, doubt, sheet.Tolerances.Noise / 8, strands[^1].Guides);
        }

        return strands;
    }

    /// <summary>The ranges of a guide from <see cref="Strands"/> on which its offset runs forward.</summary>
    public static IEnumerable<Interval> ForwardRanges(SourceSegment guide, double distance)
    {
        if (guide.Headings.Length == 1 || Turning(guide) is var turning && Bernstein.At(turning, 0.5) <= 0)
            return [new Interval(0, 1)];

        var axis = guide.TangentAt(0.5);
        double slowest = guide.Headings.Min(heading => heading.Xyz.Dot(axis));
        if (distance * turning.Max() < slowest * slowest * slowest)
            return [new Interval(0, 1)];

        double[] weights = guide.Points.All(point => point.W == 1) ? [1] : [.. guide.Points.Select(point => point.W)];
        var (xs, ys) = HeadingPolynomials(guide);
        double[] speedSquared = Product(xs, xs), bend = Product(Product(weights, weights), turning);
        Bernstein.AddProduct(1, ys, ys, speedSquared);
        double[] straight = Product(Product(speedSquared, speedSquared), speedSquared), bent = Product(bend, bend);
        var excess = new double[Math.Max(straight.Length, bent.Length)];
        Bernstein.AddProduct(-1, straight, Ones(excess.Length - straight.Length + 1), excess);
        Bernstein.AddProduct(distance * distance, bent, Ones(excess.Length - bent.Length + 1), excess);
        return BetweenRoots(excess).Where(range => Bernstein.At(excess, range.Middle) <= 0);
    }

    // Halving closes in on a cusp until what is left is too short to count, and that leaves a corner of half a turn.
    private static void AddNarrow(SourceSegment guide, double doubt, double shortest, List<SourceSegment> guides)
    {
        var sum = Vec3.Zero;
        foreach (ref var heading in guide.Headings.AsSpan())
        {
            heading = heading.Xyz.Length <= doubt ? default : heading;
            sum += heading.Xyz.NormalizedOrZero();
        }

        if (Travel(guide) <= shortest)
            return;

        if (sum == Vec3.Zero || guide.Headings.Any(heading => heading.Xyz.Dot(sum) < Narrow * heading.Xyz.Length * sum.Length))
        {
            AddNarrow(guide.Part(0, 0.5), doubt / 2, shortest, guides);
            AddNarrow(guide.Part(0.5, 1), doubt / 2, shortest, guides);
        }
        else if (guide.Headings.Length == 1 || Turning(guide) is var turning
            && Bernstein.Magnitude(turning) <= doubt * turning.Length * Fastest(guide))
        {
            guides.Add(guide);
        }
        else
        {
            var parts = BetweenRoots(turning).Select(range => guide.Part(range.Start, range.End));
            guides.AddRange(parts.Where(part => Travel(part) > shortest));
        }
    }

    private static double Fastest(SourceSegment guide) => guide.Headings.Max(heading => heading.Xyz.Length);

    // No less than the length.
    private static double Travel(SourceSegment guide) => Fastest(guide) / guide.Points.Min(point => point.W * point.W);

    private static (double[] X, double[] Y) HeadingPolynomials(SourceSegment guide) =>
        (Array.ConvertAll(guide.Headings, heading => heading.X), Array.ConvertAll(guide.Headings, heading => heading.Y));

    // H × H'.
    private static double[] Turning(SourceSegment guide)
    {
        var (xs, ys) = HeadingPolynomials(guide);
        Span<double> slope = stackalloc double[xs.Length - 1];
        Bernstein.Derivative(ys, slope);
        double[] turning = Product(xs, slope);
        Bernstein.Derivative(xs, slope);
        Bernstein.AddProduct(-1, ys, slope, turning);
        return turning;
    }

    private static IEnumerable<Interval> BetweenRoots(double[] polynomial)
    {
        var roots = new double[polynomial.Length];
        double[] cuts = [0, .. roots.AsSpan(0, BernsteinRoots.Find(polynomial, roots)), 1];
        return cuts.Zip(cuts.Skip(1), (low, high) => new Interval(low, high)).Where(range => range.Length > 0);
    }

    private static double[] Product(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var product = new double[first.Length + second.Length - 1];
        Bernstein.Multiply(first, second, product);
        return product;
    }

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];
}
