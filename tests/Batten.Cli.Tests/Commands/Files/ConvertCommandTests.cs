using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class ConvertCommandTests
{
    [Fact]
    public void A_file_converts_onto_itself_with_its_labels()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("a.json", """{"units": "in", "name": "edge", "layer": "cut", "points": [[0, 0], [1, 2]]}""");
        Assert.Empty(Tool.Run("convert --units mm", path, path).Text);
        var drawing = DrawingFile.Read(path);
        var item = Assert.Single(drawing.Curves);
        Assert.Equal((LengthUnit.Millimeter, "edge", "cut"), (drawing.Units, item.Name, item.Layer));
        Assert.Equal(new Point3(25.4, 50.8, 0), item.Curve.EndPoint);
    }

    [Fact]
    public void An_output_option_is_refused_with_the_remedy() =>
        Tool.Run("convert examples/circle.json -o circle.dxf").Fails(2, "'-o' is not an option", "last argument");

    [Theory]
    [InlineData(0.0001, true)]
    [InlineData(0.01, false)]
    public void An_arc_whose_ends_print_alike_is_reported_on_its_way_to_dxf(double sweep, bool isTiny)
    {
        using var folder = new ScratchFolder();
        var outcome = Tool.On([Conics.Arc(default, 5, 1, sweep)], $"convert --input-units mm - {folder["a.dxf"]}");
        Assert.Equal(isTiny, outcome.Error.Contains("full circle", StringComparison.Ordinal));
    }

    [Fact]
    public void A_file_with_no_unit_is_labeled_and_the_user_is_told()
    {
        var outcome = Tool.On([Curves.Bezier((0, 0), (1, 2))], "convert - - --units ft");
        Assert.Equal((LengthUnit.Foot, new Point3(1, 2, 0)), (outcome.Drawing.Units, outcome.Drawing.Curves[0].Curve.EndPoint));
        Assert.Contains("not scaled", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void SVG_is_written_to_a_tolerance_and_by_any_command_that_makes_curves()
    {
        using var folder = new ScratchFolder();
        var quartic = Curves.Bezier((0, 0), (1, 9), (2, -9), (3, 9), (4, 0));
        int Points(string command)
        {
            Assert.Contains("in millimeters", Tool.On([quartic], command, folder["a.svg"]).Error, StringComparison.Ordinal);
            return Assert.Single(DrawingFile.Read(folder["a.svg"]).Curves).Curve.Points.Length;
        }

        Assert.True(Points("convert --tolerance 0.1 -") < Points("elevate - --by 1 -o"));
    }

    [Fact]
    public void Coordinates_that_overflow_are_an_error() =>
        Tool.Pipe("""{"units": "km", "points": [[0, 0], [1e308, 0]]}""", "convert - - --units mm")
            .Fails(1, "converted to mm", "finite");

    [Fact]
    public void A_missing_folder_is_named()
    {
        using var folder = new ScratchFolder();
        Tool.Run("convert examples/circle.json", folder["none/a.json"])
            .Fails(1, "a.json: Cannot write: There is no such folder.");
    }
}
