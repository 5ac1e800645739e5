namespace Batten.Formats;

/// <summary>An occurrence in the tree that the paths of a drawing's bodies make: a part, or else an assembly of others.</summary>
/// <param name="Name">The occurrence's name.</param>
/// <param name="Bodies">A part's bodies, each with a placement that only scales and mirrors, as no STEP assembly can.</param>
/// <param name="Placement">The rest of their placement, which is rigid. An assembly's is the identity.</param>
/// <param name="Children">An assembly's members.</param>
internal sealed record AssemblyNode(string? Name, List<DrawingBody> Bodies, Transform3 Placement, List<AssemblyNode> Children)
{
    // Scales that agree in so many bits differ only by the rounding of their rotations.
    private const int ScaleBits = 44;

    public bool IsPart => Children.Count == 0;

    /// <summary>The name without the number that tells it from its siblings.</summary>
    public string? ProductName => IsPart && Bodies is [{ Name: { } own }] ? own
        : Name is [.., ')'] && Name[..^1].TrimEnd("0123456789".ToCharArray()) is [.. var stem, ' ', '('] ? stem
        : Name;

    /// <summary>The root, which has no name and is not moved.</summary>
    public static AssemblyNode Of(IReadOnlyList<DrawingBody> bodies)
    {
        var root = Of(null, [.. bodies], depth: 0);
        return root.Placement == Transform3.Identity ? root : new(null, [], Transform3.Identity, [root]);
    }

    private static AssemblyNode Of(string? name, List<DrawingBody> bodies, int depth)
    {
        // Below the levels that a reader takes, the tree is flattened.
        var ends = bodies.ToLookup(item => item.Path.Count == depth || depth == Limits.MaxNesting - 2);
        List<AssemblyNode> parts =
        [
            .. ends[true].Select(Factor).GroupBy(pair => pair.Rigid, pair => pair.Scaled)
                .Select(group => new AssemblyNode(group.First().Name, [.. group], group.Key, [])),
        ];
        List<AssemblyNode> inner =
            [.. ends[false].GroupBy(item => item.Path[depth]).Select(group => Of(group.Key, [.. group], depth + 1))];
        return parts is [var only] && inner.Count == 0
            ? only with { Name = name }
            : new(name, [], Transform3.Identity, [.. parts, .. inner]);
    }

    private static (DrawingBody Scaled, Transform3 Rigid) Factor(DrawingBody item)
    {
        var (x, y, z, origin) = item.Placement;
        double length = x.Length, unit = Math.ScaleB(1.0, Math.ILogB(length) - ScaleBits);
        double scale =
            Math.Sign(item.Placement.Determinant()) * (Math.Abs(length - 1) < 1e-9 ? 1 : Math.Round(length / unit) * unit);
        double divisor = Math.CopySign(length, scale);
        return (item with { Placement = Transform3.Scaling(scale) }, new(x / divisor, y / divisor, z / divisor, origin));
    }
}
