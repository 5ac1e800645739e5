namespace Batten.Cli;

/// <summary>
/// The FILE of a command on bodies and loose surfaces, with <c>--body</c>, <c>--surface</c> and the <see cref="InputOptions"/>.
/// </summary>
internal sealed class SolidInput
{
    private readonly Argument<string?> file;
    private readonly Option<int?> body, surface;
    private readonly InputOptions options;

    public SolidInput(ToolCommand command)
    {
        file = Options.File("FILE", "A STEP, IGES, 3dm or JSON file, or - for standard input.");
        command.Add(file);
        body = command.With(Options.Integer("--body", "N", "Work on this body only, counting from 0.", 0));
        surface = command.With(SurfaceInput.SurfaceOption());
        command.AtMostOneOf(body, surface);
        options = new InputOptions(command, Contents.Surfaces | Contents.Bodies);
    }

    /// <param name="run">The command line.</param>
    /// <param name="verb">What the command does, for the error that there is nothing to do it to.</param>
    public (SurfaceSelection Surfaces, BodySelection Bodies) Read(Invocation run, string verb)
    {
        var (surfaces, bodies) = options.ReadSolids(run, run.Get(file)!, run.Get(surface), run.Get(body));
        return surfaces.Count + bodies.Count > 0
            ? (surfaces, bodies)
            : throw new InputException(surfaces.File, $"There is nothing to {verb}; 'batten surface' makes surfaces of curves.");
    }

    /// <summary>The bodies, and after them each surface as a body of one face.</summary>
    public BodySelection ReadAsBodies(Invocation run, string verb)
    {
        var (surfaces, bodies) = Read(run, verb);
        if (surfaces.Count == 0)
            return bodies;

        var drawing = bodies.Drawing;
        var wholes = surfaces.Compute(surface => surface.ToBody()).ConvertAll(pair => Label(pair.Result, pair.Item.Source));
        List<int> numbers = [.. bodies.Select(item => item.Index), .. Enumerable.Range(drawing.Bodies.Count, wholes.Count)];
        return new(bodies.File, drawing with { Bodies = [.. drawing.Bodies, .. wholes] }, numbers, null, run);
    }

    /// <summary>A surface's body, with the surface's labels.</summary>
    public static DrawingBody Label(Body whole, DrawingSurface source) =>
        new(whole) { Name = source.Name, Layer = source.Layer, Color = source.Color, IsHidden = source.IsHidden };
}
