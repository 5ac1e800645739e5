using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Batten.Cli;

/// <summary>The standard streams of one run. Tests pass their own.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error)
{
    // Set while a line of status may be showing, which a message must wipe first.
    private Action<Action>? interruptStatus;

    /// <summary>Whether a person is watching standard error, so that progress is worth showing.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>How long work goes on before a watcher is told of it.</summary>
    public TimeSpan StatusDelay { get; init; } = TimeSpan.FromSeconds(1);

    public CancellationToken Cancellation { get; init; }

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
            Console.OutputEncoding = new UTF8Encoding(false);

        var error = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
        return new(ClosedStream.For(0) ?? Console.OpenStandardInput(), ClosedStream.For(1) ?? OpenOutput(), error)
        {
            IsInteractive = !Console.IsErrorRedirected,
            Cancellation = cancellation,
        };
    }

    /// <summary>Does work that writes nothing to standard output, and tells a watcher of it if it takes long.</summary>
    public T WithStatus<T>(Func<string> describe, Func<T> work)
    {
        if (!IsInteractive || interruptStatus is not null)
            return work();

        using var status = new StatusLine(Error, describe, StatusDelay);
        interruptStatus = status.Interrupt;
        try
        {
            return work();
        }
        finally
        {
            interruptStatus = null;
        }
    }

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>Writes one line of a kind (error, warning or note) to standard error.</summary>
    public void WriteMessage(string kind, string message)
    {
        try
        {
            string line = $"{kind}: {Message.Printable(message)}";
            if (interruptStatus is null)
                Error.WriteLine(line);
            else
                interruptStatus(() => Error.WriteLine(line));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so; the exit code still tells.
        }
    }

    // The console's stream hides a closed pipe, so `batten eval ... | head` would compute to the end. A FileStream reports it,
    // but keeps its own position in a file, and so would overwrite what other commands write through the same redirection.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            var stream = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0);
            if (!stream.CanSeek)
                return stream;
        }

        return Console.OpenStandardOutput();
    }
}
