namespace Batten.Cli.Viewer;

/// <summary>Joins a drawing as <c>batten join</c> does, and finds the faults that a cutter would meet.</summary>
/// <remarks>Dashed curves are center lines and the like, so they may end anywhere and cross anything.</remarks>
internal static class ContourCheck
{
    // Two open ends leave a gap if they are nearer than this share of the larger of their contours, and of the drawing.
    private const double GapPerContour = 0.25, GapPerDrawing = 0.05;

    public static ContoursData Of(ContoursRequest request, CancellationToken cancellation)
    {
        var pieces = Pieces.Of(request.Items);
        var joined = new JoinedDrawing(pieces, request.Gap);
        var repeats = joined.FindRepeats();
        JoinedContour[] distinct = [.. joined.Contours.Where(contour => !repeats.Contains(contour))];
        var solid = Array.FindAll(distinct, contour => !contour.IsDashed);
        var bounds = ControlPointBounds.Of(pieces.Select(piece => piece.Curve));
        ContourGap[] gaps = [.. Gaps(joined, [.. solid], bounds.Size.Length)];

        IEnumerable<FindingData>[] kinds =
        [
            gaps.Select(gap => FindingData.Of(
                FindingKind.Gap,
                PieceAt(joined.Contours[gap.FromContour], gap.From),
                Invariant($"Gap of {gap.Width:G3}"),
                gap.From,
                gap.To)),
            Crossings(solid, IntersectCommand.DefaultTolerance(bounds), request.Gap, cancellation),
            joined.Duplicates().Select(pair =>
                FindingData.Of(FindingKind.Duplicate, pair.Copy, $"Repeats {pair.Original}", MiddleOf(pair.Copy.Curve))),
            joined.Overlaps().Select(found =>
                FindingData.Of(FindingKind.Overlap, found.Piece, $"Lies on {found.Other}", found.Overlap.From, found.Overlap.To)),
            OpenEnds(solid, [.. gaps.SelectMany(gap => new[] { gap.From, gap.To })]),
        ];
        var found = Array.ConvertAll(kinds, kind => kind.Take(WorkLimits.Findings + 1).ToArray());
        int closed = distinct.Count(contour => contour.Contour.IsClosed);
        return new(
            closed,
            distinct.Length - closed,
            [.. found.SelectMany(kind => kind.Take(WorkLimits.Findings))],
            Array.TrueForAll(found, kind => kind.Length <= WorkLimits.Findings));
    }

    private static Point3 MiddleOf(NurbsCurve curve) => curve.PointAt(curve.Domain.At(0.5));

    private static SelectedCurve PieceAt(JoinedContour contour, Point3 point) => contour.Pieces is [var only]
        ? only
        : contour.Pieces.MinBy(piece => piece.Curve.ClosestPoint(point).Distance);

    private static IEnumerable<ContourGap> Gaps(JoinedDrawing joined, HashSet<JoinedContour> solid, double size) =>
        from gap in joined.Gaps()
        let ends = new[] { joined.Contours[gap.FromContour], joined.Contours[gap.ToContour] }
        where ends.All(solid.Contains)
            && gap.Width <= GapPerDrawing * size
            && gap.Width <= GapPerContour * ends.Max(contour => Box3.Around(contour.Contour.Curve.Points).Size.Length)
        select gap;

    private static IEnumerable<FindingData> OpenEnds(JoinedContour[] contours, HashSet<Point3> atGaps) =>
        from contour in contours
        where !contour.Contour.IsClosed
        from end in new[] { contour.Contour.Curve.StartPoint, contour.Contour.Curve.EndPoint }
        where !atGaps.Contains(end)
        select FindingData.Of(FindingKind.OpenEnd, PieceAt(contour, end), "Open end", end);

    private static IEnumerable<FindingData> Crossings(
        JoinedContour[] contours, double tolerance, double gap, CancellationToken cancellation) =>
        from pair in NearPairs(contours, cancellation)
        let curve = pair.First.Contour.Curve
        let itself = ReferenceEquals(pair.First, pair.Second)
        from hit in (itself ? curve.SelfIntersect(tolerance) : curve.Intersect(pair.Second.Contour.Curve, tolerance)).Points
        where hit.Kind == IntersectionKind.Crossing && !EndsAt(pair.First, hit.Point, gap) && !EndsAt(pair.Second, hit.Point, gap)
        let text = itself ? "Its contour crosses itself" : $"Crosses {PieceAt(pair.Second, hit.Point)}"
        select FindingData.Of(FindingKind.Crossing, PieceAt(pair.First, hit.Point), text, hit.Point);

    private static bool EndsAt(JoinedContour joined, Point3 point, double gap) =>
        joined.Contour is { IsClosed: false, Curve: var curve }
        && Math.Min(curve.StartPoint.DistanceTo(point), curve.EndPoint.DistanceTo(point)) <= gap;

    // Sweep and prune. A grid of lines has millions of crossings, so the pairs come lazily, which CurveSet's do not.
    private static IEnumerable<(JoinedContour First, JoinedContour Second)> NearPairs(
        JoinedContour[] contours, CancellationToken cancellation)
    {
        var sorted = contours.Select(contour => (Contour: contour, Box: Box3.Around(contour.Contour.Curve.Points)))
            .OrderBy(each => each.Box.Min.X)
            .ToArray();
        for (int i = 0; i < sorted.Length; i++)
        {
            var box = sorted[i].Box;
            for (int j = i; j < sorted.Length && sorted[j].Box.Min.X <= box.Max.X; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (sorted[j].Box.Min.Y <= box.Max.Y && sorted[j].Box.Max.Y >= box.Min.Y)
                    yield return (sorted[i].Contour, sorted[j].Contour);
            }
        }
    }
}
