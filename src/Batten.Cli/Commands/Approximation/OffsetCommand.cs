namespace Batten.Cli;

/// <summary><c>batten offset</c>: curves at a distance beside planar curves, and an account of those that need a look.</summary>
internal static class OffsetCommand
{
    private const string Point = "Left out, since a point has no side";
    private const string NotPlanar = "Left out, since it is not planar";
    private const string Vertical = "The plane is vertical, so left is as seen from +y, or else from +x";
    private const string Crossing = "A contour that crosses itself has no inside, so its offset may run on both sides";
    private const string Open = "It is open and has no outside, so positive is to its left; join loose pieces first";
    private const string Tabbed = "It is open, so its outside is that of the contour which closing the gaps would make";
    private const string Empty = "The offset is empty, since there is no room on that side";
    private const string Several = "The offset consists of several curves";

    public static Command Create()
    {
        var command = new ToolCommand(
            "offset",
            "Offset planar curves by a distance, with loops trimmed.",
            "batten offset examples/periodic.json --distance -3 --tolerance 0.001",
            "batten join examples/bracket.dxf | batten offset - --distance 1 --outward --corners miter --tolerance 0.001");
        var input = new CurveInput(command);
        var distance = command.Requiring(
            Options.Number("--distance", "D", "The offset distance. Positive is to the left, seen from +z."));
        var tolerance = command.Requiring(Options.Tolerance("How far the result may be from the exact offset."));
        var outward = command.With(Options.Flag("--outward", "Positive is outward, on closed or nearly closed contours."));
        var corners = command.With(Options.Choice(
            "--corners",
            "The shape of outer corners.",
            ("round", CornerStyle.Round), ("miter", CornerStyle.Miter), ("mitre", CornerStyle.Miter)));
        var limit = command.With(Options.Number(
            "--miter-limit", "L", Invariant($"Cut miters off at L times the distance. [default: {MiterLimits.Default}]")));
        var skip = command.With(Options.Flag("--skip-nonplanar", "Leave out space curves with a warning, rather than fail."));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var options = OptionsFor(run.Get(corners).Value, run.Get(limit));
            var curves = input.Read(run);
            double within = run.Get(tolerance)!.Value;
            var job = new Job(run.Get(distance)!.Value, within, options, run.Get(outward), run.Get(skip));
            var orientations = run.Get(outward) ? OrientationsOfOpen(curves, within) : [];
            List<(string Remark, SelectedCurve Item)> remarks = [];
            var drawing = curves.MapItems(item => job
                .Offset(item.Curve, orientations.GetValueOrDefault(item.Index), curves.Count == 1, Remarking(item))
                .Select(offset => MachineArcs.WithoutTinyArcs(offset, within / 2, curves.Drawing.Units)));
            foreach (var group in remarks.GroupBy(pair => pair.Remark, pair => pair.Item))
                ReportRemark(run, curves.File, group.Key, [.. group]);
            output.Write(run, drawing);

            Action<string> Remarking(SelectedCurve item) => remark => remarks.Add((remark, item));
        });
    }

    private static OffsetOptions OptionsFor(CornerStyle corners, double? limit) => limit switch
    {
        null => new() { Corners = corners },
        < MiterLimits.Least or > MiterLimits.Greatest => throw new UsageException(
            Invariant($"--miter-limit: {limit} is not from {MiterLimits.Least} to {MiterLimits.Greatest}.")),
        _ when corners != CornerStyle.Miter => throw new UsageException("--miter-limit goes with --corners miter."),
        _ => new() { Corners = corners, MiterLimit = limit.Value },
    };

    // By the curve's index. The paths of one contour have the same layer and color.
    private static Dictionary<int, int> OrientationsOfOpen(Selection curves, double tolerance) =>
        curves.ComputeForAll(() => curves
            .Where(item => !item.Curve.IsClosed)
            .GroupBy(item => JoinedDrawing.StyleOf(item.Source))
            .SelectMany(same => same.Select(item => item.Index).Zip(same.Select(item => item.Curve).FindOrientations(tolerance)))
            .ToDictionary());

    private static void ReportRemark(Invocation run, string file, string remark, SelectedCurve[] items)
    {
        string names = Selection.Names(items);
        if (remark is Several or Tabbed)
            run.Note(file, names, remark + ".");
        else
            run.Warn(file, names, remark + ".");
    }

    private sealed record Job(double Distance, double Tolerance, OffsetOptions Options, bool Outward, bool SkipsNonplanar)
    {
        public IReadOnlyList<NurbsCurve> Offset(NurbsCurve curve, int openOrientation, bool isAlone, Action<string> remark)
        {
            var size = curve.Bounds().Size;
            bool isPlanar = curve.TryGetPlane(out var plane)
                || curve.TryGetPlane(PlaneTolerances.OutOfPlane * Tolerance, out plane);
            if (isPlanar ? size == Vec3.Zero && !isAlone && Distance != 0 : SkipsNonplanar)
            {
                remark(isPlanar ? Point : NotPlanar);
                return [];
            }

            if (!isPlanar && !isAlone)
                throw new InvalidOperationException(
                    "It is not planar, so it has no offset; --skip-nonplanar leaves such curves out.");

            bool isClosed = isPlanar && size != Vec3.Zero && curve.IsClosed, isContour = isClosed || openOrientation != 0;
            bool hasInsideOnLeft = Outward && (isClosed ? curve.SignedArea(Tolerance) : openOrientation) > 0;
            IReadOnlyList<NurbsCurve> offset;
            try
            {
                offset = curve.Offset(hasInsideOnLeft ? -Distance : Distance, Tolerance, Options);
            }
            catch (InvalidOperationException) when (!isAlone && size.Length <= Tolerance)
            {
                // Beside the distance, a tiny curve may be too small to have a side.
                remark(Point);
                return [];
            }

            if (Outward && !isClosed)
                remark(isContour ? Tabbed : Open);

            bool isVertical = size.Z > Tolerance && Math.Abs(plane.Normal.Z) <= PlaneTolerances.NormalRounding;
            if (isVertical && !(Outward && isContour))
                remark(Vertical);
            if (isContour && curve.SelfIntersect(Tolerance).Points.Any(point => point.Kind == IntersectionKind.Crossing))
                remark(Crossing);
            if (offset.Count != 1)
                remark(offset.Count == 0 ? Empty : Several);
            return offset;
        }
    }
}
