using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace Batten.Cli;

/// <summary>The <c>batten</c> command.</summary>
internal static class Program
{
    /// <summary>The formats that the tool reads and writes.</summary>
    public static IReadOnlyList<DrawingFormat> Formats { get; } = [.. DrawingFormat.BuiltIn, RhinoFormat.Instance];

    // In the order of the help.
    private static readonly (string Name, Func<Command> Create)[] Commands =
    [
        ("info", InfoCommand.Create),
        ("eval", EvalCommand.Create),
        ("convert", ConvertCommand.Create),
        ("shape", ShapeCommand.Create),
        ("closest", ClosestCommand.Create),
        ("intersect", IntersectCommand.Create),
        ("matrix", MatrixCommand.Create),
        ("envelope", EnvelopeCommand.Create),
        ("refine", RefineCommand.Create),
        ("bezier", BezierCommand.Create),
        ("split", SplitCommand.Create),
        ("join", JoinCommand.Create),
        ("elevate", ElevateCommand.Create),
        ("reduce", ReduceCommand.Create),
        ("simplify", SimplifyCommand.Create),
        ("fit", FitCommand.Create),
        ("flatten", FlattenCommand.Create),
        ("offset", OffsetCommand.Create),
        ("plot", PlotCommand.Create),
        ("view", ViewCommand.Create),
    ];

    /// <summary>The parser for all commands, or only the one named: the others would add up to a tenth to a short run.</summary>
    public static RootCommand CreateRoot(string? name = null)
    {
        var root = new RootCommand("NURBS curves from the command line.");
        bool known = Array.Exists(Commands, command => command.Name == name);
        foreach (var command in Commands)
        {
            if (!known || command.Name == name)
                root.Add(command.Create());
        }

        return root;
    }

    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        // Without this, a file named @part.dxf would be read as a list of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        if (arguments is [] or ["help", ..])
            arguments = [.. arguments.Skip(1), "--help"];
        var line = CreateRoot(arguments[0]).Parse(arguments, configuration);
        var command = line.CommandResult.Command as ToolCommand;
        try
        {
            if (line.Errors.Count > 0)
                throw new UsageException(Misuse(line));

            if (command is not null && line.Action is null)
                command.Execute(new Invocation(line, terminal));
            else
                ShowHelpOrVersion(line, command, terminal);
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
    private static string Misuse(ParseResult line)
    {
        var command = line.CommandResult.Command;
        string commands = string.Join(", ", command.Subcommands.Select(known => known.Name));
        if (command is RootCommand && line.UnmatchedTokens is [var word, ..])
            return $"{Message.Quote(word)} is not a command; the commands are {commands}.";

        var stray = line.Tokens.FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', '-', _, ..] }
            && command.Options.All(known => known.Name != token.Value));
        if (stray is not null)
            return Options.Unknown(stray.Value);

        return line.Errors[0].SymbolResult is ArgumentResult { Parent: CommandResult, Tokens: [], Argument: var missing }
            ? $"{missing.Name} is missing: {char.ToLowerInvariant(missing.Description![0])}{missing.Description[1..]}"
            : line.Errors[0].Message;
    }

    private static void ShowHelpOrVersion(ParseResult line, ToolCommand? command, Terminal terminal)
    {
        using var text = new StringWriter();
        line.Invoke(new InvocationConfiguration { Output = text, Error = terminal.Error });
        if (line.Action is HelpAction)
        {
            // The parser names the program after its assembly.
            text.GetStringBuilder().Replace($"  {RootCommand.ExecutableName} ", "  batten ");
            text.WriteLine("Examples:");
            foreach (string example in command?.Examples ?? ["batten info examples/circle.json", "batten eval --help"])
                text.WriteLine($"  {example}");
        }

        terminal.Print(text.ToString());
    }
}
