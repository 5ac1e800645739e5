namespace Batten;

/// <summary>Every so many items of a span: a curve's control points, or one row or column of a surface's.</summary>
internal readonly ref struct Strided<T>(Span<T> items, int length, int stride)
{
    private readonly Span<T> items = items;

    public int Length { get; } = length;

    public ref T this[int index] => ref items[index * stride];

    public static implicit operator Strided<T>(Span<T> items) => new(items, items.Length, 1);

    public static implicit operator Strided<T>(T[] items) => items.AsSpan();

    public Strided<T> Slice(int start, int count) => new(items[(start * stride)..], count, stride);

    public T[] ToArray()
    {
        var copy = new T[Length];
        for (int i = 0; i < copy.Length; i++)
            copy[i] = this[i];
        return copy;
    }
}
