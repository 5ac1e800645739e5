namespace Batten.Cli;

/// <summary><c>batten surface sweep</c>: each curve carried along another of the same file.</summary>
internal static class SurfaceSweepCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "sweep",
            "Carry each curve along a rail, from the rail's start.",
            "batten surface sweep examples/trefoil.json --rail 0 --tolerance 0.01");
        var input = new CurveInput(command);
        var number = command.Requiring(Options.Integer("--rail", "N", "The curve that is the rail, counting from 0.", 0));
        var tolerance = command.Requiring(Options.Tolerance("How far the surface may be from the exact sweep."));
        var up = command.With(
            SurfaceOptions.Vector("--up", "Turn the profiles only about this direction: 0,0,1 keeps them vertical."));
        var folds = command.With(Options.Flag("--allow-folds", "Make the surface even where a bend is too tight for it."));
        var output = new SurfaceOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            int rail = run.Get(number)!.Value, count = curves.Drawing.Curves.Count;
            if (rail >= count)
                throw new InputException(
                    curves.File, Invariant($"There is no curve {rail}; the file holds {count}, numbered from 0."));
            if (curves.All(item => item.Index == rail))
                throw new InputException(curves.File, "There is no curve to sweep but the rail itself.");

            var path = curves.Drawing.Curves[rail].Curve;
            var options = new SweepOptions { Up = run.Get(up), AllowFolds = run.Get(folds) };
            output.Write(run, curves.Build((item, result) =>
            {
                if (item.Index != rail)
                    result.AddSurface(item.Source.Label(item.Curve.Sweep(path, run.Get(tolerance)!.Value, options)));
            }));
        });
    }
}
