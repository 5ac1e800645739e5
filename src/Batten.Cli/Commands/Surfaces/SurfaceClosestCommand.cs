namespace Batten.Cli;

/// <summary><c>batten surface closest</c>: the nearest point of a file's surfaces, and a table's deviation from them.</summary>
internal static class SurfaceClosestCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "closest",
            "Find the nearest point of the surfaces to a point, or the deviation of a table of points.",
            "batten surface closest examples/vase.json --point 60,10,40",
            "batten surface closest examples/vase.json --points examples/vase-probes.csv --csv");
        var input = new SurfaceInput(command);
        var targets = new QueryPoints(command, input.PathOf);
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var surfaces = input.Read(run);
            var (queries, labels) = targets.Read(run, surfaces.Drawing.Units);
            if (surfaces.Count == 0)
                throw new InputException(surfaces.File, "There is no surface to measure to.");

            var bounds = surfaces.Compute(surface => Box3.Around(surface.Points));
            var found = surfaces.ComputeForAll(() => Array.ConvertAll(queries, query =>
            {
                run.Cancellation.ThrowIfCancellationRequested();
                return Nearest(bounds, query);
            }));
            output.Write(run, report =>
            {
                Column[] columns = ["surface", "u", "v", Column.Xyz("point"), "distance", "height"];
                report.Table(labels is null ? columns : ["label", .. columns]);
                foreach (var (row, (surface, closest, height)) in found.Index())
                {
                    if (labels is not null)
                        report.Add(labels[row]);
                    report.Add(surface).Add(closest.U).Add(closest.V).Add(closest.Point).Add(closest.Distance).Add(height);
                }
            });
            if (targets.PathOf(run) is { } path && found.Length > 0)
                run.Note(Invocation.NameOf(path), Summary(found, labels));
        });
    }

    // Surfaces are tried by the distance of their boxes, until that rules out the rest.
    private static Deviation Nearest(List<(SelectedSurface Item, Box3 Box)> surfaces, Point3 query)
    {
        (SelectedSurface Item, ClosestSurfacePoint Closest)? best = null;
        foreach (var (item, gap) in surfaces.Select(each => (each.Item, Gap: GapTo(each.Box, query))).OrderBy(each => each.Gap))
        {
            if (gap > best?.Closest.Distance)
                break;

            var closest = item.Surface.ClosestPoint(query);
            best = closest.Distance >= best?.Closest.Distance ? best : (item, closest);
        }

        var (nearest, foot) = best!.Value;
        return new Deviation(nearest.Index, foot, HeightOver(nearest.Surface, foot, query));
    }

    private static double GapTo(Box3 box, Point3 point) => point.DistanceTo(new Point3(
        Math.Clamp(point.X, box.Min.X, box.Max.X), Math.Clamp(point.Y, box.Min.Y, box.Max.Y),
        Math.Clamp(point.Z, box.Min.Z, box.Max.Z)));

    private static double? HeightOver(NurbsSurface surface, ClosestSurfacePoint foot, Point3 query)
    {
        try
        {
            return surface.NormalAt(foot.U, foot.V).Dot(query - foot.Point);
        }
        catch (InvalidOperationException)
        {
            // A surface without area has no normal.
            return null;
        }
    }

    private static string Summary(Deviation[] found, IReadOnlyList<string>? labels)
    {
        var (row, worst) = found.Index().MaxBy(each => each.Item.Closest.Distance);
        double largest = worst.Closest.Distance, mean = found.Average(each => each.Closest.Distance);
        double rms = largest == 0 ? 0 : largest * Math.Sqrt(found.Average(each => Math.Pow(each.Closest.Distance / largest, 2)));
        string where = labels is null ? Invariant($"point {row}") : Message.Quote(labels[row]);
        return Invariant($"Deviation of {Message.Count(found.Length, "point")}: ")
            + Invariant($"largest {largest:G6} at {where}, mean {mean:G6}, root mean square {rms:G6}.");
    }

    private readonly record struct Deviation(int Surface, ClosestSurfacePoint Closest, double? Height);
}
