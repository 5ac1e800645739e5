namespace Batten.Cli;

/// <summary><c>batten closest</c>: the nearest point of a drawing.</summary>
internal static class ClosestCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "closest",
            "Find the point of a drawing that is nearest to a given point.",
            "batten closest examples/bracket.dxf --point 40,70",
            "batten closest examples/bracket.dxf --points examples/probes.csv --csv");
        var input = new CurveInput(command);
        var point = command.With(Options.Point("--point", "The point to measure from."));
        var points = command.With(Options.Parsed<string?>(
            "--points", "TABLE", "A table of points to measure from, or - for standard input.", Options.ParsePath));
        var tableInput = new TableInput(command);
        var output = new ReportOutput(command);
        command.OneOf(point, points);
        foreach (var option in tableInput.All)
            command.AtMostOneOf(point, option);

        return command.Does(run =>
        {
            string? path = run.Get(points);
            if (path == Invocation.StandardStream && input.PathOf(run) == path)
                throw new UsageException("Only one of FILE and --points can be standard input.");

            // A table whose header names a unit is scaled to the drawing's.
            var curves = input.Read(run);
            var table = path is null ? null : tableInput.Read(run, path, curves.Drawing.Units);
            Point3[] queries = table is null ? [run.Get(point)!.Value] : [.. table.Points];
            var set = new CurveSet(curves.Select(item => item.Curve));
            var found = curves.ComputeForAll(() => Array.ConvertAll(queries, query =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                return set.ClosestPoint(query);
            }));
            output.Write(run, report =>
            {
                Column[] columns = ["curve", "t", Column.Xyz("point"), "distance"];
                report.Table(table?.Labels is null ? columns : ["label", .. columns]);
                foreach (var (row, closest) in found.Index())
                {
                    if (table?.Labels is { } labels)
                        report.Add(labels[row]);
                    report.Add(curves[closest.Index].Index).Add(closest.Parameter).Add(closest.Point).Add(closest.Distance);
                }
            });
        });
    }
}
