using System.Text.Json;

namespace Batten.Formats;

/// <summary>Reads the lists <c>parts</c> and <c>bodies</c> of the curve file, which may come in either order.</summary>
internal sealed class BodyRecordReader(DrawingBuilder drawing)
{
    private static readonly string[] Keys = ["name", "layer", "color", "hidden", "part", "path", "placement", "faceColors"];

    private List<PartRecord> parts = [];
    private List<Entry> entries = [];

    public void ReadParts(ref JsonCursor json) => parts = json.List("parts", new PartRecordReader(drawing).Read);

    public void ReadBodies(ref JsonCursor json) => entries = json.List("bodies", ReadEntry);

    /// <summary>Hands the bodies to the drawing, to be built when they are asked for.</summary>
    public void Finish()
    {
        var model = new Block("The model");
        foreach (var entry in entries)
        {
            var place = new JsonPlace(entry.Line, "bodies", model.Bodies.Count);
            int number = entry.Part ?? throw drawing.Error(place.ToString(), "A body needs the number of its 'part'.");
            var part = PartRecordReader.ItemOf(parts, number, "part", place, drawing);
            if (entry.FaceColors.Count is > 0 and int colors && colors != part.FaceCount)
                throw drawing.Error(place.ToString(), Invariant($"There are {colors} 'faceColors' for {part.FaceCount} faces."));

            model.Bodies.Add(new(place, BodyTally.One(part.IsClosed, part.FaceCount), builder => entry.Build(part, builder)));
        }

        foreach (int unused in Enumerable.Range(0, parts.Count).Except(entries.Select(entry => entry.Part!.Value)))
            drawing.Warn(Invariant($"parts[{unused}]"), "None of 'bodies' places this part, so it is left out.");
        new BlockExpansion(drawing).Expand(model);
    }

    private static Transform3 ReadPlacement(ref JsonCursor json)
    {
        long line = json.Line;
        return json.List("points", CurveFileReader.ReadPoint) is [var x, var y, var z, var origin]
            ? new(x - Point3.Origin, y - Point3.Origin, z - Point3.Origin, origin)
            : throw json.Error(line, "A placement is the images of the x, y and z axes, and then that of the origin.");
    }

    private Entry ReadEntry(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "a body such as {\"part\": 0}");
        var entry = new Entry(json.Line);
        List<string> seen = [];
        while (json.NextMember(drawing, Keys, seen) is { } key)
        {
            entry = key switch
            {
                "name" => entry with { Name = json.Text() },
                "layer" => entry with { Layer = json.Text() },
                "color" => entry with { Color = json.Color() },
                "hidden" => entry with { IsHidden = json.Flag() },
                "part" => entry with { Part = json.WholeNumber() },
                "path" => entry with { Path = json.List("names", (ref JsonCursor item) => item.Text()) },
                "placement" => entry with { Placement = ReadPlacement(ref json) },
                _ => entry with { FaceColors = json.List("colors", ColorOrNull) },
            };
        }

        return BodyExpansion.AsSimilarity(entry.Placement) is { } similarity
            ? entry with { Placement = similarity }
            : throw json.Error(entry.Line, "The placement must keep angles: its axes must be perpendicular and equally long.");

        static DrawingColor? ColorOrNull(ref JsonCursor json) => json.Token == JsonTokenType.Null ? null : json.Color();
    }

    private sealed record Entry(long Line) : IDrawingItem
    {
        public int? Part { get; init; }

        public string? Name { get; init; }

        public string? Layer { get; init; }

        public DrawingColor? Color { get; init; }

        public bool IsHidden { get; init; }

        public List<string> Path { get; init; } = [];

        public Transform3 Placement { get; init; } = Transform3.Identity;

        public List<DrawingColor?> FaceColors { get; init; } = [];

        public DrawingBody[] Build(PartRecord part, DrawingBuilder drawing) => part.Build(drawing) is ({ } item, var kept)
            ?
            [
                this.Label(item.Body) with
                {
                    Path = Path,
                    Placement = Placement,
                    FaceColors = FaceColors.Count == 0 ? [] : [.. kept.Select(face => FaceColors[face])],
                },
            ]
            : [];
    }
}
