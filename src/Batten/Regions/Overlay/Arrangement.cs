namespace Batten.Regions;

/// <summary>The faces into which noded edges divide the plane, and the winding numbers of each.</summary>
/// <remarks>
/// Winding numbers spread from face to face across edges, so the boundary of any choice of faces is closed. Geometry decides only
/// the order of the edges round each vertex, which Euler's formula checks, and where each connected component lies.
/// Half-edge 2e runs along edge e, and 2e + 1 against it. Each has its face on its left.
/// </remarks>
internal sealed class Arrangement
{
    private readonly Edge[] edges;
    private readonly int[] origins, clockwise, faceOf;
    private readonly double[] areasOverChords;
    private readonly List<Face> faces;
    private readonly List<int> outerFaces = [];
    private Winding[] windings = [], outsideWindings = [];

    private Arrangement(Noder noder)
    {
        int count = noder.Edges.Count;
        edges = noder.Edges.Array!;
        VertexCount = noder.Vertices.Count;
        faces = new(Math.Max(0, count - VertexCount) + 2);
        (origins, clockwise, faceOf) = (new int[2 * count], new int[2 * count], new int[2 * count]);
        areasOverChords = new double[count];
        for (int i = 0; i < count; i++)
        {
            (origins[2 * i], origins[2 * i + 1]) = (edges[i].From, edges[i].To);
            areasOverChords[i] = edges[i].Segment.AreaOverChord();
        }
    }

    public int HalfEdgeCount => origins.Length;

    public int VertexCount { get; }

    /// <summary>The count of faces. A face with holes counts once for each cycle of its boundary.</summary>
    public int FaceCount => faces.Count;

    /// <summary>For each component, its outer face and the face of another component that it lies in, or else -1.</summary>
    public List<(int Outer, int Around)> Nesting { get; } = [];

    /// <summary>The arrangement of one or more edges, or null and a place if they are not consistent.</summary>
    public static Arrangement? Of(Noder noder, ref Vec2 failure)
    {
        var arrangement = new Arrangement(noder);
        arrangement.OrderStars();
        arrangement.TraceFaces();
        if (!arrangement.TrySpreadWindings(ref failure))
            return null;

        arrangement.PlaceComponents(noder);
        return arrangement;
    }

    public ref readonly Edge EdgeOf(int half) => ref edges[half >> 1];

    public int FaceOf(int half) => faceOf[half];

    public Winding WindingOf(int face) => windings[face] + outsideWindings[faces[face].Component];

    /// <summary>The next half-edge clockwise round the vertex that one leaves.</summary>
    public int Clockwise(int half) => clockwise[half];

    public int OriginOf(int half) => origins[half];

    public Vec2 StartOf(int half) => (half & 1) == 0 ? edges[half >> 1].Segment.Start : edges[half >> 1].Segment.End;

    /// <summary>The signed area that a half-edge sweeps out about a point.</summary>
    public double AreaAbout(Vec2 apex, int half)
    {
        ref readonly var segment = ref edges[half >> 1].Segment;
        double area = (segment.Start - apex).Cross(segment.Chord) / 2 + areasOverChords[half >> 1];
        return (half & 1) == 0 ? area : -area;
    }

    private void OrderStars()
    {
        // A counting sort by vertex.
        var ends = new int[VertexCount + 1];
        var stars = new int[clockwise.Length];
        for (int half = 0; half < stars.Length; half++)
            ends[OriginOf(half) + 1]++;
        for (int vertex = 0; vertex < VertexCount; vertex++)
            ends[vertex + 1] += ends[vertex];
        for (int half = 0; half < stars.Length; half++)
            stars[ends[OriginOf(half)]++] = half;

        for (int vertex = 0, first = 0; vertex < VertexCount; first = ends[vertex++])
        {
            var star = stars.AsSpan(first..ends[vertex]);
            if (star.Length > 2)
                VertexStar.Sort(star, edges);
            for (int i = 0; i < star.Length; i++)
                clockwise[star[i]] = star[i > 0 ? i - 1 : star.Length - 1];
        }
    }

    private void TraceFaces()
    {
        Array.Fill(faceOf, -1);
        for (int first = 0; first < faceOf.Length; first++)
        {
            if (faceOf[first] >= 0)
                continue;

            var (apex, area) = (StartOf(first), 0.0);
            for (int half = first; faceOf[half] < 0; half = clockwise[half ^ 1])
            {
                faceOf[half] = faces.Count;
                area += AreaAbout(apex, half);
            }

            faces.Add(new Face(first, area, Component: -1));
        }
    }

