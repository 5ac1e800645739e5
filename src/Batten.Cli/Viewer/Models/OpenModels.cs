namespace Batten.Cli.Viewer;

/// <summary>
/// The bodies of the command's file and of the last few that were opened. They never change, and building them again for each
/// request would take as long as opening the file.
/// </summary>
internal sealed class OpenModels(ModelData? first)
{
    private readonly List<ModelData> recent = [];

    public DocumentData Keep(DocumentData document)
    {
        if (document.Model is not { Source.Count: > 0 } model)
            return document;

        lock (recent)
        {
            recent.Add(model);
            if (recent.Count > WorkLimits.Models)
                recent.RemoveAt(0);
        }

        return document;
    }

    /// <summary>A drawing of the bodies and surfaces that a request names.</summary>
    public Drawing Find(ItemsData items)
    {
        var bodies = items.Bodies.Length > 0 ? BodiesOf(items.Key) : [];
        return new Drawing([])
        {
            Bodies = [.. items.Bodies.Select(number =>
                bodies.ElementAtOrDefault(number) ?? throw new ArgumentException(Invariant($"There is no body {number}.")))],
            Surfaces = [.. items.Surfaces.Select(surface => ViewerJson.Present(surface).ToSurface())],
            Units = items.Unit,
        };
    }

    /// <summary>The same items, with each surface as a body of one face.</summary>
    public List<DrawingBody> FindAsBodies(ItemsData items)
    {
        var drawing = Find(items);
        return drawing.Bodies.Count + drawing.Surfaces.Count > 0
            ? [.. drawing.Bodies, .. drawing.Surfaces.Select(item => SolidInput.Label(item.Surface.ToBody(), item))]
            : throw new ArgumentException("Every part is hidden.");
    }

    private IReadOnlyList<DrawingBody> BodiesOf(string key)
    {
        lock (recent)
        {
            return (first?.Key == key ? first : recent.Find(model => model.Key == key))?.Source
                ?? throw new ArgumentException("The viewer's server no longer holds these bodies; open the file again.");
        }
    }
}
