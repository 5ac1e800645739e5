using System.Runtime.CompilerServices;
using System.Text;

namespace Batten.Formats;

/// <summary>Stores each entity's type and unparsed attributes, in pages that are never copied, and finds it by number.</summary>
internal sealed class StepRecords
{
    private const int TextPage = 1 << 20, RecordPage = 1 << 12, SlotsPerHash = 4;

    // Numbers index a table if that is at most so many times as long as they are many.
    private const int MostSparse = 8;

    private readonly List<Record[]> pages = [];
    private readonly List<byte[]> texts = [[]];
    private readonly List<string> types = [];
    private readonly (byte[]? Keyword, int Type)[] recentTypes = new (byte[]?, int)[1 << 10];
    private int used;
    private long highestNumber;

    // Either one more than the index of each number, or the indices in the order of the sorted numbers.
    private int[] indices = [];
    private long[]? sortedNumbers;

    public int Count { get; private set; }

    /// <summary>The bytes of all attributes.</summary>
    public long Size { get; private set; }

    public ref readonly Record this[int index] => ref pages[index / RecordPage][index % RecordPage];

    public string TypeOf(int index) => types[this[index].Type];

    public byte[] TextOf(in Record record) => texts[record.Page];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long number, int line, ReadOnlySpan<byte> type, ReadOnlySpan<byte> attributes, bool isComplex)
    {
        if (attributes.Length > texts[^1].Length - used)
        {
            texts.Add(new byte[Math.Max(attributes.Length, Math.Min(Size + RecordPage, TextPage))]);
            used = 0;
        }

        if (Count % RecordPage == 0)
            pages.Add(new Record[RecordPage]);

        attributes.CopyTo(texts[^1].AsSpan(used));
        pages[^1][Count++ % RecordPage] = new(number, line, Intern(type), texts.Count - 1, used, attributes.Length, isComplex);
        used += attributes.Length;
        Size += attributes.Length;
        highestNumber = Math.Max(highestNumber, number);
    }

    /// <summary>Readies <see cref="IndexOf"/>, and returns two records that have the same number, if there are any.</summary>
    public (int First, int Second)? Seal()
    {
        if (highestNumber <= (long)MostSparse * Count)
        {
            indices = new int[highestNumber + 1];
            for (int i = 0; i < Count; i++)
            {
                ref int slot = ref indices[this[i].Number];
                if (slot != 0)
                    return (slot - 1, i);
                slot = i + 1;
            }

            return null;
        }

        indices = [.. Enumerable.Range(0, Count)];
        sortedNumbers = Array.ConvertAll(indices, i => this[i].Number);
        Array.Sort(sortedNumbers, indices);
        for (int i = 1; i < Count; i++)
        {
            if (sortedNumbers[i] == sortedNumbers[i - 1])
                return (Math.Min(indices[i - 1], indices[i]), Math.Max(indices[i - 1], indices[i]));
        }

        return null;
    }

    /// <summary>The index of the record with a number, or -1.</summary>
    public int IndexOf(long number) => sortedNumbers is null
        ? (ulong)number < (ulong)indices.Length ? indices[number] - 1 : -1
        : Array.BinarySearch(sortedNumbers, number) is >= 0 and int found ? indices[found] : -1;

    // A keyword that lost its slot is listed again, which costs only a string.
    private int Intern(ReadOnlySpan<byte> keyword)
    {
        uint hash = 0;
        foreach (byte b in keyword)
            hash = 31 * hash + b;

        var slots = recentTypes.AsSpan((int)(hash % (uint)(recentTypes.Length - SlotsPerHash)), SlotsPerHash);
        int slot = 0;
        for (; slot < slots.Length && slots[slot].Keyword is { } known; slot++)
        {
            if (keyword.SequenceEqual(known))
                return slots[slot].Type;
        }

        slots[slot % slots.Length] = (keyword.ToArray(), types.Count);
        types.Add(Encoding.Latin1.GetString(keyword));
        return types.Count - 1;
    }

    public readonly record struct Record(long Number, int Line, int Type, int Page, int Start, int Length, bool IsComplex);
}
