using Rhino.DocObjects;
using Rhino.FileIO;

namespace Batten.Formats;

/// <summary>Rhino's tree of layers, as paths such as <c>Walls::Outer</c>.</summary>
internal static class RhinoLayers
{
    /// <summary>The layer of curves that have none.</summary>
    public const string Default = "Default";

    private const string Separator = "::";

    /// <summary>The path and the look of each layer, by its index. One that is off hides those within it.</summary>
    public static Dictionary<int, Look> Read(File3dm file, Dictionary<int, LineType?> lineTypes)
    {
        var layers = file.AllLayers.DistinctBy(layer => layer.Id).ToDictionary(layer => layer.Id);
        Dictionary<int, Look> looks = [];
        foreach (var layer in layers.Values)
        {
            // The limit also ends a ring of layers that are each other's parents.
            var ancestry = Ancestry(layer).Take(Limits.MaxNesting).Reverse().ToList();
            string path = string.Join(Separator, ancestry.Select(each => each.Name));
            string? whole = RhinoNames.Unescape(layer.GetUserString(RhinoNames.WholeName));
            looks[layer.Index] = new Look
            {
                Layer = LayerNames.Restore(path, whole, Allowed),
                Color = RhinoLooks.Import(layer.Color),
                LineType = lineTypes.GetValueOrDefault(layer.LinetypeIndex),
                IsHidden = ancestry.Exists(each => !each.IsVisible),
            };
        }

        return looks;

        IEnumerable<Layer> Ancestry(Layer? layer)
        {
            for (; layer is not null; layer = layers.GetValueOrDefault(layer.ParentLayerId))
                yield return layer;
        }
    }

    /// <summary>Adds the layers of a drawing with their parents, and returns the index and the look of each.</summary>
    /// <remarks>A layer has the color of its first curve. It is off if all its curves are hidden and it holds no layer.</remarks>
    public static Dictionary<string, (int Index, Look Look)> Write(File3dm file, Drawing drawing)
    {
        List<IDrawingItem> items = [.. drawing.Curves, .. drawing.Surfaces];
        var aliases = LayerNames.Assign(items.Select(item => item.Layer ?? Default).DefaultIfEmpty(Default), Allowed);
        var wholeNames = aliases.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, (int Index, string Path)> added = new(StringComparer.OrdinalIgnoreCase);
        var parents = aliases.Values.SelectMany(ParentsOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var looks = items.GroupBy(item => aliases[item.Layer ?? Default]).ToDictionary(
            curves => curves.Key,
            curves => new Look
            {
                Color = curves.First().Color,
                IsHidden = curves.All(item => item.IsHidden) && !parents.Contains(curves.Key),
            },
            StringComparer.OrdinalIgnoreCase);
        return aliases.ToDictionary(pair => pair.Key, pair => (Add(pair.Value).Index, looks.GetValueOrDefault(pair.Value)));

        // A parent that is already there in another letter case changes the path.
        (int Index, string Path) Add(string path)
        {
            if (added.TryGetValue(path, out var known))
                return known;

            int split = path.LastIndexOf(Separator, StringComparison.Ordinal);
            string name = split < 0 ? path : path[(split + Separator.Length)..];
            var look = looks.GetValueOrDefault(path);
            using var layer = new Layer { Name = name, Color = RhinoLooks.Export(look.Color), IsVisible = !look.IsHidden };
            if (split >= 0 && Add(path[..split]) is var parent)
            {
                layer.ParentLayerId = IdOf(parent.Index);
                path = parent.Path + Separator + name;
            }

            if (wholeNames.TryGetValue(path, out string? whole) && whole != path)
                layer.SetUserString(RhinoNames.WholeName, RhinoNames.Escape(whole));

            layer.Id = IdOf(added.Count);
            file.AllLayers.Add(layer);
            return added[path] = (added.Count, path);
        }

        static Guid IdOf(int index) => RhinoWriter.IdOf(ModelComponentType.Layer, index);
    }

    private static IEnumerable<string> ParentsOf(string path)
    {
        for (int split; (split = path.LastIndexOf(Separator, StringComparison.Ordinal)) >= 0;)
            yield return path = path[..split];
    }

    // A colon that separates nothing would be taken for part of a separator.
    private static string Allowed(string path) => string.Join(
        Separator, path.Split(Separator, Limits.MaxNesting).Select(name => RhinoNames.Allowed(name.Replace(':', '_'))));
}
