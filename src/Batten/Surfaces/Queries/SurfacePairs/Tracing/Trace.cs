namespace Batten.SurfacePairs;

/// <summary>Why a march stopped.</summary>
internal enum Ending
{
    /// <summary>It came back to its start.</summary>
    Closed,

    /// <summary>It reached a boundary, a node, or something already found.</summary>
    Arrived,

    /// <summary>No step was short enough: the surfaces part there, or the track has no direction.</summary>
    Stalled,
}

/// <summary>The arcs of a track, none if it leads nowhere, and why they stop at their start and at their end.</summary>
internal readonly record struct Trace(List<Arc> Arcs, Ending AtStart, Ending AtEnd);
