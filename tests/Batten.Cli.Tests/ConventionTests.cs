namespace Batten.Cli.Tests;

public sealed class ConventionTests
{
    public static TheoryData<string> Commands =>
        [.. CommandTable.Root.CreateParser().Descendants().Select(command => command.FullName())];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_ends_with_examples_that_parse(string name)
    {
        string help = Tool.Run($"{name} --help").Text.ReplaceLineEndings("\n");
        Assert.Contains($"Usage:\n  batten {name}", help, StringComparison.Ordinal);
        var stages = help.Split("Examples:\n")[1]
            .Split(['\n', '|'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Assert.Contains(stages, stage => stage.StartsWith($"batten {name} ", StringComparison.Ordinal));
        Assert.All(stages, stage =>
        {
            string[] words = Tool.Words(stage)[1..];
            Assert.Empty(CommandTable.Root.CreateParser().Parse(words).Errors);
            Assert.All(words.Where(Path.IsPathFullyQualified), path => Assert.True(File.Exists(path), path));
        });
    }

    [Fact]
    public void The_table_lists_each_command_under_its_own_name() => Assert.All(
        CommandTable.Root.CreateParser().Descendants().Select(command => command.Path()),
        path => Assert.Equal(path[0], Assert.Single(CommandTable.Root.CreateParser(path).Subcommands).Name));

    [Theory]
    [InlineData("matrix", "[default: recurrence]")]
    [InlineData("matrix", "[default: power]")]
    [InlineData("fit", "[default: chord]")]
    public void Help_shows_a_default_as_the_word_to_type(string name, string words) =>
        Assert.Contains(words, Tool.Run($"{name} --help").Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("evel examples/circle.json", "'evel' is not a command")]
    [InlineData("info", "FILE is missing")]
    [InlineData("fit --closed", "TABLE is missing")]
    [InlineData("convert examples/circle.json", "OUT is missing")]
    [InlineData("info --jsno", "'--jsno' is not an option")]
    [InlineData("info --jsno examples/circle.json", "'--jsno' is not an option")]
    [InlineData("info examples/circle.json --json --csv", "only one of --json and --csv")]
    [InlineData("info examples/circle.json --curve -1", "--curve: '-1'")]
    [InlineData("eval examples/circle.json", "one of --at and --samples")]
    [InlineData("eval examples/circle.json --at", "--at")]
    [InlineData("eval examples/circle.json --at --json", "--at: '--json'")]
    [InlineData("eval examples/circle.json --at 0 --at 1", "--at")]
    [InlineData("eval examples/circle.json --at 0,,1", "--at: ''")]
    [InlineData("eval examples/circle.json --at NaN", "finite")]
    [InlineData("eval examples/circle.json --samples 2.5", "whole number")]
    [InlineData("eval examples/circle.json --samples 1e9", "100,000,000")]
    [InlineData("convert absent.json out.dwg", ".dwg is not one of the formats")]
    [InlineData("convert examples/circle.json - --units cubit", "'cubit' is not a unit")]
    public void Bad_usage_exits_with_2(string line, string words) => Tool.Run(line).Fails(2, words, "--help");

    [Theory]
    [InlineData("info absent.json", "absent.json: Cannot read: There is no such file.")]
    [InlineData("info @absent", "@absent: Cannot read")]
    [InlineData("info examples/", "folder")]
    [InlineData("info examples/scan.csv", "table of points, fit a curve")]
    [InlineData("info -", "standard input: The file is empty.")]
    [InlineData("info examples/circle.json --curve 1", "no curve 1; the file holds 1")]
    public void Bad_input_exits_with_1(string line, string words) => Tool.Run(line).Fails(1, words);

    [Fact]
    public void Strict_turns_a_warning_into_an_error()
    {
        const string file = """{"points": [[0, 0], [1, 1]], "weigths": [1, 2]}""";
        var lenient = Tool.Pipe(file, "info -");
        Assert.Equal(0, lenient.ExitCode);
        Assert.StartsWith("warning: standard input: line 1, weigths:", lenient.Error, StringComparison.Ordinal);
        Tool.Pipe(file, "info - --strict").Fails(1, "error: standard input: line 1, weigths:");
    }

    [Fact]
    public void Unsupported_entities_are_reported_beside_the_result()
    {
        var outcome = Tool.Run("convert examples/bracket.dxf -");
        Assert.NotEmpty(outcome.Drawing.Curves);
        Assert.Contains("bracket.dxf: Skipped 1 TEXT.", outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(32, 0, "")]
    [InlineData(28, 1, "error: standard output: Cannot write: No space left on device.")]
    public void A_closed_pipe_ends_the_run_quietly_and_a_full_disk_does_not(int systemError, int exitCode, string message)
    {
        using var error = new StringWriter();
        var terminal = new Terminal(
            Stream.Null, new Failing(new IOException("No space left on device : '/x'", systemError)), error);
        Assert.Equal(exitCode, Program.Run(Tool.Words("eval examples/circle.json --samples 100000000"), terminal));
        Assert.Equal(message, error.ToString().TrimEnd());
    }

    [Fact]
    public void An_interrupted_run_says_nothing()
    {
        using var error = new StringWriter();
        var terminal = new Terminal(Stream.Null, Stream.Null, error) { Cancellation = new(canceled: true) };
        Assert.Equal((130, ""), (Program.Run(Tool.Words("info examples/circle.json"), terminal), error.ToString()));
    }

    private sealed class Failing(IOException failure) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw failure;
    }
}
