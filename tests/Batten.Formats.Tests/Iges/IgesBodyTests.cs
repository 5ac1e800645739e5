using static Batten.Formats.Tests.Iges.Deck;
using static Batten.Formats.Tests.Iges.IgesSurfaceTests;

namespace Batten.Formats.Tests.Iges;

public sealed class IgesBodyTests
{
    private const double Pi = Math.PI;

    // D1 to D5: the sphere of radius 5 about the x axis. Its u is the angle from that axis.
    private static readonly Entity[] Ball = ["110,0,0,0,1,0,0", "100,0,0,0,5,0,-5,0", "120,1,3,0,6.283185307"];

    /// <summary>A cylinder of radius 2 and height 5 in loose faces, whose circles start at different places.</summary>
    private static readonly Entity[] Can =
    [
        "110,0,0,0,0,0,1", "110,2,0,0,2,0,5", new("120,1,3,0,6.283185", Color: 2, Label: "WALL"),
        "100,0,0,0,0,2,0,2", new("108,0,0,1,0,7", Form: 1, Color: 3),
        "108,0,0,-2,-10,0", "100,5,0,0,-2,0,-2,0", "142,0,11,0,13,2", "144,11,1,0,15",
    ];

    /// <summary>D1 to D43: the same cylinder as a solid, with a ball of radius 1 as its void.</summary>
    internal static readonly Entity[] Hollow =
    [
        "116,0,0,0", "116,0,0,5", "123,0,0,1", "190,1,5", "190,3,5", "192,1,5,2",
        "100,0,0,0,2,0,2,0", "100,5,0,0,2,0,2,0", "502,2,2,0,0,2,0,5", "504,2,13,17,1,17,1,15,17,2,17,2",
        "508,1,0,19,1,1,0", "508,1,0,19,2,1,0", "508,1,0,19,2,0,0",
        "510,7,1,1,21", "510,9,1,1,23", new("510,11,2,0,21,25", Color: 4), "514,3,27,0,29,1,31,1",
        "116,0,0,2", "196,35,1", "510,37,0,0", "514,1,39,1", new("186,33,1,1,41,0", Color: 2, Label: "CAN"),
    ];

    [Fact]
    public void Loose_faces_are_sewn_into_a_solid_with_their_colors()
    {
        var item = Assert.Single(Read([.. Can, new("402,3,5,9,17", Form: 7, Label: "TIN", Level: 7)]).Bodies);
        Assert.Equal(20 * Pi, item.Body.Measure().Volume!.Value, 1e-6);
        Assert.Equal([new(255, 0, 0), new DrawingColor(0, 255, 0), null], item.FaceColors);
        Assert.Equal(("TIN", "7"), (item.Name, item.Layer));
    }

    [Fact]
    public void A_blanked_face_is_a_hidden_body_of_its_own()
    {
        var bodies = Read([.. Can[..^1], Can[^1] with { Status = "01000000" }]).Bodies;
        Assert.Equal([(2, false), (1, true)], bodies.Select(item => (item.Body.Faces.Count, item.IsHidden)));
    }

    [Fact]
    public void A_solid_has_its_void_and_is_shared_by_its_instances()
    {
        var bodies = Read(
        [
            .. Hollow, "308,0,4Hpart,2,43,27", "408,45,10,0,0,1", new("124,-1,0,0,0,0,1,0,0,0,0,1,0", Form: 1),
            new("408,45,0,0,0,2", Matrix: 49),
        ]).Bodies;
        double volume = 20 * Pi - 4 * Pi / 3;
        Assert.Equal(["part", "part (2)"], bodies.Select(item => Assert.Single(item.Path)));
        Assert.Same(bodies[0].Body, bodies[1].Body);
        Assert.Equal(("CAN", new DrawingColor(255, 0, 0)), (bodies[0].Name, bodies[0].Color));
        Assert.Single(bodies[0].FaceColors, new DrawingColor(0, 0, 255));
        Assert.Equal(volume, bodies[0].Body.Measure().Volume!.Value, 1e-8);
        Assert.Equal(8 * volume, bodies[1].Body.Measure().Transform(bodies[1].Placement).Volume!.Value, 1e-7);
    }

