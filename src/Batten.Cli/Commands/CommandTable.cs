namespace Batten.Cli;

/// <summary>Every command of the tool, in the order of the help. Each subject has a folder beside this file.</summary>
/// <remarks>Nested commands go in a <see cref="CommandGroup"/> of their own, which is an entry like any other.</remarks>
internal static class CommandTable
{
    public static CommandGroup Root { get; } = new(
        "NURBS curves from the command line.",
        ["batten info examples/circle.json", "batten eval --help"],
        new("Files", new("info", InfoCommand.Create), new("convert", ConvertCommand.Create)),
        new(
            "Queries",
            new("eval", EvalCommand.Create),
            new("shape", ShapeCommand.Create),
            new("closest", ClosestCommand.Create),
            new("intersect", IntersectCommand.Create)),
        new("Basis", new("matrix", MatrixCommand.Create), new("envelope", EnvelopeCommand.Create)),
        new(
            "Editing",
            new("refine", RefineCommand.Create),
            new("bezier", BezierCommand.Create),
            new("split", SplitCommand.Create),
            new("join", JoinCommand.Create),
            new("elevate", ElevateCommand.Create),
            new("reduce", ReduceCommand.Create),
            new("simplify", SimplifyCommand.Create)),
        new(
            "Approximation",
            new("fit", FitCommand.Create),
            new("flatten", FlattenCommand.Create),
            new("offset", OffsetCommand.Create)),
        new("Cutting", new("boolean", BooleanCommand.Create), new("cut", CutCommand.Create)),
        new("Surfaces", new CommandEntry("surface", SurfaceCommands.Group)),
        new(
            "Solids",
            new("mesh", MeshCommand.Create),
            new("measure", MeasureCommand.Create),
            new("section", SectionCommand.Create)),
        new("Display", new("plot", PlotCommand.Create), new("view", ViewCommand.Create)));
}
