namespace Batten.Formats;

/// <summary>The tree of a glTF file's nodes: one for each occurrence in the assembly, and a leaf for each placed mesh.</summary>
internal sealed class GlbScene
{
    private readonly List<Node> nodes = [];
    private readonly Node root = new("", null);

    /// <summary>The numbers of the outermost nodes.</summary>
    public List<int> Roots => root.Children;

    /// <summary>The JSON of each node.</summary>
    public IEnumerable<string> Nodes =>
        from node in nodes
        let members = node.Members ?? $"\"children\":[{string.Join(',', node.Children)}]"
        select $$"""{"name":{{Utf8Output.JsonString(node.Name)}},{{members}}}""";

    /// <summary>Adds a leaf with some members of JSON besides its name.</summary>
    public void Add(DrawingMesh item, string members)
    {
        var parent = root;
        foreach (string name in item.Path)
            parent = parent.Occurrences.GetValueOrDefault(name) ?? (parent.Occurrences[name] = AddChild(parent, new(name, null)));
        AddChild(parent, new(item.Name!, members));
    }

    private Node AddChild(Node parent, Node child)
    {
        parent.Children.Add(nodes.Count);
        nodes.Add(child);
        return child;
    }

    private sealed record Node(string Name, string? Members)
    {
        public List<int> Children => field ??= [];

        public Dictionary<string, Node> Occurrences => field ??= [];
    }
}
