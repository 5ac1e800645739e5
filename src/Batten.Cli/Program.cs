using System.CommandLine.Parsing;

namespace Batten.Cli;

/// <summary>The <c>batten</c> command.</summary>
internal static class Program
{
    /// <summary>The formats that the tool reads and writes.</summary>
    public static IReadOnlyList<DrawingFormat> Formats { get; } = [.. DrawingFormat.BuiltIn, RhinoFormat.Instance];

    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal) => Run(CommandTable.Root, arguments, terminal);

    /// <summary>Runs a line of any commands. Tests pass their own.</summary>
    public static int Run(CommandGroup commands, string[] arguments, Terminal terminal)
    {
        if (arguments is ["help", .. var topic])
            arguments = [.. topic, "--help"];
        else if (commands.GroupAt(arguments) is not null)
            arguments = [.. arguments, "--help"];

        // Without this, a file named @part.dxf would be read as a list of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var line = commands.CreateParser(arguments).Parse(arguments, configuration);
        var command = line.CommandResult.Command;
        try
        {
            if (line.Errors.Count > 0)
                throw new UsageException(DescribeUsageError(line));

            if (command is ToolCommand tool && line.Action is null)
                tool.Execute(new Invocation(line, terminal));
            else
                Help.Show(line, commands, terminal);
            return ExitCode.Done;
        }
        catch (Exception failure)
        {
            return Failures.Report(failure, command, terminal);
        }
    }

    private static int Main(string[] arguments)
    {
        using var interruption = new Interruption();
        return Run(arguments, Terminal.OfProcess(interruption.Token));
    }

    // A mistyped word is the cause of whatever else the parser then misses.
    private static string DescribeUsageError(ParseResult line)
    {
        var command = line.CommandResult.Command;
        string commands = string.Join(", ", command.Subcommands.Select(known => known.Name));
        if (command is not ToolCommand && line.UnmatchedTokens is [var word, ..])
            return $"{Message.Quote(word)} is not a command; the commands are {commands}.";

        var stray = line.Tokens.FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] }
            && (token.Value[1] == '-' || char.IsAsciiLetter(token.Value[1]))
            && command.Options.All(known => known.Name != token.Value));
        if (stray?.Value is "-o" or "--output" && command.Arguments is [.., { Name: "OUT" }])
            return $"{Options.Unknown(stray.Value)} Give the file to write as the last argument, OUT.";
        if (stray is not null)
            return Options.Unknown(stray.Value);

        return line.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [], Argument: var missing }
            ? $"{missing.Name} is missing: {char.ToLowerInvariant(missing.Description![0])}{missing.Description[1..]}"
            : line.Errors[0].Message;
    }
}
