using static System.FormattableString;
using static Batten.Formats.Tests.Iges.Deck;

namespace Batten.Formats.Tests.Iges;

public class IgesCurveTests
{
    private const string Parabola = "126,2,2,1,0,1,0,0,0,0,4,4,4,1,1,1,0,0,0,2,0,0,4,16,0";

    [Fact]
    public void An_arc_runs_counterclockwise_in_its_own_plane()
    {
        var arc = Curve("100,5,1,1,1,3,3,1");
        Expect.Near(3 * Math.PI, arc.Length(1e-12), 1e-11);
        Assert.Equal(new Point3(1, 3, 5), arc.StartPoint);
        Expect.Near(new Point3(3, 1, 5), arc.EndPoint, 1e-14);
    }

    [Theory]
    [InlineData("0", Math.Tau)]
    [InlineData("2.4E-16", Math.Tau)]
    [InlineData("-2.4E-16", Math.Tau)]
    [InlineData("1E-6", 1e-6)]
    public void An_arc_is_whole_if_its_ends_differ_only_by_rounding(string y, double length) =>
        Expect.Near(length, Curve($"100,0,0,0,1,0,1,{y}").Length(1e-12), 1e-11);

    // Each is xx·x² + yy·y² + d·x + f = 0, turned and moved, and written with some digits.
    [Theory]
    [InlineData(1, 0.0, 0.0, 17)]
    [InlineData(1, 0.7, 3.0, 17)]
    [InlineData(2, 0.0, 0.0, 17)]
    [InlineData(2, 2.1, -3.0, 17)]
    [InlineData(3, 0.0, 0.0, 17)]
    [InlineData(3, 0.4, 2.0, 17)]
    [InlineData(3, 0.4, 2.0, 8)]
    [InlineData(3, 1.1, 2.0, 8)]
    [InlineData(3, 4.0, 2.0, 7)]
    public void A_conic_is_read_in_any_position_and_direction(int form, double angle, double shift, int digits)
    {
        var (xx, yy, d, f) = form switch { 1 => (1 / 9.0, 0.25, 0, -1), 2 => (1 / 9.0, -0.25, 0, -1), _ => (0, 1, -4, 0) };
        var map = Transform3.Rotation(Vec3.UnitZ, angle).Then(Transform3.Translation(new(shift, 2 * shift, 7)));
        var back = map.Inverse();
        var (u, v, o) = (back.XAxis, back.YAxis, back.Origin);
        foreach (var (from, to) in new[] { (-1.0, 2.5), (2.5, -1.0) })
        {
            double[] values =
            [
                xx * u.X * u.X + yy * u.Y * u.Y, 2 * (xx * u.X * v.X + yy * u.Y * v.Y), xx * v.X * v.X + yy * v.Y * v.Y,
                2 * (xx * u.X * o.X + yy * u.Y * o.Y) + d * u.X, 2 * (xx * v.X * o.X + yy * v.Y * o.Y) + d * v.X,
                xx * o.X * o.X + yy * o.Y * o.Y + d * o.X + f, 7, At(from).X, At(from).Y, At(to).X, At(to).Y,
            ];
            var text = values.Select(value => value.ToString($"G{digits}", System.Globalization.CultureInfo.InvariantCulture));
            var curve = Curve(new Entity($"104,{string.Join(',', text)}", form));

            double tolerance = Math.Max(1e-12, Math.Pow(10, 3 - digits));
            var range = new Interval(from, form == 1 && to < from ? to + Math.Tau : to);
            Expect.Near(At(from), curve.StartPoint, tolerance);
            Expect.Near(At(to), curve.EndPoint, tolerance);
            for (int i = 1; i < 8; i++)
                Expect.Near(0, curve.ClosestPoint(At(range.At(i / 8.0))).Distance, tolerance);
        }

        Point3 At(double t) => map.Apply(form switch
        {
            1 => new Point3(3 * Math.Cos(t), 2 * Math.Sin(t), 0),
            2 => new Point3(-3 * Math.Cosh(t), 2 * Math.Sinh(t), 0),
            _ => new Point3(t * t, 2 * t, 0),
        });
    }

    [Fact]
    public void An_ellipse_with_equal_ends_is_whole_whatever_the_sign_of_its_equation() =>
        Expect.Near(4 * Math.PI, Curve("104,-1,0,-1,0,0,4,0,2,0,2,0").Length(1e-12), 1e-11);

