namespace Batten.Cli;

/// <summary>The commands that follow <c>batten surface</c>, in the order of the help.</summary>
internal static class SurfaceCommands
{
    public static CommandGroup Group { get; } = new(
        "Evaluate, edit and construct NURBS surfaces.",
        ["batten surface eval examples/vase.json --at 1,0.5 --normal"],
        new CommandSubject(
            "Queries",
            new CommandEntry("eval", SurfaceEvalCommand.Create)),
        new CommandSubject(
            "Editing",
            new("refine", SurfaceRefineCommand.Create),
            new("elevate", SurfaceElevateCommand.Create)));
}
