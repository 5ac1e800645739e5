namespace Batten.Cli;

/// <summary>The placed bodies that a command works on.</summary>
internal sealed class BodySelection(string file, Drawing drawing, List<int> eligible, int? only, Invocation run)
    : Selection<SelectedBody>("body", file, drawing, drawing.Bodies.Count, eligible, only, run)
{
    /// <inheritdoc cref="Selection.Compute"/>
    public List<(SelectedBody Item, T Result)> Compute<T>(Func<DrawingBody, T> compute)
    {
        List<(SelectedBody, T)> results = new(Count);
        ForEachWithProgress(item => results.Add((item, compute(item.Source))));
        return results;
    }

    /// <summary>Meshes each part once, and warns of its faults.</summary>
    public PartMeshes MeshParts(double tolerance, TessellationOptions options)
    {
        var progress = new LatestShare();
        var parts = ComputeForAll(
            () => new PartMeshes([.. this.Select(item => item.Named)], tolerance, options with { Progress = progress }),
            () => Invariant($"meshing, {progress.Value:P0}"));
        var limiter = new WarningLimiter(warning => Run.Warn(File, warning));
        parts.Warnings.ForEach(limiter.Add);
        limiter.Finish();
        return parts;
    }

    protected override SelectedBody ItemAt(int number) => new(number, Drawing.Bodies[number]);

    private sealed class LatestShare : IProgress<double>
    {
        public double Value { get; private set; }

        public void Report(double value) => Value = value;
    }
}
