namespace Batten;

/// <summary>A connected part of a <see cref="Region"/>: an outline and its holes. Immutable.</summary>
public sealed class RegionPart
{
    internal RegionPart(NurbsCurve outline, NurbsCurve[] holes, RegionPart? parent, int parentHole) =>
        (Outline, Holes, Parent, ParentHole, Depth) =
            (outline, Array.AsReadOnly(holes), parent, parentHole, parent?.Depth + 1 ?? 0);

    /// <summary>The outer contour, which runs counterclockwise.</summary>
    public NurbsCurve Outline { get; }

    /// <summary>The contours of the holes, which run clockwise.</summary>
    public IReadOnlyList<NurbsCurve> Holes { get; }

    /// <summary>The part in one of whose holes this one lies, or null.</summary>
    public RegionPart? Parent { get; }

    /// <summary>The index of that hole among the parent's, or -1.</summary>
    public int ParentHole { get; }

    /// <summary>How many parts lie round this one.</summary>
    public int Depth { get; }

    /// <summary>The parts that some contours form, each before those inside it.</summary>
    /// <param name="contours">Outlines and holes.</param>
    /// <param name="parents">For each contour, the one directly round it, or -1.</param>
    internal static RegionPart[] Nest(NurbsCurve[] contours, int[] parents)
    {
        if (contours.Length == 1)
            return [new RegionPart(contours[0], [], null, -1)];

        var children = Enumerable.Range(0, contours.Length).ToLookup(contour => parents[contour]);
        var waiting = new Queue<(int Outline, RegionPart? Parent, int Hole)>(
            children[-1].Select(outline => (outline, (RegionPart?)null, -1)));
        List<RegionPart> parts = [];
        while (waiting.TryDequeue(out var next))
        {
            int[] holes = [.. children[next.Outline]];
            parts.Add(
                new RegionPart(contours[next.Outline], Array.ConvertAll(holes, hole => contours[hole]), next.Parent, next.Hole));
            for (int i = 0; i < holes.Length; i++)
            {
                foreach (int island in children[holes[i]])
                    waiting.Enqueue((island, parts[^1], i));
            }
        }

        return [.. parts];
    }
}
