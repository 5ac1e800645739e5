namespace Batten.Offsets;

/// <summary>Cuts the source into segments that bend a little and one way, and finds where their offsets run forward.</summary>
/// <remarks>
/// With H the hodograph's numerator and w the weight, the curvature is w² (H × H') / |H|³. The offset at distance d has the
/// source's tangent times 1 - κd, so it runs backward where κd is above 1. Such a stretch is always too near to the source.
/// </remarks>
internal static class CurvatureSplitting
{
    // The cosine of the widest angle between a source segment's tangents and their mean: an eighth of a circle just passes.
    private const double LeastCosine = 0.92;

    /// <summary>The start and the segments of each continuous component of the source. A point has no segments.</summary>
    public static List<(Vec2 Start, List<SourceSegment> SourceSegments)> Components(OffsetSource source)
    {
        var tree = source.Curve.Tree;
        List<(Vec2 Start, List<SourceSegment> SourceSegments)> components = [];
        var features = source.Pieces.Select(piece => new Feature(
            piece.Segment is not { } exact ? SegmentKind.FreeForm : exact.IsLine ? SegmentKind.Line : SegmentKind.Arc)).ToArray();
        Span<Homogeneous> room = stackalloc Homogeneous[Hodograph.MaxCount(tree.Order - 1)];
        var end = Vec2.Zero;
        for (int piece = 0, feature = 0; piece < tree.Count; piece++)
        {
            while (feature + 1 < features.Length
                && source.Pieces[feature].Domain.End <= tree.ParameterAt(new SegmentParameter(piece, 0))
                && source.Pieces[feature].Domain.End < tree.ParameterAt(new SegmentParameter(piece, 1)))
                feature++;

            var segment = new SourceSegment(
                features[feature], tree.OriginOf(piece).Xy, [.. tree[piece]], [.. Hodograph.Of(tree[piece], room)]);
            if (piece == 0 || (segment.PointAt(0) - end).Length > Math.Max(source.Tolerances.Noise, source.Tolerances.Flat))
                components.Add((segment.PointAt(0), []));
            end = segment.PointAt(1);
            double error = tree.Order * Rounding.Resolution(segment.Points.Max(point => point.Xyz.Magnitude));
            AddNarrow(segment, error, source.Tolerances.Noise / 8, components[^1].SourceSegments);
        }

        return components;
    }

    /// <summary>The ranges of a source segment from <see cref="Components"/> on which its offset runs forward.</summary>
    public static IEnumerable<Interval> ForwardRanges(SourceSegment segment, double distance)
    {
        if (segment.Tangents.Length == 1 || Turning(segment) is var turning && Bernstein.At(turning, 0.5) <= 0)
            return [new Interval(0, 1)];

        var axis = segment.TangentAt(0.5);
        double slowest = segment.Tangents.Min(tangent => tangent.Xyz.Dot(axis));
        if (distance * turning.Max() < slowest * slowest * slowest)
            return [new Interval(0, 1)];

        double[] weights = segment.Points.All(point => point.W == 1) ? [1] : [.. segment.Points.Select(point => point.W)];
        var (xs, ys) = TangentPolynomials(segment);
        double[] speedSquared = Product(xs, xs), bend = Product(Product(weights, weights), turning);
        Bernstein.AddProduct(1, ys, ys, speedSquared);
        double[] straight = Product(Product(speedSquared, speedSquared), speedSquared), bent = Product(bend, bend);
        var excess = new double[Math.Max(straight.Length, bent.Length)];
        Bernstein.AddProduct(-1, straight, Ones(excess.Length - straight.Length + 1), excess);
        Bernstein.AddProduct(distance * distance, bent, Ones(excess.Length - bent.Length + 1), excess);
        return BetweenRoots(excess).Where(range => Bernstein.At(excess, range.Middle) <= 0);
    }

    // Halving closes in on a cusp until what is left is too short to count, and that leaves a corner of half a turn.
    private static void AddNarrow(SourceSegment segment, double error, double shortest, List<SourceSegment> segments)
    {
        var sum = Vec3.Zero;
        foreach (ref var tangent in segment.Tangents.AsSpan())
        {
            tangent = tangent.Xyz.Length <= error ? default : tangent;
            sum += tangent.Xyz.NormalizedOrZero();
        }

        if (LengthBound(segment) <= shortest)
            return;

        if (sum == Vec3.Zero
            || segment.Tangents.Any(tangent => tangent.Xyz.Dot(sum) < LeastCosine * tangent.Xyz.Length * sum.Length))
        {
            AddNarrow(segment.Part(0, 0.5), error / 2, shortest, segments);
            AddNarrow(segment.Part(0.5, 1), error / 2, shortest, segments);
        }
        else if (segment.Tangents.Length == 1 || Turning(segment) is var turning
            && Bernstein.Magnitude(turning) <= error * turning.Length * MostSpeed(segment))
        {
            segments.Add(segment);
        }
        else
        {
            var parts = BetweenRoots(turning).Select(range => segment.Part(range.Start, range.End));
            segments.AddRange(parts.Where(part => LengthBound(part) > shortest));
        }
    }

    private static double MostSpeed(SourceSegment segment) => segment.Tangents.Max(tangent => tangent.Xyz.Length);

    // No less than the length.
    private static double LengthBound(SourceSegment segment) => MostSpeed(segment) / segment.Points.Min(p => p.W * p.W);

    private static (double[] X, double[] Y) TangentPolynomials(SourceSegment segment) =>
        (Array.ConvertAll(segment.Tangents, tangent => tangent.X), Array.ConvertAll(segment.Tangents, tangent => tangent.Y));

    // H × H'.
    private static double[] Turning(SourceSegment segment)
    {
        var (xs, ys) = TangentPolynomials(segment);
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
