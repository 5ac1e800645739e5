namespace Batten.Cli;

/// <summary><c>batten offset</c>: curves at a distance beside planar curves, and an account of those that need a look.</summary>
internal static class OffsetCommand
{
    private const string Point = "Left out, since a point has no side";
    private const string NotPlanar = "Left out, since it is not planar";
    private const string Vertical = "The plane is vertical, so left is as seen from +y, or else from +x";
    private const string Crossing = "A contour that crosses itself has no inside, so its offset may run on both sides";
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
        var outward = command.With(Options.Flag("--outward", "On closed curves, positive is outward whichever way they run."));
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
            var job = new Job(run.Get(distance)!.Value, run.Get(tolerance)!.Value, options, run.Get(outward), run.Get(skip));
            var curves = input.Read(run);
            List<(string Remark, SelectedCurve Item)> remarks = [];
            var drawing = curves.MapItems(item =>
                job.Offset(item.Curve, isAlone: curves.Count == 1, remark => remarks.Add((remark, item))));
            foreach (var group in remarks.GroupBy(pair => pair.Remark, pair => pair.Item))
                ReportRemark(run, curves.File, group.Key, [.. group]);
            output.Write(run, drawing);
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

    private static void ReportRemark(Invocation run, string file, string remark, SelectedCurve[] items)
    {
        string names = Selection.Names(items);
        if (remark == Several)
            run.Note(file, names, remark + ".");
        else
            run.Warn(file, names, remark + ".");
    }

    private sealed record Job(double Distance, double Tolerance, OffsetOptions Options, bool Outward, bool SkipsNonplanar)
    {
        public IReadOnlyList<NurbsCurve> Offset(NurbsCurve curve, bool isAlone, Action<string> remark)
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

            bool isContour = isPlanar && size != Vec3.Zero && curve.IsClosed;
            bool hasInsideOnLeft = Outward && isContour && curve.SignedArea(Tolerance) > 0;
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
