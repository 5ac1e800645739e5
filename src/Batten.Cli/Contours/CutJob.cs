namespace Batten.Cli;

/// <summary>The steps from a drawing's pieces to G-code, which <c>batten cut</c> and the viewer's preview share.</summary>
internal sealed class CutJob
{
    public const string DashedWarning = "Dashed, but cut as a solid line.";

    // In millimeters a minute. It is slow for any cutter, so a forgotten feed does no harm to the machine.
    private const double DefaultFeed = 300;

    private readonly LengthUnit? units;

    /// <summary>Joins pieces across gaps up to a width, and drops the contours that are drawn again.</summary>
    public CutJob(IEnumerable<SelectedCurve> pieces, LengthUnit? units, double gap)
    {
        var joined = new JoinedDrawing(pieces, gap).Contours;
        this.units = units;
        Contours = [.. joined.Where(contour => !contour.Contour.IsDuplicate)];
        Duplicates = [.. joined.Where(contour => contour.Contour.IsDuplicate)];
    }

    /// <summary>What the indices of a plan refer to.</summary>
    public JoinedContour[] Contours { get; }

    public JoinedContour[] Duplicates { get; }

    /// <summary>The layers that are cut.</summary>
    public string[] Layers => [.. Contours.Select(contour => contour.Earliest.Source.Layer).OfType<string>().Distinct()];

    public static string Describe(CutPath open) => $"The open path from {At(open.Start)} to {At(open.End)} is cut on the line.";

    /// <param name="warning">What the plan found.</param>
    /// <param name="byLayer">How the user leaves out a layer: <c>with --layer</c>.</param>
    public static string Describe(CutWarning warning, string byLayer) => warning.Kind switch
    {
        CutWarningKind.HoleTooSmall => $"The kerf cannot enter the hole at {At(warning.Point)}, so it is not cut.",
        CutWarningKind.Unreachable => $"The tool cannot reach {At(warning.Point)}, where the waste is narrower than the kerf.",
        CutWarningKind.TooClose =>
            $"Near {At(warning.Point)}, another contour is closer than the kerf, so each cut bites the other.",
        CutWarningKind.Crossing => $"Contours cross at {At(warning.Point)}, so the waste side is a guess; check the paths there.",
        CutWarningKind.Duplicate => $"From {At(warning.Point)} it lies on another contour, and is cut only once.",
        CutWarningKind.DividesPart => $"From {At(warning.Point)} it cuts a part in pieces. Leave out bend lines {byLayer}. "
            + "Parts that share an edge are each half the kerf short there.",
        CutWarningKind.InsideOpenPath =>
            $"The contour at {At(warning.Point)} is cut as an outline, not as a hole, since the path around it is open.",
        _ => $"The closed contour at {At(warning.Point)} encloses no area, so it has no waste side.",
    };

    /// <exception cref="OpenContourException">A contour almost closes, and gaps are not allowed.</exception>
    public CutPlan Plan(double kerf, double tolerance, bool allowGaps, bool linesOnly)
    {
        var options = new CutOptions { AllowGaps = allowGaps, Arcs = MachineArcs.OptionsFor(units) };

        // Chords take their half of the tolerance later.
        return Contours.Select(contour => contour.Contour.Curve).PlanCut(kerf, linesOnly ? tolerance / 2 : tolerance, options);
    }

    /// <summary>The dashed contours that are cut. Among solid ones, dashes mark bends, hidden edges and pitch circles.</summary>
    public JoinedContour[] DashedIn(CutPlan plan)
    {
        JoinedContour[] cut = [.. plan.Paths.Select(path => path.Index).Distinct().Order().Select(index => Contours[index])];
        var dashed = Array.FindAll(cut, contour => contour.IsDashed);
        return dashed.Length < cut.Length ? dashed : [];
    }

    /// <summary>Options for a job with a unit, which name each path after its contour. Null takes the default.</summary>
    public GcodeOptions GcodeOptionsFor(double? feed, string[]? toolOn, string[]? toolOff, bool linesOnly)
    {
        var options = new GcodeOptions(
            units!, feed ?? Math.Round(LengthUnit.Millimeter.Convert(DefaultFeed, GcodeFile.UnitFor(units!))));
        return options with
        {
            ToolOn = toolOn ?? options.ToolOn,
            ToolOff = toolOff ?? options.ToolOff,
            LinesOnly = linesOnly,
            NameOf = path => Contours[path.Index].Earliest.Source.Name ?? Contours[path.Index].Earliest.Source.Layer,
        };
    }

    private static string At(Point3 point) => Invariant($"({point.X:0.####}, {point.Y:0.####})");
}
