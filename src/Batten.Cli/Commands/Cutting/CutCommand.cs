namespace Batten.Cli;

/// <summary><c>batten cut</c>: from a drawing to the paths of a cutter.</summary>
internal static class CutCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "cut",
            "Join, nest and order a drawing's contours, allow for the kerf, and write curves or G-code.",
            "batten cut examples/plate.dxf --layer CUT --kerf 0.2 --tolerance 0.01 --feed 900 -o plate.nc",
            "batten cut examples/plate.dxf --layer CUT --kerf 0.2 --tolerance 0.01 -o plate-paths.dxf");
        var input = new CurveInput(command, forCutting: true);
        var kerf =
            command.Requiring(Options.Parsed<double?>("--kerf", "W", "The width of the cut. 0 cuts on the line.", ParseKerf));
        var tolerance = command.Requiring(Options.Tolerance("How far a path may be from the exact one."));
        var gap = command.With(
            Options.Positive("--gap", "G", "The widest gap between pieces to close. [default: the tolerance]"));
        var allowGaps =
            command.With(Options.Flag("--allow-gaps", "Cut a contour that almost closes on the line, not refuse it."));
        var output = new CutOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            output.Check(run, curves);
            double within = run.Get(tolerance)!.Value;
            var job = curves.ComputeForAll(() => new CutJob(curves, curves.Drawing.Units, run.Get(gap) ?? within));
            var plan = curves.ComputeForAll(() =>
                Plan(curves.File, job, run.Get(kerf)!.Value, within, run.Get(allowGaps), output.WritesLinesOnly(run)));
            new CutReport(run, curves, job, plan).Write();
            if (plan.Paths.Count == 0)
                throw new InputException(curves.File, "There is nothing to cut.");
            output.Write(run, plan, curves.Drawing, job);
        });
    }

    private static CutPlan Plan(string file, CutJob job, double kerf, double tolerance, bool allowGaps, bool linesOnly)
    {
        try
        {
            return job.Plan(kerf, tolerance, allowGaps, linesOnly);
        }
        catch (OpenContourException refusal)
        {
            throw new InputException(
                file, job.Contours[refusal.Index].Earliest.ToString(),
                $"{refusal.Message} Close it with --gap, or cut it on the line with --allow-gaps.");
        }
    }

    private static double? ParseKerf(string text) =>
        Options.ParseNumber(text) is >= 0 and var kerf ? kerf : throw new FormatException($"{Message.Quote(text)} is negative.");
}
