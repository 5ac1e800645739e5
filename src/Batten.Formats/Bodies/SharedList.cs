using System.Collections.ObjectModel;

namespace Batten.Formats;

/// <summary>A list that nobody can change, so that many records can hold it without a copy each.</summary>
internal sealed class SharedList<T> : ReadOnlyCollection<T>
{
    private SharedList(T[] items)
        : base(items)
    {
    }

    public static SharedList<T> Of(IEnumerable<T> items) => items as SharedList<T> ?? new([.. items]);
}
