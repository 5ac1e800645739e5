using System.Diagnostics;

namespace Batten.Cli;

/// <summary>A line on standard error that says what is being done once that has taken a while, and is wiped afterwards.</summary>
internal sealed class StatusLine : IDisposable
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(250);

    private readonly TextWriter error;
    private readonly Func<string> describe;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private readonly Timer timer;
    private int shown;
    private bool ended;

    public StatusLine(TextWriter error, Func<string> describe, TimeSpan delay)
    {
        this.error = error;
        this.describe = describe;
        timer = new Timer(_ => Show(), null, delay, Refresh);
    }

    /// <summary>Wipes the line and writes something else, without the line coming back in between.</summary>
    public void Interrupt(Action write)
    {
        lock (gate)
        {
            Replace("");
            write();
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Interrupt(() => ended = true);
    }

    private void Show()
    {
        lock (gate)
        {
            if (!ended)
                Replace(Invariant($"{describe()}, {Stopwatch.GetElapsedTime(started).TotalSeconds:0} s"));
        }
    }

    private void Replace(string text)
    {
        try
        {
            if (shown + text.Length > 0)
                error.Write($"\r{text.PadRight(shown)}\r");
            shown = text.Length;
        }
        catch (IOException)
        {
            // The terminal has gone; the work need not stop for that.
        }
    }
}
