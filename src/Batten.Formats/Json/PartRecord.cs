namespace Batten.Formats;

/// <summary>A checked entry of the list <c>parts</c>, whose faces are built when a body first needs them.</summary>
internal sealed class PartRecord(JsonPlace place, List<PartRecord.Face> faces)
{
    private (DrawingBody? Item, int[] Kept)? built;

    public int FaceCount => faces.Count;

    /// <summary>Whether the faces run along each edge as often one way as the other.</summary>
    public bool IsClosed { get; } = faces
        .SelectMany(face => face.Loops)
        .SelectMany(loop => loop.Edges)
        .GroupBy(use => use.Edge, use => use.IsReversed ? -1 : 1)
        .All(uses => uses.Sum() == 0);

    /// <summary>The body, or null after a warning, and the number in the file of each of its faces.</summary>
    public (DrawingBody? Item, int[] Kept) Build(DrawingBuilder drawing)
    {
        if (built is { } known)
            return known;

        var collector = new FaceCollector(drawing);
        foreach (var shell in faces.GroupBy(face => face.Shell).OrderBy(shell => shell.Key))
        {
            if (shell.Key > 0)
                collector.StartVoid();
            foreach (var face in shell)
                collector.Add(face.Place, null, () => new(face.Surface, face.Loops, face.IsReversed));
        }

        built = (collector.ToBody(place, IsClosed), [.. collector.SoundFaces().Select(entry => ((JsonPlace)entry.Place).Index)]);
        return built.Value;
    }

    public sealed record Face(JsonPlace Place, FaceSurface Surface, FaceLoop[] Loops, bool IsReversed, int Shell);
}
