using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfHatchTests
{
    private const string Diameter = "72 1 10 -2 20 0 11 2 21 0";
    private const string Parabola = "40 0 40 0 40 0 40 1 40 1 40 1 10 2 20 0 10 0 20 6 10 -2 20 0";

    [Theory]
    [InlineData("92 2 72 1 73 1 93 2 10 -2 20 0 42 0 10 2 20 0 42 1", 2 * Math.PI, 2)]
    [InlineData($"92 0 93 2 {Diameter} 72 2 10 0 20 0 40 2 50 0 51 180 73 1", 2 * Math.PI, 2)]
    [InlineData($"92 0 93 2 {Diameter} 72 2 10 0 20 0 40 2 50 0 51 180 73 0", -2 * Math.PI, 0)]
    [InlineData("92 0 93 1 72 2 10 0 20 0 40 2 50 0 51 360 73 0", -4 * Math.PI, 2)]
    [InlineData($"92 0 93 2 {Diameter} 72 3 10 0 20 0 11 2 21 0 40 0.5 50 0 51 180 73 1", Math.PI, 1)]
    [InlineData($"92 0 93 2 {Diameter} 72 3 10 0 20 0 11 0 21 4 40 0.5 50 90 51 270 73 0", -4 * Math.PI, 0)]
    [InlineData($"92 0 93 2 {Diameter} 72 4 94 2 73 0 74 0 95 6 96 3 {Parabola}", 8, 3)]
    [InlineData($"92 0 93 3 {Diameter} 72 1 10 0 20 3 11 2 21 0 72 1 10 0 20 3 11 -2 21 1e-9", 6, 3)]
    public void A_path_is_one_closed_curve(string path, double area, double top)
    {
        var curve = Assert.Single(Hatched(Hatch(path)).Curves).Curve;

        Assert.True(curve.IsClosed);
        Expect.Near(area, curve.SignedArea(), 1e-8);
        Expect.Near(top, curve.Bounds().Max.Y, 1e-8);
    }

    [Fact]
    public void The_angles_of_an_elliptic_edge_are_true_angles()
    {
        // The ray at 45° meets x² + 4y² = 5 at (1, 1), where the eccentric angle is atan 2.
        string arc = FormattableString.Invariant($"72 3 10 0 20 0 11 {Math.Sqrt(5)} 21 0 40 0.5 50 45 51 135 73 1");

        var curve = Hatched(Hatch($"92 0 93 3 72 1 10 0 20 0 11 1 21 1 {arc} 72 1 10 -1 20 1 11 0 21 0")).Curves[0].Curve;

        Expect.Near(1.25 * (Math.PI - 2 * Math.Atan(2)), curve.SignedArea(), 1e-12);
    }

    [Fact]
    public void A_hatch_lies_in_its_plane_at_its_elevation() => Assert.Equal(
        new(new(-3, 0, -7), new(0, 3, -7)),
        Hatched($"0 HATCH 10 0 20 0 30 7 210 0 220 0 230 -1 91 1 {Square(1, 3)} 75 0").Curves[0].Curve.Bounds());

    [Fact]
    public void A_gap_is_closed_and_warned_of()
    {
        var drawing = Open(File(Hatch($"92 0 93 2 {Diameter} 72 1 10 2 20 0 11 -2 21 3")), new ReadOptions { Hatches = true });

        Expect.Near(6, drawing.Curves[0].Curve.SignedArea(), 1e-12);
        Assert.Contains("gap of 3 ", Assert.Single(drawing.Warnings));
    }

    [Theory]
    [InlineData(0, 3), InlineData(1, 2), InlineData(2, 1)]
    public void The_style_tells_which_islands_bound_the_fill(int style, int bounding) => Assert.Equal(
        Enumerable.Range(0, 3).Select(i => i < bounding),
        Hatched($"0 HATCH 91 3 {Square(1, 9)} {Square(16, 5)} {Square(0, 2)} 75 {style}")
            .Curves.Select(item => item.Fill.HasValue));

    [Fact]
    public void Helices_and_then_hatches_follow_the_other_curves_and_each_copy_fills_its_own_area()
    {
        const string Helix = "0 HELIX 8 helix 100 AcDbSpline 71 1 40 0 40 0 40 1 40 1 10 1 20 0 10 0 20 1 30 2 "
            + "100 AcDbHelix 10 9 20 9 11 1 21 0 40 1 41 0.25 42 8";
        string block = Block("a", $"0 HATCH 8 hatch 91 2 {Square(1, 9)} {Square(16, 5)} 75 0");
        string entities = $"0 INSERT 2 a 70 2 44 20 {Helix} {Line}";

        var drawing = Hatched(entities, block);

        Assert.Equal(
            [("0", null), ("helix", null), ("hatch", 0), ("hatch", 0), ("hatch", 1), ("hatch", 1)],
            drawing.Curves.Select(item => (item.Layer, item.Fill?.Area)));
        Assert.Equal([new(1, 0, 0), new(0, 1, 2)], drawing.Curves[1].Curve.Points.ToArray());
        Assert.Equal((2, 2), (Read(entities, block).Curves.Count, Read(entities, block).Skipped["HATCH"]));
    }

    private static string Square(int flags, int side) =>
        $"92 {flags | 2} 72 0 73 1 93 4 10 0 20 0 10 {side} 20 0 10 {side} 20 {side} 10 0 20 {side} 97 0";

    // A pattern and a seed point follow the paths.
    private static string Hatch(string path) => $"0 HATCH 10 0 20 0 30 0 91 1 {path} 97 0 75 0 76 1 41 1 43 5 98 1 10 50 20 50";

    private static Drawing Hatched(string entities, string blocks = "") =>
        Open(File(entities, blocks), new ReadOptions { Hatches = true, Strict = true });
}
