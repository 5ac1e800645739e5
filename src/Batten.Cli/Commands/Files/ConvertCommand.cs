namespace Batten.Cli;

/// <summary><c>batten convert</c>: from one format or unit to another.</summary>
internal static class ConvertCommand
{
    // As a share of the drawing's size. Without a unit, nothing else says which arcs are tiny.
    private const double UsualTolerance = 1e-5;

    private const string TinyArc =
        "An arc is so short that a machine may take it for a full circle; batten flatten --arcs makes it a line.";

    public static Command Create()
    {
        var command = new ToolCommand(
            "convert",
            "Write a file's curves, surfaces and bodies in another format or unit.",
            "batten convert examples/circle.json - --units cm");
        var input = new CurveInput(command, "IN", withSurfaces: true, withBodies: true);
        var target = Options.File("OUT", "The file to write, in the format of its extension, or - for standard output.");
        command.Add(target);
        var output = new OutputOptions(command, run => run.Get(target));
        command.Before(run => CurveOutput.FormatOf(run.Get(target)));
        return command.Does(run =>
        {
            var (curves, surfaces) = input.ReadAll(run);
            if (CurveOutput.FormatOf(run.Get(target)) == DrawingFormat.Dxf)
                WarnOfTinyArcs(curves);

            var drawing = curves.Unchanged() with { Surfaces = [.. surfaces.Select(item => item.Source)] };

            // Bodies that the format cannot hold are only counted, for its warning, unless some may be whole surfaces.
            var format = CurveOutput.FormatOf(run.Get(target));
            if (format.HoldsBodies)
                drawing = drawing with { Bodies = [.. input.BodiesToKeep(run, curves)] };
            else if (format.HoldsSurfaces && curves.Drawing.TypesOfBodies.Any(curves.Drawing.Skipped.ContainsKey))
                drawing = InputOptions.WithUntrimmedSurfaces(drawing with { Bodies = [.. input.BodiesToKeep(run, curves)] });
            else
                drawing = drawing with { DeferredBodies = curves.Drawing.DeferredBodies };
            output.Write(run, drawing, run.Get(target));
        });
    }

    private static void WarnOfTinyArcs(Selection curves)
    {
        if (curves.Count == 0)
            return;

        var hull = curves.Select(item => Box3.Around(item.Curve.Points)).Aggregate((all, next) => all.Union(next));
        double tolerance = UsualTolerance * hull.Size.Length;
        var tiny = curves.Where(item => MachineArcs.FindTinyArc(item.Curve, tolerance, curves.Drawing.Units) is not null);
        curves.Warn([.. tiny.Select(item => (item, TinyArc))]);
    }
}
