namespace Batten.Cli;

/// <summary><c>batten flatten</c>: a polyline, lines and arcs, or cubics for each curve, within a tolerance.</summary>
internal static class FlattenCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "flatten",
            "Replace curves by polylines, by lines and arcs, or by cubics.",
            "batten flatten examples/bracket.dxf --tolerance 0.01 -o flat.json",
            "batten flatten examples/cubic.json --tolerance 0.1 --arcs --list",
            "batten flatten examples/circle.json --tolerance 0.001 --cubics");
        var input = new CurveInput(command);
        var tolerance = command.Requiring(Options.Tolerance("A bound on the distance between each curve and what replaces it."));
        var arcs = command.With(Options.Flag("--arcs", "Make tangent-continuous lines and circular arcs of planar curves."));
        var cubics = command.With(Options.Flag("--cubics", "Make tangent-continuous polynomial cubic Béziers."));
        var list =
            command.With(Options.Flag("--list", "With --arcs, list each segment with its center, radius and sweep in radians."));
        var recover = command.With(Options.Flag("--recover-arcs", "With --arcs, turn faceted arcs and circles into true ones."));
        command.AtMostOneOf(arcs, cubics);
        var output = new ReportOutput(command, onlyWith: list);
        return command.Does(run =>
        {
            if ((run.Get(list) || run.Get(recover)) && !run.Get(arcs))
                throw new UsageException($"{(run.Get(list) ? list : recover).Name} goes with --arcs.");

            var curves = input.Read(run);
            double within = run.Get(tolerance)!.Value;
            if (!run.Get(arcs) && !run.Get(cubics))
                curves.CheckSizeWithin(within);

            var options = MachineArcs.OptionsFor(curves.Drawing.Units) with { RecoverArcs = run.Get(recover) };
            var nonplanar = curves.FindUnsupported(
                curve => run.Get(arcs) && !curve.IsPlanar() && !curve.IsPlanar(PlaneTolerances.OutOfPlane * within),
                "Made of lines only, since arcs need a planar curve.");
            if (run.Get(list))
            {
                var chains = curves.Compute(curve =>
                    nonplanar.Contains(curve) ? LinesOf(curve, within) : curve.FlattenToArcs(within, options).Segments);
                output.Write(run, report => List(report, chains));
                return;
            }

            var drawing = curves.Map(curve =>
                run.Get(arcs) && !nonplanar.Contains(curve) ? curve.FlattenToArcs(within, options).ToCurve()
                : run.Get(cubics) ? curve.FlattenToCubics(within).ToCurve()
                : curve.Flatten(within).ToCurve());
            output.Write(run, drawing);
        });
    }

    private static IReadOnlyList<ArcSegment> LinesOf(NurbsCurve curve, double tolerance) =>
        [.. curve.Flatten(tolerance).ToCurve().SplitIntoBeziers().SelectMany(line => line.FlattenToArcs(tolerance).Segments)];

    private static void List(Report report, List<(SelectedCurve Item, IReadOnlyList<ArcSegment> Chain)> chains)
    {
        report.Table(
        [
            Column.Index("curve"), Column.Index("segment"), "kind", Column.NamedXyz("start"), Column.NamedXyz("end"),
            Column.Together(Column.NamedXyz("center"), "radius", "sweep"),
        ]);
        foreach (var (item, chain) in chains)
        {
            foreach (var (index, segment) in chain.Index())
            {
                Point3? center = segment.IsLine ? null : segment.Center;
                report.Add(item.Index).Add(index).Add(segment.IsLine ? "line" : "arc").Add(segment.Start).Add(segment.End)
                    .Add(center?.X).Add(center?.Y).Add(center?.Z)
                    .Add(segment.IsLine ? (double?)null : segment.Radius).Add(segment.Sweep);
            }
        }
    }
}
