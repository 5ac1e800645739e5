using Batten.Formats;

namespace Batten.Cli.Tests;

public class ShadedPlotTests
{
    // At this size the margin is 6 pixels, so a model two units across has 94 pixels to the unit.
    private const string Square = "--width 200 --height 200";
    private const double Unit = 94;

    private static readonly DrawingColor Red = new(255, 0, 0), Blue = new(0, 0, 255);

    [Theory]
    [InlineData(0, 1, 200)]
    [InlineData(1e7, 1, 200)]
    [InlineData(0, 1e-6, 200)]
    [InlineData(0, 1, 700)]
    public void A_sphere_is_a_smooth_disc_with_an_outline_and_no_seam(double x, double radius, int side)
    {
        var sphere = new DrawingSurface(ElementarySurfaces.Sphere(new(x, 0, 0), radius));
        var png = Plot(new([]) { Surfaces = [sphere] }, $"--width {side} --height {side}");
        double seen = side / 2.0 - Math.Min(0.03 * side, 16);
        Assert.InRange(Math.Sqrt(png.Coverage / Math.PI), seen, seen + 0.6);
        Assert.InRange(png[side / 2, side / 2 - (int)seen].Red, 0, 110);

        // The larger picture is made in several bands.
        for (int y = side / 4; y < 3 * side / 4; y++)
        {
            for (int column = side / 4; column < 3 * side / 4; column++)
            {
                Assert.Equal(255, png[column, y].Alpha);
                Assert.InRange(png[column, y].Red - png[column + 1, y + 1].Red, -5, 5);
            }
        }
    }

    [Theory]
    [InlineData("top", true)]
    [InlineData("0,-90", false)]
    public void The_nearer_body_shows_in_its_color_and_a_hidden_one_does_not(string view, bool red)
    {
        DrawingBody[] bodies = [Ball(2, Red), Ball(0, Blue), Ball(4, Blue) with { IsHidden = true }];
        var middle = Plot(new([]) { Bodies = bodies }, $"{Square} --projection {view}")[100, 100];
        Assert.True((red ? middle.Red - middle.Blue : middle.Blue - middle.Red) > 120, $"{middle}");
    }

    [Fact]
    public void A_mirrored_body_is_lit_as_any_other_and_one_that_is_there_twice_as_one()
    {
        var plain = Plot(new([]) { Bodies = [Ball(0, Red)] }, Square);
        var mirrored = Ball(0, Red) with { Placement = Transform3.Scaling(-1, 1, 1) };
        var turned = Ball(0, Blue) with { Placement = Transform3.Rotation(Vec3.UnitX, Math.PI / 2) };
        var png = Plot(new([]) { Bodies = [mirrored, turned] }, Square);
        for (int i = 50; i < 150; i++)
            Assert.InRange(png[i, i].Red - plain[i, i].Red, -3, 3);
    }

    [Fact]
    public void A_surface_hides_the_curve_behind_it_and_not_the_one_before_it()
    {
        var drawing =
            new Drawing([Line(0.5, 2), Line(-0.5, -2)]) { Surfaces = [new(ElementarySurfaces.Sphere(Point3.Origin, 1))] };
        var png = Plot(drawing, $"{Square} --projection top");
        Assert.Equal((0x26, 0x80, 0xd0, 255), png[100, 100 - (int)(Unit / 2)]);
        Assert.True(png[100, 100 + (int)(Unit / 2)].Red > 100);
        Assert.Equal(255, png[8, 100 + (int)(Unit / 2)].Alpha);

        static DrawingCurve Line(double y, double z) => new NurbsCurve(1, [0, 0, 1, 1], [new(-1, y, z), new(1, y, z)]);
    }

    [Fact]
    public void A_circle_alone_covers_its_length_times_the_width_of_the_pen()
    {
        var circle = new DrawingCurve(Conics.Circle(Point3.Origin, 1, Vec3.UnitZ));
        double solid = 2 * Math.PI * Unit * 2.25;
        Expect.Near(solid, Plot(new([circle]), Square).Coverage, 0.02 * solid);

        // Each of the ten dashes has two round ends.
        var dashed = circle with { LineType = new("dashed", [Math.PI / 10, Math.PI / 10]) };
        Expect.Near(solid / 2 + 10 * Math.PI * 1.125 * 1.125, Plot(new([dashed]), Square).Coverage, 0.02 * solid);
    }

    private static DrawingBody Ball(double z, DrawingColor color) =>
        new(ElementarySurfaces.Sphere(new(0, 0, z), 1).ToBody()) { Color = color };

    private static Png Plot(Drawing drawing, string options)
    {
        using var folder = new ScratchFolder();
        DrawingFile.Write(drawing, folder["model.json"]);
        Assert.Empty(Tool.Run($"plot {options}", folder["model.json"], "-o", folder["model.png"]).Text);
        return Png.Read(folder["model.png"]);
    }
}
