using System.Buffers;

namespace Batten;

/// <summary>A growing list of values in rented memory, for working data that would keep the garbage collector busy.</summary>
/// <remarks>Adding may move the items, so no reference or span outlives the next <see cref="Add"/>.</remarks>
internal sealed class PooledList<T> : IDisposable
    where T : unmanaged
{
    private T[] items = ArrayPool<T>.Shared.Rent(64);

    public int Count { get; private set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    /// <summary>Returns the new item's index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(in T item)
    {
        if (Count == items.Length)
            Grow();
        items[Count] = item;
        return Count++;
    }

    /// <summary>Adds items whose values are undefined, and returns the index of the first.</summary>
    public int Extend(int count)
    {
        while (Count + count > items.Length)
            Grow();
        Count += count;
        return Count - count;
    }

    /// <summary>Keeps the first so many items.</summary>
    public void Truncate(int count) => Count = count;

    public void Dispose()
    {
        ArrayPool<T>.Shared.Return(items);
        (items, Count) = ([], 0);
    }

    private void Grow()
    {
        var larger = ArrayPool<T>.Shared.Rent(checked(2 * items.Length));
        Span.CopyTo(larger);
        ArrayPool<T>.Shared.Return(items);
        items = larger;
    }
}
