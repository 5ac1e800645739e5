using System.Text;
using System.Text.Json;

namespace Batten.Formats;

/// <summary>Walks the tokens of a JSON stream through a small window, and knows the line and the path of each.</summary>
internal ref struct JsonCursor
{
    private const int MaxTokenBytes = 1 << 24;

    // A longer message from the parser is mostly a quotation of the file.
    private const int LongestParserMessage = 200;

    private readonly Stream stream;
    private readonly DrawingBuilder drawing;

    // The key or index being read in each open object or list.
    private readonly (string? Key, int Index)[] path = new (string?, int)[Limits.MaxNesting + 1];
    private Utf8JsonReader reader;
    private byte[] window;
    private int filled;
    private int counted;
    private long line = 1;
    private int depth;
    private bool isOver;

    public JsonCursor(Stream stream, DrawingBuilder drawing)
    {
        this.stream = stream;
        this.drawing = drawing;
        window = new byte[1 << 16];
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = Limits.MaxNesting + 1,
        };
        reader = new Utf8JsonReader([], isFinalBlock: false, new JsonReaderState(options));
        Refill();
        if (window.AsSpan(0, filled).StartsWith("\uFEFF"u8))
            "   "u8.CopyTo(window);
    }

    public readonly JsonTokenType Token => reader.TokenType;

    /// <summary>How many objects and lists stand around the token.</summary>
    public readonly int Depth => reader.CurrentDepth;

    /// <summary>The key whose value comes next, when the token is a key.</summary>
    public readonly string Key => path[depth - 1].Key!;

    public long Line => LineAt((int)reader.TokenStartIndex);

    /// <summary>Moves to the next token, or returns false after the last or after a fault in the syntax.</summary>
    public bool Next()
    {
        if (isOver)
            return false;

        isOver = true;
        try
        {
            while (!reader.Read())
            {
                if (reader.IsFinalBlock)
                    return false;
                Refill();
            }
        }
        catch (JsonException fault)
        {
            // A list's index is still that of the last good item.
            int levels = depth > 0 && path[depth - 1].Key is null ? depth - 1 : depth;
            throw drawing.Error(Place(fault.LineNumber + 1 ?? line, levels), Explain(fault));
        }

        switch (Token)
        {
            case JsonTokenType.PropertyName:
                path[depth - 1].Key = null;
                path[depth - 1].Key = Decode();
                break;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                depth--;
                break;
            default:
                if (depth > 0 && path[depth - 1].Key is null)
                    path[depth - 1].Index++;
                if (Token is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    Open();
                break;
        }

        isOver = false;
        return true;
    }

    /// <summary>Moves to the next key of an object or item of a list, or returns false at its end.</summary>
    public bool NextInside() => Next() && Token is not (JsonTokenType.EndObject or JsonTokenType.EndArray);

    /// <summary>Moves from the first token of a value to its last.</summary>
    public void SkipValue()
    {
        for (int outside = Depth; depth > outside;)
            Next();
    }

    public void Expect(JsonTokenType token, string what)
    {
        if (Token != token)
            throw Unexpected(what);
    }

    public double Number()
    {
        Expect(JsonTokenType.Number, "a number");
        return reader.TryGetDouble(out double value) && double.IsFinite(value)
            ? value
            : throw Error($"{Spelling()} is too large; numbers must be finite.");
    }

    public int WholeNumber() => Token == JsonTokenType.Number && Number() is var value && value == (int)value
        ? (int)value
        : throw Unexpected("a whole number of ordinary size");

    public string Text()
    {
        Expect(JsonTokenType.String, "text in quotes");
        return Decode();
    }

    /// <summary>The line and path of the value that the token starts, ends or is.</summary>
    public string Place() => Place(Line);

    /// <summary>The same, for a value that started on an earlier line.</summary>
    public readonly string Place(long startLine) => Place(startLine, Depth);

    public DrawingFileException Error(string cause) => drawing.Error(Place(), cause);

    /// <summary>The same, for a value that started on an earlier line.</summary>
    public readonly DrawingFileException Error(long startLine, string cause) => drawing.Error(Place(startLine), cause);

    public DrawingFileException Unexpected(string what) => Error($"Expected {what}, but found {Spelling()}.");

    private readonly string Spelling() => Token switch
    {
        JsonTokenType.StartObject => "an object",
        JsonTokenType.StartArray => "a list",
        JsonTokenType.String => $"the text {Message.Quote(Encoding.UTF8.GetString(reader.ValueSpan))}",
        _ => Message.Quote(Encoding.UTF8.GetString(reader.ValueSpan)),
    };

    private readonly string Place(long atLine, int levels)
    {
        var steps = path.Take(levels).Select(step =>
            step.Key is { } key ? "." + Message.Quote(key)[1..^1] : step.Index < 0 ? "" : Invariant($"[{step.Index}]"));
        return Invariant($"line {atLine}, {string.Concat(steps).TrimStart('.')}").TrimEnd(',', ' ');
    }

    private readonly string Explain(JsonException fault)
    {
        var rest = window.AsSpan(Math.Min((int)reader.BytesConsumed, filled)..filled).TrimStart(" \t\r\n,:-"u8);
        if (rest.StartsWith("NaN"u8) || rest.StartsWith("Infinity"u8))
            return "NaN and Infinity are not JSON; numbers must be finite.";
        if (reader.IsFinalBlock && depth > 0 && rest.IndexOfAny("]}"u8) < 0)
            return "The file ends before its lists and objects do; it may have been cut short.";

        // The parser appends a position counted from 0, and may quote all the rest of the window.
        string cause = fault.Message.Split(" LineNumber:")[0];
        return cause.Contains("invalid JSON literal", StringComparison.Ordinal) || cause.Length > LongestParserMessage
            ? $"This is not valid JSON: {Message.Quote(Encoding.UTF8.GetString(rest).Split('\n')[0])}."
            : $"This is not valid JSON: {cause}";
    }

    private string Decode()
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException)
        {
            string text = Encoding.UTF8.GetString(reader.ValueSpan);
            throw Error($"{Message.Quote(text)} is not valid Unicode; save the file as UTF-8.");
        }
    }

    private void Open()
    {
        if (depth == Limits.MaxNesting)
            drawing.CheckNesting(Invariant($"line {Line}"), depth + 1);
        path[depth++] = (null, -1);
    }

    private long LineAt(int offset)
    {
        if (offset > counted)
        {
            line += window.AsSpan(counted..offset).Count((byte)'\n');
            counted = offset;
        }

        return line;
    }

    private void Refill()
    {
        int consumed = (int)reader.BytesConsumed;
        LineAt(consumed);
        window.AsSpan(consumed..filled).CopyTo(window);
        filled -= consumed;
        counted = 0;
        if (filled >= MaxTokenBytes)
            throw drawing.Error(Place(line, depth), Invariant($"One value passes the limit of {MaxTokenBytes >> 20} MiB."));
        if (filled == window.Length)
            Array.Resize(ref window, 2 * filled);

        try
        {
            filled += stream.ReadAtLeast(window.AsSpan(filled), window.Length - filled, throwOnEndOfStream: false);
        }
        catch (DecoderFallbackException)
        {
            throw drawing.Error(null, "The file starts as UTF-16 or UTF-32, but is cut short or is not valid in that encoding.");
        }

        reader = new Utf8JsonReader(window.AsSpan(0, filled), isFinalBlock: filled < window.Length, reader.CurrentState);
    }
}
