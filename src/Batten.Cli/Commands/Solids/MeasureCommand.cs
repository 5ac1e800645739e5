namespace Batten.Cli;

/// <summary><c>batten measure</c>: the mass properties of each body.</summary>
internal static class MeasureCommand
{
    private static Column[] Columns =>
    [
        Column.Index("body"), "name", "faces", "closed", Column.Together("area", "volume"), Column.NamedXyz("centroid"),
        Column.Group("bounds", Column.NamedXyz("min"), Column.NamedXyz("max")),
        Column.Group("inertia", Column.Together("xx", "yy", "zz"), Column.Together("xy", "yz", "zx")), "path",
    ];

    public static Command Create()
    {
        var command = new ToolCommand(
            "measure",
            "Give each body's area, volume, centroid, bounds and inertia, from its exact surfaces.",
            "batten measure examples/flange.step",
            "batten measure examples/coupling.step --units cm --json");
        var input = new SolidInput(command);
        var tolerance = command.With(Options.Tolerance("The error allowed in an area or a volume. [default: 1e-9 of it]"));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var bodies = input.ReadAsBodies(run, "measure");
            var bounds = new PlacedBounds();
            Dictionary<Body, MassProperties> parts = [];
            var results = bodies.Compute(item =>
                (Mass: MeasurePart(item, run.Get(tolerance), parts).Transform(item.Placement), Box: bounds.Tight(item)));
            output.Write(run, report =>
            {
                report.Fact("units", bodies.Drawing.Units?.Symbol);
                if (results.Count > 1)
                    AddTotals(report, results.ConvertAll(pair => pair.Result.Mass),
                        Boxes.Union(results.Select(pair => pair.Result.Box)));

                report.Table("bodies", Columns);
                foreach (var ((index, item), (mass, box)) in results)
                {
                    var (xx, yy, zz, xy, yz, zx) = mass.Inertia;
                    report.Add(index).Add(item.Name).Add(item.Body.Faces.Count).Add(item.Body.IsClosed);
                    report.Add(mass.Area).Add(mass.Volume);
                    report.Add(Tidy(mass.Centroid, box)).Add(Tidy(box.Min, box)).Add(Tidy(box.Max, box));
                    report.Add(xx).Add(yy).Add(zz).Add(Tidy(xy, xx + yy)).Add(Tidy(yz, yy + zz)).Add(Tidy(zx, zz + xx));
                    report.AddValue(item.Path);
                }
            });
        });
    }

    private static MassProperties MeasurePart(DrawingBody item, double? tolerance, Dictionary<Body, MassProperties> parts)
    {
        if (parts.TryGetValue(item.Body, out var known))
            return known;

        double scale = item.Placement.XAxis.Length, growth = scale * scale * Math.Max(scale, 1);
        return parts[item.Body] = tolerance is { } allowed ? item.Body.Measure(allowed / growth) : item.Body.Measure();
    }

    // The volume and the centroid are those of the closed bodies together.
    private static void AddTotals(Report report, List<MassProperties> masses, Box3 box)
    {
        double volume = masses.Sum(mass => mass.Volume ?? 0);
        var origin = masses[0].Centroid;
        var moment = masses.Aggregate(Vec3.Zero, (sum, mass) => sum + (mass.Volume ?? 0) * (mass.Centroid - origin));
        report.Fact("area", masses.Sum(mass => mass.Area));
        report.Fact("volume", volume > 0 ? volume : null);
        report.Fact("centroid", volume > 0 ? Tidy(origin + moment / volume, box) : null);
    }

    // What symmetry makes zero is left as rounding, far below the accuracy of the integrals.
    private static double Tidy(double value, double scale) => Math.Abs(value) < 1e-12 * scale ? 0 : value;

    private static Point3 Tidy(Point3 point, Box3 box) =>
        new(Tidy(point.X, box.Size.Length), Tidy(point.Y, box.Size.Length), Tidy(point.Z, box.Size.Length));
}
