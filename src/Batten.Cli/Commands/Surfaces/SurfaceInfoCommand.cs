namespace Batten.Cli;

/// <summary><c>batten surface info</c>: a file's surfaces, with their measures.</summary>
internal static class SurfaceInfoCommand
{
    /// <summary>What is known of a surface without measuring it.</summary>
    public static Column[] Columns =>
    [
        Column.Index("surface"), "name", "layer", Pair("degree"), Pair("points"),
        Column.List("domain", Column.List("", "startU", "endU"), Column.List("", "startV", "endV")),
        Pair("closed"), Pair("periodic"), "rational", Column.Together("color", "hidden"),
    ];

    public static Command Create()
    {
        var command = new ToolCommand(
            "info",
            "List a file's surfaces with their degrees, domains, closure, areas and bounds.",
            "batten surface info examples/vase.json");
        var input = new SurfaceInput(command);
        var tolerance = command.With(
            Options.Tolerance("The error allowed in an area and in the bounds. By default, they have about ten digits."));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var surfaces = input.Read(run);
            List<SurfaceMeasures> measures = new(surfaces.Count);
            List<(SelectedSurface, string)> warnings = [];
            surfaces.ForEach(item =>
                measures.Add(SurfaceMeasures.Of(item.Surface, run.Get(tolerance), cause => warnings.Add((item, cause)))));
            surfaces.Warn(warnings);
            output.Write(run, report =>
            {
                report.Fact("units", surfaces.Drawing.Units?.Symbol);
                report.Table("surfaces", [.. Columns, .. SurfaceMeasures.Columns]);
                foreach (var (item, measured) in surfaces.Zip(measures))
                {
                    Describe(item, report);
                    measured.AddTo(report);
                }
            });
        });
    }

    /// <summary>Adds the cells of <see cref="Columns"/>.</summary>
    public static void Describe(SelectedSurface item, Report report)
    {
        var surface = item.Surface;
        report.Add(item.Index).Add(item.Source.Name).Add(item.Source.Layer);
        report.Add(surface.DegreeU).Add(surface.DegreeV).Add(surface.CountU).Add(surface.CountV);
        report.Add(surface.DomainU).Add(surface.DomainV);
        report.Add(surface.IsClosedU).Add(surface.IsClosedV).Add(surface.IsPeriodicU).Add(surface.IsPeriodicV);
        report.Add(surface.IsRational).Add(item.Source.Color?.ToString()).Add(item.Source.IsHidden);
    }

    private static Column Pair(string key) => Column.List(key, key + "U", key + "V");
}
