namespace Batten.Formats;

/// <summary>Aliases for layer names, in formats that forbid some characters and ignore letter case.</summary>
/// <remarks>The writer stores a name beside its alias, where other programs leave it alone.</remarks>
internal static class LayerNames
{
    private const char Numbered = '~';

    /// <summary>A different alias for each name, in their order. A name that is allowed stands for itself if it can.</summary>
    /// <param name="names">The names, with repeats.</param>
    /// <param name="allowed">Gives the nearest name that the format allows.</param>
    public static Dictionary<string, string> Assign(IEnumerable<string> names, Func<string, string> allowed)
    {
        var aliases = names.Distinct().ToDictionary(name => name, allowed);
        Dictionary<string, int> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, nearest) in aliases.OrderBy(pair => pair.Key != pair.Value).ToList())
        {
            while (!taken.TryAdd(aliases[name], 1))
                aliases[name] = Invariant($"{nearest}{Numbered}{++taken[nearest]}");
        }

        return aliases;
    }

    /// <summary>The name that is stored beside a layer's, unless there is none or the layer has since been renamed.</summary>
    public static string Restore(string alias, string? stored, Func<string, string> allowed) =>
        stored is not null && (alias + Numbered).StartsWith(allowed(stored) + Numbered, StringComparison.OrdinalIgnoreCase)
            ? stored
            : alias;
}
