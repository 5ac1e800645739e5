using System.CommandLine;

namespace Batten.Cli.Tests;

/// <summary>Holds the tool to the arguments, options, JSON keys and CSV headings that scripts rely on.</summary>
public sealed class ReleasedTests
{
    private static readonly Promises Released = new("Batten.Cli.Tests");

    public static TheoryData<string> Lines => [.. Released.Questions];

    [Theory]
    [MemberData(nameof(Lines))]
    public void The_tool_is_as_it_was_released(string line) => Released.Check(line, line.Split(' ') switch
    {
        [var name] => Syntax(Program.CreateRoot().Subcommands.Single(command => command.Name == name)),
        [.., "--csv"] => Tool.Run(line).Lines[0].Replace(",", ", ", StringComparison.Ordinal),
        _ => JsonKeys.Of(Tool.Run(line).Json),
    });

    [Fact]
    public void Every_command_and_every_form_of_report_is_recorded() => Assert.All(Program.CreateRoot().Subcommands, command =>
    {
        Assert.Contains(command.Name, Released.Questions);
        var forms = Released.Questions.Select(line => line.Split(' ')).Select(words => (words[0], words[^1]));
        foreach (string form in command.Options.Select(option => option.Name).Intersect(["--json", "--csv"]))
            Assert.Contains((command.Name, form), forms);
    });

    private static string Syntax(Command command) => string.Join(' ',
    [
        .. command.Arguments.Select(argument => Mark(argument.Name, argument.Arity.MinimumNumberOfValues > 0)),
        .. command.Options.OrderBy(option => option.Name, StringComparer.Ordinal).Select(option =>
            Mark($"{string.Join('|', [.. option.Aliases, option.Name])} {option.HelpName}".TrimEnd(), option.Required)),
    ]);

    private static string Mark(string word, bool required) => required ? word : $"[{word}]";
}
