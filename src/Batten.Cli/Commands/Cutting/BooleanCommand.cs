namespace Batten.Cli;

/// <summary><c>batten boolean</c>: the union, difference, intersection or exclusive-or of the regions of two drawings.</summary>
internal static class BooleanCommand
{
    private static readonly Dictionary<string, Func<Region, Region, double, Region>> Operations = new()
    {
        ["union"] = RegionBooleans.Union,
        ["subtract"] = RegionBooleans.Subtract,
        ["intersect"] = RegionBooleans.Intersect,
        ["xor"] = RegionBooleans.Xor,
    };

    public static Command Create()
    {
        var command = new ToolCommand(
            "boolean",
            "Unite, subtract or intersect the regions of two drawings, keeping arcs and splines.",
            "batten boolean subtract examples/dumbbell.json examples/periodic.json --tolerance 1e-6",
            "batten boolean union examples/circle.json examples/periodic.json --tolerance 1e-6 -o both.dxf");
        var operation = new Argument<string>("OPERATION") { Description = "What to do. A subtraction takes B from A." };
        command.Add(operation.AcceptOnlyFromAmong([.. Operations.Keys]));
        var first = Options.File("A", "A drawing in any format that can be read, or - for standard input.");
        var second = Options.File("B", "Another, in the same plane. It is converted to the unit of A.");
        command.Add(first);
        command.Add(second);
        var input = new InputOptions(command);
        var tolerance = command.Requiring(Options.Tolerance("The widest gap to close, and the smallest detail that matters."));
        var fill = command.With(Options.Choice<FillRule?>(
            "--fill",
            "The rule by which contours enclose a region, or own for the files' filled shapes and hatches.",
            ("evenodd", FillRule.EvenOdd), ("nonzero", FillRule.NonZero), ("own", null)));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            string path = run.Get(first)!, otherPath = run.Get(second)!;
            if (path == Invocation.StandardStream && otherPath == path)
                throw new UsageException("Only one of A and B can be standard input.");

            var (rule, within) = (run.Get(fill).Value, run.Get(tolerance)!.Value);
            var curves = input.Read(run, path, needsHatches: rule is null);
            var others = input.Read(run, otherPath, needsHatches: rule is null);
            var units = curves.Drawing.Units ?? others.Drawing.Units;
            Region region = RegionOf(run, curves, units, rule, within), other = RegionOf(run, others, units, rule, within);
            var result = Combine(() => Operations[run.Get(operation)!](region, other, within), curves.File, others.File);
            if (result.IsEmpty)
                run.Note("The result is empty.");

            var looks = curves.DistinctBy(item => JoinedDrawing.StyleOf(item.Source)).Select(item => item.Source).ToList();
            if (looks.Count > 1)
                run.Warn(
                    curves.File, "Its curves differ in layer, color, line type or visibility; the result is like the first.");
            var drawing = new Drawing(result.Contours.Select(contour =>
                looks is [var look, ..] ? look with { Curve = contour, Name = null, Fill = null } : new DrawingCurve(contour)));
            output.Write(run, drawing with { Units = units, Measurement = curves.Drawing.Measurement });
        });
    }

    private static Region Combine(Func<Region> operation, string file, string otherFile)
    {
        try
        {
            return operation();
        }
        catch (Exception refusal) when (Failures.IsRefusal(refusal))
        {
            throw new InputException($"{file} and {otherFile}", Refusal.CauseOf(refusal));
        }
    }

    private static Region RegionOf(Invocation run, Selection curves, LengthUnit? units, FillRule? rule, double tolerance)
    {
        var own = curves.Drawing.Units;
        if (own != units)
            run.Note(curves.File, own is null ? $"It has no unit, so it is taken to be in {units}." : $"Converted to {units}.");

        var drawing = rule is null ? curves.Unchanged() : ContoursOf(curves, rule.Value, Gap());
        var converted = own == units ? drawing : drawing.ConvertTo(units!);
        return curves.ComputeForAll(() => rule is { } given
            ? Region.FromContours(converted.Curves.Select(item => item.Curve), tolerance, given)
            : FilledArea(run, curves, converted, tolerance));

        double Gap() => own is null ? tolerance : units!.Convert(tolerance, own);
    }

    private static Region FilledArea(Invocation run, Selection curves, Drawing drawing, double tolerance)
    {
        SelectedCurve[] unfilled = [.. curves.Where(item => item.Source.Fill is null)];
        if (unfilled.Length == curves.Count && curves.Count > 0)
            throw new InvalidOperationException("Nothing in it is filled; without --fill own, its contours bound the region.");
        if (unfilled.Length > 0)
            run.Note(curves.File, Selection.Names(unfilled), "Left out, since it bounds no filled area.");
        return drawing.Curves.FilledRegions(tolerance).Union(tolerance);
    }

    private static Drawing ContoursOf(Selection curves, FillRule rule, double gap)
    {
        var joined = curves.ComputeForAll(() => new JoinedDrawing(curves, gap));
        var repeats = joined.FindRepeats();
        List<(SelectedCurve, string)> warnings = [];
        foreach (var each in joined.Contours)
        {
            var (contour, item, isRepeat) = (each.Contour, each.Earliest, repeats.Contains(each));
            var (start, end) = (contour.Curve.StartPoint, contour.Curve.EndPoint);
            if (isRepeat && !contour.IsClosed)
                warnings.Add((item, "Left out, since it repeats another curve."));
            else if (isRepeat && rule == FillRule.EvenOdd)
                warnings.Add((item, "It repeats another contour, so by the even-odd rule the two cancel."));
            else if (!contour.IsClosed && contour.Curve.Bounds().Size.Length > gap)
                throw new InputException(curves.File, item.ToString(), Invariant(
                    $"Its contour is open, with a gap of {start.DistanceTo(end):G3} from {end} to {start}. ")
                    + "A wider --tolerance closes a gap, and --layer leaves curves out.");
        }

        curves.Warn(warnings);
        return new(joined.Contours.Where(each => each.Contour.IsClosed).Select(each => each.Labeled))
        {
            Units = curves.Drawing.Units,
        };
    }
}