    [Fact]
    public void A_closed_surface_inside_loose_faces_is_a_void() => Assert.Equal(
        20 * Pi - 4 * Pi / 3, Assert.Single(Read([.. Can, "116,0,0,2", "196,19,1"]).Bodies).Body.Measure().Volume!.Value, 1e-6);

    [Theory]
    [InlineData("1", "1")]
    [InlineData("0", "0")]
    public void The_loops_of_a_solid_pick_the_side_of_a_sphere(string sense, string agrees)
    {
        // The ball above z = -3. Some programs run all loops the other way.
        var body = Assert.Single(Read(
            "116,0,0,0", "116,0,0,-3", "123,0,0,-1", "196,1,5", "190,3,5", "100,-3,0,0,4,0,4,0", "502,1,4,0,-3",
            "504,1,11,13,1,13,1", $"508,1,0,15,1,{sense},0", $"508,1,0,15,1,{(sense == "1" ? 0 : 1)},0",
            "510,7,1,1,17", "510,9,1,1,19", $"514,2,21,{agrees},23,{agrees}", "186,25,1,0").Bodies).Body;
        Assert.Equal(Pi * 64 * (5 - 8.0 / 3), body.Measure().Volume!.Value, 1e-7);
    }

    [Theory]
    [InlineData("102,2,9,11")]
    [InlineData("102,3,13,9,15")]
    [InlineData("102,3,15,9,13")]
    public void A_seam_shows_that_the_larger_side_of_a_ball_is_meant(string boundary)
    {
        // The circle at x = -3, and the seam from it to the pole at x = 5; or without a seam, the small cap.
        var body = Assert.Single(Read(
        [
            .. Ball, "124,0,0,1,0,1,0,0,0,0,1,0,0", new("100,-3,0,0,4,0,4,0", Matrix: 7), "116,0,0,0",
            "100,0,0,0,5,0,-3,4", "100,0,0,0,5,0,-3,4", boundary, "142,0,5,0,17,2", "144,5,1,0,19",
        ]).Bodies).Body;
        Assert.Equal(boundary.Length == 10 ? 20 * Pi : 80 * Pi, body.Measure().Area, 1e-6);
    }

    [Theory]
    [InlineData("196,1,10", "100,8,0,0,6,0,6,0", "100,-8,0,0,6,0,6,0", 320 * Pi)]
    [InlineData("196,1,10", "100,8,0,0,6,0,6,0", "100,6,0,0,8,0,8,0", 40 * Pi)]
    [InlineData("198,1,3,3,1", "100,0,0,0,4,0,4,0", "100,1,0,0,3,0,3,0", 3 * Pi * Pi + 2 * Pi)]
    public void A_face_between_two_circles_lies_between_them(string surface, string outer, string inner, double area)
    {
        var band = Read("116,0,0,0", "123,0,0,1", surface, outer, inner, "142,0,5,0,7,2", "142,0,5,0,9,2", "144,5,1,1,11,13");
        Assert.Equal(area, Assert.Single(band.Bodies).Body.Measure().Area, 1e-6);
    }

    [Fact]
    public void Without_an_outer_boundary_the_surface_has_its_own()
    {
        Entity[] plate = [Sheet, "100,0,0.5,0.5,0.75,0.5,0.75,0.5", "142,0,1,3,0,1", "144,1,0,1,0,5"];
        Assert.Equal(6 - 6 * Pi / 16, Read(plate).Bodies[0].Body.Measure().Area, 1e-9);

        Entity[] ball = ["116,0,0,0", "196,1,5", "100,4,0,0,3,0,3,0", "142,0,3,0,5,2", "144,3,0,1,0,7"];
        Assert.Equal(90 * Pi, Read(ball).Bodies[0].Body.Measure().Area, 1e-7);
    }

