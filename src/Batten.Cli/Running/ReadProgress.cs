using System.Runtime.CompilerServices;
using Spectre.Console;

namespace Batten.Cli;

/// <summary>Shows a bar on standard error while a long file is read.</summary>
internal static class ReadProgress
{
    // Smaller files are read in less time than a bar takes to appear.
    private const long LongFile = 32 << 20;

    public static Drawing Around(Stream stream, string name, Terminal terminal, Func<IProgress<long>?, Drawing> read) =>
        terminal.IsInteractive && stream.CanSeek && stream.Length >= LongFile
            ? WithBar(stream.Length, name, terminal, read)
            : read(null);

    // Kept apart so that Spectre.Console is loaded only when a bar is shown.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Drawing WithBar(long length, string name, Terminal terminal, Func<IProgress<long>?, Drawing> read)
    {
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        if (!console.Profile.Capabilities.Ansi)
            return read(null);

        using var restoreCursor = terminal.Cancellation.Register(() => console.Cursor.Show());
        return console.Progress().AutoClear(true).Start(context =>
            read(new Bar(context.AddTask(Markup.Escape(Message.Printable(Path.GetFileName(name))), maxValue: length))));
    }

    private sealed class Bar(ProgressTask task) : IProgress<long>
    {
        public void Report(long value) => task.Value = value;
    }
}
