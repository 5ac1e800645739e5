namespace Batten.Cli;

/// <summary><c>batten info</c>: what a file holds.</summary>
internal static class InfoCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "info",
            "List a file's unit, layers, curves with their measures, surfaces, bodies and unsupported entities.",
            "batten info examples/circle.json",
            "batten info examples/cubic.json --knots");
        var input = new CurveInput(command, withSurfaces: true, withBodies: true);
        var tolerance = command.With(
            Options.Tolerance("The error allowed in a length. By default, lengths are accurate to rounding."));
        var knots = command.With(Options.Flag("--knots", "List the continuity at each knot, in place of the curves."));
        command.AtMostOneOf(tolerance, knots);
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            if (surfaces.Count > 0 && (run.Get(knots) || output.IsCsv(run)))
                run.Note(curves.File, $"Left out {Message.Count(surfaces.Count, "surface")}; see 'batten surface info'.");
            if (curves.Drawing.BodyTally.Bodies > 0 && (run.Get(knots) || output.IsCsv(run)))
                run.Note(curves.File, $"Left out the faces of {curves.Drawing.BodyTally}; see 'batten measure'.");
            if (run.Get(knots))
            {
                output.Write(run, report => DescribeKnots(curves, report));
                return;
            }

            List<Measures> measures = new(curves.Count);
            List<(SelectedCurve, string)> warnings = [];
            curves.ForEach(item =>
                measures.Add(Measures.Of(item.Curve, run.Get(tolerance), cause => warnings.Add((item, cause)))));
            curves.Warn(warnings);
            output.Write(run, report =>
            {
                Describe(curves, surfaces, measures, report);
                if (surfaces.Count == 0 || output.IsCsv(run))
                    return;

                report.Table("surfaces", SurfaceInfoCommand.Columns);
                surfaces.ForEach(item => SurfaceInfoCommand.Describe(item, report));
            });
        });
    }

    private static void DescribeKnots(Selection curves, Report report)
    {
        report.Table(["curve", "t", "parametric", "geometric"]);
        curves.ForEach(item =>
        {
            foreach (var knot in item.Curve.ContinuityAtKnots())
                report.Add(item.Index).Add(knot.Parameter).Add(knot.Parametric).Add(knot.Geometric);
        });
    }

    // What the file says of its bodies, since building them would cost more than all the rest.
    private static Dictionary<string, int> Counts(BodyTally tally) => new()
    {
        ["solids"] = (int)Math.Min(tally.Solids, int.MaxValue),
        ["shells"] = (int)Math.Min(tally.Shells, int.MaxValue),
        ["faces"] = (int)Math.Min(tally.Faces, int.MaxValue),
    };

    private static void Describe(Selection curves, SurfaceSelection surfaces, List<Measures> measures, Report report)
    {
        report.Fact("units", curves.Drawing.Units?.Symbol);
        report.Fact("skipped", curves.Drawing.Skipped);
        var layers = curves.Select(item => item.Source.Layer).Concat(surfaces.Select(item => item.Source.Layer));
        report.Fact("layers", layers.OfType<string>().Distinct().ToArray());
        if (curves.Drawing.BodyTally is { Bodies: > 0 } tally)
            report.Fact("bodies", Counts(tally));
        report.Table("curves",
        [
            Column.Index("curve"), "name", "layer", "degree", "points", Column.List("domain", "start", "end"),
            "closed", "periodic", "rational", "bezier", .. Measures.Columns, Column.Together("color", "lineType", "hidden"),
        ]);
        int row = 0;
        curves.ForEach(item =>
        {
            var curve = item.Curve;
            report.Add(item.Index).Add(item.Source.Name).Add(item.Source.Layer).Add(curve.Degree).Add(curve.Points.Length);
            report.Add(curve.Domain).Add(curve.IsClosed).Add(curve.IsPeriodic).Add(curve.IsRational).Add(curve.IsBezier);
            measures[row++].AddTo(report);
            report.Add(item.Source.Color?.ToString()).Add(item.Source.LineType?.Name).Add(item.Source.IsHidden);
        });
    }
}
