using CsCheck;

namespace Batten.Tests.Shape;

/// <summary>The theorems of shape preservation, on random curves.</summary>
public class ShapePreservationTests
{
    private static readonly Gen<Plane3> Planes = Property.Seeds.Select(seed =>
    {
        var random = new Random(seed);
        return new Plane3(Point3.Origin + Draw(), Draw());

        Vec3 Draw() => new(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
    });

    [Fact]
    public void A_convex_polygon_gives_a_convex_curve_in_any_plane() =>
        Gen.Select(Sketches.WithConvexPolygon, Gen.OneOfConst(Sketches.Poses)).Check((flat, pose) =>
        {
            var curve = flat.Transform(pose);
            Assert.True(curve.PolygonConvexity().IsConvex);
            Assert.Equal(ConvexityFault.None, curve.Convexity().Fault);
            Assert.Empty(curve.Inflections());
        }, cases: 300);

    [Fact]
    public void Refining_a_convex_polygon_gives_a_convex_polygon_inside_it() =>
        Gen.Select(Sketches.WithConvexPolygon, Property.Seeds).Check((curve, seed) =>
        {
            for (int round = 0; round < 3; round++)
            {
                var (hull, finer) = (curve.Points.ToArray(), curve.Refined(4, seed + round));
                Assert.True(finer.PolygonConvexity().IsConvexWithinRounding);
                for (int i = 0; i < hull.Length; i++)
                {
                    // The polygon runs anticlockwise, so the inside is to the left of every edge and of the closing chord.
                    var edge = hull[(i + 1) % hull.Length] - hull[i];
                    Assert.All(finer.Points.ToArray(), point => Assert.True(edge.Cross(point - hull[i]).Z > -1e-14));
                }

                curve = finer;
            }
        });

    [Fact]
    public void A_convex_curve_can_have_a_polygon_that_is_not()
    {
        // y = x^4 on [-1, 1].
        var curve = Curves.Bezier((-1, 1), (-0.5, -1), (0, 1), (0.5, -1), (1, 1));
        Assert.Equal((ConvexityFault.ReflexCorner, 2), (curve.PolygonConvexity().Fault, curve.PolygonConvexity().Parameter));
        Assert.True(curve.Convexity().IsConvex);
        Assert.Empty(curve.Inflections());
    }

    [Fact]
    public void A_spiral_always_turns_one_way_and_is_not_convex() =>
        Gen.Select(Gen.Int[1, 5], Gen.Double[1.02, 1.2]).Check((degree, growth) =>
        {
            var spiral = Sketches.Spline(
                degree,
                [.. Enumerable.Range(0, 16)
                    .Select(i => (Math.Pow(growth, i) * Math.Cos(i / 2.0), Math.Pow(growth, i) * Math.Sin(i / 2.0)))]);
            Assert.Empty(spiral.Inflections());
            Assert.Equal(ConvexityFault.Winding, spiral.PolygonConvexity().Fault);
            Assert.Equal(ConvexityFault.Winding, spiral.Convexity().Fault);
        }, cases: 20);

    [Fact]
    public void Refinement_never_adds_crossings_and_the_curve_has_the_fewest() =>
        Gen.Select(Curves.Any, Planes).Check((curve, near) =>
        {
            var plane =
                near with { Origin = Box3.Around(curve.Points).Center + curve.Size() / 4 * (near.Origin - Point3.Origin) };
            int fewest = curve.CrossingsWith(plane).Count, previous = int.MaxValue;
            for (int round = 0; round < 4; round++, curve = curve.Refined(5, round))
            {
                int count = curve.PolygonCrossingsWith(plane).Count;
                Assert.Equal(Sketches.SignChanges(curve.Points.ToArray().Select(plane.SignedDistanceTo)), count);
                Assert.InRange(count, fewest, previous);
                Assert.Equal(fewest, curve.CrossingsWith(plane).Count);
                previous = count;
            }
        });

    [Fact]
    public void A_line_through_control_points_crosses_the_curve_no_more_than_the_polygon() =>
        Curves.Of(new() { Planar = true, RepeatedPoints = true, Jumps = true, WeightRatio = 1e8 }).Check(curve =>
        {
            foreach (var point in curve.Points.ToArray().Where(point => point != curve.Points[0]))
            {
                var line = new Line3(curve.Points[0], point);
                Assert.InRange(curve.CrossingsWith(line).Count, 0, curve.PolygonCrossingsWith(line).Count);
            }
        }, cases: 40);

    [Fact]
    public void Crossings_are_the_changes_of_sign_along_the_curve() => Gen.Select(Curves.Tame, Planes).Check((curve, plane) =>
    {
        var found = curve.CrossingsWith(plane);
        double[] places = [.. found.Encounters.Select(encounter => encounter.Parameters.Start)];
        Assert.All(places, t => Expect.Near(0, plane.SignedDistanceTo(curve.PointAt(t)), 1e-13));

        // The grid finds what was missed, and the midpoints confirm pairs that are too close for it.
        var probes = curve.Grid(200).Concat(places.Zip(places.Skip(1), (a, b) => (a + b) / 2)).Order();
        Assert.Equal(Sketches.SignChanges(probes.Select(t => plane.SignedDistanceTo(curve.PointAt(t)))), found.Count);
    });

    [Fact]
    public void A_touch_is_reported_and_is_no_crossing() =>
        Gen.Select(Gen.Double[0.01, 3.99], Gen.OneOfConst(Sketches.Poses)).Check((t, pose) =>
        {
            var point = Curves.UnitCircle.PointAt(t);
            var tangent = new Line3(pose.Apply(point), pose.Apply(point + new Vec3(-point.Y, point.X, 0)));
            var found = Curves.UnitCircle.Transform(pose).CrossingsWith(tangent);
            var touch = Assert.Single(found.Encounters);
            Assert.Equal((0, IntersectionKind.Touching, false), (found.Count, touch.Kind, touch.IsOverlap));
            Expect.Near(t, touch.Parameters.Start, 1e-8);
        });
}
