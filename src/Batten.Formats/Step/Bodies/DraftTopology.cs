namespace Batten.Formats;

/// <summary>A vertex that may yet prove to be the same as another. The sets of such are a union-find forest.</summary>
internal sealed class DraftVertex(Point3 point)
{
    private DraftVertex? parent;
    private BodyVertex? built;

    public Point3 Point => point;

    /// <summary>The vertex that stands for all that were merged with this one.</summary>
    public DraftVertex Root
    {
        get
        {
            var vertex = this;
            for (; vertex.parent is { } above; vertex = above)
                vertex.parent = above.parent ?? above;
            return vertex;
        }
    }

    public void MergeWith(DraftVertex other)
    {
        if (Root != other.Root)
            other.Root.parent = Root;
    }

    /// <summary>The kernel's vertex. Nothing may be merged afterwards.</summary>
    public BodyVertex Build() => Root.built ??= new(Root.Point);
}

/// <summary>An edge whose vertices may yet be merged with others.</summary>
internal sealed class DraftEdge(NurbsCurve curve, DraftVertex start, DraftVertex end)
{
    private BodyEdge? built;

    public NurbsCurve Curve => curve;

    public DraftVertex Start => start;

    public DraftVertex End => end;

    public BodyEdge Build() => built ??= new(curve, start.Build(), end.Build());
}

/// <summary>An edge as a loop runs along it.</summary>
internal readonly record struct DraftUse(DraftEdge Edge, bool IsReversed)
{
    public DraftVertex Start => IsReversed ? Edge.End : Edge.Start;

    public DraftVertex End => IsReversed ? Edge.Start : Edge.End;

    public DraftUse Reverse() => new(Edge, !IsReversed);

    /// <summary>Makes the uses from an index on run the other way.</summary>
    public static void Reverse(List<DraftUse> uses, int first = 0)
    {
        uses.Reverse(first, uses.Count - first);
        for (int i = first; i < uses.Count; i++)
            uses[i] = uses[i].Reverse();
    }
}
