using static Batten.SurfaceDirection;

namespace Batten;

/// <summary>Knuth's estimate of the size of a search tree: a random descent of d halvings stands for 2^d cells.</summary>
internal static class CellCountEstimate
{
    private const int Descents = 500;

    public static double Of(SurfaceSampler sampler, SplitRule rule, List<SpanRange> rangesU, List<SpanRange> rangesV)
    {
        // One descent into a singular spot inflates a mean, so the least of several is taken.
        var random = new Random(1);
        double mean = Enumerable.Range(0, 3).Min(_ => Enumerable.Range(0, Descents).Average(_ => Descend()));
        return mean * rangesU.Count * rangesV.Count;

        double Descend()
        {
            SpanRange u = rangesU[random.Next(rangesU.Count)], v = rangesV[random.Next(rangesV.Count)];
            double cells = 1;
            for (; Choose(u, v) is { } direction; cells *= 2)
                (u, v) = direction == U ? (Half(u), v) : (u, Half(v));
            return cells;
        }

        SurfaceDirection? Choose(SpanRange u, SpanRange v) => rule.Choose(new CellCorners(
            sampler.At(u.Start, v.Start), sampler.At(u.End, v.Start), sampler.At(u.End, v.End), sampler.At(u.Start, v.End)));

        SpanRange Half(SpanRange range) => random.Next(2) == 0 ? range.LowHalf : range.HighHalf;
    }
}
