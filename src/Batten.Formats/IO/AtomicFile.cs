namespace Batten.Formats;

/// <summary>Writes a file so that it appears whole or not at all: first beside its place, then moved there in one step.</summary>
internal static class AtomicFile
{
    // As many as Linux follows before it reports a loop.
    private const int MaxLinks = 40;

    public static void Write(string path, Action<Stream> write, CancellationToken cancellation)
    {
        int links = 0;
        string target = FollowLinks(Path.GetFullPath(path), ref links);
        if (Directory.Exists(target))
            throw new IOException("This is a folder, not a file.");

        UnixFileMode? mode = null;
        if (IsDevice(target) || File.Exists(target))
        {
            // Opening it also refuses a read-only file, which a move would replace without asking.
            using var existing = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0);
            if (IsDevice(target) || !existing.CanSeek)
            {
                // Standard output may be a file that the shell is appending to.
                if (existing.CanSeek)
                    existing.Seek(0, SeekOrigin.End);
                write(existing);
                return;
            }

            if (!OperatingSystem.IsWindows())
                mode = File.GetUnixFileMode(existing.SafeFileHandle);
        }

        Replace(target, mode, write, cancellation);
    }

    private static void Replace(string target, UnixFileMode? mode, Action<Stream> write, CancellationToken cancellation)
    {
        string draft = Path.Join(Path.GetDirectoryName(target), $".batten-{Path.GetRandomFileName()}.tmp");
        object gate = new();

        // Canceling removes the draft at once, because a process that was interrupted may not live to reach `finally`.
        using var registration = cancellation.Register(Discard);
        try
        {
            using (var stream = Create())
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            lock (gate)
            {
                cancellation.ThrowIfCancellationRequested();
                File.Move(draft, target, overwrite: true);
            }
        }
        finally
        {
            Discard();
        }

        FileStream Create()
        {
            lock (gate)
            {
                cancellation.ThrowIfCancellationRequested();
                var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
                if (mode is { } kept && !OperatingSystem.IsWindows() && File.GetUnixFileMode(stream.SafeFileHandle) != kept)
                    File.SetUnixFileMode(stream.SafeFileHandle, kept);
                return stream;
            }
        }

        void Discard()
        {
            lock (gate)
            {
                if (File.Exists(draft))
                    File.Delete(draft);
            }
        }
    }

    /// <summary>Finds where a path leads, folder by folder, so that a link is written through and stays a link.</summary>
    private static string FollowLinks(string path, ref int links)
    {
        if (IsDevice(path) || Path.GetDirectoryName(path) is not { } folder)
            return path;

        folder = FollowLinks(folder, ref links);
        path = Path.Join(folder, Path.GetFileName(path));
        if (IsDevice(path) || new FileInfo(path).LinkTarget is not { } link)
            return path;

        return ++links > MaxLinks
            ? throw new IOException("The symbolic links form a loop.")
            : FollowLinks(Path.GetFullPath(link, folder), ref links);
    }

    // .NET does not tell a file's type, so devices are known by where they live. /dev/shm holds ordinary files.
    private static bool IsDevice(string path) => OperatingSystem.IsWindows()
        ? path.StartsWith(@"\\.\", StringComparison.Ordinal)
        : path.Split('/') is ["", "dev", not "shm", ..] or ["", "proc", _, "fd", _];
}
