namespace Batten;

/// <summary>Makes contours of a drawing's loose pieces.</summary>
public static class Chaining
{
    /// <summary>Joins curves in any order and direction into contours, in near-linear time. Each curve is used once.</summary>
    /// <param name="curves">The pieces.</param>
    /// <param name="tolerance">The widest gap to close, and a bound on how far any point moves, as in <c>Join</c>.</param>
    /// <remarks>
    /// Where more than two ends meet, closed outlines come first and then the straightest way on. A curve that is closed already
    /// stays apart, and a duplicate is chained only with other duplicates. A closed contour ends exactly where it starts,
    /// unless it is a periodic curve, which comes back as it is.
    /// </remarks>
    /// <exception cref="ArgumentException">The tolerance is not positive and finite, or finer than the coordinates.</exception>
    public static ContourSet Chain(this IEnumerable<NurbsCurve> curves, double tolerance)
    {
        var pieces = Joining.Listed(curves);
        return ChainWithin(pieces, Joining.ToleranceForEach(pieces, tolerance));
    }

    /// <summary>Chains curves whose ends meet to within the accuracy of evaluation.</summary>
    /// <inheritdoc cref="Chain(IEnumerable{NurbsCurve}, double)" path="/remarks"/>
    public static ContourSet Chain(this IEnumerable<NurbsCurve> curves)
    {
        var pieces = Joining.Listed(curves);
        return ChainWithin(pieces, Welding.RoundingGaps(pieces));
    }

    private static ContourSet ChainWithin(NurbsCurve[] pieces, double[] tolerances)
    {
        var ends = new PieceEnds(pieces, tolerances);
        var (junctions, originals) = Junctions.Find(ends);
        Contour[] contours =
        [
            .. Routing.Find(ends, junctions)
                .OrderBy(route => route.Entries.Min())
                .Select(route => Build(pieces, ends, Oriented(route.Entries, route.IsClosed), route.IsClosed)),
        ];
        var duplicates = Enumerable.Range(0, pieces.Length).Where(piece => originals[piece] >= 0);
        return new ContourSet(
            contours, GapsOf(contours), [.. duplicates.Select(piece => new DuplicatePiece(piece, originals[piece]))]);
    }

    // A contour runs the way that its earliest piece does, and a closed one starts with that piece.
    private static int[] Oriented(int[] entries, bool closed)
    {
        if (entries.Min() % 2 == 1)
            entries = [.. Enumerable.Reverse(entries).Select(entry => entry ^ 1)];
        int first = closed ? Array.IndexOf(entries, entries.Min()) : 0;
        return [.. entries[first..], .. entries[..first]];
    }

    private static Contour Build(NurbsCurve[] pieces, PieceEnds ends, int[] entries, bool closed)
    {
        var next = entries.Skip(1).Concat(entries.Take(closed ? 1 : 0));
        double widest = entries.Zip(next, (entry, following) => ends.Gap(entry ^ 1, following)).DefaultIfEmpty().Max();
        var curve = entries is [var only] && widest == 0
            ? pieces[only / 2]
            : Welding.Weld(Array.ConvertAll(entries, Directed), closed, entries.Max(entry => ends.Tolerances[entry / 2]));
        return new Contour(
            curve, closed, Array.ConvertAll(entries, entry => new ContourPiece(entry / 2, entry % 2 == 1)), widest);

        NurbsCurve Directed(int entry) => entry % 2 == 0 ? ends.Pieces[entry / 2] : ends.Pieces[entry / 2].Reverse();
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
