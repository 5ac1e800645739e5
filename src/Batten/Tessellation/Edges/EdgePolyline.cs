namespace Batten;

/// <summary>The vertices of the mesh along one edge, which all the edge's faces share.</summary>
internal sealed class EdgePolyline(BodyEdge edge)
{
    /// <summary>The cuts in the order of the curve, with both ends.</summary>
    public List<Cut> Cuts { get; } = [new(edge.Curve.Domain.Start, -1), new(edge.Curve.Domain.End, -1)];

    public BodyEdge Edge => edge;

    /// <summary>How far a chord may stray from the curve.</summary>
    public double Sag { get; set; }

    /// <summary>Whether cuts were added since the faces were last meshed.</summary>
    public bool HasChanged { get; set; }

    /// <summary>Adds a cut, with no vertex yet, unless there is one within its slack.</summary>
    public void Add(WantedCut wanted)
    {
        double slack = Math.Max(wanted.Slack, 1e-9 * edge.Curve.Domain.Length);
        var cut = new Cut(wanted.Parameter, -1);
        int at = ~Cuts.BinarySearch(cut);
        if (at <= 0 || at == Cuts.Count
            || Math.Min(cut.Parameter - Cuts[at - 1].Parameter, Cuts[at].Parameter - cut.Parameter) <= slack)
            return;

        Cuts.Insert(at, cut);
        HasChanged = true;
    }

    /// <summary>A parameter of the curve, and the index of the mesh's vertex there, or -1 until it has one.</summary>
    public readonly record struct Cut(double Parameter, int Vertex) : IComparable<Cut>
    {
        public int CompareTo(Cut other) => Parameter.CompareTo(other.Parameter);
    }
}
