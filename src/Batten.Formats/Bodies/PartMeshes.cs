namespace Batten.Formats;

/// <summary>The mesh of each part that some placed bodies share.</summary>
internal sealed class PartMeshes
{
    private readonly Dictionary<Body, BodyMesh> meshes = [];
    private readonly Dictionary<Coloring, IReadOnlyList<DrawingColor?>> colors = [];

    /// <summary>Meshes each part finely enough for its largest instance.</summary>
    public PartMeshes(IReadOnlyList<DrawingBody> bodies, double tolerance, TessellationOptions options)
    {
        var parts = bodies.GroupBy(item => item.Body).ToList();
        var made = new BodyMesh[parts.Count];
        var progress = new PartProgress(options.Progress, parts.Sum(part => (long)part.Key.Faces.Count));
        long triangles = 0;
        Work.ForEach(parts.Count, options.InParallel, index =>
        {
            double scale = parts[index].Max(item => item.Placement.XAxis.Length);
            made[index] = parts[index].Key.Tessellate(tolerance / scale, options with { Progress = progress });
            if (Interlocked.Add(ref triangles, made[index].TriangleCount) > Limits.MaxTriangles)
                throw new InvalidOperationException(
                    Invariant(
                        $"The parts pass the limit of {Limits.MaxTriangles:N0} triangles; give a larger tolerance or angle."));
        }, options.CancellationToken);

        for (int i = 0; i < parts.Count; i++)
        {
            meshes[parts[i].Key] = made[i];
            string name = parts[i].First().Name is { } own ? Message.Quote(own) : Invariant($"part {i}");
            Warnings.AddRange(made[i].Warnings.Select(warning => Message.Join(name, warning)));
        }
    }

    public List<string> Warnings { get; } = [];

    public BodyMesh this[Body part] => meshes[part];

    /// <summary>A body's mesh, with its place and its labels.</summary>
    public DrawingMesh Label(DrawingBody item)
    {
        var mesh = meshes[item.Body];
        var labeled =
            new DrawingMesh(mesh) { Placement = item.Placement, Path = item.Path, Name = item.Name, Color = item.ColorOfFace(0) };
        if (Enumerable.Range(0, item.FaceColors.Count).All(face => item.ColorOfFace(face) == labeled.Color))
            return labeled;

        var key = new Coloring(item.Body, item.FaceColors);
        if (!colors.TryGetValue(key, out var own))
            colors[key] = own = SharedList<DrawingColor?>.Of(Enumerable.Range(0, mesh.TriangleCount)
                .Select(i => item.FaceColors[mesh.FaceOf(i)]));
        return labeled with { Color = item.Color, TriangleColors = own };
    }

    private sealed record Coloring(Body Part, IReadOnlyList<DrawingColor?> FaceColors);

    /// <summary>Turns the reports of all parts, one for each face, into the share of all faces.</summary>
    private sealed class PartProgress(IProgress<double>? whole, long faces) : IProgress<double>
    {
        private long done;

        public void Report(double value) => whole?.Report((double)Interlocked.Increment(ref done) / faces);
    }
}
