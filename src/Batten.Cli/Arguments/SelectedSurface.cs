namespace Batten.Cli;

/// <summary>A surface with its labels, and its number in the file.</summary>
internal readonly record struct SelectedSurface(int Index, DrawingSurface Source)
{
    public NurbsSurface Surface => Source.Surface;

    /// <summary>What messages call it: <c>surface 3 ('hull')</c>.</summary>
    public override string ToString() =>
        Invariant($"surface {Index}{(Source.Name is { } name ? $" ({Message.Quote(name)})" : "")}");
}
