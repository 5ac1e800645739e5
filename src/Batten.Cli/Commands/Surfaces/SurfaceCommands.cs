namespace Batten.Cli;

/// <summary>The commands that follow <c>batten surface</c>, in the order of the help.</summary>
internal static class SurfaceCommands
{
    public static CommandGroup Group { get; } = new(
        "Evaluate, measure, intersect, edit and construct NURBS surfaces.",
        ["batten surface eval examples/vase.json --at 1,0.5 --normal"],
        new CommandSubject(
            "Queries",
            new("info", SurfaceInfoCommand.Create),
            new("eval", SurfaceEvalCommand.Create),
            new("closest", SurfaceClosestCommand.Create),
            new("intersect", SurfaceIntersectCommand.Create),
            new("curves", SurfaceCurvesCommand.Create)),
        new CommandSubject(
            "Editing",
            new("refine", SurfaceRefineCommand.Create),
            new("elevate", SurfaceElevateCommand.Create),
            new("split", SurfaceSplitCommand.Create),
            new("bezier", SurfaceBezierCommand.Create),
            new("simplify", SurfaceSimplifyCommand.Create)),
        new CommandSubject(
            "Construction",
            new("primitive", SurfacePrimitiveCommand.Create),
            new("extrude", SurfaceExtrudeCommand.Create),
            new("revolve", SurfaceRevolveCommand.Create),
            new("loft", SurfaceLoftCommand.Create),
            new("sweep", SurfaceSweepCommand.Create),
            new("patch", SurfacePatchCommand.Create),
            new("fit", SurfaceFitCommand.Create),
            new("offset", SurfaceOffsetCommand.Create)));
}