    // A breadth-first search of each component, which leaves winding numbers relative to its outer face.
    private bool TrySpreadWindings(ref Vec2 failure)
    {
        windings = new Winding[faces.Count];
        var isCounted = new bool[VertexCount];
        List<int> queue = new(faces.Count);
        for (int seed = 0; seed < faces.Count; seed++)
        {
            if (faces[seed].Component >= 0)
                continue;

            queue.Clear();
            Reach(seed, default);
            int outer = seed, vertices = 0, halves = 0, conflict = -1;
            for (int next = 0; next < queue.Count; next++)
            {
                int face = queue[next], first = faces[face].First, half = first;
                outer = faces[face].Area < faces[outer].Area ? face : outer;
                do
                {
                    int across = faceOf[half ^ 1];
                    var winding = windings[face] + ((half & 1) == 0 ? -1 : 1) * edges[half >> 1].Step;
                    if (faces[across].Component < 0)
                        Reach(across, winding);
                    else if (windings[across] != winding && conflict < 0)
                        conflict = half;

                    ref bool counted = ref isCounted[OriginOf(half)];
                    (vertices, halves, counted) = (vertices + (counted ? 0 : 1), halves + 1, true);
                    half = clockwise[half ^ 1];
                }
                while (half != first);
            }

            if (conflict >= 0 || vertices - halves / 2 + queue.Count != 2)
            {
                failure = StartOf(conflict >= 0 ? conflict : faces[seed].First);
                return false;
            }

            var shift = -1 * windings[outer];
            foreach (int face in queue)
                windings[face] += shift;
            outerFaces.Add(outer);
        }

        return true;

        void Reach(int face, Winding winding)
        {
            (faces[face], windings[face]) = (faces[face] with { Component = outerFaces.Count }, winding);
            queue.Add(face);
        }
    }

    // A ray from each component tells which faces of the others wind round it. It lies in the smallest of them.
    private void PlaceComponents(Noder noder)
    {
        outsideWindings = new Winding[outerFaces.Count];
        if (outerFaces.Count == 1)
        {
            Nesting.Add((outerFaces[0], -1));
            return;
        }

        var boxes = BoxesOfComponents();
        var components = new SegmentIndex(boxes);
        var turns = new int[faces.Count];
        List<int> found = [];
        for (int component = 0; component < outerFaces.Count; component++)
        {
            var point = StartOf(faces[outerFaces[component]].First);

            // Only a component whose box holds the point can wind round it, so the ray ends with the last such box.
            components.Find(Box2.Around(point, point), found);
            double end = double.NegativeInfinity;
            foreach (int other in found)
                end = other == component ? end : Math.Max(end, boxes[other].Right);

            found.Clear();
            if (end >= point.X)
                noder.Index.Find(new Box2(point.X, point.Y, end, point.Y), found);
            foreach (int edge in found)
            {
                int other = ComponentOf(edge);
                if (other == component || !boxes[other].Contains(point))
                    continue;

                int crossings = edges[edge].Segment.CrossingsOfRay(point);
                outsideWindings[component] += crossings * edges[edge].Step;
                turns[faceOf[2 * edge]] += crossings;
                turns[faceOf[2 * edge + 1]] -= crossings;
            }

            int around = -1;
            foreach (int edge in found)
            {
                foreach (int face in faceOf.AsSpan(2 * edge, 2))
                {
                    if (turns[face] > 0 && (around < 0 || faces[face].Area < faces[around].Area))
                        around = face;
                    turns[face] = 0;
                }
            }

            Nesting.Add((outerFaces[component], around));
        }
    }

    private int ComponentOf(int edge) => faces[faceOf[2 * edge]].Component;

    private Box2[] BoxesOfComponents()
    {
        var boxes = new Box2[outerFaces.Count];
        Array.Fill(boxes, Box2.Empty);
        for (int edge = 0; edge < areasOverChords.Length; edge++)
        {
            ref var box = ref boxes[ComponentOf(edge)];
            box = box.Union(edges[edge].Segment.Box);
        }

        return boxes;
    }

    private readonly record struct Face(int First, double Area, int Component);
}
