using System.Buffers;
using System.Runtime.InteropServices;

namespace Batten.Regions;

/// <summary>Splits the segments of contours into edges that meet only at their ends, by iterated snapping.</summary>
/// <remarks>
/// Vertices are more than a radius apart. An edge that passes within half of that of a vertex is led through it, and edges that
/// then coincide become one. With that ratio the two parts of an edge are shorter than the whole, so snapping comes to an end.
/// A round looks again only at the edges that the last one may have moved.
/// </remarks>
internal sealed class Noder : IDisposable
{
    private const int MostRounds = 24;

    private readonly double reach;
    private readonly SegmentContacts contacts;
    private readonly List<Cut> cuts = [];
    private readonly List<int> near = [];
    private EdgeIndex? index;

    // Rented, since a large overlay would otherwise spend much of its time on fresh pages.
    private Edge[] edges;
    private int count, joints;

    // For each edge: whether this round examines it, whether the next must, and its latest cut plus 1.
    private bool[] isSuspect = [], isMoved = [];
    private int[] lastCuts = [];

    public Noder(double radius, int capacity)
    {
        reach = radius / 2;
        contacts = new SegmentContacts(reach / 2);
        Vertices = new VertexGrid(radius, capacity);
        edges = ArrayPool<Edge>.Shared.Rent(capacity + 1);
    }

    public VertexGrid Vertices { get; }

    public ArraySegment<Edge> Edges => new(edges, 0, count);

    /// <summary>An index of the edges, of which there must be some.</summary>
    public EdgeIndex Index => index is { IsCoarse: false } ? index : index = new EdgeIndex(Edges, reach / 2);

    public void Dispose() => Replace([], 0);

    /// <summary>Adds a closed contour, without the segments that shrink to a vertex.</summary>
    public void Add(ReadOnlySpan<ContourSegment> segments, int contour, Winding step)
    {
        if (edges.Length < count + segments.Length)
        {
            var larger = ArrayPool<Edge>.Shared.Rent(2 * (count + segments.Length));
            Edges.AsSpan().CopyTo(larger);
            Replace(larger, count);
        }

        int first = count, start = Vertices.Snap(segments[0].Segment.Start), from = start;
        for (int i = 0; i < segments.Length; i++)
        {
            ref readonly var piece = ref segments[i];
            int to = i + 1 < segments.Length ? Vertices.Snap(piece.Segment.End) : start;
            if (to == from)
                continue;

            ref var edge = ref edges[count++];
            edge.Segment = piece.Segment.Part(0, 1, Vertices[from], Vertices[to]);
            (edge.From, edge.To, edge.Step, edge.Contour, edge.Range) = (from, to, step, contour, piece.Range);
            (edge.FromJoint, edge.ToJoint) = (joints, ++joints);
            from = to;
        }

        if (count > first)
            edges[count - 1].ToJoint = edges[first].FromJoint;
    }

    /// <summary>Splits and merges the edges. If they do not come to rest, gives a place where they still move.</summary>
    public bool TryNode(ref Vec2 failure)
    {
        isSuspect = new bool[count];
        Array.Fill(isSuspect, true);
        for (int round = 0; isSuspect.AsSpan(0, count).IndexOf(true) is >= 0 and int suspect; round++)
        {
            if (round == MostRounds)
            {
                failure = edges[suspect].Segment.Start;
                return false;
            }

            (isMoved, lastCuts) = (new bool[count], new int[count]);
            cuts.Clear();
            if (round == 0)
                Index.FindPairs(Examine);
            else
                ExamineSuspects();
            if (cuts.Count == 0 && !isMoved.AsSpan().Contains(true))
                break;
            ApplyCuts();
        }

        return true;
    }

    /// <summary>Of some points along a segment, the one farthest from another segment, and its distance.</summary>
    public static (Vec2 Point, double Distance) WidestGap(in Segment segment, in Segment other)
    {
        var widest = (Point: segment.Start, Distance: 0.0);
        int steps = segment.Order + other.Order - 2;
        for (int i = 1; i < steps; i++)
        {
            var point = segment.At((double)i / steps);
            double distance = other.Project(point).Distance;
            if (distance > widest.Distance)
                widest = (point, distance);
        }

        return widest;
    }

    private void Replace(Edge[] rented, int length)
    {
        Edges.AsSpan().Clear();
        ArrayPool<Edge>.Shared.Return(edges);
        (edges, count) = (rented, length);
    }

    private void ExamineSuspects()
    {
        for (int edge = 0; edge < count; edge++)
        {
            if (!isSuspect[edge])
                continue;

            var box = edges[edge].Segment.Box.Grown(reach);
            Index.Find(box, near);
            foreach (int other in near)
            {
                if ((other > edge || !isSuspect[other]) && box.Meets(edges[other].Segment.Box))
                    Examine(Math.Min(edge, other), Math.Max(edge, other));
            }
        }
    }

