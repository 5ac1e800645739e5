namespace Batten.Cli;

/// <summary><c>batten surface curves</c>: edges and isocurves, as exact curves.</summary>
internal static class SurfaceCurvesCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "curves",
            "Write the four edges of each surface, or its isocurves, as exact curves.",
            "batten surface curves examples/vase.json",
            "batten surface curves examples/vase.json --at-v 0.25,0.5 -o rings.dxf");
        var input = new SurfaceInput(command);
        var inU = command.With(Options.Numbers("--at-u", "T,..", "Write the curves on which u has these values."));
        var inV = command.With(Options.Numbers("--at-v", "T,..", "The same for v."));
        var output = new CurveOutput(command);
        return command.Does(run => output.Write(run, input.Read(run).MapToCurves(surface => run.Has(inU) || run.Has(inV)
            ? Wireframe.Isocurves(surface, run.Get(inU) ?? [], run.Get(inV) ?? [])
            : surface.Edges())));
    }
}
