using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfAppearanceTests
{
    private const string Tables = """
        0 LTYPE 2 DASHDOT 49 4 49 -2 49 0 49 -1   0 LTYPE 2 GAPFIRST 49 -1 49 3 49 -2 49 -4   0 LTYPE 2 SOLID 73 0
        0 LAYER 2 0 62 2   0 LAYER 2 Red 62 1 6 DashDot   0 LAYER 2 true 62 1 420 1193046
        0 LAYER 2 off 62 -3   0 LAYER 2 frozen 70 1 62 4
        """;

    [Theory]
    [InlineData("8 RED", "#ff0000"), InlineData("8 red 62 256", "#ff0000"), InlineData("", "#ffff00")]
    [InlineData("8 red 62 5", "#0000ff"), InlineData("8 red 62 7", null), InlineData("8 red 62 0", null)]
    [InlineData("8 true", "#123456"), InlineData("62 5 420 255", "#0000ff"), InlineData("62 5 420 -1039387648", "#0c3400")]
    [InlineData("62 5 420 -1", "#0000ff"), InlineData("8 off", "#00ff00"), InlineData("8 undefined", null)]
    [InlineData("62 11", "#ff7f7f"), InlineData("62 30", "#ff7f00"), InlineData("62 142", "#0099cc")]
    [InlineData("62 219", "#4c264c"), InlineData("62 253", "#adadad"), InlineData("8 red 62 x", "#ff0000")]
    public void An_entity_has_its_own_color_or_that_of_its_layer(string groups, string? color) =>
        Assert.Equal(color, Only($"{Line} {groups}").Color?.ToString());

    [Theory]
    [InlineData("62 0 6 BYBLOCK", "8 red", "#ff0000", "DASHDOT")]
    [InlineData("62 0 6 BYBLOCK", "8 red 62 5 6 GAPFIRST", "#0000ff", "GAPFIRST")]
    [InlineData("8 0", "8 red 62 5 6 GAPFIRST", "#ff0000", "DASHDOT")]
    [InlineData("8 true", "8 red 62 5", "#123456", null)]
    [InlineData("62 7 6 Continuous", "8 red", null, null)]
    public void In_a_block_ByBlock_follows_the_insert_and_layer_0_its_layer(
        string own, string insert, string? color, string? type)
    {
        string blocks = Block("inner", $"{Line} {own}") + Block("outer", "0 INSERT 2 inner 62 0 6 ByBlock");

        var item = Only($"0 INSERT 2 outer {insert}", blocks);

        Assert.Equal((color, type), (item.Color?.ToString(), item.LineType?.Name));
    }

    [Fact]
    public void A_pattern_is_scaled_by_the_drawing_and_the_entity()
    {
        Assert.Equal(new("DASHDOT", [24, 12, 0, 6]), Only($"{Line} 8 red 48 3", header: "9 $LTSCALE 40 2").LineType);
        Assert.Equal(new("GAPFIRST", [3, 7]), Only($"{Line} 6 gapfirst").LineType);
        Assert.Equal(new("UNDEFINED", []), Only($"{Line} 6 UNDEFINED").LineType);
        Assert.Null(Only($"{Line} 6 SOLID").LineType);
    }

    [Theory]
    [InlineData("8 0", "8 red", false), InlineData("60 1", "", true), InlineData("8 red", "60 1", true)]
    [InlineData("8 off", "", true), InlineData("8 frozen", "", true)]
    [InlineData("8 0", "8 off", true), InlineData("8 red", "8 off", false), InlineData("8 red", "8 frozen", true)]
    public void A_frozen_insert_hides_everything_and_one_that_is_off_only_layer_0(string own, string insert, bool isHidden) =>
        Assert.Equal(isHidden, Only($"0 INSERT 2 a {insert}", Block("a", $"{Line} {own}")).IsHidden);

    [Fact]
    public void A_frozen_layer_0_hides_nothing_that_is_inserted_on_another() => Assert.Equal(
        [true, false],
        Open(File($"{Line} 0 INSERT 8 b 2 a", Block("a", Line), tables: "0 LAYER 2 0 70 1"))
            .Curves.Select(item => item.IsHidden));

    [Fact]
    public void A_polyline_has_the_pen_of_its_header() => Assert.True(
        Only("0 POLYLINE 62 5 60 1 0 VERTEX 62 1 10 0 20 0 0 VERTEX 10 1 20 0 0 SEQEND") is { IsHidden: true, Color.Blue: 255 });

    [Fact]
    public void The_caller_may_overrule_the_unit()
    {
        var options = new ReadOptions { InputUnits = LengthUnit.Centimeter, Units = LengthUnit.Millimeter, Strict = true };

        Assert.Equal(10, Open(File(Line, header: "9 $INSUNITS 70 6"), options).Curves[0].Curve.EndPoint.X);
    }

    [Fact]
    public void The_measurement_is_a_hint_that_scales_nothing()
    {
        string file = File(Line, header: "9 $MEASUREMENT 70 0");

        var converted = Open(file, new ReadOptions { Units = LengthUnit.Millimeter });

        Assert.True(Open(file) is { Units: null, Measurement: MeasurementSystem.Imperial });
        Assert.Equal((1, null), (converted.Curves[0].Curve.EndPoint.X, converted.Measurement));
        Assert.Contains("suggests inches", Assert.Single(converted.Warnings));
    }

    private static DrawingCurve Only(string entities, string blocks = "", string header = "") =>
        Assert.Single(Open(File(entities, blocks, header, Tables), strict: true).Curves);
}
