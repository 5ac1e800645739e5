namespace Batten.Cli;

/// <summary>A drawing's loose pieces chained into contours, by layer, color and line type.</summary>
internal sealed class JoinedDrawing
{
    private const string Mixed = "Its contour closes through pieces of another layer, color or line type, which take this one's.";

    // The visible pieces and the hidden ones, which are chained apart.
    private readonly (SelectedCurve[] Pieces, ContourSet Set)[] sets;
    private readonly Dictionary<Contour, int> numbers;

    /// <summary>Chains the curves, closing gaps up to a tolerance, or those of rounding if there is none.</summary>
    public JoinedDrawing(IEnumerable<SelectedCurve> curves, double? tolerance)
    {
        sets = [.. curves.GroupBy(item => item.Source.IsHidden, (_, pieces) => Chain([.. pieces], tolerance))];
        Contours =
        [
            .. sets.SelectMany(chained => chained.Set.Contours.Select(contour =>
                    new JoinedContour(contour, [.. contour.Pieces.Select(piece => chained.Pieces[piece.Index])])))
                .OrderBy(contour => contour.Earliest.Index),
        ];
        numbers = Contours.Index().ToDictionary(pair => pair.Item.Contour, pair => pair.Index);
    }

    /// <summary>The contours, in the order of their earliest pieces.</summary>
    public IReadOnlyList<JoinedContour> Contours { get; }

    /// <summary>The contours, in the unit of the drawing that they came from.</summary>
    public Drawing ToDrawing(Drawing source) => new(Contours.Select(contour => contour.Labeled))
    {
        Units = source.Units,
        Measurement = source.Measurement,
    };

    /// <summary>What the pieces of one contour have in common.</summary>
    public static (string?, DrawingColor?, LineType?, bool) StyleOf(DrawingCurve curve) =>
        (curve.Layer, curve.Color, curve.LineType, curve.IsHidden);

    /// <summary>The contours that add no piece to the others. Of two alike, that is the open one, or else the later.</summary>
    public HashSet<JoinedContour> FindRepeats()
    {
        var originals = Duplicates().ToDictionary(pair => pair.Copy.Index, pair => pair.Original.Index);
        HashSet<int> drawn = [];
        HashSet<JoinedContour> repeats = [];
        foreach (var joined in Contours.OrderBy(joined => !joined.Contour.IsClosed))
        {
            int known = drawn.Count;
            drawn.UnionWith(joined.Pieces.Select(piece => originals.GetValueOrDefault(piece.Index, piece.Index)));
            if (drawn.Count == known)
                repeats.Add(joined);
        }

        return repeats;
    }

    /// <summary>Tells the user what was joined and what needs a look, listing at most so many cases of each kind.</summary>
    public void Report(Invocation run, Selection curves, int most)
    {
        int closed = Contours.Count(joined => joined.Contour.IsClosed), open = Contours.Count - closed;
        double widest = Contours.Select(joined => joined.Contour.WidestGapClosed).DefaultIfEmpty().Max();
        run.Note(curves.File, Invariant(
            $"Pieces: {curves.Count}. Contours: {closed} closed, {open} open. Widest gap closed: {widest:G3}."));
        List("gaps", Gaps(), gap => Invariant(
            $"Gap of {gap.Width:G3} from contour {gap.FromContour} at {gap.From} to contour {gap.ToContour} at {gap.To}."));
        List("duplicates", Duplicates(), pair => $"Duplicate: {pair.Copy} repeats {pair.Original}.");
        List("overlaps", Overlaps(), found =>
            $"Overlap: {found.Piece} lies on {found.Other} from {found.Overlap.From} to {found.Overlap.To}.");
        curves.Warn([.. Contours.Where(contour => contour.IsMixed).Select(contour => (contour.Earliest, Mixed))]);

        void List<T>(string plural, IEnumerable<T> found, Func<T, string> describe)
        {
            T[] items = [.. found];
            foreach (var item in items.Take(most))
                run.Note(curves.File, describe(item));
            if (items.Length > most)
                run.Note(curves.File, Invariant($"There are {items.Length} {plural} in all; batten join --list-all shows them."));
        }
    }

    /// <summary>The gaps between open ends, the narrowest first, with their places in <see cref="Contours"/>.</summary>
    public IEnumerable<ContourGap> Gaps() =>
        from chained in sets
        from gap in chained.Set.Gaps
        orderby gap.Width
        select gap with
        {
            FromContour = numbers[chained.Set.Contours[gap.FromContour]],
            ToContour = numbers[chained.Set.Contours[gap.ToContour]],
        };

    public IEnumerable<(SelectedCurve Copy, SelectedCurve Original)> Duplicates() =>
        from chained in sets
        from copy in chained.Set.Duplicates
        select (chained.Pieces[copy.Index], chained.Pieces[copy.Original]);

    public IEnumerable<(SelectedCurve Piece, SelectedCurve Other, PieceOverlap Overlap)> Overlaps() =>
        from chained in sets
        from overlap in chained.Set.Overlaps
        select (chained.Pieces[overlap.Index], chained.Pieces[overlap.Other], overlap);

    private static (SelectedCurve[], ContourSet) Chain(SelectedCurve[] pieces, double? tolerance)
    {
        var styles = pieces.Select(piece => StyleOf(piece.Source));
        var groups = styles.Distinct().Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var options = new ChainOptions { Tolerance = tolerance, Groups = [.. styles.Select(style => groups[style])] };
        return (pieces, pieces.Select(piece => piece.Curve).Chain(options));
    }
}

/// <summary>A contour, and the curves of the drawing that it runs through.</summary>
internal sealed record JoinedContour(Contour Contour, SelectedCurve[] Pieces)
{
    /// <summary>The piece that gives it its labels and its direction.</summary>
    public SelectedCurve Earliest { get; } = Pieces.MinBy(piece => piece.Index);

    public DrawingCurve Labeled => Earliest.Source with { Curve = Contour.Curve };

    public bool IsDashed => Earliest.Source.LineType is { Pattern.Count: > 0 };

    /// <summary>Whether its pieces differ in layer, color or line type.</summary>
    public bool IsMixed => Pieces.Any(piece => JoinedDrawing.StyleOf(piece.Source) != JoinedDrawing.StyleOf(Earliest.Source));
}
