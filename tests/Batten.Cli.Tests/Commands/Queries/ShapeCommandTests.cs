using System.Text.Json;

namespace Batten.Cli.Tests;

public class ShapeCommandTests
{
    private static readonly NurbsCurve Twisted =
        new(KnotVector.ClampedUniform(1, 4), [new(0, -1, 0), new(1, -1, 0), new(1, 1, 0), new(1, 1, 1)]);

    [Fact]
    public void A_wave_has_an_inflection_and_fewer_crossings_than_its_polygon()
    {
        var row = Tool.On([Curves.Bezier((0, 0), (1, 1), (2, -1), (3, 0))], "shape - --line=0,0.5,1,0.5 --json").Json[0];
        Assert.False(row.GetProperty("polygonConvex").GetBoolean() || row.GetProperty("curveConvex").GetBoolean());
        Assert.Equal("inflection", row.GetProperty("curveFault").GetString());
        Expect.Near(0.5, Assert.Single(row.GetProperty("inflections").Numbers()), 1e-15);
        Assert.Equal([0.5, 1.25], row.GetProperty("polygonCrossingsAt").Numbers());
        Assert.Equal((2, 0), (row.GetProperty("polygonCrossings").GetInt32(), row.GetProperty("curveCrossings").GetInt32()));
    }

    [Fact]
    public void A_space_curve_gets_a_warning_and_the_others_are_answered()
    {
        var outcome = Tool.On([Twisted, Curves.UnitCircle], "shape - --line 0,0.5,1,0.5 --json");
        Assert.Matches("curve 0.*not planar.*--plane", outcome.Error);
        Assert.Equal(JsonValueKind.Null, outcome.Json[0].GetProperty("curveConvex").ValueKind);
        Assert.True(outcome.Json[1].GetProperty("curveConvex").GetBoolean());
        Assert.Equal(2, outcome.Json[1].GetProperty("curveCrossings").GetInt32());
    }

    [Fact]
    public void A_plane_serves_space_curves() =>
        Assert.Equal(
            [0.5], Tool.On([Twisted], "shape - --plane 0,0,0,0,1,0 --json").Json[0].GetProperty("curveCrossingsAt").Numbers());

    [Fact]
    public void A_line_is_seen_from_above_by_a_tilted_curve()
    {
        var tilted = Curves.UnitCircle.Transform(Transform3.Rotation(Vec3.UnitX, Math.PI / 3));
        Assert.Matches(@"curve +0 +\[\] +\[1\] +\[\]", Tool.On([tilted], "shape - --line 0,0.5,1,0.5").Lines[^1]);
    }

    [Theory]
    [InlineData("--line 1,1,1,1", "two different points")]
    [InlineData("--line 0,0,1", "X0,Y0,X1,Y1")]
    [InlineData("--plane 1,2,3,0,0,0", "normal")]
    [InlineData("--line 0,0,1,0 --plane 0,0,0,0,0,1", "only one")]
    public void A_line_or_plane_that_is_none_is_bad_usage(string options, string words) =>
        Tool.Run("shape examples/circle.json " + options).Fails(2, words);
}
