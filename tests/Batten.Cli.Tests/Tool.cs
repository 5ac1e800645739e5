using System.Text;
using System.Text.Json;
using Batten.Formats;

namespace Batten.Cli.Tests;

/// <summary>Runs the tool in this process. A word that starts with <c>examples/</c> is found in the repository.</summary>
internal static class Tool
{
    /// <summary>Runs a command line that is split at spaces, then any further words as they are.</summary>
    public static Outcome Run(string line, params string[] more) => Pipe("", line, more);

    /// <summary>Runs with a curve file of these curves on standard input, which the line names as <c>-</c>.</summary>
    public static Outcome On(IEnumerable<NurbsCurve> curves, string line, params string[] more)
    {
        using var file = new MemoryStream();
        DrawingFile.Write(new Drawing(curves.Select(curve => new DrawingCurve(curve))), file);
        return Pipe(Encoding.UTF8.GetString(file.ToArray()), line, more);
    }

    /// <summary>Runs with text on standard input.</summary>
    public static Outcome Pipe(string input, string line, params string[] more) => Pipe(CommandTable.Root, input, line, more);

    /// <summary>Runs a tool that has other commands.</summary>
    public static Outcome Pipe(CommandGroup commands, string input, string line, params string[] more)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter { NewLine = "\n" };
        int code = Program.Run(
            commands, [.. Words(line), .. more], new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    public static string[] Words(string line) =>
    [
        .. line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Combine(Repository.Root, word) : word),
    ];

    public static double[] Numbers(this JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetDouble())];

    public static Point3 Point(this JsonElement list) => new(list[0].GetDouble(), list[1].GetDouble(), list[2].GetDouble());
}

/// <summary>What a run of the tool gave. Reading its result asserts that it succeeded.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error)
{
    public string Text
    {
        get
        {
            Assert.True(ExitCode == 0, $"Exit code {ExitCode}: {Error}");
            return Output;
        }
    }

    public string[] Lines => Text.TrimEnd('\n').Split('\n');

    public JsonElement Json => JsonElement.Parse(Text);

    public Drawing Drawing => DrawingFile.Read(new MemoryStream(Encoding.UTF8.GetBytes(Text)), new ReadOptions { Strict = true });

    /// <summary>Asserts a clean failure: this exit code, no output, and a message for users that holds these words.</summary>
    public void Fails(int exitCode, params string[] words)
    {
        Assert.True(ExitCode == exitCode, $"Exit code {ExitCode}: {Error}");
        Assert.Empty(Output);
        Assert.All(words, word => Assert.Contains(word, Error, StringComparison.Ordinal));
        Assert.DoesNotMatch(@"   at |\(Parameter |Exception", Error);
    }
}
