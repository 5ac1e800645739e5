namespace Batten;

/// <summary>Cuts the curves in which a plane meets a face's surface to the face, at the crossings of its edges.</summary>
/// <remarks>
/// The crossings alone decide how pieces link up, and a loop has as many that enter as leave. So a solid's contours close,
/// however
/// inaccurate its file; the curves only give the pieces their shape.
/// </remarks>
internal sealed class FaceSection(BodyFace face, Plane3 plane, double tolerance)
{
    private const int Samples = 8;

    private readonly LevelWalk walk = new(face, plane, 8 * tolerance);

    public List<SectionPiece> Pieces { get; } = [];

    /// <summary>What could not be found, as the rest of a sentence that starts with the section.</summary>
    public string? Doubt { get; private set; }

    /// <summary>
    /// Whether the plane is tangent to the face on a curve of the section, which then has no one side to the material.
    /// </summary>
    public bool IsSingular { get; private set; }

    /// <summary>Finds the pieces.</summary>
    /// <param name="starts">Where the face's loops pass the plane and a piece starts.</param>
    /// <param name="ends">Where one ends; as many.</param>
    public void Cut(List<EdgeCrossing> starts, List<EdgeCrossing> ends)
    {
        // A plane cannot hold a whole contour, and with two crossings it has no choice.
        if (face.Surface.Kind == SurfaceKind.Plane && starts.Count <= 1)
        {
            starts.ForEach(start => AddChord(start, ends[0]));
            return;
        }

        var traces = FindTraces();
        var stops = starts.Select(start => Place(start, starts: true, traces))
            .Concat(ends.Select(end => Place(end, starts: false, traces)))
            .ToLookup(stop => stop.Trace);
        bool isPaired = !stops.Contains(-1) && stops.All(same => 2 * same.Count(stop => stop.Starts) == same.Count());
        for (int i = 0; i < traces.Count; i++)
        {
            if (isPaired && stops.Contains(i))
                CutTrace(traces[i], [.. stops[i].OrderBy(stop => stop.Parameter)]);
            else if (!stops.Contains(i) && IsClosed(traces[i]) && face.Domain.Contains(ChartPointOf(traces[i], 0.37)))
                Pieces.Add(new(face, RunsForward(traces[i]) ? traces[i] : traces[i].Reverse(), null, null));
        }

        if (!isPaired)
            Walk(starts, [.. ends]);
    }

    private IReadOnlyList<NurbsCurve> FindTraces()
    {
        try
        {
            // A traced curve goes straight on where it crosses itself or another, and there the material changes sides.
            var traces = PlaneTraces.Of(face, plane, tolerance, out bool touches);
            IsSingular = touches || (PlaneTraces.MayNeedTracing(face.Surface, plane.Normal) && traces.Any(trace =>
                Leanings(trace).ToList() is var leanings && leanings.Min() < -1e-3 && leanings.Max() > 1e-3));
            return traces;
        }
        catch (InvalidOperationException)
        {
            // A walk finds only what reaches the edges. A contour that does not must go round a summit or a pit.
            if (FaceExtremes.Above(face.Domain, plane.Normal, plane.Origin).Any()
                || FaceExtremes.Above(face.Domain, -plane.Normal, plane.Origin).Any())
                Doubt = "may lack a contour that lies wholly inside the face";
            return [];
        }
    }

    /// <summary>
    /// Finds a crossing on the curve that is nearest to it, if that is near enough for the angle at which they meet.
    /// </summary>
    private Stop Place(EdgeCrossing crossing, bool starts, IReadOnlyList<NurbsCurve> traces)
    {
        double sine = walk.Tangent(face.Domain.Chart.Project(crossing.Point)).Length;
        double reach = Math.Min((8 * tolerance + 2 * face.EdgeGap) / sine, face.Domain.Hull.Size.Length / 64 + 8 * tolerance);
        var stop = new Stop(crossing, starts, -1, 0);
        for (int i = 0; i < traces.Count; i++)
        {
            if (traces[i].ClosestPoint(crossing.Point) is var foot && foot.Distance <= reach)
                (stop, reach) = (stop with { Trace = i, Parameter = foot.Parameter }, foot.Distance);
        }

        return stop;
    }

