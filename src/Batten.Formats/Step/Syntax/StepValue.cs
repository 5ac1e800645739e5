using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Batten.Formats;

/// <summary>An attribute or a list of them, as <see cref="StepScanner"/> left it.</summary>
internal readonly struct StepValue(StepEntity owner, byte[] page, int start, int end)
{
    /// <summary>Whether the value is left out. Some programs write a missing reference as #0.</summary>
    public bool IsUnset => Text is [(byte)'$'] or [(byte)'*'] || (Text is [(byte)'#', (byte)'0'] && Find() is null);

    public bool IsReference => Text is [(byte)'#', ..];

    /// <summary>The entity referred to. If the file has none such, the reading of curves ends.</summary>
    public StepEntity Entity => Find() ?? throw (IsReference && !IsUnset
        ? owner.File.BrokenReference(owner, $"It refers to {Quoted}, which the file does not define")
        : Unexpected("a reference"));

    /// <summary>A finite number, which may be typed, as in <c>LENGTH_MEASURE(2.)</c>.</summary>
    public double Number
    {
        get
        {
            var digits = Text is [>= (byte)'A', .., (byte)')'] ? Text[(Text.IndexOf((byte)'(') + 1)..^1] : Text;
            return DecimalParser.TryParse(digits, out double value) && double.IsFinite(value)
                ? value
                : throw Unexpected("a finite number");
        }
    }

    public int Integer => Number is var value && value == (int)value ? (int)value : throw Unexpected("a whole number in range");

    public bool Boolean => Text switch
    {
        [(byte)'.', (byte)'T' or (byte)'U', ..] => true,
        [(byte)'.', (byte)'F', ..] => false,
        _ => throw Unexpected(".T. or .F."),
    };

    /// <summary>The word of an enumeration, or null.</summary>
    public string? Word => Text is [(byte)'.', .. var word, (byte)'.'] ? Encoding.ASCII.GetString(word) : null;

    /// <summary>The text of a string, or null for anything else, and for what programs write where they have no name.</summary>
    public string? Label =>
        Text is [(byte)'\'', .. var raw, (byte)'\''] && !StepText.IsPlaceholder(raw) ? StepText.Decode(raw) : null;

    /// <summary>The first item of a list, if it has one.</summary>
    public StepValue? First => GetEnumerator() is var items && items.MoveNext() ? items.Current : null;

    /// <summary>The number of items of a list.</summary>
    public int Count
    {
        get
        {
            int count = 0;
            for (var items = GetEnumerator(); items.MoveNext();)
                count++;
            return count;
        }
    }

    /// <summary>The value as a message shows it.</summary>
    public string Quoted => Message.Quote(Encoding.UTF8.GetString(Text[..Math.Min(end - start, 100)]));

    private ReadOnlySpan<byte> Text => page.AsSpan(start, end - start);

    public StepValue this[int index] => After(index).First ?? throw owner.Fault("There are too few values");

    /// <summary>Where the part of a complex instance that starts at an index ends.</summary>
    public static int EndOfPart(ReadOnlySpan<byte> parts, int start) =>
        parts[start..].IndexOf((byte)'(') is >= 0 and int open ? Skip(parts, start + open + 1, toComma: false) + 1 : parts.Length;

    /// <summary>The entity referred to, if this is a reference and the file has it.</summary>
    public StepEntity? Find() =>
        IsReference && Utf8Parser.TryParse(Text[1..], out long number, out int digits) && digits == end - start - 1
            && owner.File.Records.IndexOf(number) is >= 0 and int index
            ? new StepEntity(owner.File, index)
            : null;

    /// <summary>The rest of a list. The comma before it stands in for the opening bracket.</summary>
    public StepValue After(int count)
    {
        var items = GetEnumerator();
        while (count > 0 && items.MoveNext())
            count--;
        return new(owner, page, items.End, end);
    }

    /// <summary>The attributes of one of the parts of a complex instance.</summary>
    public StepValue? Part(string type)
    {
        var parts = Text;
        for (int from = 1, to; from + type.Length < parts.Length; from = to)
        {
            to = EndOfPart(parts, from);
            if (parts[from + type.Length] == '(' && Ascii.Equals(parts.Slice(from, type.Length), type))
                return new StepValue(owner, page, start + from + type.Length, start + to);
        }

        return null;
    }

    public double[] Numbers()
    {
        var numbers = new double[Count];
        int count = 0;
        foreach (var item in this)
            numbers[count++] = item.Number;
        return numbers;
    }

    /// <summary>Every reference in the value, however deep in lists.</summary>
    public References AllReferences() => new(owner, page, start, end);

    public Items GetEnumerator() => Text is [(byte)'(' or (byte)',', .., (byte)')'] or [(byte)')']
        ? new(owner, page, start, end)
        : throw Unexpected("a list");

    /// <summary>The index of the bracket that closes the list in which an index lies, or of that list's next comma.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Skip(ReadOnlySpan<byte> text, int index, bool toComma)
    {
        for (int depth = 0; index < text.Length - 1; index++)
        {
            byte b = text[index];
            if (b > ',')
                continue;

            if (b == '\'')
                index += text[(index + 1)..].IndexOf(b) + 1;
            else if (b == '(')
                depth++;
            else if (b == ')' ? depth-- == 0 : b == ',' && depth == 0 && toComma)
                return index;
        }

        return text.Length - 1;
    }

    private InvalidDataException Unexpected(string wanted) => owner.Fault($"{Quoted} stands where {wanted} is needed");

    public struct Items(StepEntity owner, byte[] page, int start, int end)
    {
        private int from;

        /// <summary>The index of the comma or bracket after the current item.</summary>
        public int End { get; private set; } = start;

        public readonly StepValue Current => new(owner, page, from, End);

        public bool MoveNext()
        {
            from = End + 1;
            if (from >= end - 1)
                return false;

            End = Skip(page.AsSpan(0, end), from, toComma: true);
            return true;
        }
    }

    public struct References(StepEntity owner, byte[] page, int start, int end)
    {
        private int next = start;

        public StepValue Current { get; private set; }

        public readonly References GetEnumerator() => this;

        public bool MoveNext()
        {
            var text = page.AsSpan(0, end);
            for (; next < end && text[next] != '#'; next++)
            {
                if (text[next] == '\'')
                    next += text[(next + 1)..].IndexOf((byte)'\'') + 1;
            }

            if (next >= end)
                return false;

            int from = next;
            next = text[from..].IndexOfAny((byte)',', (byte)')') is >= 0 and int length ? from + length : end;
            Current = new(owner, page, from, next);
            return true;
        }
    }
}
