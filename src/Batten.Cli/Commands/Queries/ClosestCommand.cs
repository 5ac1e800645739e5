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
        var targets = new QueryPoints(command, input.PathOf);
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var (queries, labels) = targets.Read(run, curves.Drawing.Units);
            var set = new CurveSet(curves.Select(item => item.Curve));
            var found = curves.ComputeForAll(() => Array.ConvertAll(queries, query =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                return set.ClosestPoint(query);
            }));
            output.Write(run, report =>
            {
                Column[] columns = ["curve", "t", Column.Xyz("point"), "distance"];
                report.Table(labels is null ? columns : ["label", .. columns]);
                foreach (var (row, closest) in found.Index())
                {
                    if (labels is not null)
                        report.Add(labels[row]);
                    report.Add(curves[closest.Index].Index).Add(closest.Parameter).Add(closest.Point).Add(closest.Distance);
                }
            });
        });
    }
}
