namespace Batten.Formats;

/// <summary>Aliases for layer names, in formats that forbid some characters and ignore letter case.</summary>
/// <remarks>The writer stores a name beside its alias, where other programs leave it alone.</remarks>
internal static class LayerNames
{
    private const char Numbered = '~';

    /// <summary>A different alias for each name, in their order. A name that is allowed stands for itself if it can.</summary>
    /// <param name="names">The names, with repeats.</param>
    /// <param name="allowed">Gives the nearest name that the format allows.</param>
    public static Dictionary<string, string> Assign(IEnumerable<string> names, Func<string, string> allowed) =>
        Assign(names, name => name, allowed, Numbered);

    /// <summary>Likewise for items, several of which may have one name. A separator stands before each number.</summary>
    public static Dictionary<T, string> Assign<T>(
        IEnumerable<T> items, Func<T, string> nameOf, Func<string, string> allowed, char separator)
        where T : notnull
    {
        var aliases = items.Distinct().ToDictionary(item => item, item => allowed(nameOf(item)));
        Dictionary<string, int> taken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (item, nearest) in aliases.OrderBy(pair => nameOf(pair.Key) != pair.Value).ToList())
        {
            while (!taken.TryAdd(aliases[item], 1))
                aliases[item] = Invariant($"{nearest}{separator}{++taken[nearest]}");
        }

        return aliases;
    }

    /// <summary>The name that is stored beside a layer's, unless there is none or the layer has since been renamed.</summary>
    public static string Restore(string alias, string? stored, Func<string, string> allowed, char separator = Numbered) =>
        stored is not null && (alias + separator).StartsWith(allowed(stored) + separator, StringComparison.OrdinalIgnoreCase)
            ? stored
            : alias;
}
