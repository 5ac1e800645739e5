namespace Batten.Cli;

/// <summary>Where commands stand in the parser's tree.</summary>
internal static class CommandPaths
{
    /// <summary>The words between <c>batten</c> and the command's arguments.</summary>
    public static string[] Path(this Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? [.. parent.Path(), command.Name] : [];

    /// <summary>Those words as they are typed.</summary>
    public static string FullName(this Command command) => string.Join(' ', command.Path());

    /// <summary>Every command and group below this one, in the order of the help.</summary>
    public static IEnumerable<Command> Descendants(this Command command) =>
        command.Subcommands.SelectMany(child => child.Descendants().Prepend(child));
}
