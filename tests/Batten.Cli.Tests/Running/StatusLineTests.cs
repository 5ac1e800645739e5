using System.Collections.Concurrent;

namespace Batten.Cli.Tests;

public class StatusLineTests
{
    [Fact]
    public void Long_work_is_shown_and_wiped_before_each_message_and_at_the_end()
    {
        using var error = new Recorder();
        var terminal = new Terminal(Stream.Null, Stream.Null, error) { IsInteractive = true, StatusDelay = TimeSpan.Zero };
        terminal.WithStatus(() => "working", () =>
        {
            Assert.Matches(@"^\rworking, \d+ s\r$", error.Writes.Take());
            terminal.WriteMessage("note", "Halfway.");
            return true;
        });
        Assert.Matches(@"\r +\rnote: Halfway\.\n(\rworking, \d+ s\r)*(\r +\r)?$", string.Concat(error.Writes));
    }

    [Fact]
    public void Nothing_is_shown_where_nobody_watches()
    {
        using var error = new Recorder();
        var terminal = new Terminal(Stream.Null, Stream.Null, error) { StatusDelay = TimeSpan.Zero };
        Assert.False(terminal.WithStatus(() => "working", () => error.Writes.TryTake(out _, 100)));
    }

    private sealed class Recorder : StringWriter
    {
        public BlockingCollection<string> Writes { get; } = [];

        public override void Write(string? value) => Writes.Add(value);

        public override void WriteLine(string? value) => Writes.Add(value + "\n");
    }
}
