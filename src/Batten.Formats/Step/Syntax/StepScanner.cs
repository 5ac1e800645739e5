using System.Runtime.CompilerServices;

namespace Batten.Formats;

/// <summary>Splits the clear text of ISO 10303-21 into statements, each in a form that is quick to pick apart.</summary>
/// <remarks>
/// Line breaks and comments are dropped, and spaces too unless they part two words. Outside strings, letters become capitals.
/// Inside them an apostrophe becomes <see cref="Apostrophe"/>, so that the next quote always ends the string.
/// </remarks>
internal sealed class StepScanner(Stream stream, DrawingBuilder drawing)
{
    public const byte Apostrophe = 1;

    private const int End = -1;

    // The bytes that make up nearly all of a file, and are copied as they are.
    private static readonly bool[] Plain =
        [.. Enumerable.Range(0, 256).Select(b => b is > ' ' and < 'a' and not ('\'' or '(' or ')' or '/' or ';'))];

    private readonly byte[] input = new byte[1 << 16];
    private byte[] output = new byte[1 << 17];
    private int position, available, length, line = 1;

    /// <summary>The statement, without its semicolon.</summary>
    public ReadOnlySpan<byte> Statement => output.AsSpan(0, length);

    /// <summary>The line on which the statement starts.</summary>
    public int Line { get; private set; }

    /// <summary>Whether the statement has one outermost pair of brackets, and all inside it are matched.</summary>
    public bool IsBalanced { get; private set; }

    /// <summary>Reads a statement. Returns false if the file ends first, leaving what there was of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next()
    {
        int depth = 0, outermost = 0;
        length = 0;
        SkipBlanks();
        Line = line;
        while (true)
        {
            CopyPlain();
            switch (Take())
            {
                case End:
                    return false;
                case ';':
                    IsBalanced = depth == 0 && outermost == 1;
                    return true;
                case '(':
                    outermost += depth <= 0 ? 1 : 0;
                    if (++depth > Limits.MaxNesting)
                        drawing.CheckNesting(Invariant($"line {line}"), depth);
                    Put('(');
                    break;
                case ')':
                    depth--;
                    Put(')');
                    break;
                case '\'':
                    CopyString();
                    break;
                case '/' when Peek() == '*':
                    SkipComment();
                    if (length == 0)
                    {
                        SkipBlanks();
                        Line = line;
                    }

                    break;
                case '\r' or '\n':
                    break;
                case <= ' ':
                    SkipBlanks();
                    if (length > 0 && IsInWord(output[length - 1]) && IsInWord(Peek()))
                        Put(' ');
                    break;
                case var other:
                    Put(other is >= 'a' and <= 'z' ? other - 'a' + 'A' : other);
                    break;
            }
        }
    }

    private static bool IsInWord(int b) => b is '.' or '_' or '-' || char.IsAsciiLetterOrDigit((char)b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyPlain()
    {
        var from = input;
        var to = output;
        var plain = Plain;
        int i = position, j = length, end = Math.Min(available, i + to.Length - j);
        while (i < end && plain[from[i]])
            to[j++] = from[i++];
        position = i;
        length = j;
    }

    // Some programs do not double their apostrophes, so a quote ends a string only where a value can end.
    private void CopyString()
    {
        Put('\'');
        for (int b = Take(); b != End; b = Take())
        {
            if (b != '\'')
            {
                if (b is >= ' ' or '\t')
                    Put(b);
                continue;
            }

            int quote = length;
            Put(Apostrophe);
            if (Peek() == '\'' && !output.AsSpan(0, quote).EndsWith(@"\S\"u8))
            {
                Take();
                continue;
            }

            while (Peek() is >= 0 and <= ' ')
            {
                if (Take() == ' ')
                    Put(' ');
            }

            if (Peek() is ',' or ')' or '/' or ';')
            {
                length = quote;
                Put('\'');
                return;
            }
        }
    }

    private void SkipComment()
    {
        Take();
        int b;
        do
            b = Take();
        while (b != End && !(b == '*' && Peek() == '/'));
        Take();
    }

    // Bytes above ASCII between statements are byte-order marks and no-break spaces.
    private void SkipBlanks()
    {
        while (Peek() is >= 0 and <= ' ' || (length == 0 && Peek() >= 0x80))
            Take();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take()
    {
        int b = Peek();
        if (b == End)
            return End;

        position++;
        if (b == '\n' || (b == '\r' && Peek() != '\n'))
            line++;
        return b;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Peek() => position < available || Refill() ? input[position] : End;

    private bool Refill()
    {
        position = 0;
        available = stream.Read(input);
        return available > 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int b)
    {
        if (length == output.Length)
            Array.Resize(ref output, (int)Math.Min(2L * length, Array.MaxLength));
        output[length++] = (byte)b;
    }
}
