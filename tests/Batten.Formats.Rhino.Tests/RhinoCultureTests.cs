using System.Text;
using static Batten.Formats.Tests.Models;

namespace Batten.Formats.Tests;

/// <summary>The library runs in its host's culture.</summary>
public class RhinoCultureTests
{
    // In Turkish, the first two layers are not the same letters in another case, and the last two are.
    private static readonly Drawing Mixed = new(
    [
        new(Curves.UnitCircle) { Name = "İç çember 1.5", Layer = "INSIDE" },
        new(Curves.Bezier((-1234.5, 0.25), (1e-7, -2), (3, 1e9))) { Name = "(ı)", Layer = "inside" },
        new(Lines.Segment(Point3.Origin, new(-0.5, 1, 2))) { Layer = "Wände::ınsıde" },
        new(new NurbsCurve(1, [-1.5, -1.5, 0.5, 0.5, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(2, 1, 0)]))
        {
            Layer = "Wände::INSIDE",
        },
    ]);

    [Fact]
    public void The_writer_gives_the_same_bytes_and_warnings_in_every_culture() =>
        Assert.All([LengthUnit.Inch, LengthUnit.Pixel, null], unit => Cultures.Agree(() =>
        {
            List<string> warnings = [];
            return Convert.ToHexString(Write(Mixed with { Units = unit }, warnings.Add)) + string.Concat(warnings);
        }));

    [Fact]
    public void The_reader_gives_the_same_curves_and_messages_in_every_culture()
    {
        byte[] sound = Write(Mixed with { Units = LengthUnit.Inch }), damaged = [.. sound];
        damaged[^150] ^= 0xFF;
        using var model = new Rhino.FileIO.File3dm();
        var negative = UnitLine().ToNurbsCurve();
        negative.Points.SetWeight(0, -1234.5);
        model.Place(model.Define("İçi", UnitLine(), negative), Rhino.Geometry.Transform.Translation(-0.5, 1234.5, 0));
        model.Objects.AddPoint(1, 2, 3);

        Assert.Contains("Wände::ınsıde", Describe(sound));
        Assert.All([sound, damaged, sound[..^1500], model.Bytes()], file => Cultures.Agree(() => Describe(file)));
    }

    private static string Describe(byte[] file)
    {
        try
        {
            var drawing = Read(file);
            using var curves = new MemoryStream();
            DrawingFile.Write(drawing, curves, new WriteOptions { Format = DrawingFormat.Json });
            return string.Join('\n', [.. drawing.Warnings, .. drawing.Skipped.Keys, Encoding.UTF8.GetString(curves.ToArray())]);
        }
        catch (DrawingFileException refusal)
        {
            return refusal.Message;
        }
    }
}
