using System.Diagnostics;

namespace Batten.Cli.Tests;

/// <summary>What only a process of its own shows: closed streams, limits and signals.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string LongOutput = "eval \"$CIRCLE\" --samples 100000000 -o out.csv";

    private readonly ScratchFolder folder = new();

    public ProcessTests() => folder.Write("out.csv", "old");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("info - <&-", "standard input: Cannot read")]
    [InlineData("info \"$CIRCLE\" <&- >&-", "standard output: Cannot write")]
    public void A_standard_stream_that_was_closed_is_an_error(string line, string message) =>
        Assert.Equal($"error: {message}: The stream is closed.\n", ErrorsOf($"exec dotnet \"$TOOL\" {line}"));

    // The runtime's own double mapping of code needs a large file.
    [Fact]
    public void A_limit_on_the_size_of_files_is_an_error_and_leaves_the_old_file() => Assert.Equal(
        "error: out.csv: Cannot write: The file is larger than the system allows.\n",
        ErrorsOf($"ulimit -f 64; DOTNET_EnableWriteXorExecute=0 exec dotnet \"$TOOL\" {LongOutput}"));

    [Fact]
    public void A_signal_during_a_write_leaves_the_old_file() => Assert.Empty(ErrorsOf(
        $"(until [ -e .batten-* ] || ! kill -0 $$; do sleep 0.05; done; kill -TERM $$) & exec dotnet \"$TOOL\" {LongOutput}"));

    /// <summary>Runs a script that must fail and leave the folder as it was.</summary>
    private string ErrorsOf(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It takes a POSIX shell.");
        using var shell = Process.Start(new ProcessStartInfo("sh", ["-c", script])
        {
            WorkingDirectory = folder[""],
            RedirectStandardError = true,
            Environment = { ["TOOL"] = typeof(Program).Assembly.Location, ["CIRCLE"] = Repository.Example("circle.json") },
        });
        if (!shell.WaitForExit(TimeSpan.FromMinutes(1)))
            shell.Kill();

        string errors = shell.StandardError.ReadToEnd();
        Assert.NotEqual(0, shell.ExitCode);
        Assert.Equal(["out.csv"], folder.Names);
        Assert.Equal("old", File.ReadAllText(folder["out.csv"]));
        return errors;
    }
}
