namespace Batten.Cli;

/// <summary><c>batten surface simplify</c>: surfaces on fewer knots, within a tolerance.</summary>
internal static class SurfaceSimplifyCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "simplify",
            "Simplify surfaces by knot removal, within a tolerance.",
            "batten surface simplify examples/vase.json --tolerance 0.01");
        var input = new SurfaceInput(command);
        var tolerance = command.Requiring(Options.Tolerance("A bound on how far the point at any parameters moves."));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
        {
            var surfaces = input.Read(run);
            double largest = 0;
            var result = surfaces.Map(surface =>
            {
                var (simpler, bound) = surface.Simplify(run.Get(tolerance)!.Value);
                largest = Math.Max(largest, bound);
                return simpler;
            });
            long before = surfaces.Sum(item => (long)item.Surface.Points.Length);
            long after = result.Surfaces.Sum(item => (long)item.Surface.Points.Length);
            run.Note(surfaces.File, Invariant($"{before} control points became {after}; the error is at most {largest}."));
            output.Write(run, result);
        });
    }
}
