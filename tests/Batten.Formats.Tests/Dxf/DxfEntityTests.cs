using static Batten.Formats.Tests.Dxf.DxfSample;

namespace Batten.Formats.Tests.Dxf;

public class DxfEntityTests
{
    private const string FitPoints = "11 1 21 0 11 0 21 1 11 -1 21 0";

    [Fact]
    public void A_line_is_in_world_coordinates_whatever_its_normal() =>
        Assert.Equal([new(1, 2, 3), new(4, 5, 0)], Curve("0 LINE 10 1 11 4 20 2 21 5 30 3 230 -1").Points.ToArray());

    [Theory]
    [InlineData("", 3, 2, 5)]
    [InlineData("210 0 220 0 230 0", 3, 2, 5)]
    [InlineData("210 0 220 0 230 -1", -3, 2, -5)]
    [InlineData("210 2 220 0 230 0", 5, 3, 2)]
    [InlineData("210 0 220 0.6 230 0.8", -3, 1.4, 5.2)]
    [InlineData("210 0 220 0.01 230 1", 3, 2.04989751, 4.97975102)]
    public void A_circle_lies_in_the_plane_of_the_arbitrary_axis_rule(string normal, double x, double y, double z) =>
        Expect.Near(new(x, y, z), Curve($"0 CIRCLE 10 1 20 2 30 5 40 2 {normal}").StartPoint, 1e-8);

    [Theory]
    [InlineData("50 0 51 180", 0, 1)]
    [InlineData("50 270 51 90", 1, 0)]
    [InlineData("50 -180 51 720", 0, -1)]
    [InlineData("50 90 51 450", 0, -1)]
    [InlineData("50 360 51 0", -1, 0)]
    public void An_arc_runs_counterclockwise_through_exact_quadrant_points(string angles, double x, double y) =>
        Assert.Contains(new Point3(x, y, 0), Curve($"0 ARC 10 0 20 0 40 1 {angles}").Points.ToArray()[1..^1]);

    [Fact]
    public void An_ellipse_takes_parameters_past_a_turn_and_turns_about_its_normal()
    {
        var arc = Curve("0 ELLIPSE 10 1 20 1 11 0 21 4 40 0.5 41 8 42 10 230 -1");
        Assert.All([0, 0.5, 1],
            t => Expect.Near(new(1 + 2 * Math.Sin(8 + 2 * t), 1 + 4 * Math.Cos(8 + 2 * t), 0), arc.PointAt(t), 1e-14));
    }

    [Theory]
    [InlineData("6.283185", true)]
    [InlineData("6.28318530718", true)]
    [InlineData("6.2832", true)]
    [InlineData("0", true)]
    [InlineData("6.283", false)]
    public void A_rounded_full_turn_is_a_whole_ellipse(string end, bool closed)
    {
        var curve = Curve($"0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 {end}");
        Assert.Equal((4, closed), (curve.Knots.Spans.Count, curve.StartPoint == curve.EndPoint));
    }

    [Theory]
    [InlineData("0 LWPOLYLINE 90 3 70 1 38 2 10 0 20 0 42 7 10 0 20 0 10 2 20 0 42 1 230 -1")]
    [InlineData("0 POLYLINE 70 1 30 2 230 -1 0 VERTEX 10 0 20 0 0 VERTEX 10 2 20 0 42 1 0 VERTEX 10 0 20 0 0 SEQEND")]
    public void A_closed_polyline_with_a_bulge_is_one_curve_without_its_repeated_vertices(string entity)
    {
        var curve = Curve(entity);
        Assert.Equal(new Interval(0, 2), curve.Domain);
        Expect.Near(new(-1, 0, -2), curve.PointAt(0.5), 1e-15);
        Expect.Near(new(-1, 1, -2), curve.PointAt(1.5), 1e-15);
    }

    [Fact]
    public void A_space_polyline_has_no_plane_no_bulges_and_no_frame() => Assert.Equal(
        [new(1, 2, 3), new(4, 5, 6)],
        Curve("0 POLYLINE 70 12 230 -1 0 VERTEX 10 9 20 9 70 48 0 VERTEX 10 1 20 2 30 3 42 1 0 VERTEX 10 4 20 5 30 6")
            .Points.ToArray());

    [Fact]
    public void A_spline_is_kept_as_stored_whatever_its_flags_and_fit_points()
    {
        var curve = Curve(
            $"0 SPLINE 70 3 40 -3 40 -2 40 -1 40 0 40 1 40 2 10 0 20 0 41 1 10 1 20 1 30 7 41 2 10 2 20 0 41 3 {FitPoints}");
        Assert.Equal([-3, -2, -1, 0, 1, 2], curve.Knots);
        Assert.Equal([new(0, 0, 0), new(1, 1, 7), new(2, 0, 0)], curve.Points.ToArray());
        Assert.Equal([1, 2, 3], curve.Weights.ToArray());
    }

    [Theory]
    [InlineData("70 8 41 -1 41 -1 41 -1", true)]
    [InlineData("70 8 41 0 41 0 41 0", true)]
    [InlineData("70 12 41 1", true)]
    [InlineData("70 12 41 0 41 0 41 0", false)]
    [InlineData("70 8 41 1 41 -1 41 1", false)]
    [InlineData("70 8 41 0.5", false)]
    public void Weights_that_only_say_that_there_are_none_are_no_fault(string weights, bool isRead)
    {
        var drawing = Read($"0 SPLINE 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 2 20 0 {weights}");
        Assert.Equal(isRead ? [new(1, 1, 0)] : [], drawing.Curves.Select(item => item.Curve.PointAt(0.5)));
        Assert.Equal(isRead ? 0 : 1, drawing.Warnings.Count);
    }

