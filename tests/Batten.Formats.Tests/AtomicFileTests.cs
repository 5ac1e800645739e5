namespace Batten.Formats.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        string path = folder.Write("a", "old");
        Assert.Throws<IOException>(() => Write(path, () => throw new IOException("full")));
        Assert.Throws<IOException>(() => Write(folder["b"], () => throw new IOException("full")));
        Assert.Equal(["a"], folder.Names);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Fact]
    public void Canceling_removes_the_draft_while_the_writer_is_still_busy()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => AtomicFile.Write(folder["a"], Interrupt, source.Token));
        Assert.Empty(folder.Names);

        void Interrupt(Stream _)
        {
            Assert.Single(folder.Names);
            source.Cancel();
            Assert.Empty(folder.Names);
        }
    }

    [Fact]
    public void A_replaced_file_keeps_its_mode()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        File.SetUnixFileMode(folder.Write("a", "old and long"), mode);
        Write(folder["a"]);
        Assert.Equal((mode, "new"), (File.GetUnixFileMode(folder["a"]), File.ReadAllText(folder["a"])));
    }

    [Fact]
    public void A_link_is_written_through_from_the_folder_that_it_is_really_in()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        Directory.CreateDirectory(folder["deep/inner"]);
        Directory.CreateSymbolicLink(folder["shortcut"], "deep/inner");
        File.CreateSymbolicLink(folder["deep/inner/link"], "../target");
        Write(folder["shortcut/link"]);
        Assert.Equal("new", File.ReadAllText(folder["deep/target"]));
        Assert.Equal("../target", new FileInfo(folder["deep/inner/link"]).LinkTarget);
    }

    [Fact]
    public void A_loop_of_links_is_an_error()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        File.CreateSymbolicLink(folder["a"], "a");
        Assert.Throws<IOException>(() => Write(folder["a"]));
    }

    private static void Write(string path, Action midway = null) => AtomicFile.Write(
        path,
        stream =>
        {
            stream.Write("new"u8);
            midway?.Invoke();
        },
        TestContext.Current.CancellationToken);
}
