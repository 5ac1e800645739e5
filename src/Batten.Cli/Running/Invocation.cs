namespace Batten.Cli;

/// <summary>One run of a command: the values on its command line, and its way to files and to the user.</summary>
internal sealed class Invocation(ParseResult line, Terminal terminal)
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => terminal.Cancellation;

    // The parser would make an empty array of a list that is not given.
    public T? Get<T>(Option<T> option) => line.GetResult(option) is null ? default : line.GetValue(option);

    public T? Get<T>(Argument<T> argument) => line.GetValue(argument);

    public bool Has(Option option) => line.GetResult(option) is { Implicit: false };

    /// <summary>What messages call an input.</summary>
    public static string NameOf(string path) => path == StandardStream ? "standard input" : path;

    public void Warn(params string?[] parts) => terminal.WriteMessage("warning", Message.Join(parts));

    public void Note(params string?[] parts) => terminal.WriteMessage("note", Message.Join(parts));

    /// <summary>Reads a file, or standard input for <c>-</c>.</summary>
    public T Read<T>(string path, Func<Stream, T> read) => Failures.OnFile(NameOf(path), "read", () =>
    {
        if (path == StandardStream)
            return read(terminal.Input);

        using var stream = DrawingFile.Open(path);
        return read(stream);
    });

    /// <summary>Writes a file whole or not at all, or standard output for null or <c>-</c>.</summary>
    public void Write(string? path, Action<Stream> write)
    {
        bool standard = path is null or StandardStream or "/dev/stdout";
        Failures.OnFile(standard ? "standard output" : path!, "write", () =>
        {
            if (!standard)
                return terminal.WithStatus(() => "writing", () => WriteFile(path!, write));

            write(terminal.Output);
            return true;
        });
    }

    /// <summary>Writes text in the same way.</summary>
    public void WriteText(string? path, Action<Utf8Output> write) => Write(path, stream =>
    {
        var output = new Utf8Output(stream, Cancellation);
        write(output);
        output.Flush();
    });

    private bool WriteFile(string path, Action<Stream> write)
    {
        AtomicFile.Write(path, write, Cancellation);
        return true;
    }
}
