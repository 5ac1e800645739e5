namespace Batten.Cli.Tests;

public class SurfaceConstructionTests
{
    private static readonly NurbsCurve Upright = Lines.Segment(new(2, 0, 0), new(2, 0, 3));

    [Theory]
    [InlineData("--sphere 2 --center 1,1,1", 0.25, 0.5, 1, 3, 1)]
    [InlineData("--cylinder 2,5 --axis 3,0,0", 0, 1, 5, 2, 0)]
    [InlineData("--cone 2,5", 0.3, 1, 0, 0, 5)]
    [InlineData("--cone 2,5,1", 0.5, 1, -1, 0, 5)]
    [InlineData("--torus 5,1", 0, 0.25, 5, 0, 1)]
    [InlineData("--plane 4,6", 1, 0, 2, -3, 0)]
    public void A_primitive_has_its_sizes(string shape, double u, double v, double x, double y, double z) =>
        Expect.Near(new Point3(x, y, z), Only(Tool.Run($"surface primitive {shape}")).PointAt(u, v), 1e-14);

    [Fact]
    public void Extrude_keeps_the_unit_and_the_name()
    {
        var drawing = Tool.Run("surface extrude examples/ribbon.json --by 0,0,5").Drawing;
        Assert.Equal(("mm", "ribbon"), (drawing.Units?.ToString(), drawing.Surfaces[0].Name));
        Assert.Equal(new Point3(260, 0, 5), drawing.Surfaces[0].Surface.PointAt(1, 1));
    }

    [Fact]
    public void Revolve_is_right_handed_and_leaves_out_a_center_line()
    {
        var centerLine = Lines.Segment(new(0, 0, -1), new(0, 0, 4));
        var outcome = Tool.On([centerLine, Upright], "surface revolve - --axis 0,0,0,0,0,1 --angle 90");
        Assert.Equal(new Point3(0, 2, 3), Only(outcome).PointAt(1, 1));
        Assert.Contains("curve 0: Left out, since it sweeps no area", outcome.Error);
        Tool.On([centerLine], "surface revolve - --axis 0,0,0,0,0,1").Fails(1, "curve 0", "lies on the axis");
    }

    [Theory]
    [InlineData("surface loft examples/wing.json")]
    [InlineData("surface patch examples/sail.json")]
    [InlineData("surface fit examples/ground.csv --rows 7")]
    [InlineData("surface sweep examples/trefoil.json --rail 0 --tolerance 0.01")]
    public void A_sound_surface_comes_without_a_warning(string line)
    {
        var outcome = Tool.Run(line);
        Assert.Single(outcome.Drawing.Surfaces);
        Assert.Empty(outcome.Error);
    }

    [Fact]
    public void A_surface_that_folds_comes_with_a_warning()
    {
        NurbsCurve[] dart =
        [
            Lines.Segment(new(0, 0, 0), new(4, 0, 0)), Lines.Segment(new(4, 0, 0), new(1, 1, 0)),
            Lines.Segment(new(1, 1, 0), new(0, 4, 0)), Lines.Segment(new(0, 4, 0), new(0, 0, 0)),
        ];
        var shuffled = new[] { 0, 2, 1, 3 }.Select(x => Lines.Segment(new(x, 0, 0), new(x, 5, 0)));
        Assert.Contains("folds over near", Tool.On(dart, "surface patch -").Error);
        Assert.Contains("in order", Tool.On(shuffled, "surface loft -").Error);
        Assert.Contains("number of rows", Tool.Run("surface fit examples/ground.csv --rows 9").Error);
    }

    [Fact]
    public void Sweep_can_keep_its_profile_vertical()
    {
        var rail = Conics.ArcThrough(Point3.Origin, new(3, 9, 2), new(0, 20, 5));
        var surface = Only(Tool.On([Upright, rail], "surface sweep - --rail 1 --tolerance 0.001 --up 0,0,1"));
        double end = surface.DomainV.End;
        Expect.Near(3 * Vec3.UnitZ, surface.PointAt(1, end) - surface.PointAt(0, end), 1e-12);
    }

    [Fact]
    public void Fit_reports_its_error() =>
        Assert.Contains("63 points became 7 × 7", Tool.Run("surface fit examples/ground.csv --tolerance 0.05").Error);

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.8, false)]
    public void Fit_warns_where_it_runs_far_past_a_steep_rim(double rimHeight, bool warns)
    {
        // A cap of the unit sphere, on a Fibonacci spiral.
        var rows = from k in Enumerable.Range(0, 400)
                   let z = rimHeight + (1 - rimHeight) * (k + 0.5) / 400
                   let radius = Math.Sqrt(1 - z * z)
                   select FormattableString.Invariant($"{radius * Math.Cos(2.4 * k)},{radius * Math.Sin(2.4 * k)},{z}");
        var outcome = Tool.Pipe(string.Join('\n', rows), "surface fit - --tolerance 0.01");
        Assert.Equal(warns, Box3.Around(Only(outcome).Points).Size.Length > 9);
        Assert.Equal(warns, outcome.Error.Contains("runs far beyond their extent"));
    }

    [Fact]
    public void Offset_grows_a_sphere_and_refuses_to_turn_it_inside_out()
    {
        string sphere = Tool.Run("surface primitive --sphere 2").Text;
        var grown = Only(Tool.Pipe(sphere, "surface offset - --distance 1 --tolerance 1e-6"));
        Expect.Near(3, grown.PointAt(0.1, 0.3).DistanceTo(Point3.Origin), 1e-6);
        Tool.Pipe(sphere, "surface offset - --distance -3 --tolerance 1e-6").Fails(1, "surface 0", "would fold");
    }

    [Theory]
    [InlineData(2, "surface extrude examples/circle.json --by 0,0,0", "not a direction")]
    [InlineData(2, "surface revolve examples/circle.json --axis 0,0,1", "not an axis")]
    [InlineData(2, "surface revolve examples/circle.json --axis 5,0,0,0,1,0 --angle 400", "-360 to 360")]
    [InlineData(2, "surface primitive --cylinder 1", "is not R,H")]
    [InlineData(2, "surface fit examples/ground.csv", "--rows and --tolerance")]
    [InlineData(1, "surface fit examples/ground.csv --rows 8", "do not make 8 rows")]
    [InlineData(1, "surface loft examples/circle.json", "Too few sections: 1")]
    [InlineData(1, "surface patch examples/wing.json", "their ends must meet")]
    [InlineData(1, "surface sweep examples/trefoil.json --rail 2 --tolerance 1", "There is no curve 2")]
    [InlineData(1, "surface sweep examples/circle.json --rail 0 --tolerance 1", "but the rail itself")]
    public void What_cannot_be_made_is_refused(int exitCode, string line, string words) => Tool.Run(line).Fails(exitCode, words);

    private static NurbsSurface Only(Outcome outcome) => Assert.Single(outcome.Drawing.Surfaces).Surface;
}
