using Batten.Cli.Viewer;

namespace Batten.Viewer.Tests;

public class DraftingRouteTests
{
    [Fact]
    public void Curves_are_called_what_they_are()
    {
        Point3[] corner = [new(0, 0, 0), new(4, 0, 0), new(4, 3, 0)];
        (NurbsCurve Curve, string Name)[] cases =
        [
            (Lines.Segment(corner[0], corner[0]), "point"),
            (Lines.Segment(corner[0], corner[2]).ElevateDegree(), "line"),
            (Lines.Polyline(corner), "polyline"),
            (Lines.Polyline(corner, [0, 0.5], Vec3.UnitZ), "lines and arcs"),
            (Conics.Arc(corner[1], 2, 0, 4), "arc"),
            (Conics.Circle(corner[1], 2), "circle"),
            (Conics.Ellipse(corner[1], 2 * Vec3.UnitX, Vec3.UnitY), "ellipse"),
            (Curves.Bezier((0, 0), (1, 1), (2, 0)), "spline"),
        ];
        Assert.Equal(cases.Select(each => each.Name), cases.Select(each => CurveKindData.Of(each.Curve).Name));
    }

    [Theory]
    [InlineData(0.5, -0.3)]
    [InlineData(-2, 0.3)]
    public void Arcs_keep_their_bulges_when_an_end_moves(double first, double last)
    {
        var curve = Chain(new(0, 0, 0), new(9, 0, 0));
        var moved = Sketches.MoveEnds(new(CurveData.Of(curve), [-1, 1, 0], [9, 2, 0], 0.1), default).Curve.ToCurve();
        var expected = Chain(new(-1, 1, 0), new(9, 2, 0));
        for (double t = 0; t <= 3; t += 0.125)
            Assert.InRange(moved.ClosestPoint(expected.PointAt(t)).Distance, 0, 1e-9);

        NurbsCurve Chain(Point3 start, Point3 end) =>
            Lines.Polyline([start, new(3, 0, 0), new(6, 0, 0), end], [first, 0, last], Vec3.UnitZ);
    }

    [Fact]
    public void A_path_that_ends_on_another_does_not_cross_it_and_a_loop_does()
    {
        var found = Check(Line(0, 0, 10, 0), Line(5, 0, 5, 5), Curves.Bezier((20, 0), (30, 5), (15, 5), (25, 0)));
        var crossing = Assert.Single(found.Findings, finding => finding.Kind == FindingKind.Crossing);
        Assert.Equal((2, 22.5), (crossing.Number, Math.Round(crossing.Points[0][0], 9)));
    }

    [Fact]
    public void A_grid_of_a_million_crossings_gives_the_first_few()
    {
        var found = Check([.. Enumerable.Range(1, 1000).SelectMany(i => new[] { Line(0, i, 1001, i), Line(i, 0, i, 1001) })]);
        Assert.False(found.Complete);
        Assert.Equal(WorkLimits.Findings, found.Findings.Count(finding => finding.Kind == FindingKind.Crossing));
    }

    [Fact]
    public void Work_beyond_the_limits_is_refused()
    {
        var line = Items(Line(0, 0, 100, 0));
        Assert.Contains("at most 20,000 curves", Refusal(new([.. Enumerable.Repeat(line[0], 20_001)], "mm", 0.2, 0.01, 0.01)));
        Assert.Contains("finest for this drawing", Refusal(new(line, "mm", 0.2, 1e-9, 0.01)));
        Assert.Contains("holds null", Refusal(new([null], "mm", 0.2, 0.01, 0.01)));

        static string Refusal(CutRequest request) =>
            Assert.Throws<ArgumentException>(() => CutPreview.Of(request, default)).Message;
    }

    private static NurbsCurve Line(double x0, double y0, double x1, double y1) => Lines.Segment(new(x0, y0, 0), new(x1, y1, 0));

    private static ItemData[] Items(params NurbsCurve[] curves) =>
        [.. curves.Select((curve, number) => new ItemData(null, null, CurveData.Of(curve), Number: number))];

    private static ContoursData Check(params NurbsCurve[] curves) => ContourCheck.Of(new(Items(curves), 0.01), default);
}
