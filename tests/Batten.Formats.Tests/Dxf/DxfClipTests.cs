using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfClipTests
{
    private const string Long = "0 LINE 10 0 20 0 11 100 21 0", Window = "70 2 10 20 20 -5 10 40 20 5";

    private static readonly string Unmoved = $"{Shift(0)} {Shift(0)}";

    [Fact]
    public void Curves_keep_their_numbers_and_what_is_outside_is_hidden()
    {
        string panel = Block("a", $"{Long} 0 CIRCLE 10 80 20 0 40 3 0 CIRCLE 10 30 20 0 40 5 0 LINE 10 20 20 5 11 40 21 5");
        string file = File($"0 INSERT 5 A 2 a 10 1000 41 2 {Line}", panel, objects: Clip("a", $"{Window} {Unmoved}"));

        var drawing = Open(file, strict: true);

        Assert.Equal(
            [(1040, 1080, false), (1154, 1166, true), (1050, 1070, false), (1040, 1080, false), (0, 1, false),
                (1000, 1040, true), (1080, 1200, true)],
            Extents(drawing));
        Assert.Matches("INSERT A: Block 'a' is clipped .XCLIP.", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void The_first_matrix_leads_to_the_block_and_the_second_to_the_boundary() => Assert.Equal(
        (20 - 7 - 10, 40 - 7 - 10, false),
        Extents(Open(File("0 INSERT 5 A 2 a", Block("a", Long), objects: Clip("A", $"{Window} {Shift(-10)} {Shift(7)}"))))[0]);

    [Fact]
    public void Nested_clips_show_what_is_inside_both()
    {
        // The notch of the outer boundary crosses the line from 28 to 32.
        const string Notched = "10 0 20 -5 10 38 20 -5 10 38 20 5 10 34 20 5 10 30 20 -5 10 26 20 5 10 0 20 5";
        string blocks = Block("a", Long) + Block("b", "0 INSERT 5 A 2 a 10 5");
        string objects = Clip("A", $"{Window} {Unmoved}") + Clip("B", $"{Notched} {Unmoved}");

        var drawing = Open(File("0 INSERT 5 B 2 b", blocks, objects: objects));

        Assert.Equal([(25, 28, false), (32, 38, false), (5, 25, true), (28, 32, true), (38, 105, true)], Extents(drawing));
    }

    [Theory]
    [InlineData("", "102 {ACAD_XDICTIONARY 360 F 102 }", "inverted"), InlineData("", "72 1 40 2", "front or back")]
    [InlineData("", "210 1", "tilted"), InlineData("70 2 44 500", "", "array"), InlineData("", "40 1", "incomplete")]
    public void A_clip_that_cannot_be_applied_is_warned_of_by_name(string insert, string filter, string cause)
    {
        string objects = Clip("A", $"{filter} {Window} {Unmoved}");

        var drawing = Open(File($"0 INSERT 5 A 2 a {insert}", Block("a", Long), objects: objects));

        Assert.Equal((0, 100, false), Extents(drawing)[0]);
        Assert.Matches($"Block 'a' is clipped .XCLIP., but is read whole.*{cause}", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void A_clip_that_is_switched_off_does_nothing()
    {
        var drawing = Open(File("0 INSERT 5 A 2 a", Block("a", Long), objects: Clip("A", $"{Window} 71 0 {Unmoved}")));

        Assert.Equal([(0, 100, false)], Extents(drawing));
        Assert.Empty(drawing.Warnings);
    }

    private static List<(double From, double To, bool IsHidden)> Extents(Drawing drawing) =>
    [
        .. from item in drawing.Curves
           let box = item.Curve.Bounds()
           select (Math.Round(box.Min.X, 9), Math.Round(box.Max.X, 9), item.IsHidden),
    ];
}
