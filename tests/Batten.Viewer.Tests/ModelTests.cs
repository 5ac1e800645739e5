using System.Text.Json;
using Batten.Cli.Viewer;
using Batten.Formats;

namespace Batten.Viewer.Tests;

public sealed class ModelTests
{
    private static readonly ModelData Coupling = ModelData.Of(DrawingFile.Read(Repository.Example("coupling.step")).Bodies, []);

    private readonly OpenModels models = new(Coupling);

    [Fact]
    public void A_repeated_part_is_sent_once()
    {
        byte[] packed = ModelMeshes.Of(models.Find(Items(0, 1, 2, 3, 4, 5)), default);
        var header = JsonSerializer.Deserialize(packed.AsSpan(4, BitConverter.ToInt32(packed)), ModelJson.Default.MeshesData);
        Assert.Equal([0, 0, 1, 1, 1, 1], header.PartOfItem);
    }

    [Fact]
    public void Opposite_bolts_are_the_bolt_circle_apart()
    {
        int shank = Coupling.Source[2].Body.Faces.Index().First(face => face.Item.Surface.Radius == 2.9).Index;
        var picked = Feature.Describe(new([new(Items(2), [0, 0, 0], shank), new(Items(4), [0, 0, 0], shank)]), models);
        Assert.Equal("cylinder, radius 2.9", picked.Features[1].Summary);
        Assert.Equal(62, picked.Between.Single(each => each.Name == "Axis to axis").Values[0], 1e-8);
        Assert.Equal(62 - 5.8, picked.Between.Single(each => each.Name == "Point to point").Values[0], 1e-8);
    }

    [Fact]
    public void Saving_keeps_the_bodies()
    {
        var saved = Documents.Save(new(".json", "mm", [], Model: Items(0, 1, 2)), models, default);
        Assert.Equal(3, DrawingFile.Read(new MemoryStream(saved.Content)).Bodies.Count);
    }

    [Fact]
    public void A_body_that_is_not_there_is_named()
    {
        Assert.Contains("no body 6", Assert.Throws<ArgumentException>(() => models.Find(Items(6))).Message);
        Assert.Contains("open the file again", Assert.Throws<ArgumentException>(() => models.Find(new("old", [0], []))).Message);
    }

    private static ItemsData Items(params int[] bodies) => new(Coupling.Key, bodies, []);
}
