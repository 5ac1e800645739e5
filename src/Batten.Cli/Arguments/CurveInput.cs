namespace Batten.Cli;

/// <summary>A command's FILE, with <c>--curve</c> and the <see cref="InputOptions"/>.</summary>
internal sealed class CurveInput
{
    private readonly Argument<string?> file;
    private readonly Option<int?> curve;
    private readonly Option<int?> surface = SurfaceInput.SurfaceOption();
    private readonly InputOptions options;

    /// <param name="command">Takes the options.</param>
    /// <param name="name">What the help calls the file.</param>
    /// <param name="optional">Whether the command also runs without a file.</param>
    /// <param name="withSurfaces">Whether it has <c>--surface</c>, and takes surfaces from <see cref="ReadAll"/>.</param>
    /// <param name="withBodies">Whether it keeps or describes the bodies too.</param>
    /// <param name="forCutting">See <see cref="InputOptions.ForCutting"/>.</param>
    public CurveInput(
        ToolCommand command, string name = "FILE", bool optional = false, bool withSurfaces = false, bool withBodies = false,
        bool forCutting = false)
    {
        file = Options.File(name, "A drawing in any format that can be read, or - for standard input.");
        if (optional)
            file.Arity = ArgumentArity.ZeroOrOne;
        command.Add(file);
        curve = command.With(Options.Integer("--curve", "N", "Work on this curve only, counting from 0.", 0));
        if (withSurfaces)
            command.Add(surface);
        var contents = (withSurfaces ? Contents.All : Contents.Curves) | (withBodies ? Contents.Bodies : 0);
        options = new InputOptions(command, contents) { ForCutting = forCutting };
        command.Before(run =>
        {
            if (PathOf(run) is null && Array.Find([surface, .. options.NeedingFile], run.Has) is { } idle)
                throw new UsageException($"{idle.Name} goes with a {name}.");
        });
    }

    /// <summary>Reads curves and surfaces. Naming an item of only one kind leaves out the other kind.</summary>
    public (Selection Curves, SurfaceSelection Surfaces) ReadAll(Invocation run)
    {
        var (curves, surfaces) = options.ReadAll(run, PathOf(run)!, run.Get(curve), run.Get(surface));
        if (run.Has(surface) && !run.Has(curve))
            curves = new(curves.File, curves.Drawing, [], null, run);
        if (run.Has(curve) && !run.Has(surface) && surfaces.Count > 0)
        {
            run.Note(curves.File, $"Left out {Message.Count(surfaces.Count, "surface")}, since --curve names one curve.");
            surfaces = new(curves.File, curves.Drawing, [], null, run);
        }

        return (curves, surfaces);
    }

    /// <inheritdoc cref="InputOptions.ReadShown"/>
    public (Selection Curves, SurfaceSelection Surfaces, BodySelection Bodies) ReadShown(Invocation run, int? body) =>
        options.ReadShown(run, PathOf(run)!, run.Get(curve), run.Get(surface), body);

    /// <summary>The bodies that go with a selection: none, if it names one curve or one surface.</summary>
    public IEnumerable<DrawingBody> BodiesToKeep(Invocation run, Selection curves)
    {
        if (!run.Has(curve) && !run.Has(surface))
            return options.BodiesToKeep(run, curves);

        if (curves.Drawing.BodyTally.Bodies > 0)
            run.Note(curves.File, $"Left out {curves.Drawing.BodyTally}, since only one curve or surface is named.");
        return [];
    }

    /// <summary>The path as it was given, or null if an optional one was not.</summary>
    public string? PathOf(Invocation run) => run.Get(file);

    public bool NamesCurve(Invocation run) => run.Has(curve);

    public bool NamesSurface(Invocation run) => run.Has(surface);

    public Selection Read(Invocation run) => options.Read(run, PathOf(run)!, run.Get(curve));
}
