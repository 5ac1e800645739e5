namespace Batten;

/// <summary>A bucket queue of half-edges, the longest first to within a factor of √2, and else in the order of arrival.</summary>
internal sealed class LargestFirstQueue
{
    // One bucket for each bit of a squared length. Each is a linked list of entries, counted from 1 so that 0 is none.
    private readonly int[] firsts = new int[64], lasts = new int[64];
    private Entry[] entries = new Entry[64];
    private ulong filled;
    private int used, free;

    public void Enqueue(int halfEdge, long lengthSquared)
    {
        if (free == 0 && used + 1 == entries.Length)
            Array.Resize(ref entries, 2 * entries.Length);

        int entry = free != 0 ? free : ++used, bucket = BitOperations.Log2((ulong)lengthSquared);
        free = free != 0 ? entries[entry].Next : 0;
        entries[entry] = new() { HalfEdge = halfEdge, LengthSquared = lengthSquared };
        (firsts[bucket] == 0 ? ref firsts[bucket] : ref entries[lasts[bucket]].Next) = entry;
        lasts[bucket] = entry;
        filled |= 1UL << bucket;
    }

    public bool TryDequeue(out int halfEdge, out long lengthSquared)
    {
        int bucket = BitOperations.Log2(filled), entry = firsts[bucket];
        (halfEdge, lengthSquared) = (entries[entry].HalfEdge, entries[entry].LengthSquared);
        if (entry == 0)
            return false;

        firsts[bucket] = entries[entry].Next;
        if (firsts[bucket] == 0)
            filled &= ~(1UL << bucket);
        (entries[entry].Next, free) = (free, entry);
        return true;
    }

    private struct Entry
    {
        public long LengthSquared;
        public int HalfEdge, Next;
    }
}
