namespace Batten.Tests;

public class NurbsSurfaceTests
{
    private static readonly Point3[] Saddle = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)];

    [Fact]
    public void A_broken_rule_is_named_with_its_place()
    {
        Refused("In v: knot 2 is -1, after 0; knots must not decrease", () => new(1, 1, [0, 0, 1, 1], [0, 0, -1, 1], Saddle));
        Refused("In u: the degree is 0", () => new(0, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle));
        Refused("need 3 × 2", () => new(1, 1, [0, 0, 1, 2, 2], [0, 0, 1, 1], Saddle));
        Refused("3 weights for 4 points", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle, [1, 1, 1]));
        Refused("Weight (1, 0) is 0", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle, [1, 1, 0, 1]));
        Refused("Point (1, 1) is", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [.. Saddle[..3], new(double.NaN, 0, 0)]));

        static void Refused(string words, Func<NurbsSurface> make) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(make).Message);
    }

    [Fact]
    public void Closed_and_periodic_are_told_each_way()
    {
        Assert.Equal((true, false, false, false), Kind(SampleSurfaces.Sphere));
        Assert.Equal((false, true, false, false), Kind(SampleSurfaces.Sphere.ElevateDegree(20, 0).SwapDirections()));
        Assert.Equal((false, false, false, false), Kind(SampleSurfaces.Sphere.Trim(new(0, 4 - 1e-9), new(0, 2))));
        Assert.Equal((true, false, true, false), Kind(SampleSurfaces.Periodic()));

        // The two edges have the same control points, but not the same shape.
        var sphere = SampleSurfaces.Sphere;
        double[] weights = sphere.Weights.ToArray();
        weights[1] *= 2;
        Assert.False(new NurbsSurface(sphere.KnotsU, sphere.KnotsV, sphere.Points, weights).IsClosedU);

        static (bool, bool, bool, bool) Kind(NurbsSurface s) => (s.IsClosedU, s.IsClosedV, s.IsPeriodicU, s.IsPeriodicV);
    }

    [Fact]
    public void The_edges_are_the_outer_lines_of_a_clamped_net()
    {
        var saddle = new NurbsSurface(1, 1, [0, 0, 1, 1], [2, 2, 5, 5], Saddle);
        Assert.Equal(
            [(Saddle[0], Saddle[2]), (Saddle[2], Saddle[3]), (Saddle[1], Saddle[3]), (Saddle[0], Saddle[1])],
            saddle.Edges().Select(edge => (edge.StartPoint, edge.EndPoint)));
        Assert.Equal("polynomial surface of degree 1 × 1, 2 × 2 points, on [0, 1] × [2, 5]", saddle.ToString());
    }
}
