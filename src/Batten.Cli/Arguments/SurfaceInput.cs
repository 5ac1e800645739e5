namespace Batten.Cli;

/// <summary>A command's FILE, with <c>--surface</c> and the <see cref="InputOptions"/>.</summary>
internal sealed class SurfaceInput
{
    private readonly Argument<string?> file;
    private readonly Option<int?> surface;
    private readonly InputOptions options;

    /// <param name="command">Takes the options.</param>
    /// <param name="withCurves">Whether the command works on the file's curves too, through <see cref="ReadAll"/>.</param>
    public SurfaceInput(ToolCommand command, bool withCurves = false)
    {
        file = Options.File("FILE", "A file in any format that can be read, or - for standard input.");
        command.Add(file);
        surface = command.With(SurfaceOption());
        options = new InputOptions(command, withCurves ? Contents.All : Contents.Surfaces);
    }

    public static Option<int?> SurfaceOption() =>
        Options.Integer("--surface", "N", "Work on this surface only, counting from 0.", 0);

    public string PathOf(Invocation run) => run.Get(file)!;

    public SurfaceSelection Read(Invocation run) => ReadAll(run).Surfaces;

    public (Selection Curves, SurfaceSelection Surfaces) ReadAll(Invocation run) =>
        options.ReadAll(run, PathOf(run), null, run.Get(surface));
}
