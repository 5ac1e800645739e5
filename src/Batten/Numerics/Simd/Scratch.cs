using System.Buffers;

namespace Batten;

/// <summary>
/// Working memory that is the caller's stack if it is small, and is rented otherwise. Its contents are undefined.
/// </summary>
internal readonly ref struct Scratch<T>
{
    private readonly T[]? rented;

    /// <summary>Takes <paramref name="stack"/>, of <see cref="Scratch.OnStack"/> items, if it is long enough.</summary>
    public Scratch(int length, Span<T> stack)
    {
        rented = length > stack.Length ? ArrayPool<T>.Shared.Rent(length) : null;
        Span = rented is null ? stack[..length] : rented.AsSpan(0, length);
    }

    public Span<T> Span { get; }

    public void Dispose()
    {
        if (rented is not null)
            ArrayPool<T>.Shared.Return(rented);
    }
}

internal static class Scratch
{
    /// <summary>How many items to put on the stack for a buffer: all of a short one, and none of a long one.</summary>
    public static int OnStack(int length) => length <= 256 ? length : 0;
}
