namespace Batten.Cli;

/// <summary><c>batten join</c>: contours from loose pieces, and an account of what stayed open.</summary>
internal static class JoinCommand
{
    // A drawing may have thousands of open ends, and the narrowest gaps are the likely faults.
    private const int ListedByDefault = 10;

    public static Command Create()
    {
        var command = new ToolCommand(
            "join",
            "Chain loose pieces into contours, and report the gaps that remain.",
            "batten join examples/pieces.json --tolerance 0.01");
        var input = new CurveInput(command);
        var tolerance = command.With(
            Options.Tolerance("The widest gap to close. By default, ends must meet to within rounding."));
        var listAll = command.With(Options.Flag("--list-all", "List every gap, duplicate and overlap, not only ten of each."));
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            var joined = curves.ComputeForAll(() => new JoinedDrawing(curves, run.Get(tolerance)));
            joined.Report(run, curves, run.Get(listAll) ? int.MaxValue : ListedByDefault);
            output.Write(run, joined.ToDrawing(curves.Drawing));
        });
    }
}
