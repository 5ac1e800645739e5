namespace Batten;

/// <summary>The choices of <see cref="CurvedFlattening.FlattenToArcs(NurbsCurve, double, ArcOptions)"/>.</summary>
public sealed record ArcOptions
{
    /// <summary>The least distance between the ends of an arc, in model units, if twice the tolerance is too little.</summary>
    /// <remarks>A controller cuts a whole circle where an arc's ends print alike. Two steps of the last digit are safe.</remarks>
    public double ShortestArc { get; init; }

    /// <summary>Whether runs of short lines, as of a faceted circle, become the arcs and lines that they follow.</summary>
    /// <remarks>A vertex that turns by more than 30° stays a corner. A closed curve may start elsewhere.</remarks>
    public bool RecoverArcs { get; init; }
}
