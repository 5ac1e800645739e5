using System.Runtime.InteropServices;

namespace Batten;

/// <summary>What the batch calls of curves and surfaces share.</summary>
internal static class Batches
{
    /// <summary>Points enough to hide the cost of handing them to a thread, and few enough to share the work evenly.</summary>
    public const int Chunk = 1 << 12;

    /// <summary>Works through some items on all cores, and returns how many came before the first that failed.</summary>
    /// <param name="count">The number of items.</param>
    /// <param name="chunk">How many to hand out at a time.</param>
    /// <param name="work">Takes a start and a length, and returns how many of those items came before a failure.</param>
    public static int InParallel(int count, int chunk, Func<int, int, int> work)
    {
        var failed = Parallel.For(0, (count - 1) / chunk + 1, (index, loop) =>
        {
            if (Done(index) < LengthOf(index))
                loop.Break();
        }).LowestBreakIteration;
        return failed is { } first ? (int)first * chunk + Done((int)first) : count;

        int LengthOf(int index) => Math.Min(chunk, count - index * chunk);

        int Done(int index) => work(index * chunk, LengthOf(index));
    }

    /// <summary>Refuses a buffer of points or vectors that shares memory with another argument.</summary>
    public static void CheckNoOverlap<T>(
        ReadOnlySpan<double> other, Span<T> buffer, [CallerArgumentExpression(nameof(buffer))] string name = "")
        where T : struct
    {
        if (other.Overlaps(MemoryMarshal.Cast<T, double>(buffer)))
            throw Guard.Invalid(name, $"The buffer '{name}' shares memory with another argument.");
    }
}