    [Theory]
    [InlineData(11, "1,3,5,0,0,3,0,3,4", 1, 7)]
    [InlineData(12, "2,2,0,0,0,1,2,2", 1, 3)]
    [InlineData(13, "3,2,0,0,0,9,9,9,1,2,2,9,9,9", 1, 3)]
    [InlineData(63, "1,3,0,0,0,3,0,3,4", 1, 12)]
    [InlineData(63, "1,4,0,0,0,3,0,3,4,0,0", 1, 12)]
    [InlineData(20, "1,4,0,-1,0,1,0,0,-2,0,2", 2, 6)]
    [InlineData(37, "1,4,0,0,0,1,0,0,1,2,1", 2, 3)]
    [InlineData(40, "1,3,0,0,0,1,0,5,0", 1, 4)]
    [InlineData(2, "2,2,0,0,0,1,2,2", 0, 0)]
    public void Copious_data_is_a_path_or_dashes_or_mere_points(int form, string parameters, int count, double length)
    {
        var drawing = Read(new Entity($"106,{parameters}", form));
        Assert.Equal(count, drawing.Curves.Count);
        Assert.Equal(count == 0 ? 1 : 0, drawing.Skipped.GetValueOrDefault("copious data (106)"));
        Expect.Near(length, drawing.Curves.Sum(item => item.Curve.Length(1e-9)), 1e-9);
    }

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(1, 0, 2)]
    [InlineData(1, 2, 3)]
    public void A_parametric_spline_keeps_its_parameters_and_its_degree(int c, int d, int degree)
    {
        // (t, ct² + dt³, 5), expanded about each breakpoint.
        string Segment(int t) =>
            Invariant($"{t},1,0,0,{c * t * t + d * t * t * t},{2 * c * t + 3 * d * t * t},{c + 3 * d * t},{d},5,0,0,0");
        var curve = Curve($"112,3,2,2,2,1,3,4,{Segment(1)},{Segment(3)},{Segment(4)}");
        Assert.Equal((degree, new Interval(1, 4)), (curve.Degree, curve.Domain));
        foreach (double t in curve.Grid(5))
            Expect.Near(new Point3(t, c * t * t + d * t * t * t, 5), curve.PointAt(t), 1e-12);
    }

    [Theory]
    [InlineData(",1,3,0,0,1", 1, 3)]
    [InlineData(",0,3.9999999999", 0, 4)]
    [InlineData(",-1E-7,2", 0, 2)]
    [InlineData("", 0, 4)]
    public void A_spline_is_cut_to_its_range(string rest, double start, double end)
    {
        var curve = Curve(Parabola + rest);
        Assert.Equal(new Interval(start, end), curve.Domain);
        Expect.Near(new Point3(end, end * end, 0), curve.EndPoint, 1e-14);
    }

    [Fact]
    public void Numbers_may_be_written_as_in_Fortran_or_left_out() =>
        Assert.Equal([new(150, -0.5, 0), new(0.02, 3, 0)], Curve("110, 1.5D+02 ,-.5,,2.d-2,+3.").Points.ToArray());

    [Theory]
    [InlineData("110,0,0,0,1,x,0", "Parameter 5 is 'x'", 0)]
    [InlineData("110,0,0,0,1,1E999,0", "finite", 0)]
    [InlineData("100,0,1,1,1,1,1,1", "center", 0)]
    [InlineData("104,1,0,1,0,0,1,0,1,0,0,1", "not an ellipse", 0)]
    [InlineData("104,1,0,-1,0,0,-1,0,1,0,-1.25,0.75", "No arc", 0)]
    [InlineData("126,1,1,0,0,0,0,0,0,1,1,1,-1,0,0,0,1,1,1,0,1", "Weight 1 is -1", 0)]
    [InlineData("104,1,0,1,0,0,-1,0,1,0,0,1.5", "off the conic", 1)]
    [InlineData(Parabola + ",3,9", "not within the domain", 1)]
    [InlineData("112,1,0,3,2,0,1,2,0,1,0,0,0,0,0,0,0,0,0,0,5,1,0,0,0,0,0,0,0,0,0,0", "ends 4 from", 1)]
    public void A_faulty_curve_is_a_warning_and_the_rest_is_read(string parameters, string cause, int kept)
    {
        var drawing = Open(File(parameters, Line), strict: false);
        Assert.Equal((1 + kept, 1 - kept), (drawing.Curves.Count, drawing.Skipped.Values.Sum()));
        Assert.Matches($@"^line 7, [a-z ]+ \({parameters[..3]}\) D1: .*{cause}", Assert.Single(drawing.Warnings));
    }

    [Fact]
    public void What_is_no_bounded_curve_is_counted() => Assert.Equal(
        ["line (110)", "line (110) in an annotation", "line (110) in parameter space", "offset curve (130)", "point (116)"],
        Read(
            Line, "130,1,1,0", "116,1,2,3", new(Line, Form: 2), new(Line, Status: "00010100"), new(Line, Status: "500"),
            "314,1,1,1").Skipped.Keys);
}
