using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>What <c>batten cut</c> makes of the curves that show: the paths to draw, or their G-code.</summary>
internal static class CutPreview
{
    private const string Remedy = "Close a wider gap, or cut it on the line.";

    public static CutData Of(CutRequest request, CancellationToken cancellation)
    {
        var job = JobOf(request, cancellation);
        var size = Boxes.Union(job.Contours.Select(contour => contour.Contour.Curve.Bounds())).Size;
        try
        {
            var plan = PlanOf(job, request, cancellation);
            CutPathData[] paths = [.. plan.Paths.Select(path => Describe(path, plan.Tolerance))];
            return new(paths, plan.CutLength, plan.TravelLength, [size.X, size.Y], [.. Findings(job, plan)]);
        }
        catch (OpenContourException refusal)
        {
            var gap = FindingData.Of(
                FindingKind.Gap, job.Contours[refusal.Index].Earliest, $"{refusal.Message} {Remedy}", refusal.From, refusal.To);
            return new([], 0, 0, [size.X, size.Y], [gap]);
        }
    }

    public static SavedData Gcode(CutRequest request, CancellationToken cancellation)
    {
        if (request.Units is null)
            throw new ArgumentException("The drawing has no real unit, which G-code needs; choose one.");

        var job = JobOf(request, cancellation);
        var plan = PlanOf(job, request, cancellation);
        if (plan.Paths.Count == 0)
            throw new ArgumentException("There is nothing to cut.");

        var options = job.GcodeOptionsFor(request.Feed, LinesOf(request.ToolOn), LinesOf(request.ToolOff), request.LinesOnly);
        using var file = new MemoryStream();
        GcodeFile.Write(plan, file, options with { CancellationToken = cancellation });
        int warnings = Findings(job, plan).Count(finding => finding.Kind != FindingKind.Duplicate);
        return new(file.ToArray(),
            warnings > 0 ? [$"The job has {Message.Count(warnings, "warning")}, marked on the drawing."] : []);
    }

    private static string[]? LinesOf(string? text) =>
        text?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static CutJob JobOf(CutRequest request, CancellationToken cancellation)
    {
        var pieces = Array.FindAll(Pieces.Of(request.Items), piece => !piece.Source.IsHidden);
        if (pieces.Length == 0)
            throw new ArgumentException("There is nothing to cut.");

        WorkLimits.CheckCutTolerance(request.Tolerance, ControlPointBounds.Of(pieces.Select(piece => piece.Curve)));
        cancellation.ThrowIfCancellationRequested();
        return new(pieces, request.Units is null ? null : LengthUnit.Parse(request.Units), request.Gap);
    }

    private static CutPlan PlanOf(CutJob job, CutRequest request, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var plan = job.Plan(request.Kerf, request.Tolerance, request.AllowGaps, request.LinesOnly);
        cancellation.ThrowIfCancellationRequested();
        return plan;
    }

    private static CutPathData Describe(CutPath path, double tolerance) => new(
        path.Kind,
        [.. Trace.Of(path.Chain.ToCurve(), tolerance).Select(TraceData.Of)],
        ViewerJson.Of(path.Start),
        ViewerJson.Of(path.End));

    private static IEnumerable<FindingData> Findings(CutJob job, CutPlan plan) =>
    [
        .. plan.Warnings.Select(warning => FindingData.Of(
            warning.Kind switch
            {
                CutWarningKind.Duplicate => FindingKind.Duplicate,
                CutWarningKind.Crossing => FindingKind.Crossing,
                _ => FindingKind.Warning,
            },
            job.Contours[warning.Index].Earliest,
            CutJob.Describe(warning, "by hiding their layer"),
            warning.Point)),
        .. job.DashedIn(plan).Select(contour => AtStart(FindingKind.Warning, contour, CutJob.DashedWarning)),
        .. plan.Paths.Where(path => path.Kind == CutKind.Open).Select(path =>
            FindingData.Of(FindingKind.OpenEnd, job.Contours[path.Index].Earliest, CutJob.Describe(path), path.End)),
        .. job.Duplicates.Select(contour => AtStart(FindingKind.Duplicate, contour, "It is drawn again, and cut only once.")),
    ];

    private static FindingData AtStart(FindingKind kind, JoinedContour contour, string text) =>
        FindingData.Of(kind, contour.Earliest, text, contour.Contour.Curve.StartPoint);
}
