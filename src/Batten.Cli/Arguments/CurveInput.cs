namespace Batten.Cli;

/// <summary>A command's FILE, with <c>--curve</c> and the <see cref="InputOptions"/>.</summary>
internal sealed class CurveInput
{
    private readonly Argument<string?> file;
    private readonly Option<int?> curve;
    private readonly InputOptions options;

    public CurveInput(ToolCommand command, string name = "FILE", bool optional = false)
    {
        file = Options.File(name, "A drawing in any format that can be read, or - for standard input.");
        if (optional)
            file.Arity = ArgumentArity.ZeroOrOne;
        command.Add(file);
        curve = command.With(Options.Integer("--curve", "N", "Work on this curve only, counting from 0.", 0));
        options = new InputOptions(command);
        command.Before(run =>
        {
            if (PathOf(run) is null && Array.Find(options.NeedingFile, run.Has) is { } idle)
                throw new UsageException($"{idle.Name} goes with a {name}.");
        });
    }

    /// <summary>The path as it was given, or null if an optional one was not.</summary>
    public string? PathOf(Invocation run) => run.Get(file);

    public Selection Read(Invocation run) => options.Read(run, PathOf(run)!, run.Get(curve));
}
