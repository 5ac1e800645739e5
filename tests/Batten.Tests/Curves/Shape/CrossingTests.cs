using static Batten.IntersectionKind;
using static Batten.Tests.Sketches;

namespace Batten.Tests.Shape;

public class CrossingTests
{
    private static readonly Line3 Axis = new(Point3.Origin, new Point3(1, 0, 0));

    [Fact]
    public void Touches_and_stretches_of_a_polygon_are_told_from_crossings()
    {
        var found = Spline(2, (0, 0), (1, 1), (2, 0), (2, 0), (3, 1), (4, 0), (5, 0), (6, -1), (7, 3)).PolygonCrossingsWith(Axis);
        Assert.Equal(
            [(0, 0, Touching), (2, 2, Touching), (5, 6, Crossing), (7.25, 7.25, Crossing)],
            found.Encounters.Select(one => (one.Parameters.Start, one.Parameters.End, one.Kind)));
        Assert.Equal(2, found.Count);
    }

    [Fact]
    public void A_vertex_one_ulp_past_the_line_crosses_twice()
    {
        var diagonal = new Line3(new Point3(12, 12, 0), new Point3(24, 24, 0));
        Assert.Equal((2, 2), Dip(Math.BitDecrement(0.5)));
        Assert.Equal((0, 1), Dip(0.5));
        Assert.Equal((0, 0), Dip(Math.BitIncrement(0.5)));

        (int, int) Dip(double y)
        {
            var found = Spline(1, (0, 9), (0.5, y), (1, 9)).PolygonCrossingsWith(diagonal);
            return (found.Count, found.Encounters.Count);
        }
    }

    [Fact]
    public void A_straight_stretch_lies_on_its_line_in_any_plane() => Assert.All(Poses, pose =>
    {
        var curve = Spline(2, (0, -1), (0, 0), (1, 0), (2, 0), (3, 0), (3, 1)).Transform(pose);
        var found = curve.CrossingsWith(new Line3(curve.Points[1], curve.Points[4]));
        Assert.Equal(
            (new Interval(0.25, 0.75), Crossing), (Assert.Single(found.Encounters).Parameters, found.Encounters[0].Kind));
    });

    [Fact]
    public void A_straight_curve_is_crossed_by_a_line_in_any_plane() => Assert.All(Poses, pose =>
    {
        var line = new Line3(pose.Apply(Axis.From), pose.Apply(Axis.To));
        var found = Spline(1, (0, -1), (1, 3)).Transform(pose).CrossingsWith(line);
        Expect.Near(0.25, Assert.Single(found.Encounters).Parameters.Start, 1e-8);
        Assert.Equal(1, found.Count);
    });

    [Fact]
    public void Bad_questions_are_refused()
    {
        var twisted = new NurbsCurve(KnotVector.Uniform(1, 4), [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 1)]);
        Assert.Throws<InvalidOperationException>(() => twisted.CrossingsWith(Axis));
        Assert.Throws<InvalidOperationException>(() => Curves.UnitCircle.CrossingsWith(Axis with { To = new Point3(0, 0, 1) }));
        Assert.Throws<ArgumentException>(() => Curves.UnitCircle.CrossingsWith(default(Line3)));
        Assert.Throws<ArgumentException>(() => twisted.CrossingsWith(default(Plane3)));
    }
}
