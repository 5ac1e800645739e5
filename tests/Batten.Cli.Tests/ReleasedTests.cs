using System.CommandLine;

namespace Batten.Cli.Tests;

/// <summary>Holds the tool to the arguments, options, JSON keys and CSV headings that scripts rely on.</summary>
public sealed class ReleasedTests
{
    private static readonly Promises Released = new("Batten.Cli.Tests");

    private static readonly Dictionary<string, ToolCommand> Commands =
        CommandTable.Root.CreateParser().Descendants().OfType<ToolCommand>().ToDictionary(command => command.FullName());

    public static TheoryData<string> Lines => [.. Released.Questions];

    [Theory]
    [MemberData(nameof(Lines))]
    public void The_tool_is_as_it_was_released(string line) => Released.Check(line, line.Split(' ') switch
    {
        _ when Commands.TryGetValue(line, out var command) => Syntax(command),
        [.., "--csv"] => Tool.Run(line).Lines[0].Replace(",", ", ", StringComparison.Ordinal),
        _ => JsonKeys.Of(Tool.Run(line).Json),
    });

    [Fact]
    public void Every_command_and_every_form_of_report_is_recorded() => Assert.All(Commands, command =>
    {
        Assert.Contains(command.Key, Released.Questions);
        var forms = Released.Questions
            .Where(line => line.StartsWith(command.Key + " ", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[^1]);
        foreach (string form in command.Value.Options.Select(option => option.Name).Intersect(["--json", "--csv"]))
            Assert.Contains(form, forms);
    });

    private static string Syntax(Command command) => string.Join(' ',
    [
        .. command.Arguments.Select(argument => Mark(argument.Name, argument.Arity.MinimumNumberOfValues > 0)),
        .. command.Options.OrderBy(option => option.Name, StringComparer.Ordinal).Select(option =>
            Mark($"{string.Join('|', [.. option.Aliases, option.Name])} {option.HelpName}".TrimEnd(), option.Required)),
    ]);

    private static string Mark(string word, bool required) => required ? word : $"[{word}]";
}
