namespace Batten.Formats;

/// <summary>Reads the loops of one body, making each vertex and edge once.</summary>
internal sealed class StepEdgeReader(StepCurveReader curves)
{
    // An edge shorter than this share of its coordinates is a point.
    private const double Rounding = 1e-11;

    // A line that misses a vertex by more than this share of the edge's length is not that edge's line.
    private const double WidestMiss = 0.25;

    private readonly Dictionary<int, DraftVertex> vertices = [];
    private readonly Dictionary<int, DraftEdge[]> edges = [];
    private readonly List<NurbsCurve> pieces = [];

    public Polygons Polygons => field ??= new();

    /// <summary>Adds the closed chains of a face's bound: mostly one, and none for a mere vertex.</summary>
    public void AddBound(StepEntity bound, List<List<DraftUse>> loops)
    {
        var values = bound.As("FACE_BOUND", 1);
        var loop = values[0].Entity;
        if (loop.Type == "VERTEX_LOOP")
            return;

        List<DraftUse> uses = [];
        if (loop.Type == "POLY_LOOP")
        {
            uses = Polygons.Through(StepPlacements.Points(loop.As("POLY_LOOP", 1)[0]));
        }
        else
        {
            var members = loop.Is("EDGE_LOOP") ? loop.As("PATH", 1)[0] : throw loop.Fault("It stands where a loop is needed");
            bool isAlone = members.Count == 1;
            foreach (var member in members)
                AddEdge(member.Entity, isAlone, uses);
        }

        if (!values[1].Boolean)
            DraftUse.Reverse(uses);
        LoopMending.Add(loop, uses, loops);
    }

    /// <summary>Adds the closed chain of a boundary that is only curves, end to end.</summary>
    public static void AddCurves(StepEntity source, IEnumerable<NurbsCurve> boundary, List<List<DraftUse>> loops)
    {
        var edges = boundary.Where(curve => !IsPoint(curve))
            .Select(curve => new DraftEdge(curve, new(curve.StartPoint), new(curve.EndPoint)));
        LoopMending.Add(source, [.. edges.Select(edge => new DraftUse(edge, IsReversed: false))], loops);
    }

    private static bool IsPoint(NurbsCurve curve)
    {
        var points = curve.Points;
        foreach (var point in points[1..])
        {
            if (!Coincide(point, points[0]))
                return false;
        }

        return true;
    }

    private static bool Coincide(Point3 one, Point3 other) =>
        (one - other).LengthSquared <= Rounding * Rounding * (one - Point3.Origin).LengthSquared;

    private void AddEdge(StepEntity entity, bool isAlone, List<DraftUse> uses)
    {
        if (entity.Type is "ORIENTED_EDGE" or "SEAM_EDGE")
        {
            using var visit = entity.File.Enter(entity);
            var values = entity.As("ORIENTED_EDGE", 3);
            int first = uses.Count;
            AddEdge(values[0].Entity, isAlone, uses);
            if (!values[1].Boolean)
                DraftUse.Reverse(uses, first);
            return;
        }

        if (!edges.TryGetValue(entity.Index, out var chain))
            edges[entity.Index] = chain = ReadEdge(entity, isAlone);
        entity.File.CountWork(entity, chain.Length);
        foreach (var edge in chain)
            uses.Add(new(edge, IsReversed: false));
    }

    /// <summary>
    /// The kernel's edges for one of the file: several if its curve is in pieces, and none if it has no length.
    /// </summary>
    private DraftEdge[] ReadEdge(StepEntity entity, bool isAlone)
    {
        var ends = entity.As("EDGE", 1);
        DraftVertex start = VertexOf(ends[0].Entity), end = VertexOf(ends[1].Entity);
        var (curve, sameSense) = GeometryOf(entity);

        // An edge that is a whole loop is closed, even if it has two vertices.
        bool isWhole = isAlone && curve is StepEllipse or StepSpline { IsLoop: true };
        pieces.Clear();
        Cut(curve, start.Point, isWhole ? start.Point : end.Point, sameSense);
        pieces.RemoveAll(IsPoint);
        if (pieces.Count == 0)
            start.MergeWith(end);

        var chain = new DraftEdge[pieces.Count];
        for (int i = 0; i < chain.Length; i++)
            chain[i] = new(pieces[i], i == 0 ? start : chain[i - 1].End, i == chain.Length - 1 ? end : new(pieces[i].EndPoint));
        return chain;
    }

    private (StepCurve? Curve, bool SameSense) GeometryOf(StepEntity edge)
    {
        using var visit = edge.File.Enter(edge);
        if (edge.Type == "SUBEDGE")
            return GeometryOf(edge.As("SUBEDGE", 3)[0].Entity);
        if (!edge.Is("EDGE_CURVE"))
            throw edge.Fault("It stands where an edge is needed");

        var values = edge.As("EDGE_CURVE", 3);
        return (values[0].IsUnset ? null : curves.Read(values[0].Entity), values[1].Boolean);
    }

    private void Cut(StepCurve? curve, Point3 start, Point3 end, bool sameSense)
    {
        if (curve is null && !Coincide(start, end))
            throw new InvalidDataException($"The edge from {start:G6} to {end:G6} has no curve.");
        if (curve is null or StepLine && Coincide(start, end))
            return;
        if (curve is StepSpline { IsLoop: false } && curve.ParameterOf(start) == curve.ParameterOf(end) && Coincide(start, end))
            return;

        curve!.Cut(StepCurve.Bound.At(start), StepCurve.Bound.At(end), sameSense, pieces);
        if (curve is StepLine && pieces[0].Points is [var from, var to]
            && Math.Max(from.DistanceTo(start), to.DistanceTo(end)) > WidestMiss * start.DistanceTo(end))
            pieces[0] = Lines.Segment(start, end);
    }

    private DraftVertex VertexOf(StepEntity entity) => vertices.TryGetValue(entity.Index, out var known)
        ? known
        : vertices[entity.Index] = new(curves.Locate(entity) ?? throw entity.Fault("The vertex has no point"));
}
