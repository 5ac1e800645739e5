namespace Batten.Cli.Tests;

/// <summary>Runs a small tool in which <c>info</c> and <c>eval</c> follow the word <c>curve</c>.</summary>
public sealed class CommandGroupTests
{
    private readonly List<string> built = [];
    private readonly CommandGroup root;

    public CommandGroupTests()
    {
        var curve = new CommandGroup(
            "Work on curves.",
            ["batten curve info examples/circle.json"],
            new CommandSubject("Commands", Entry("info", InfoCommand.Create), Entry("eval", EvalCommand.Create)));
        root = new(
            "A small tool.",
            ["batten curve --help"],
            new("Files", Entry("convert", ConvertCommand.Create)),
            new("Geometry", new CommandEntry("curve", curve), Entry("bezier", BezierCommand.Create)));
    }

    [Fact]
    public void A_nested_command_runs_and_no_other_is_built()
    {
        Assert.Equal(Tool.Run("eval examples/circle.json --at 0.5").Text, Run("curve eval examples/circle.json --at 0.5").Text);
        Assert.Equal(["eval"], built);
    }

    [Theory]
    [InlineData("curve eval --help")]
    [InlineData("help curve eval")]
    public void A_nested_command_has_help_under_its_full_name(string line) => Assert.Equal(
        Tool.Run("eval --help").Text.Replace("batten eval <FILE>", "batten curve eval <FILE>", StringComparison.Ordinal),
        Run(line).Text);

    [Theory]
    [InlineData("curve")]
    [InlineData("curve --help")]
    [InlineData("help curve")]
    public void A_group_lists_its_commands_and_examples(string line) => Assert.Matches(
        @"(?s)Work on curves\..*batten curve \[command\].*\n\nCommands:\n  info .*\n  eval .*\n\nExamples:\n  batten curve info ",
        Run(line).Text.ReplaceLineEndings("\n"));

    [Fact]
    public void Help_lists_commands_by_subject() => Assert.Matches(
        @"\n\nFiles:\n  convert .*\n\nGeometry:\n  curve +Work on curves\.\n  bezier .*\n\nExamples:\n  batten curve --help\n$",
        Run("").Text.ReplaceLineEndings("\n"));

    [Theory]
    [InlineData("curve evel", "'evel' is not a command; the commands are info, eval.", "'batten curve --help'")]
    [InlineData("curve eval --at 0", "FILE is missing", "'batten curve eval --help'")]
    [InlineData("curve info examples/circle.json --jsno", "'--jsno' is not an option", "'batten curve info --help'")]
    [InlineData("eval", "the commands are convert, curve, bezier.", "'batten --help'")]
    public void Bad_usage_points_to_the_nearest_help(string line, string cause, string help) => Run(line).Fails(2, cause, help);

    [Fact]
    public void The_records_of_the_interface_reach_nested_commands() => Assert.Equal(
        ["convert", "curve", "curve info", "curve eval", "bezier"],
        root.CreateParser().Descendants().Select(command => command.FullName()));

    private Outcome Run(string line) => Tool.Pipe(root, "", line);

    private CommandEntry Entry(string name, Func<System.CommandLine.Command> create) => new(name, () =>
    {
        built.Add(name);
        return create();
    });
}
