namespace Batten;

/// <summary>Finds the knots at which a mesh needs separate normals or vertices on the two sides.</summary>
/// <remarks>Creases and seams are found by sampling. The bound on the distance does not depend on that.</remarks>
internal static class SmoothRanges
{
    private const double SmallestCrease = 1e-6;

    /// <summary>The ranges of one parameter between creases and possible discontinuities.</summary>
    public static List<SpanRange> Of(SurfaceSampler sampler, SurfaceDirection direction, CancellationToken cancellation)
    {
        var knots = sampler.Surface.KnotsOf(direction);
        int[] spans = knots.SpanIndices;
        List<SpanRange> ranges = [];
        for (int start = 0, next = 1; next <= spans.Length; next++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (next < spans.Length && IsSmoothBefore(next))
                continue;

            ranges.Add(new(new(start, 0), new(next - 1, 1)));
            start = next;
        }

        return ranges;

        bool IsSmoothBefore(int span)
        {
            int multiplicity = spans[span] - spans[span - 1];
            var pairs = Pairs(sampler, direction, new(span - 1, 1), new(span, 0));

            // Below the degree, a knot is a crease only where rows of control points coincide, and one sample shows that.
            return multiplicity <= knots.Degree
                && pairs.Take(multiplicity < knots.Degree ? 1 : int.MaxValue)
                    .All(pair => (pair.First.Normal - pair.Second.Normal).Length <= SmallestCrease);
        }
    }

    /// <summary>Whether the edges at the two ends of a direction are within a gap of each other.</summary>
    public static bool HasSeam(SurfaceSampler sampler, SurfaceDirection direction, double gap) =>
        Pairs(sampler, direction, new(0, 0), new(sampler.Surface.KnotsOf(direction).SpanIndices.Length - 1, 1))
            .All(pair => (pair.First.Point - pair.Second.Point).Length <= gap);

    // Two rational curves of degree p that agree at 2p + 1 parameters are the same.
    private static IEnumerable<(SurfaceSample First, SurfaceSample Second)> Pairs(
        SurfaceSampler sampler, SurfaceDirection constant, SpanPosition first, SpanPosition second)
    {
        var along = ControlNet.Across(constant);
        var knots = sampler.Surface.KnotsOf(along);
        int count = 2 * knots.Degree + 1;
        return from span in Enumerable.Range(0, knots.SpanIndices.Length)
               from k in Enumerable.Range(0, count)
               let position = new SpanPosition(span, (k + 0.5) / count)
               select (sampler.At(along, position, first), sampler.At(along, position, second));
    }
}
