namespace Batten.Cli;

/// <summary><c>batten refine</c>: the same curves on more knots.</summary>
internal static class RefineCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "refine",
            "Insert knots without changing the shape of the curves.",
            "batten refine examples/cubic.json --insert 3,3",
            "batten refine examples/circle.json --tolerance 0.01");
        var input = new CurveInput(command);
        var insert = command.With(
            Options.Numbers("--insert", "T,..", "The knots to add, in any order. Repeat one to add it again."));
        var tolerance = command.With(
            Options.Tolerance("Add knots until each control polygon is provably within E of its curve."));
        command.OneOf(insert, tolerance);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            if (run.Get(insert) is { } knots)
            {
                curves.CheckSize(curve => (1, curve.Points.Length + knots.Length));
                output.Write(run, curves.Map(curve => curve.Refine(knots)));
                return;
            }

            double within = run.Get(tolerance)!.Value;
            curves.CheckSizeWithin(within);
            output.Write(run, curves.MapBounded(run, "distance to the polygon", curve => curve.RefineWithin(within)));
        });
    }
}
