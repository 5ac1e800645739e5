namespace Batten.SurfacePairs;

/// <summary>What the searches hand to the tracing: at least one place on every part of the intersection.</summary>
internal sealed class Seeds
{
    /// <summary>Where the surfaces cross.</summary>
    public List<PairPoint> Crossings { get; } = [];

    /// <summary>Where they are within the tolerance and nearly parallel.</summary>
    public List<PairPoint> Tangencies { get; } = [];

    /// <summary>Where an edge or a crease of one lies in the other.</summary>
    public List<(EdgeTrack Track, PairPoint Seed)> OnEdges { get; } = [];

    /// <summary>The poles and apexes of each that lie on the other.</summary>
    public List<PairPoint> Poles { get; } = [];

    /// <summary>Other places within the tolerance. Each is a result unless a curve or an overlap accounts for it.</summary>
    public List<PairPoint> Touches { get; } = [];

    /// <summary>Where an edge touches the other surface without passing through it.</summary>
    public List<Graze> Grazes { get; } = [];
}
