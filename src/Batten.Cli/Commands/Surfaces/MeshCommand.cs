namespace Batten.Cli;

/// <summary><c>batten mesh</c>: triangles for each surface, in a format of meshes.</summary>
internal static class MeshCommand
{
    // The default tolerance is the greatest of 1, 2 or 5 times a power of ten within this share of the model's size.
    private const double ShareOfSize = 1e-3;

    public static Command Create()
    {
        var command = new ToolCommand(
            "mesh",
            "Replace surfaces by triangles, and write OBJ, STL, PLY, glTF or 3MF.",
            "batten mesh examples/vase.json --tolerance 0.05 -o vase.glb",
            "batten mesh examples/vase.json --angle 10 -o vase.stl");
        var input = new SurfaceInput(command);
        var tolerance = command.With(Options.Tolerance(
            "A bound on the distance between each surface and its mesh. [default: about 0.001 of the size]"));
        var angle = command.With(Options.Parsed<double?>(
            "--angle", "DEGREES", "The most that the normal turns from one triangle to the next. [default: 28]", ParseAngle));
        var output = command.With(Options.Output(
            "Write to this .obj, .stl, .ply, .glb or .3mf file. [default: OBJ on standard output]"));
        command.Before(run => FormatOf(run.Get(output)));
        return command.Does(run =>
        {
            var surfaces = input.Read(run);
            if (surfaces.Count == 0)
                throw new InputException(surfaces.File, "There is nothing to mesh; 'batten surface' makes surfaces of curves.");

            double within = run.Get(tolerance) ?? ChooseTolerance(run, surfaces);
            var options = new TessellationOptions { CancellationToken = run.Cancellation };
            if (run.Get(angle) is { } radians)
                options = options with { Angle = radians };

            var meshes = surfaces.Compute(surface => surface.Tessellate(within, options));
            if (meshes.TrueForAll(pair => pair.Result.TriangleCount == 0))
                throw new InputException(surfaces.File, "There is nothing to mesh; no surface has any area.");

            Write(run, meshes.ConvertAll(pair => Label(pair.Item, pair.Result)), run.Get(output), surfaces.Drawing.Units, within);
        });
    }

    private static double? ParseAngle(string text) => Options.ParseNumber(text) is >= 1e-9 and <= 180 and var degrees
        ? double.DegreesToRadians(degrees)
        : throw new FormatException($"{Message.Quote(text)} is not an angle above 0 and at most 180 degrees.");

    private static MeshFormat FormatOf(string? path)
    {
        try
        {
            return MeshFile.FormatOf(path ?? Invocation.StandardStream);
        }
        catch (NotSupportedException refusal)
        {
            throw new UsageException(refusal.Message);
        }
    }

    private static double ChooseTolerance(Invocation run, SurfaceSelection surfaces)
    {
        double size = Boxes.Union(surfaces.Select(item => Box3.Around(item.Surface.Points))).Size.Length;
        double most = size > 0 ? ShareOfSize * size : 1;
        int exponent = (int)Math.Floor(Math.Log10(most));
        int digit = (most / Math.Pow(10, exponent)) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
        double tolerance = Options.ParseNumber(Invariant($"{digit}e{exponent}"));
        string length = Invariant($"{tolerance} {surfaces.Drawing.Units}").TrimEnd();
        run.Note(surfaces.File, $"Meshing within {length}; --tolerance sets another bound.");
        return tolerance;
    }

    private static DrawingMesh Label(SelectedSurface item, Mesh mesh) =>
        new(mesh) { Name = item.Source.Name ?? item.ToString(), Color = item.Source.Color };

    private static void Write(Invocation run, List<DrawingMesh> meshes, string? path, LengthUnit? units, double tolerance)
    {
        var options = new MeshWriteOptions
        {
            Format = FormatOf(path),
            Units = units,
            Tolerance = tolerance,
            OnWarning = cause => run.Warn(path, cause),
            CancellationToken = run.Cancellation,
        };
        run.Write(path, stream => MeshFile.Write(meshes, stream, options));

        long triangles = meshes.Sum(item => (long)item.Mesh.TriangleCount);
        int closed = meshes.Count(item => item.Mesh.IsClosed);
        run.Note(path, Invariant($"Triangles: {triangles:N0}. Closed meshes: {closed:N0} of {meshes.Count:N0}."));
    }
}