    private bool IsClosed(NurbsCurve trace) =>
        trace.StartPoint.DistanceTo(trace.EndPoint) <= tolerance && trace.Points.Length > 2;

    // An open curve starts outside the face. On a closed one, a stop that starts a piece says by the direction which comes next.
    private void CutTrace(NurbsCurve trace, List<Stop> stops)
    {
        if (IsClosed(trace) && stops[0].Starts != RunsForward(trace))
        {
            stops.Add(stops[0]);
            stops.RemoveAt(0);
        }

        var waiting = new Stack<Stop>();
        foreach (var stop in stops)
        {
            if (!waiting.TryPeek(out var first) || first.Starts == stop.Starts)
            {
                waiting.Push(stop);
                continue;
            }

            waiting.Pop();
            var (start, end) = first.Starts ? (first.At, stop.At) : (stop.At, first.At);
            if (trace.Points.Length > 2 && Between(trace, first.Parameter, stop.Parameter) is { } curve)
                Pieces.Add(new(face, first.Starts ? curve : curve.Reverse(), start, end));
            else
                AddChord(start, end);
        }
    }

    private NurbsCurve? Between(NurbsCurve trace, double from, double to)
    {
        var domain = trace.Domain;
        Interval[] ranges = from <= to ? [new(from, to)] : [domain with { Start = from }, domain with { End = to }];
        NurbsCurve[] parts =
        [
            .. ranges.Where(range => range.Length > 1e-12 * domain.Length).Select(trace.Trim)
                .Where(part => Box3.Around(part.Points).Size.Length > tolerance),
        ];
        return parts.Length == 0 ? null : parts.Length == 1 ? parts[0] : parts.Join(4 * tolerance);
    }

    private void Walk(List<EdgeCrossing> starts, List<EdgeCrossing> ends)
    {
        List<EdgeCrossing> lost = [];
        foreach (var start in starts)
        {
            if (walk.Run(start, ends) is not var (points, end))
            {
                lost.Add(start);
                continue;
            }

            ends.Remove(end);
            if (points.Count == 2)
                AddChord(start, end);
            else
                Pieces.Add(new(face, Lines.Polyline([.. points]), start, end));
        }

        foreach (var start in lost)
        {
            var end = ends.MinBy(crossing => crossing.Point.DistanceTo(start.Point))!;
            ends.Remove(end);
            AddChord(start, end);
        }
    }

    private void AddChord(EdgeCrossing start, EdgeCrossing end)
    {
        bool hasLength = start.Point.DistanceTo(end.Point) > tolerance;
        Pieces.Add(new(face, hasLength ? Lines.Segment(start.Point, end.Point) : null, start, end));

        var (chart, middle) = (face.Domain.Chart, Point3.Lerp(start.Point, end.Point, 0.5));
        if (hasLength && chart.PointAt(chart.Project(middle)).DistanceTo(middle) > 16 * tolerance + 2 * face.EdgeGap)
            Doubt = Invariant($"could not be followed near {middle:G6}, and a chord stands for it");
    }

    /// <summary>Whether a curve has the material on its left, by a vote of some points.</summary>
    private bool RunsForward(NurbsCurve trace) => Leanings(trace).Sum() > 0;

    /// <summary>
    /// At some points of a curve, the sine of the angle between the plane and the face, signed by the curve's direction.
    /// </summary>
    private IEnumerable<double> Leanings(NurbsCurve trace) =>
        from k in Enumerable.Range(0, Samples)
        let share = (k + 0.37) / Samples
        select walk.Tangent(ChartPointOf(trace, share)).Dot(trace.DerivativeAt(trace.Domain.At(share)).NormalizedOrZero());

    private Vec2 ChartPointOf(NurbsCurve trace, double share) =>
        walk.OnLevel(face.Domain.Chart.Project(trace.PointAt(trace.Domain.At(share))));

    /// <summary>A crossing, at a parameter of one of the curves, or of none if that is -1.</summary>
    private sealed record Stop(EdgeCrossing At, bool Starts, int Trace, double Parameter);
}
