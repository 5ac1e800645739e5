using System.Runtime.CompilerServices;

namespace Batten.Formats;

/// <summary>Streams the groups of a DXF file, each a code and a value, through one buffer.</summary>
internal abstract class GroupReader(Stream stream, DrawingBuilder drawing)
{
    /// <summary>The code of a stretch of the file that is not made of groups.</summary>
    public const int Garbled = int.MinValue;

    private const int LongestValue = 16 << 20;

    private byte[] buffer = new byte[64 << 10];
    private int start, end, textStart, textLength;

    /// <summary>The current group's code.</summary>
    public int Code { get; protected set; }

    /// <summary>Where the current group starts, for <see cref="PlaceOf"/>.</summary>
    public long Position { get; protected set; }

    /// <summary>The current value's bytes, until the next group is read.</summary>
    public ReadOnlySpan<byte> Text => buffer.AsSpan(textStart, textLength);

    /// <summary>The damage at which the groups ended, if the file goes on but no further group can be found in it.</summary>
    public string? FatalDamage { get; protected set; }

    /// <summary>How many bytes have been taken.</summary>
    protected long Offset { get; private set; }

    /// <summary>The bytes in the buffer that have not been taken.</summary>
    protected ReadOnlySpan<byte> Ahead => buffer.AsSpan(start, end - start);

    /// <summary>Moves to the next group, or returns false if the file holds no further whole one.</summary>
    public abstract bool Next();

    /// <summary>The current value as a number, or NaN if it is none.</summary>
    public abstract double Number();

    /// <summary>The current value as a whole number of 32 bits, signed or not, or a fallback if it is none.</summary>
    public int Integer(int fallback) =>
        Number() is >= int.MinValue and <= uint.MaxValue and var value ? (int)(long)value : fallback;

    /// <summary>A position as a user would look for it.</summary>
    public abstract string PlaceOf(long position);

    /// <summary>Makes the next bytes the <see cref="Text"/>, and moves past them and a separator.</summary>
    protected void Take(int length, int separator = 0)
    {
        (textStart, textLength) = (start, length);
        start += length + separator;
        Offset += length + separator;
    }

    /// <summary>Takes the bytes before a separator, or returns false if the file ends first.</summary>
    protected bool TakeUntil(byte separator)
    {
        int searched = 0, found;
        while ((found = Ahead[searched..].IndexOf(separator)) < 0)
        {
            searched = end - start;
            if (!Fill())
                return false;
        }

        Take(searched + found, 1);
        return true;
    }

    /// <summary>Reads until so many bytes are <see cref="Ahead"/>, or returns false if the file ends first.</summary>
    protected bool Require(int count)
    {
        while (end - start < count)
        {
            if (!Fill())
                return false;
        }

        return true;
    }

    /// <summary>Takes the blanks off both ends of the <see cref="Text"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Trim()
    {
        byte[] bytes = buffer;
        int from = textStart, to = textStart + textLength;
        while (from < to && bytes[to - 1] <= ' ')
            to--;
        while (from < to && bytes[from] <= ' ')
            from++;
        (textStart, textLength) = (from, to - from);
    }

    private bool Fill()
    {
        if (start > 0)
        {
            Ahead.CopyTo(buffer);
            end -= start;
            start = 0;
        }
        else if (end == buffer.Length)
        {
            if (end >= LongestValue)
                throw drawing.Error(PlaceOf(Position), Invariant($"A value passes the limit of {LongestValue >> 20} MiB."));
            Array.Resize(ref buffer, 2 * end);
        }

        int count = stream.Read(buffer.AsSpan(end));
        end += count;
        return count > 0;
    }
}
