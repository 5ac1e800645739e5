namespace Batten.Cli;

/// <summary><c>batten split</c>: all the parts between some parameters, or one of them.</summary>
internal static class SplitCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "split",
            "Cut curves at parameters, or keep one part.",
            "batten split examples/cubic.json --at 1.5,3",
            "batten split examples/circle.json --keep 3,1");
        var input = new CurveInput(command);
        var at = command.With(Options.Numbers("--at", "T,..", "Where to cut, in any order."));
        var keep = command.With(Options.Parsed<(double Start, double End)?>(
            "--keep", "A,B", "Keep only the part from A to B, which may cross a closed curve's seam.", text => ParsePart(text)));
        command.OneOf(at, keep);
        var output = new CurveOutput(command);
        return command.Does(run =>
        {
            var curves = input.Read(run);
            double[] cuts = run.Get(at) ?? [];

            // Two of the cuts may be the ends.
            double parts = Math.Max(1, cuts.Distinct().Count() - 1);
            curves.CheckSize(curve => (parts, parts * (curve.Degree + 1)));
            output.Write(run, curves.MapMany(curve =>
                run.Get(keep) is var (start, end) ? [curve.Trim(start, end)] : curve.Split(cuts)));
        });
    }

    private static (double Start, double End) ParsePart(string text) => Options.ParseNumbers(text) is [var start, var end]
        ? (start, end)
        : throw new FormatException($"{Message.Quote(text)} is not two parameters; give A,B.");
}
