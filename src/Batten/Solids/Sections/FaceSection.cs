namespace Batten;

/// <summary>Cuts the curves in which a plane meets a face's surface to the face, at the crossings of its edges.</summary>
/// <remarks>
/// The crossings alone decide how pieces link up, and a loop has as many that enter as leave. So a solid's contours close, however
/// inaccurate its file; the curves only give the pieces their shape.
/// </remarks>
internal sealed class FaceSection(BodyFace face, Plane3 plane, double tolerance, List<SectionPiece> pieces)
{
    private const int Samples = 8;

    /// <summary>A point where the plane's curve on the face was not found, so that a chord stands for it.</summary>
    public Point3? Doubt { get; private set; }

    /// <summary>Whether the plane is tangent to the face on a curve of the section, which then has no one side to the material.</summary>
    public bool IsSingular { get; private set; }

    /// <summary>Adds the face's pieces.</summary>
    /// <param name="crossings">Where its loops pass the plane, and whether a piece starts there.</param>
    public void Cut(List<(EdgeCrossing At, bool Starts)> crossings)
    {
        // A plane cannot hold a whole contour, and with two crossings it has no choice.
        if (crossings.Count == 0 && face.Surface.Kind == SurfaceKind.Plane)
            return;

        if (crossings is [var one, var other] && face.Surface.Kind == SurfaceKind.Plane)
        {
            AddChord(one.Starts ? one.At : other.At, one.Starts ? other.At : one.At);
            return;
        }

        var traces = PlaneTraces.Of(face, plane, tolerance, out bool touches);

        // A traced curve goes straight on where it crosses itself or another, and there the material changes sides.
        IsSingular = touches || (PlaneTraces.MayNeedTracing(face.Surface, plane.Normal) && traces.Any(trace =>
            Leanings(trace).ToList() is var leanings && leanings.Min() < -1e-3 && leanings.Max() > 1e-3));
        List<Stop> unpaired = traces.Count > 0 ? [] : [.. crossings.Select(crossing => new Stop(crossing.At, crossing.Starts, 0))];
        var stops = (traces.Count > 0 ? crossings : [])
            .Select(crossing => traces
                .Select((trace, index) => (Index: index, Foot: trace.ClosestPoint(crossing.At.Point), Crossing: crossing))
                .MinBy(match => match.Foot.Distance))
            .ToLookup(match => match.Index, match => new Stop(match.Crossing.At, match.Crossing.Starts, match.Foot.Parameter));
        for (int i = 0; i < traces.Count; i++)
        {
            if (stops.Contains(i))
                CutTrace(traces[i], [.. stops[i].OrderBy(stop => stop.Parameter)], unpaired);
            else if (IsClosed(traces[i]) && IsInFace(traces[i].PointAt(traces[i].Domain.At(0.37))))
                pieces.Add(new(face, RunsForward(traces[i]) ? traces[i] : traces[i].Reverse(), null, null));
        }

        foreach (var start in unpaired.Where(stop => stop.Starts).ToList())
        {
            var end = unpaired.Where(stop => !stop.Starts).MinBy(stop => stop.At.Point.DistanceTo(start.At.Point))!;
            unpaired.Remove(end);
            AddChord(start.At, end.At);
        }
    }

    private bool IsClosed(NurbsCurve trace) => trace.StartPoint.DistanceTo(trace.EndPoint) <= tolerance && trace.Points.Length > 2;

    // An open curve starts outside the face. On a closed one, a stop that starts a piece says by the direction which comes next.
    private void CutTrace(NurbsCurve trace, List<Stop> stops, List<Stop> unpaired)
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
            if (trace.Points.Length == 2 || Between(trace, first.Parameter, stop.Parameter) is not { } curve)
                AddChord(start, end);
            else
                pieces.Add(new(face, first.Starts ? curve : curve.Reverse(), start, end));
        }

        unpaired.AddRange(waiting);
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

    private void AddChord(EdgeCrossing start, EdgeCrossing end)
    {
        bool hasLength = start.Point.DistanceTo(end.Point) > tolerance;
        pieces.Add(new(face, hasLength ? Lines.Segment(start.Point, end.Point) : null, start, end));

        var (chart, middle) = (face.Domain.Chart, Point3.Lerp(start.Point, end.Point, 0.5));
        if (hasLength && chart.PointAt(chart.Project(middle)).DistanceTo(middle) > 4 * tolerance + 2 * face.EdgeGap)
            Doubt = middle;
    }

    /// <summary>Whether a curve has the material on its left, by a vote of some points.</summary>
    private bool RunsForward(NurbsCurve trace) => Leanings(trace).Sum() > 0 != face.IsReversed;

    /// <summary>At some points of a curve, the sine of the angle between the plane and the surface, signed by the curve's direction.</summary>
    private IEnumerable<double> Leanings(NurbsCurve trace) => Enumerable.Range(0, Samples).Select(k =>
    {
        double t = trace.Domain.At((k + 0.37) / Samples);
        face.Domain.Chart.NormalAt(OnLevel(trace.PointAt(t)), out var normal);
        return plane.Normal.Cross(normal).Dot(trace.DerivativeAt(t).NormalizedOrZero());
    });

    private bool IsInFace(Point3 point) => face.Domain.Contains(OnLevel(point));

    /// <summary>The chart's point in the plane that is next to a point of a traced curve, by Newton's method.</summary>
    private Vec2 OnLevel(Point3 point)
    {
        var chart = face.Domain.Chart;
        var at = chart.Project(point);
        for (int step = 0; step < 3; step++)
        {
            double height = plane.Normal.Dot(chart.TangentsAt(at, out var alongU, out var alongV) - plane.Origin);
            var uphill = plane.Normal.Across(alongU.Cross(alongV).NormalizedOrZero());
            if (Math.Abs(height) < 1e-3 * face.Domain.Hull.Size.Length * uphill.Length)
                at -= Chart.Pull(height / uphill.LengthSquared * uphill, alongU, alongV);
        }

        return at;
    }

    /// <summary>A crossing, at a parameter of the curve that it is nearest to.</summary>
    private sealed record Stop(EdgeCrossing At, bool Starts, double Parameter);
}
