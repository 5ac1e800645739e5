using System.Runtime.InteropServices;

namespace Batten.Regions;

/// <summary>
/// The boundary of some faces of an arrangement, as simple loops that may touch but never cross, and their nesting.
/// </summary>
internal sealed class BoundaryLoops
{
    private readonly Arrangement arrangement;
    private readonly bool[] isInside;
    private readonly List<int> halves;
    private readonly List<(Range Halves, bool IsHole)> loops = [];

    public BoundaryLoops(Arrangement arrangement, Func<Winding, bool> rule)
    {
        this.arrangement = arrangement;
        halves = new(arrangement.HalfEdgeCount / 2);
        isInside = new bool[arrangement.FaceCount];
        for (int face = 0; face < isInside.Length; face++)
            isInside[face] = rule(arrangement.WindingOf(face));
        Trace();
    }

    public int Count => loops.Count;

    /// <summary>The half-edges of a loop, which has the inside on its left.</summary>
    public ReadOnlySpan<int> this[int loop] => CollectionsMarshal.AsSpan(halves)[loops[loop].Halves];

    public bool IsHole(int loop) => loops[loop].IsHole;

    /// <summary>For each loop, the one directly round it, or -1: a hole's outline, or the hole that an outline lies in.</summary>
    public int[] FindParents()
    {
        if (Count <= 1)
            return Count == 0 ? [] : [-1];

        // Faces that no loop separates form a group, and so do all those along one side of a loop.
        var groups = new DisjointSets(isInside.Length);
        foreach (var (outer, around) in arrangement.Nesting)
            groups.Merge(outer, around < 0 ? outer : around);
        for (int half = 0; half < arrangement.HalfEdgeCount; half += 2)
        {
            if (isInside[arrangement.FaceOf(half)] == isInside[arrangement.FaceOf(half + 1)])
                groups.Merge(arrangement.FaceOf(half), arrangement.FaceOf(half + 1));
        }

        for (int loop = 0; loop < Count; loop++)
        {
            foreach (int half in this[loop])
                groups.Merge(arrangement.FaceOf(half ^ 1), arrangement.FaceOf(this[loop][0] ^ 1));
        }

        // Each group is enclosed by one loop, unless it is unbounded.
        var enclosing = new int[isInside.Length];
        Array.Fill(enclosing, -1);
        for (int loop = 0; loop < Count; loop++)
            enclosing[GroupBeside(loop, onLeft: !IsHole(loop))] = loop;
        return [.. Enumerable.Range(0, Count).Select(loop => enclosing[GroupBeside(loop, onLeft: IsHole(loop))])];

        int GroupBeside(int loop, bool onLeft) => groups.Find(arrangement.FaceOf(this[loop][0] ^ (onLeft ? 0 : 1)));
    }

    private bool IsBoundary(int half) => isInside[arrangement.FaceOf(half)] && !isInside[arrangement.FaceOf(half ^ 1)];

    // Turning as far left as possible keeps to one connected piece of the inside. A loop is closed off wherever the path returns
    // to a vertex, so that a hole that touches its outline is a loop of its own.
    private void Trace()
    {
        var isTraced = new bool[arrangement.HalfEdgeCount];
        var placesInPath = new int[arrangement.VertexCount];
        List<int> path = new(arrangement.VertexCount);
        for (int first = 0; first < isTraced.Length; first++)
        {
            for (int half = first; !isTraced[half] && IsBoundary(half);)
            {
                isTraced[half] = true;
                path.Add(half);
                placesInPath[arrangement.OriginOf(half)] = path.Count;
                if (placesInPath[arrangement.OriginOf(half ^ 1)] is > 0 and int place)
                {
                    AddLoop(CollectionsMarshal.AsSpan(path)[(place - 1)..], placesInPath);
                    CollectionsMarshal.SetCount(path, place - 1);
                }

                half = arrangement.Clockwise(half ^ 1);
                while (!IsBoundary(half))
                    half = arrangement.Clockwise(half);
            }
        }
    }

    private void AddLoop(ReadOnlySpan<int> loop, int[] placesInPath)
    {
        var (apex, area) = (arrangement.StartOf(loop[0]), 0.0);
        foreach (int half in loop)
        {
            area += arrangement.AreaAbout(apex, half);
            placesInPath[arrangement.OriginOf(half)] = 0;
        }

        loops.Add((halves.Count..(halves.Count + loop.Length), area < 0));
        halves.AddRange(loop);
    }
}
