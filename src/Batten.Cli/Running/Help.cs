using System.CommandLine.Help;

namespace Batten.Cli;

/// <summary>The parser's own help, with headings among a group's commands and with examples at the end.</summary>
internal static class Help
{
    private const string CommandsHeading = "Commands:";

    /// <summary>Prints the help or the version, whichever the line asks for.</summary>
    public static void Show(ParseResult line, CommandGroup commands, Terminal terminal)
    {
        using var text = new StringWriter();
        line.Invoke(new InvocationConfiguration { Output = text, Error = terminal.Error });
        terminal.Print(
            line.Action is HelpAction ? Complete(text.ToString(), line.CommandResult.Command, commands) : text.ToString());
    }

    private static string Complete(string help, Command command, CommandGroup commands)
    {
        // The parser names the program after its assembly.
        help = help.Replace($"  {RootCommand.ExecutableName} ", "  batten ");
        if (command is ToolCommand tool)
            return help + Examples(tool.Examples);

        var group = commands.GroupAt(command.Path())!;
        return WithSubjects(help, group) + Examples(group.Examples);
    }

    private static string Examples(IEnumerable<string> examples) =>
        string.Concat(examples.Select(example => $"  {example}").Prepend("Examples:").Select(row => row + Environment.NewLine));

    // Each subject's heading goes above the row of its first command, and together they replace the parser's one heading.
    private static string WithSubjects(string help, CommandGroup group)
    {
        List<string> rows = [.. help.Split(Environment.NewLine)];
        int start = rows.IndexOf(CommandsHeading);
        rows.RemoveRange(start - 1, 2);
        foreach (var subject in group.Subjects)
        {
            string first = $"  {subject.Entries[0].Name} ";
            rows.InsertRange(
                rows.FindIndex(start - 1, row => row.StartsWith(first, StringComparison.Ordinal)), ["", $"{subject.Heading}:"]);
        }

        return string.Join(Environment.NewLine, rows);
    }
}
