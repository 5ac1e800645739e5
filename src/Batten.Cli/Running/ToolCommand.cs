namespace Batten.Cli;

/// <summary>A command of the tool: its options, its examples and its work.</summary>
internal sealed class ToolCommand(string name, string description, string example, params string[] moreExamples)
    : Command(name, description)
{
    private Action<Invocation>? work;

    /// <summary>Whole command lines, which end the help.</summary>
    public IReadOnlyList<string> Examples { get; } = [example, .. moreExamples];

    /// <summary>Adds an option and returns it, for <see cref="Invocation.Get{T}(Option{T})"/>.</summary>
    public Option<T> With<T>(Option<T> option)
    {
        Add(option);
        return option;
    }

    /// <summary>Adds an option that must be given.</summary>
    public Option<T> Requiring<T>(Option<T> option)
    {
        option.Required = true;
        return With(option);
    }

    /// <summary>Demands exactly one of some options.</summary>
    public void OneOf(params Option[] choices) => Exclude(choices, needed: true);

    /// <summary>Refuses more than one of some options.</summary>
    public void AtMostOneOf(params Option[] choices) => Exclude(choices, needed: false);

    /// <summary>Demands one or more of some options.</summary>
    public void AtLeastOneOf(params Option[] choices) => Before(run =>
    {
        if (!choices.Any(run.Has))
            throw new UsageException($"Give one or more of {string.Join(" and ", choices.Select(choice => choice.Name))}.");
    });

    /// <summary>Adds a check that runs first, so that a slip is refused before a long computation.</summary>
    public void Before(Action<Invocation> check) => work = check + work;

    /// <summary>
    /// Sets the work. It fails by throwing: a <see cref="UsageException"/>, an <see cref="InputException"/> or a refusal of the
    /// library.
    /// </summary>
    public ToolCommand Does(Action<Invocation> action)
    {
        work += action;
        return this;
    }

    public void Execute(Invocation run) => work!(run);

    private void Exclude(Option[] choices, bool needed) => Validators.Add(result =>
    {
        int given = choices.Count(choice => result.GetResult(choice) is { Implicit: false });
        string names = string.Join(" and ", choices.Select(choice => choice.Name));
        if (given > 1 || (needed && given == 0))
            result.AddError($"Give {(given > 1 ? "only one" : "one")} of {names}.");
    });
}
