namespace Batten.Cli;

/// <summary><c>batten mesh</c>: triangles for each body and surface, in a format of meshes.</summary>
internal static class MeshCommand
{
    private const double ShareOfSize = 1e-3;

    public static Command Create()
    {
        var command = new ToolCommand(
            "mesh",
            "Replace bodies and surfaces by triangles, and write OBJ, STL, PLY, glTF or 3MF.",
            "batten mesh examples/coupling.step --tolerance 0.01 -o coupling.glb",
            "batten mesh examples/vase.json --angle 10 -o vase.stl");
        var input = new SolidInput(command);
        var tolerance = command.With(Options.Tolerance(
            "The distance between each face or surface and its mesh. [default: about 0.001 of the size]"));
        var angle = command.With(Options.Parsed<double?>(
            "--angle", "DEGREES", "The most that the normal turns from one triangle to the next. [default: 28]", ParseAngle));
        var output = command.With(Options.Output(
            "Write to this .obj, .stl, .ply, .glb or .3mf file. [default: OBJ on standard output]"));
        command.Before(run => FormatOf(run.Get(output)));
        return command.Does(run =>
        {
            MesherWarmUp.Start(FormatOf(run.Get(output)));
            var (surfaces, bodies) = input.Read(run, "mesh");
            var hulls = surfaces.Select(item => Box3.Around(item.Surface.Points));
            double within = run.Get(tolerance) ?? DefaultTolerance.Choose(run, bodies, hulls, ShareOfSize, "Meshing");
            var options = new TessellationOptions { InParallel = true, CancellationToken = run.Cancellation };
            if (run.Get(angle) is { } radians)
                options = options with { Angle = radians };

            var meshes = surfaces.Compute(surface => surface.Tessellate(within, options))
                .ConvertAll(pair => Label(pair.Item, pair.Result));
            meshes.AddRange(MeshBodies(bodies, within, options));
            if (meshes.TrueForAll(item => item.Mesh.TriangleCount == 0))
                throw new InputException(surfaces.File, "There is nothing to mesh; no surface has any area.");

            Write(run, meshes, run.Get(output), surfaces.Drawing.Units, within);
        });
    }

    private static IEnumerable<DrawingMesh> MeshBodies(BodySelection bodies, double tolerance, TessellationOptions options)
    {
        var parts = bodies.MeshParts(tolerance, options);
        List<DrawingBody> items = [.. bodies.Select(item => item.Named)];
        if (bodies.IsStrict && items.Find(item => item.Body.IsClosed && !parts[item.Body].Mesh.IsClosed) is { } leaky)
            throw new InputException(bodies.File, $"The mesh of {Message.Quote(leaky.Name)} is not watertight.");

        return items.Select(parts.Label);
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
