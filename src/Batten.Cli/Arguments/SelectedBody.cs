namespace Batten.Cli;

/// <summary>A placed body with its labels, and its number in the file.</summary>
internal readonly record struct SelectedBody(int Index, DrawingBody Source)
{
    /// <summary>The body with its name, or else with its number for one.</summary>
    public DrawingBody Named => Source with { Name = Source.Name ?? ToString() };

    /// <summary>What messages call it: <c>body 3 ('bolt')</c>.</summary>
    public override string ToString() => Invariant($"body {Index}{(Source.Name is { } name ? $" ({Message.Quote(name)})" : "")}");
}