    [Fact]
    public void Fit_points_give_a_cubic_on_chord_lengths_with_a_tangent_or_no_curvature_at_each_end()
    {
        var curve = Curve($"0 SPLINE 71 2 12 0 22 1 13 0 23 0 {FitPoints}");
        Assert.Equal(3, curve.Degree);
        Expect.Near(new(0, 1, 0), curve.PointAt(Math.Sqrt(2)), 1e-15);
        Expect.Near(Vec3.UnitY, curve.DerivativeAt(0), 1e-14);
        Expect.Near(Vec3.Zero, curve.DerivativeAt(curve.Domain.End, 2), 1e-14);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("11 1 21 0", true)]
    [InlineData("11 1 21 0 12 0 22 1 13 1 23 1", false)]
    public void Closed_fit_points_are_periodic_unless_they_have_tangents(string rest, bool periodic)
    {
        var curve = Curve($"0 SPLINE 70 1 {FitPoints} {rest}");
        Assert.Equal((true, periodic), (curve.IsClosed, curve.IsPeriodic));
        Expect.Near(2 + Math.Sqrt(8), curve.Domain.End, 1e-15);
    }

    [Fact]
    public void Groups_of_applications_and_embedded_objects_are_not_geometry() => Assert.Equal(
        [new(0, 0, 0), new(1, 0, 0)],
        Curve("0 LWPOLYLINE 10 0 20 0 102 {APP 10 5 20 5 102 } 999 10 10 1 20 0 1001 APP 1010 6 1020 6 101 Embedded 10 7 20 7")
            .Points.ToArray());

    [Fact]
    public void Unsupported_entities_are_counted_by_type()
    {
        var drawing = Read(
            $"""
            0 TEXT 1 LINE 0 TEXT 0 3DFACE {Line} 67 1 0 LWPOLYLINE 10 1 20 1 0 ARC 10 0 20 0 40 1 50 5 51 5
            0 POLYLINE 70 64 0 VERTEX 10 0 20 0 0 VERTEX 10 1 20 0 0 VERTEX 71 1 0 SEQEND
            """,
            Block("*Paper_Space0", Line) + Block("unused", "0 HATCH 0 CIRCLE"));
        Assert.Empty(drawing.Curves);
        Assert.Empty(drawing.Warnings);
        Assert.Equal(
            ["3DFACE 1", "ARC 1", "LINE in paper space 2", "LWPOLYLINE 1", "POLYLINE 1", "TEXT 2"],
            drawing.Skipped.Select(pair => $"{pair.Key} {pair.Value}"));
    }

    [Theory]
    [InlineData("CIRCLE", "10 0 20 0 40 0", "The radius is 0")]
    [InlineData("CIRCLE", "10 0 20 0", "The radius (group 40) is missing.")]
    [InlineData("LINE", "10 abc 20 0 11 1 21 1", "Group 10 at line 31 is 'abc'")]
    [InlineData("LINE", "10 1e999 20 0 11 1 21 1", "must be a finite number")]
    [InlineData("LINE", "10 20 0.5 11 1 21 0", "At line 33, '0.5' is out of step")]
    [InlineData("LINE", "10 0 20 0 11 1 21", "'LINE' is out of step")]
    [InlineData("ELLIPSE", "10 0 20 0 11 0 21 0 40 1", "The major axis is (0, 0, 0)")]
    [InlineData("SPLINE", "71 1 40 0 40 2 40 1 40 3 10 0 20 0 10 1 20 1", "Knot 2 is 1, after 2")]
    [InlineData("SPLINE", "71 1 40 0 40 0 40 1 40 1 10 0 20 0 10 1", "do not pair up")]
    [InlineData("SPLINE", "11 0 21 0", "Too few points")]
    [InlineData("POLYLINE", "0 VERTEX 10 0 20 0 0 VERTEX 10 1 0 VERTEX 10 2 20 2", "line 37, VERTEX: The position (group 20)")]
    [InlineData("INSERT", "2 absent", "Block 'absent' is not defined.")]
    public void A_bad_entity_is_named_and_the_rest_are_read_unless_the_reading_is_strict(string type, string groups, string cause)
    {
        string file = File($"{Line} 0 {type} 5 2F {groups} {Line}");
        var drawing = Open(file);
        Assert.Equal((2, 1), (drawing.Curves.Count, drawing.Skipped[type]));
        Assert.StartsWith($"line 27, {type} 2F: ", Assert.Single(drawing.Warnings));
        Assert.Contains(cause, drawing.Warnings[0]);
        Assert.Contains(cause, Assert.Throws<DrawingFileException>(() => Open(file, strict: true)).Cause);
    }

    [Theory]
    [InlineData("0 LWPOLYLINE 90 2000000000 10 0 20 0 10 1 20 0", "announces 2000000000 vertices, but there are 2")]
    [InlineData("0 SPLINE 10 0 20 0 10 1 20 0", "There are no knots")]
    public void An_entity_that_can_be_mended_is_read_with_a_warning(string entity, string warning)
    {
        var drawing = Read(entity);
        Assert.Equal(new Point3(1, 0, 0), Assert.Single(drawing.Curves).Curve.EndPoint);
        Assert.Contains(warning, Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void The_outline_of_the_example_bracket_chains_into_a_contour()
    {
        var drawing = DrawingFile.Read(Repository.Example("bracket.dxf"), new() { Strict = true });
        var outline = drawing.Curves.Where(item => item.Layer == "outline").Select(item => item.Curve).ToList();
        Assert.Equal((10, 6, LengthUnit.Millimeter), (drawing.Curves.Count, outline.Count, drawing.Units));
        Assert.All(outline, (piece, i) => Assert.Equal(piece.EndPoint, outline[(i + 1) % outline.Count].StartPoint));
    }
}