    [Fact]
    public void Images_may_leave_out_poles_and_seams_and_come_in_any_order()
    {
        Entity[] lune = [.. Ball, "110,0,1,0,3.14159265359,1,0", "110,0,6,0,3.14159265359,6,0", "102,2,7,9"];
        Assert.Equal(250, Read([.. lune, "142,0,5,11,0,1", "144,5,1,0,13"]).Bodies[0].Body.Measure().Area, 1e-6);

        Entity[] sides = [Sheet, "110,0,0,0,1,0,0", "110,1,0,0,1,1,0", "110,1,1,0,0,1,0", "110,0,0,0,0,1,0", "102,4,3,7,5,9"];
        Assert.Equal(6, Read([.. sides, "142,0,1,11,0,1", "144,1,1,0,13"]).Bodies[0].Body.Measure().Area, 1e-9);
    }

    [Theory]
    [InlineData("100,7,1,1,2,1,2,1", "100,0,0.5,0.5,0.75,0.5,0.75,0.5", 6 * Pi / 16)]
    [InlineData("110,0,0,0,1,1,0", "100,0,0.5,0.5,0.75,0.5,0.75,0.5", 6 * Pi / 16)]
    [InlineData("100,0,1,1,1,1,1,1", "100,0,0.5,0.5,0.75,0.5,0.75,0.5", 6 * Pi / 16)]
    [InlineData("100,0,1,1,2,1,2,1", "100,0,50,50,75,50,75,50", Pi)]
    public void The_sound_one_of_a_boundary_s_two_curves_is_used(string inSpace, string image, double area) => Assert.Equal(
        area,
        Open(File(Sheet, inSpace, image, "142,0,1,5,3,1", "144,1,1,0,7"), strict: false).Bodies[0].Body.Measure().Area,
        1e-9);

    [Fact]
    public void A_bounded_surface_may_list_its_hole_first() => Assert.Equal(9 * Pi / 2 - Pi / 4, Read(
        "116,0,0,0", "123,0,0,1", "190,1,3", "100,0,0,1,0.5,1,0.5,1", "100,0,0,0,3,0,-3,0", "110,3,0,0,-3,0,0",
        "141,0,1,5,1,7,1,0", "141,0,1,5,2,9,1,0,11,2,0", "143,0,5,2,13,15").Bodies[0].Body.Measure().Area, 1e-9);

    [Fact]
    public void A_plane_has_the_holes_that_an_associativity_gives_it() => Assert.Equal(8 * Pi, Assert.Single(Read(
        "100,0,0,0,3,0,3,0", "100,0,0,0,1,0,1,0", new("108,0,0,1,0,1", Form: 1), new("108,0,0,1,0,3", Form: -1),
        new("402,1,1,5,7", Form: 9)).Bodies).Body.Measure().Area, 1e-9);

    [Theory]
    [InlineData("192,1,5,-2", "radius is -2")]
    [InlineData("192,1,99,2", "D99")]
    [InlineData("128,900,900,1,1", "A count of")]
    [InlineData("140,0,0,1,1,11", "in a circle")]
    [InlineData("192,1,5,1e153", "too far")]
    [InlineData("192,1,5,3", "lies 1 from")]
    public void A_faulty_face_is_named_and_leaves_its_body_open_and_the_curves_alone(string surface, string cause)
    {
        string file = File([.. Hollow[..5], surface, .. Hollow[6..]]);
        var drawing = Open(file, strict: false);
        Assert.False(Assert.Single(drawing.Bodies).Body.IsClosed);
        Assert.Contains("face (510) D31", drawing.BodyWarnings[0]);
        Assert.Contains(cause, drawing.BodyWarnings[0]);

        var strict = Open(file);
        Assert.Equal(2, strict.Curves.Count);
        Assert.Throws<DrawingFileException>(() => strict.Bodies);
    }
}
