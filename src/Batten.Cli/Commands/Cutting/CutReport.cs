namespace Batten.Cli;

/// <summary>Tells the user what a plan cuts, and what to look at first.</summary>
internal sealed class CutReport(Invocation run, Selection curves, JoinedContour[] contours, CutPlan plan)
{
    // A hole that is not cut is always listed. Of other findings, so many of each kind are.
    private const int MostListed = 10;

    /// <summary>Writes the messages, given how many contours were dropped as duplicates before planning.</summary>
    public void Write(int duplicates)
    {
        if (duplicates > 0)
            run.Note(curves.File, Invariant($"Contours that are drawn again, and cut only once: {duplicates}."));
        string[] layers = [.. contours.Select(contour => contour.Earliest.Source.Layer).OfType<string>().Distinct()];
        if (layers.Length > 1)
        {
            string names = Listing.FirstFew(Array.ConvertAll(layers, layer => Message.Quote(layer)), MostListed);
            run.Note(curves.File, $"The layers {names} are all cut; choose among them with --layer.");
        }

        WarnOfDashes();
        foreach (var alike in plan.Warnings.GroupBy(warning => warning.Kind))
        {
            List(
                [.. alike.Select(warning => (warning.Index, Describe(warning)))],
                alike.Key == CutWarningKind.HoleTooSmall ? int.MaxValue : MostListed,
                alike.Key == CutWarningKind.Duplicate ? run.Note : run.Warn);
        }

        var open = plan.Paths.Where(path => path.Kind == CutKind.Open).OrderBy(path => path.Index);
        List(
            [.. open.Select(path => (path.Index, $"The open path from {At(path.Start)} to {At(path.End)} is cut on the line."))],
            MostListed,
            run.Warn);

        string unit = curves.Drawing.Units is { } units ? " " + units.Symbol : "";
        run.Note(curves.File, Invariant(
            $"Outlines: {Count(CutKind.Outline)}. Holes: {Count(CutKind.Hole)}. Open paths: {Count(CutKind.Open)}."));
        run.Note(curves.File, Invariant(
            $"Cut length: {plan.CutLength:0.###}{unit}. Travel: {plan.TravelLength:0.###}{unit}. Pierces: {plan.Paths.Count}."));
    }

    private static string At(Point3 point) => Invariant($"({point.X:0.####}, {point.Y:0.####})");

    private static string Describe(CutWarning warning) => warning.Kind switch
    {
        CutWarningKind.HoleTooSmall => $"The kerf cannot enter the hole at {At(warning.Point)}, so it is not cut.",
        CutWarningKind.Unreachable => $"The tool cannot reach {At(warning.Point)}, where the waste is narrower than the kerf.",
        CutWarningKind.TooClose =>
            $"Near {At(warning.Point)}, another contour is closer than the kerf, so each cut bites the other.",
        CutWarningKind.Crossing => $"Contours cross at {At(warning.Point)}, so the waste side is a guess; check the paths there.",
        CutWarningKind.Duplicate => $"From {At(warning.Point)} it lies on another contour, and is cut only once.",
        CutWarningKind.DividesPart => $"From {At(warning.Point)} it cuts a part in pieces. Leave out bend lines with --layer. "
            + "Parts that share an edge are each half the kerf short there.",
        CutWarningKind.InsideOpenPath =>
            $"The contour at {At(warning.Point)} is cut as an outline, not as a hole, since the path around it is open.",
        _ => $"The closed contour at {At(warning.Point)} encloses no area, so it has no waste side.",
    };

    // Among solid lines, dashes mark bends, hidden edges and pitch circles.
    private void WarnOfDashes()
    {
        int[] cut = [.. plan.Paths.Select(path => path.Index).Distinct().Order()];
        int[] dashed = Array.FindAll(cut, index => contours[index].Earliest.Source.LineType is { Pattern.Count: > 0 });
        if (dashed.Length < cut.Length)
            curves.Warn([.. dashed.Select(index => (contours[index].Earliest, "Dashed, but cut as a solid line."))]);
    }

    private int Count(CutKind kind) => plan.Paths.Count(path => path.Kind == kind);

    private void List((int Index, string Text)[] findings, int most, Action<string?[]> tell)
    {
        foreach (var (index, text) in findings.Take(most))
            tell([curves.File, contours[index].Earliest.ToString(), text]);
        if (findings.Length > most)
            tell([curves.File, Invariant($"There are {findings.Length - most:N0} more like the last.")]);
    }
}
