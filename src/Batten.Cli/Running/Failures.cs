namespace Batten.Cli;

/// <summary>Turns exceptions into one line for the user and an exit code.</summary>
internal static class Failures
{
    // An IOException carries the system's own error number on Unix.
    private const int BrokenPipe = 32;

    public static int Report(Exception failure, Command command, Terminal terminal)
    {
        switch (failure)
        {
            case OperationCanceledException:
                return ExitCode.Interrupted;
            case IOException { HResult: BrokenPipe }:
                // The reader, such as `head`, has all that it wants.
                return ExitCode.Done;
            case UsageException:
                terminal.WriteMessage("error", failure.Message);
                terminal.WriteMessage("note", $"See '{string.Join(' ', ["batten", .. command.Path(), "--help"])}'.");
                return ExitCode.BadUsage;
            default:
                terminal.WriteMessage("error", Describe(failure));
                return ExitCode.BadInput;
        }
    }

    /// <summary>Whether the library refused what it was asked, as opposed to breaking.</summary>
    public static bool IsRefusal(Exception failure) =>
        failure is ArgumentException or InvalidOperationException or NotSupportedException && !IsTooLarge(failure);

    /// <summary>Reads or writes a file, and names it in any failure of the system.</summary>
    public static T OnFile<T>(string name, string verb, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (IsFromSystem(failure))
        {
            throw new InputException(name, $"Cannot {verb}", failure switch
            {
                FileNotFoundException => "There is no such file.",
                DirectoryNotFoundException => "There is no such folder.",
                PathTooLongException => "The name is too long.",
                UnauthorizedAccessException => "Permission is denied.",
                ArgumentOutOfRangeException => "The file is larger than the system allows.",

                // The system appends the path, which may be that of a temporary file.
                _ => failure.Message.Split(" : '")[0].TrimEnd('.') + ".",
            });
        }
    }

    private static bool IsFromSystem(Exception failure) =>
        failure is (IOException and not (DrawingFileException or { HResult: BrokenPipe })) or UnauthorizedAccessException
        || IsTooLarge(failure);

    // .NET reports EFBIG, from a limit of the process or of a FAT disk, as a bad argument.
    private static bool IsTooLarge(Exception failure) =>
        failure is ArgumentOutOfRangeException && failure.Message.Contains("for the file system", StringComparison.Ordinal);

    public static string Describe(Exception failure) => failure switch
    {
        InputException or IOException => failure.Message,
        OutOfMemoryException => "There is not enough memory for this input.",
        _ when IsRefusal(failure) => Refusal.CauseOf(failure),
        _ => $"This is a fault in Batten; please report it with the input. {failure.GetType().Name}: {failure.Message}",
    };
}
