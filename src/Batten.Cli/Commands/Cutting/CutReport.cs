namespace Batten.Cli;

/// <summary>Tells the user what a plan cuts, and what to look at first.</summary>
internal sealed class CutReport(Invocation run, Selection curves, CutJob job, CutPlan plan)
{
    // A hole that is not cut is always listed. Of other findings, so many of each kind are.
    private const int MostListed = 10;

    public void Write()
    {
        if (job.Duplicates.Length > 0)
            run.Note(curves.File, Invariant($"Contours that are drawn again, and cut only once: {job.Duplicates.Length}."));
        if (job.Layers is { Length: > 1 } layers)
        {
            string names = Listing.FirstFew(Array.ConvertAll(layers, layer => Message.Quote(layer)), MostListed);
            run.Note(curves.File, $"The layers {names} are all cut; choose among them with --layer.");
        }

        curves.Warn([.. job.DashedIn(plan).Select(contour => (contour.Earliest, CutJob.DashedWarning))]);
        foreach (var alike in plan.Warnings.GroupBy(warning => warning.Kind))
        {
            List(
                [.. alike.Select(warning => (warning.Index, CutJob.Describe(warning, "with --layer")))],
                alike.Key == CutWarningKind.HoleTooSmall ? int.MaxValue : MostListed,
                alike.Key == CutWarningKind.Duplicate ? run.Note : run.Warn);
        }

        var open = plan.Paths.Where(path => path.Kind == CutKind.Open).OrderBy(path => path.Index);
        List([.. open.Select(path => (path.Index, CutJob.Describe(path)))], MostListed, run.Warn);

        string unit = curves.Drawing.Units is { } units ? " " + units.Symbol : "";
        run.Note(curves.File, Invariant(
            $"Outlines: {Count(CutKind.Outline)}. Holes: {Count(CutKind.Hole)}. Open paths: {Count(CutKind.Open)}."));
        run.Note(curves.File, Invariant(
            $"Cut length: {plan.CutLength:0.###}{unit}. Travel: {plan.TravelLength:0.###}{unit}. Pierces: {plan.Paths.Count}."));
    }

    private int Count(CutKind kind) => plan.Paths.Count(path => path.Kind == kind);

    private void List((int Index, string Text)[] findings, int most, Action<string?[]> tell)
    {
        foreach (var (index, text) in findings.Take(most))
            tell([curves.File, job.Contours[index].Earliest.ToString(), text]);
        if (findings.Length > most)
            tell([curves.File, Invariant($"There are {findings.Length - most:N0} more like the last.")]);
    }
}
