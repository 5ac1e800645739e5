namespace Batten;

/// <summary>Makes contours of a drawing's loose pieces.</summary>
public static class Chaining
{
    /// <summary>Joins curves in any order and direction into contours, in near-linear time. Each curve is used once.</summary>
    /// <param name="curves">The pieces.</param>
    /// <param name="tolerance">The widest gap to close, and a bound on how far any point moves, as in <c>Join</c>.</param>
    /// <remarks>
    /// Where more than two ends meet, the outlines of parts come first and then the straightest way on. A chord does not divert
    /// an outline, and parts whose common edge is drawn twice stay apart. So does a curve that is closed already. A closed
    /// contour ends exactly where it starts, unless it is a periodic curve, which comes back as it is.
    /// </remarks>
    /// <exception cref="ArgumentException">The tolerance is not positive and finite, or finer than the coordinates.</exception>
    public static ContourSet Chain(this IEnumerable<NurbsCurve> curves, double tolerance) =>
        curves.Chain(new ChainOptions { Tolerance = tolerance });

    /// <summary>Chains curves whose ends meet to within the accuracy of evaluation.</summary>
    /// <inheritdoc cref="Chain(IEnumerable{NurbsCurve}, double)" path="/remarks"/>
    public static ContourSet Chain(this IEnumerable<NurbsCurve> curves) => curves.Chain(new ChainOptions());

    /// <summary>Chains curves that belong to groups, such as the layers of a drawing.</summary>
    /// <inheritdoc cref="Chain(IEnumerable{NurbsCurve}, double)" path="/remarks"/>
    /// <exception cref="ArgumentException">The tolerance is not valid, or there is not one group for each curve.</exception>
    public static ContourSet Chain(this IEnumerable<NurbsCurve> curves, ChainOptions options)
    {
        var pieces = Joining.Listed(curves);
        ArgumentNullException.ThrowIfNull(options);
        int[] groups = options.Groups?.ToArray() ?? new int[pieces.Length];
        if (groups.Length != pieces.Length)
            throw Guard.Invalid(nameof(options), $"There are {groups.Length} groups for {pieces.Length} curves; each needs one.");

        var ends = new PieceEnds(
            pieces, options.Tolerance is { } widest ? Joining.ToleranceForEach(pieces, widest) : Welding.RoundingGaps(pieces));
        var (junctions, originals) = Junctions.Find(ends);
        var graph = new PieceGraph(ends, junctions, originals, groups);
        HashSet<string> drawn = [];
        Contour[] contours =
        [
            .. graph.FindRoutes()
                .OrderBy(route => route.Entries.Min())
                .Select(route => Build(pieces, ends, Oriented(route), isDuplicate: !drawn.Add(Signature(graph, route)))),
        ];
        var duplicates = Enumerable.Range(0, pieces.Length).Where(piece => originals[piece] != piece);
        return new ContourSet(
            contours,
            GapsOf(contours),
            [.. duplicates.Select(piece => new DuplicatePiece(piece, originals[piece]))],
            () => LineOverlaps.Find(graph));
    }

    // The same for routes of one group that run through the same lines, in any order.
    private static string Signature(PieceGraph graph, Route route) => string.Join(
        ' ', route.Entries.Select(entry => graph.Originals[entry / 2]).Order().Prepend(graph.Groups[route.Entries.Min() / 2]));

    // A contour runs the way that its earliest piece does, and a closed one starts with that piece.
    private static Route Oriented(Route route)
    {
        var (entries, closed) = route;
        if (entries.Min() % 2 == 1)
            entries = [.. Enumerable.Reverse(entries).Select(entry => entry ^ 1)];
        int first = closed ? Array.IndexOf(entries, entries.Min()) : 0;
        return new([.. entries[first..], .. entries[..first]], closed);
    }

    private static Contour Build(NurbsCurve[] pieces, PieceEnds ends, Route route, bool isDuplicate)
    {
        var (entries, closed) = route;
        double widest = route.Joints.Select(joint => ends.Gap(joint.Exit, joint.Entry)).DefaultIfEmpty().Max();
        var curve = entries is [var only] && widest == 0
            ? pieces[only / 2]
            : Welding.Weld(Array.ConvertAll(entries, ends.EnteredAt), closed, entries.Max(entry => ends.Tolerances[entry / 2]));
        var parts = Array.ConvertAll(entries, entry => new ContourPiece(entry / 2, entry % 2 == 1));
        return new Contour(curve, closed, parts, widest, isDuplicate);
    }

    private static ContourGap[] GapsOf(Contour[] contours)
    {
        Point3[] points = [.. contours.SelectMany(contour => new[] { contour.Curve.StartPoint, contour.Curve.EndPoint })];
        var open = Enumerable.Range(0, points.Length).Where(end => !contours[end / 2].IsClosed);
        return
        [
            .. new KdTree(points, open).Neighbors(1, double.PositiveInfinity)
                .Select(pair => (Width: pair.Distance, From: Math.Min(pair.From, pair.To), To: Math.Max(pair.From, pair.To)))
                .Distinct()
                .Order()
                .Select(gap => new ContourGap(gap.From / 2, points[gap.From], gap.To / 2, points[gap.To])),
        ];
    }
}
