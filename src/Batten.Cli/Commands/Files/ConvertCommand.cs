namespace Batten.Cli;

/// <summary><c>batten convert</c>: from one format or unit to another.</summary>
internal static class ConvertCommand
{
    public static Command Create()
    {
        var command = new ToolCommand(
            "convert", "Write a file's curves in another format or unit.", "batten convert examples/circle.json - --units cm");
        var input = new CurveInput(command, "IN");
        var target = Options.File("OUT", "The file to write, in the format of its extension, or - for standard output.");
        command.Add(target);
        var units = command.With(Options.Parsed(
            "--units", "U", "Scale to this unit: mm, cm, m, in, ft or another.", LengthUnit.Parse));
        var tolerance = command.With(Options.Tolerance(
            "How far a curve may move where SVG cannot hold it exactly. [default: 1e-6 of its size]"));
        command.Before(run => CurveOutput.FormatOf(run.Get(target)));
        return command.Does(run => CurveOutput.Write(
            run, input.Read(run, run.Get(units)).Unchanged(), run.Get(target), run.Get(tolerance)));
    }
}