    private void Examine(int one, int other)
    {
        // Of two edges that coincide, that of the earlier contour is kept.
        if (edges[other].Contour < edges[one].Contour)
            (one, other) = (other, one);

        ref Edge a = ref edges[one], b = ref edges[other];
        if (a.Step == default || b.Step == default)
            return;

        bool sharesFrom = b.From == a.From || b.From == a.To, sharesTo = b.To == a.From || b.To == a.To;
        bool areLines = a.Segment.Points is null && b.Segment.Points is null;
        if (sharesFrom && sharesTo && (areLines || WidestGap(a.Segment, b.Segment).Distance <= reach))
        {
            a.Step += (a.From == b.From ? 1 : -1) * b.Step;
            b.Step = default;
            isMoved[one] = true;
            return;
        }

        // Lines that leave a shared end at more than a right angle have nothing else in common.
        bool isJoined = sharesFrom || sharesTo;
        if (areLines && isJoined && a.Segment.Chord.Dot(b.Segment.Chord) > 0 == (a.To == b.From || a.From == b.To))
            return;

        // Crossings are sought only once no end is in doubt, in a later round if need be.
        if (SnapTo(one, b.From) | SnapTo(one, b.To) | SnapTo(other, a.From) | SnapTo(other, a.To) || (areLines && isJoined))
            return;

        foreach (var contact in contacts.Between(a.Segment, b.Segment))
        {
            int known = Vertices.Count, vertex = Vertices.Snap(contact.Point);
            bool moves = vertex < known || !contact.IsSteep;
            AddCut(one, contact.U, vertex, moves);
            AddCut(other, contact.V, vertex, moves);
        }
    }

    // Leads an edge through a vertex that it passes near.
    private bool SnapTo(int number, int vertex)
    {
        ref var edge = ref edges[number];
        if (vertex == edge.From || vertex == edge.To)
            return false;

        Vec2 point = Vertices[vertex], chord = edge.Segment.Chord;
        double across = chord.Cross(point - edge.Segment.Start);
        if (edge.Segment.Points is null
            ? across * across > reach * reach * chord.Dot(chord)
            : !edge.Segment.Box.Grown(reach).Contains(point)
                || (edge.Segment.Shape == SegmentShape.Circular && Math.Abs(edge.Segment.Carrier.DistanceTo(point)) > 2 * reach))
            return false;

        var (u, distance) = edge.Segment.Project(point);
        if (distance <= reach)
            AddCut(number, u, vertex, moves: true);
        return distance <= reach;
    }

    private void AddCut(int edge, double u, int vertex, bool moves)
    {
        if (vertex == edges[edge].From || vertex == edges[edge].To)
            return;

        cuts.Add(new Cut(u, vertex, lastCuts[edge]));
        lastCuts[edge] = cuts.Count;
        isMoved[edge] |= moves;
    }

    private void ApplyCuts()
    {
        var parts = ArrayPool<Edge>.Shared.Rent(count + cuts.Count);
        var starts = new int[count + 1];
        isSuspect = new bool[count + cuts.Count];
        List<Cut> along = [];
        double excess = 0;

        // Edges that stay as they are wait to be copied together.
        int written = 0, waiting = 0;
        for (int i = 0; i < count; i++)
        {
            int first = starts[i] = written;
            if (lastCuts[i] == 0 && edges[i].Step != default)
            {
                isSuspect[written++] = isMoved[i];
                waiting++;
                continue;
            }

            edges.AsSpan(i - waiting, waiting).CopyTo(parts.AsSpan(written - waiting));
            waiting = 0;
            if (edges[i].Step == default)
                continue;

            written += Split(edges[i], CutsOf(i, along), parts.AsSpan(written), ref excess);
            if (isMoved[i])
                isSuspect.AsSpan(first..written).Fill(true);
        }

        edges.AsSpan(count - waiting, waiting).CopyTo(parts.AsSpan(written - waiting));
        starts[count] = written;
        Replace(parts, written);
        index!.Update(starts, excess);
    }

    // The cuts of an edge in order, and then its end.
    private Span<Cut> CutsOf(int edge, List<Cut> along)
    {
        along.Clear();
        for (int link = lastCuts[edge]; link > 0; link = cuts[link - 1].Previous)
            along.Add(cuts[link - 1]);
        along.Sort();
        along.Add(new Cut(1, edges[edge].To, 0));
        return CollectionsMarshal.AsSpan(along);
    }

    private int Split(in Edge edge, ReadOnlySpan<Cut> along, Span<Edge> parts, ref double excess)
    {
        var box = edge.Segment.Box;
        var (low, from, joint, written) = (0.0, edge.From, edge.FromJoint, 0);
        foreach (var (high, to, _) in along)
        {
            if (to == from)
                continue;

            ref var part = ref parts[written++];
            part.Segment = edge.Segment.Part(low, high, Vertices[from], Vertices[to]);
            excess = Math.Max(excess, part.Segment.Box.ExcessOver(box));
            part.Range = new Interval(edge.Range.At(low), edge.Range.At(high));
            (part.From, part.To, part.Step, part.Contour) = (from, to, edge.Step, edge.Contour);
            (part.FromJoint, part.ToJoint) = (joint, to == edge.To ? edge.ToJoint : ++joints);
            (low, from, joint) = (high, to, part.ToJoint);
        }

        return written;
    }

    private readonly record struct Cut(double U, int Vertex, int Previous) : IComparable<Cut>
    {
        public int CompareTo(Cut other) => U.CompareTo(other.U);
    }
}
