namespace Batten.Cli;

/// <summary><c>batten join</c>: contours from loose pieces, and an account of what stayed open.</summary>
internal static class JoinCommand
{
    // A drawing may have thousands of open ends, and the narrowest gaps are the likely faults.
    private const int ListedByDefault = 10;

    public static Command Create()
    {
        var command = new ToolCommand(
            "join",
            "Chain loose pieces into contours, and report the gaps that remain.",
            "batten join examples/pieces.json --tolerance 0.01");
        var input = new CurveInput(command);
        var tolerance = command.With(
            Options.Tolerance("The widest gap to close. By default, ends must meet to within rounding."));
        var listAll = command.With(Options.Flag("--list-all", "List every gap and duplicate, not only the first ten."));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var pieces = curves.Select(item => item.Curve);
            var set = curves.ComputeForAll(() => run.Get(tolerance) is { } widest ? pieces.Chain(widest) : pieces.Chain());
            ReportContours(run, curves, set, run.Get(listAll) ? int.MaxValue : ListedByDefault);
            var contours = set.Contours.Select(contour =>
                curves[contour.Pieces.Min(piece => piece.Index)].Source with { Curve = contour.Curve });
            output.Write(run, new Drawing(contours) { Units = curves.Drawing.Units });
        });
    }

    private static void ReportContours(Invocation run, Selection curves, ContourSet set, int most)
    {
        int closed = set.Contours.Count(contour => contour.IsClosed), open = set.Contours.Count - closed;
        double widest = set.Contours.Select(contour => contour.WidestGapClosed).DefaultIfEmpty().Max();
        run.Note(curves.File, Invariant(
            $"Pieces: {curves.Count}. Contours: {closed} closed, {open} open. Widest gap closed: {widest:G3}."));
        List("gaps", set.Gaps, gap => Invariant(
            $"Gap of {gap.Width:G3} from contour {gap.FromContour} at {gap.From} to contour {gap.ToContour} at {gap.To}."));
        List("duplicates", set.Duplicates, copy => $"Duplicate: {curves[copy.Index]} repeats {curves[copy.Original]}.");

        void List<T>(string plural, IReadOnlyList<T> items, Func<T, string> describe)
        {
            foreach (var item in items.Take(most))
                run.Note(curves.File, describe(item));
            if (items.Count > most)
                run.Note(curves.File, Invariant($"There are {items.Count} {plural} in all; --list-all shows them."));
        }
    }
}
