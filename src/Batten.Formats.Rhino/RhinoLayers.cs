using System.Drawing;
using Rhino.DocObjects;
using Rhino.FileIO;

namespace Batten.Formats;

/// <summary>Rhino's tree of layers, as paths such as <c>Walls::Outer</c>.</summary>
internal static class RhinoLayers
{
    /// <summary>The layer of curves that have none.</summary>
    public const string Default = "Default";

    private const string Separator = "::";

    /// <summary>The path of each layer, by its index.</summary>
    public static Dictionary<int, string> Read(File3dm file)
    {
        var layers = file.AllLayers.DistinctBy(layer => layer.Id).ToDictionary(layer => layer.Id);
        Dictionary<int, string> paths = [];
        foreach (var layer in layers.Values)
        {
            // The limit also ends a ring of layers that are each other's parents.
            string path = string.Join(Separator, Ancestry(layer).Take(Limits.MaxNesting).Reverse());
            string? whole = RhinoNames.Unescape(layer.GetUserString(RhinoNames.WholeName));
            paths[layer.Index] = LayerNames.Restore(path, whole, Allowed);
        }

        return paths;

        IEnumerable<string> Ancestry(Layer? layer)
        {
            for (; layer is not null; layer = layers.GetValueOrDefault(layer.ParentLayerId))
                yield return layer.Name;
        }
    }

    /// <summary>Adds the layers of a drawing with their parents, and returns the index of each.</summary>
    public static Dictionary<string, int> Write(File3dm file, Drawing drawing)
    {
        var aliases = LayerNames.Assign(drawing.Curves.Select(item => item.Layer ?? Default).DefaultIfEmpty(Default), Allowed);
        var wholeNames = aliases.ToDictionary(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);
        Dictionary<string, (int Index, string Path)> added = new(StringComparer.OrdinalIgnoreCase);
        return aliases.ToDictionary(pair => pair.Key, pair => Add(pair.Value).Index);

        // A parent that is already there in another letter case changes the path.
        (int Index, string Path) Add(string path)
        {
            if (added.TryGetValue(path, out var known))
                return known;

            int split = path.LastIndexOf(Separator, StringComparison.Ordinal);
            string name = split < 0 ? path : path[(split + Separator.Length)..];
            using var layer = new Layer { Name = name, Color = Color.Black };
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

    // A colon that separates nothing would be taken for part of a separator.
    private static string Allowed(string path) => string.Join(
        Separator, path.Split(Separator, Limits.MaxNesting).Select(name => RhinoNames.Allowed(name.Replace(':', '_'))));
}
