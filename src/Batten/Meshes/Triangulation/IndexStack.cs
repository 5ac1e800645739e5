namespace Batten;

/// <summary>A stack of indices. Unlike the framework's generic one, it is compiled ahead of time with its users.</summary>
internal sealed class IndexStack
{
    private int[] items = new int[32];
    private int count;

    public void Push(int item)
    {
        if (count == items.Length)
            Array.Resize(ref items, 2 * count);
        items[count++] = item;
    }

    public bool TryPop(out int item)
    {
        item = count > 0 ? items[--count] : -1;
        return item >= 0;
    }
}
