using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfBlockTests
{
    private const string Huge = "70 32767 71 32767 44 1 45 1";

    [Fact]
    public void An_insert_moves_the_base_point_then_scales_turns_and_places_in_its_plane() => Assert.Equal(
        [new(-7, 18, -5), new(-7, 20, -5)],
        Curve("0 INSERT 2 part 10 10 20 20 30 5 41 2 42 3 43 0 50 90 230 -1", Block("PART", $"10 1 20 -1 {Line}"))
            .Points.ToArray());

    [Fact]
    public void A_grid_turns_with_its_block_but_is_not_scaled_or_mirrored() => Assert.Equal(
        [new(0, -2, 0), new(0, 8, 0), new(-20, -2, 0), new(-20, 8, 0)],
        Read("0 INSERT 2 a 41 -2 50 90 70 2 71 2 44 10 45 20", Block("a", Line)).Curves.Select(item => item.Curve.EndPoint));

    [Fact]
    public void Copies_that_coincide_count_once() =>
        Assert.Equal(3, Read("0 INSERT 2 a 70 3 71 5 44 1", Block("a", Line)).Curves.Count);

    [Fact]
    public void Nested_blocks_keep_the_order_of_the_file_and_hand_down_their_layers()
    {
        var drawing = Read(
            $"{Line} 0 INSERT 8 top 2 outer 41 2 {Line} 8 last",
            Block("outer", "0 INSERT 2 inner 10 1 0 INSERT 8 middle 2 inner 10 2") + Block("inner", $"{Line} 8 0 {Line} 8 own"));
        Assert.Equal(
            [("0", 1), ("top", 4), ("own", 4), ("middle", 6), ("own", 6), ("last", 1.0)],
            drawing.Curves.Select(item => (item.Layer, item.Curve.EndPoint.X)));
    }

    [Fact]
    public void Blocks_may_follow_the_entities()
    {
        string file = $"0 SECTION 2 ENTITIES 0 INSERT 2 a 0 ENDSEC 0 SECTION 2 BLOCKS{Block("a", Line)}0 ENDSEC 0 EOF";
        Assert.Single(Open(file.Replace(' ', '\n')).Curves);
    }

    [Fact]
    public void What_a_block_skips_is_counted_for_each_copy_and_a_fault_is_told_once()
    {
        var drawing = Read(
            "0 INSERT 2 a 70 3 44 1 0 INSERT 2 b", Block("a", "0 INSERT 2 b 0 INSERT 2 b") + Block("b", "0 TEXT 0 CIRCLE"));
        Assert.Equal((7, 7, 1), (drawing.Skipped["TEXT"], drawing.Skipped["CIRCLE"], drawing.Warnings.Count));
    }

    [Theory]
    [InlineData("70 4", "refers to another file")]
    [InlineData("10 x", "cannot be read. Group 10")]
    [InlineData($"{Line} 0 ENDBLK 0 BLOCK 2 A", "defined again")]
    [InlineData("0 LINE 10 1e300 20 0 11 0 21 0", "must be finite")]
    public void A_block_that_cannot_be_placed_as_written_is_a_warning(string content, string cause) =>
        Assert.Contains(cause, Assert.Single(Read("0 INSERT 2 a 41 1e300", Block("a", content)).Warnings));

    [Fact]
    public void A_block_that_contains_itself_is_an_error() =>
        Assert.Equal(
            "Block 'a' contains itself.", Refusal("0 INSERT 2 a", Block("a", "0 INSERT 2 b") + Block("b", "0 INSERT 2 A")));

    [Fact]
    public void Nesting_is_limited_also_through_a_block_that_was_seen_before()
    {
        Assert.Single(Read("0 INSERT 2 b64", Tower(64, Line)).Curves);
        Assert.Contains("64 levels", Refusal("0 INSERT 2 b64 0 INSERT 2 b65", Tower(65, Line)));
        Assert.Contains("64 levels", Refusal("0 INSERT 2 b20000", Tower(20000, Line)));
    }

    [Fact]
    public void Billions_of_curves_are_refused_before_any_is_made()
    {
        Assert.Contains("10,000,000 curves", Refusal($"0 INSERT 2 b1 {Huge}", Tower(1, Line)));
        Assert.Contains("10,000,000 curves", Refusal("0 INSERT 2 b60", Tower(60, Line, "70 2 44 1")));
        Assert.Contains("100,000,000 points",
            Refusal("0 INSERT 2 b1 70 3000 71 3000", Tower(1, "0 LWPOLYLINE 70 1 10 0 20 0 42 9 10 1 20 0 42 9")));
    }

    [Fact]
    public void Billions_of_blocks_without_curves_are_only_counted()
    {
        var drawing = Read($"{Line} 0 INSERT 2 b64 {Huge}", Tower(64, "0 POINT", Huge));
        Assert.Equal((1, int.MaxValue), (drawing.Curves.Count, drawing.Skipped["POINT"]));
    }

    // Block b1 holds the content, and each later block inserts the one before.
    private static string Tower(int height, string content, string grid = "") =>
        string.Concat(Enumerable.Range(1, height).Select(i => Block($"b{i}", i == 1 ? content : $"0 INSERT 2 b{i - 1} {grid}")));

    private static string Refusal(string entities, string blocks) =>
        Assert.Throws<DrawingFileException>(() => Read(entities, blocks)).Cause;
}
