namespace Batten.Cli;

/// <summary>The commands that may follow one word: <c>batten</c> itself, or the first word of some nested commands.</summary>
/// <param name="description">The first line of the group's help.</param>
/// <param name="examples">Whole command lines, which end the help.</param>
/// <param name="subjects">The commands, under the headings that the help gives them.</param>
internal sealed class CommandGroup(string description, string[] examples, params CommandSubject[] subjects)
{
    public IReadOnlyList<string> Examples => examples;

    public IReadOnlyList<CommandSubject> Subjects => subjects;

    /// <summary>The parser for the command that a line starts with, or for all commands if it starts with none.</summary>
    /// <remarks>Building the other commands would add up to a tenth to a short run.</remarks>
    public RootCommand CreateParser(params ReadOnlySpan<string> words)
    {
        var root = new RootCommand();
        Fill(root, words);
        return root;
    }

    /// <summary>The group that these words name, which is this one for no words. Null if they name anything else.</summary>
    public CommandGroup? GroupAt(ReadOnlySpan<string> words) => words.IsEmpty ? this : Find(words[0])?.Group?.GroupAt(words[1..]);

    private void Fill(Command parent, ReadOnlySpan<string> words)
    {
        parent.Description = description;
        if (!words.IsEmpty && Find(words[0]) is { } named)
        {
            parent.Add(Create(named, words[1..]));
            return;
        }

        foreach (var subject in subjects)
        {
            foreach (var entry in subject.Entries)
                parent.Add(Create(entry, []));
        }
    }

    private static Command Create(CommandEntry entry, ReadOnlySpan<string> words)
    {
        if (entry.Group is null)
            return entry.Create!();

        var command = new Command(entry.Name);
        entry.Group.Fill(command, words);
        return command;
    }

    private CommandEntry? Find(string name)
    {
        foreach (var subject in subjects)
        {
            foreach (var entry in subject.Entries)
            {
                if (entry.Name == name)
                    return entry;
            }
        }

        return null;
    }
}

/// <summary>Commands that the help lists under one heading.</summary>
internal sealed record CommandSubject(string Heading, params CommandEntry[] Entries);

/// <summary>A word of the command line and what it stands for: a command that is built when it is needed, or a group.</summary>
internal sealed class CommandEntry
{
    public CommandEntry(string name, Func<Command> create) => (Name, Create) = (name, create);

    public CommandEntry(string name, CommandGroup group) => (Name, Group) = (name, group);

    public string Name { get; }

    public Func<Command>? Create { get; }

    public CommandGroup? Group { get; }
}
