using Batten.Tests.Construction;
using static Batten.Tests.QueryShapes;

namespace Batten.Tests;

public class CurveSurfaceTests
{
    private static readonly NurbsSurface Sphere = SampleSurfaces.Sphere;

    // A crossing is X and a touch T, each with its point. An overlap is O with its two ends.
    private static readonly Dictionary<string, (NurbsSurface, NurbsCurve, string Kinds, Point3[] Places)> Cases = new()
    {
        ["through seams"] = (Torus, Path(-6, 0, 0, 6, 0, 0), "XXXX", Places(-5, 0, 0, -3, 0, 0, 3, 0, 0, 5, 0, 0)),
        ["through poles"] = (Sphere, Path(0, 0, -3, 0, 0, 2), "XX", Places(0, 0, -1, 0, 0, 1)),
        ["through an apex"] = (Cone, Path(0, 0, 1, 0, 0, 6), "X", Places(0, 0, 4)),
        ["past an apex"] = (Cone, Path(-1, -1, 3.5, 2, 2, 5), "T", Places(0, 0, 4)),
        ["tangent"] = (Sphere, Path(-0.2, 1.4, -1, 2.2, -0.4, 2), "T", Places(0.6, 0.8, 0)),
        ["tangent at a pole"] = (Sphere, Path(-1, -2, 1, 2, 4, 1), "T", Places(0, 0, 1)),
        ["tangent twice"] = (Torus, Path(-6, 0, 1, 7, 0, 1), "TT", Places(-4, 0, 1, 4, 0, 1)),
        ["tangent inside"] = (Torus, Path(3, -6, 0, 3, 7, 0), "XTX", Places(3, -4, 0, 3, 0, 0, 3, 4, 0)),
        ["starts tangent"] = (Sphere, Path(0.6, 0.8, 0, 0.6, 0.8, 2), "T", Places(0.6, 0.8, 0)),
        ["ends on it"] = (Saddle, Path(0.5, 0.5, 3, 0.5, 0.5, 0.25), "T", Places(0.5, 0.5, 0.25)),
        ["turns back"] = (Saddle, Path(0.5, 0.5, 3, 0.5, 0.5, 0.25, 0, 1, 3), "T", Places(0.5, 0.5, 0.25)),
        ["corner passes"] = (Saddle, Path(0.5, 0.5, 3, 0.5, 0.5, 0.25, 0, 1, -3), "X", Places(0.5, 0.5, 0.25)),
        ["over a ridge"] = (Roof, Path(-1, 0, 3, 2, 0.9, 6), "T", Places(0, 0.3, 4)),
        ["into a ridge"] = (Roof, Path(-0.1, 0, 5, 0.2, 0, 2), "X", Places(0, 0, 4)),
        ["through a corner"] = (Square, Path(0, 1, -1, 3, 1, 2), "X", Places(1, 1, 0)),
        ["touches an edge"] = (Disc, Path(-0.2, 1.4, 0, 2.2, -0.4, 0), "T", Places(0.6, 0.8, 0)),
        ["inflection"] = (Square, new(3, [0, 0, 0, 0, 1, 1, 1, 1], Places(-0.9, 0, -1, -0.3, 0, 1, 0.3, 0, -1, 0.9, 0, 1)), "X",
            Places(0, 0, 0)),
        ["closed, at its seam"] = (Roof, Path(0.5, 0, 2, 3, 0, 2, 3, 0, 3, 0.5, 0, 2), "T", Places(0.5, 0, 2)),
        ["closed, through its seam"] = (Square, Path(0, 0, 0, 0, 0, 1, 3, 0, 0.5, 0, 0, -1, 0, 0, 0), "X", Places(0, 0, 0)),
        ["along a ruling"] = (Cylinder, Path(0.6, 0.8, -1, 0.6, 0.8, 1.5), "O", Places(0.6, 0.8, 0, 0.6, 0.8, 1.5)),
        ["along a seam"] = (Cylinder, Path(1, 0, -1, 1, 0, 3), "O", Places(1, 0, 0, 1, 0, 2)),
        ["across a disc"] = (Disc, Path(-2, 0.6, 0, 2, 0.6, 0), "O", Places(-0.8, 0.6, 0, 0.8, 0.6, 0)),
        ["through a disc's pole"] = (Disc, Path(-1.2, -1.6, 0, 3, 4, 0), "O", Places(-0.6, -0.8, 0, 0.6, 0.8, 0)),
        ["diagonal"] = (Saddle, new(2, [0, 0, 0, 1, 1, 1], Places(-2, -2, 4, 0, 0, -4, 2, 2, 4)),
            "O", Places(-1, -1, 1, 1, 1, 1)),
        ["peels off"] = (Square, new(2, [0, 0, 0, 1, 1, 2, 2, 2], Places(-0.9, 0, 0, -0.5, 0, 0, 0, 0, 0, 0.5, 0, 0, 0.9, 0, 1)),
            "O", Places(-0.9, 0, 0, 0, 0, 0)),
        ["lies and crosses"] = (Square, Path(-0.5, 0, 1, -0.5, 0, 0, 0, 0, 0, 0.2, 0, 1, 0.6, 0, -1), "XO",
            Places(0.4, 0, 0, -0.5, 0, 0, 0, 0, 0)),
        ["without area"] = (Patch(2, 2, (i, j) => new(i * i - j, 0, 0)), Path(0.3, -1, -1, 0.3, 2, 2), "T", Places(0.3, 0, 0)),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_hard_case_has_its_answer_however_the_surface_is_written_and_placed(string name)
    {
        var (shape, path, kinds, places) = Cases[name];
        foreach (var (surface, (motion, scale, noise)) in shape.Rewritten().Select(each => (each, Placements(0).First()))
            .Concat(Placements(name.Length).Select(each => (shape, each))))
        {
            foreach (double tolerance in new[] { 1e-4 * scale, 1e-8 * scale })
            {
                var (moved, curve) = (surface.Transform(motion), path.Transform(motion));
                var found = moved.Intersect(curve, tolerance);
                Assert.Equal(kinds, Kinds(found));
                var ends = found.Overlaps.SelectMany(range => new[] { curve.PointAt(range.Start), curve.PointAt(range.End) });
                double blur = name switch
                {
                    "inflection" => Math.Cbrt(noise),
                    "touches an edge" => Math.Sqrt(noise),
                    _ => 100 * noise + (kinds.Contains('T') ? 10 * Accuracy.Relative : 0),
                };
                foreach (var (hit, place) in found.Points.Zip(places))
                {
                    Assert.InRange(hit.Point.DistanceTo(motion.Apply(place)), 0, 4 * blur * scale);
                    Assert.InRange(moved.PointAt(hit.U, hit.V).DistanceTo(curve.PointAt(hit.Parameter)), 0, tolerance);
                }

                foreach (var (end, place) in ends.Zip(places[found.Points.Count..]))
                    Assert.InRange(end.DistanceTo(motion.Apply(place)), 0, 2 * tolerance);
            }
        }
    }

    [Theory]
    [InlineData(1.2, "")]
    [InlineData(0.8, "T")]
    [InlineData(-0.8, "T")]
    [InlineData(-1.2, "XX")]
    [InlineData(-1000, "XX")]
    public void The_tolerance_decides_a_graze(double gap, string kinds)
    {
        foreach (double tolerance in new[] { 1e-4, 1e-7, 1e-11 })
        {
            double radius = 1 + gap * tolerance;
            var line = new Line3(new(0.6 * radius, 0, 0.8 * radius), new(0.6 * radius - 0.8, 0.7, 0.8 * radius + 0.6));
            Assert.Equal(kinds, Kinds(Sphere.Intersect(line, tolerance)));
        }
    }

    [Theory]
    [InlineData(0, "O")]
    [InlineData(0.8, "O")]
    [InlineData(1.3, "")]
    [InlineData(-3, "")]
    public void A_tilted_circle_lies_in_a_sphere_or_beside_it(double gap, string kinds)
    {
        var tilt = Transform3.Rotation(new Vec3(1, 2, 0), 0.7);
        var circle = Conics.Circle(Point3.Origin, 1 + gap * 1e-6).Transform(tilt);
        var found = Sphere.Intersect(circle, 1e-6);
        Assert.Equal(kinds, Kinds(found));
        Assert.All(found.Overlaps, range => Assert.Equal(circle.Domain, range));
    }

    [Fact]
    public void A_line_in_a_ring_is_parted_where_it_just_enters_the_hole()
    {
        var ring = SampleSurfaces.Turned(Lines.Segment(new(1, 0, 0), new(3, 0, 0)));
        for (double angle = 0.1; angle < 1.5; angle += 0.17)
        {
            var line = Path(0.99999, -2, 0, 0.99999, 2.3, 0).Transform(Transform3.Rotation(Vec3.UnitZ, angle));
            Assert.Equal("OO", Kinds(ring.Intersect(line, 1e-8)));
        }
    }

    [Fact]
    public void An_isocurve_is_one_overlap() => SampleSurfaces.Tame.Check(
        surface =>
        {
            var curve = surface.IsocurveAt(SurfaceDirection.U, surface.DomainU.At(surface.Points.Length % 3 * 0.37));
            var found = surface.Intersect(curve, 1e-8);
            Assert.Empty(found.Points);
            Assert.Equal([curve.Domain], found.Overlaps);
        },
        cases: 30);

    [Fact]
    public void Planted_points_are_found_and_every_point_found_is_on_both() => SampleSurfaces.Any.Check(surface =>
    {
        var hull = Box3.Around(surface.Points);
        var random = new Random(surface.Points.Length);
        double size = hull.Size.Length, tolerance = 1e-7 * size;
        foreach (var (u, v) in surface.Pairs(3))
        {
            var planted = surface.PointAt(u, v);
            Point3[] points = [.. Enumerable.Range(0, 4).Select(_ => hull.Center + size * Made.Draw(random))];
            var free = new NurbsCurve(3, [0, 0, 0, 0, 1, 1, 1, 1], points, [1, 2, 0.5, 1]);
            var curve = free.Transform(Transform3.Translation(planted - free.PointAt(0.4)));
            var found = surface.Intersect(curve, tolerance);
            Assert.Contains(found.Points, hit => hit.Point.DistanceTo(planted) < 1000 * tolerance);
            Assert.All(found.Points, hit => Assert.InRange(surface.ClosestPoint(hit.Point).Distance, 0, 1.1 * tolerance));
        }
    });

    [Fact]
    public void A_ray_crosses_a_torus_where_its_equation_changes_sign()
    {
        var random = new Random(3);
        for (int k = 0; k < 300; k++)
        {
            var origin = Point3.Origin + 6 * Made.Draw(random);
            var ray = new Ray3(origin, new Point3(4 * Math.Cos(k), 4 * Math.Sin(k), 0) + 1.2 * Made.Draw(random) - origin);
            var hits = Torus.Intersect(ray, 1e-9).Points;
            double[] gaps = [.. Enumerable.Range(0, 4000).Select(step => Gap(ray.PointAt(step * 0.005 / ray.Direction.Length)))];
            Assert.Equal(gaps.Zip(gaps[1..]).Count(pair => pair.First * pair.Second < 0), hits.Count);
            Assert.All(hits, hit => Assert.Equal(0, Gap(ray.PointAt(hit.Parameter)), 1e-13));
            Assert.All(hits, hit => Assert.InRange(Torus.PointAt(hit.U, hit.V).DistanceTo(hit.Point), 0, 1e-13));
            Assert.Equal(hits.Count > 0 ? hits[0] : null, Torus.FirstHit(ray, 1e-9));
        }

        static double Gap(Point3 point) => double.Hypot(double.Hypot(point.X, point.Y) - 4, point.Z) - 1;
    }

    [Fact]
    public void A_first_hit_may_be_a_start_a_touch_or_an_overlap()
    {
        Assert.Equal((0, IntersectionKind.Touching), First(Sphere, new(new(1, 0, 0), -Vec3.UnitX)));
        Assert.Equal((1, IntersectionKind.Touching), First(Torus, new(new(-6, 0, 1), 2 * Vec3.UnitX)));
        Assert.Equal((2, IntersectionKind.Touching), First(Square, new(new(-3, 0.5, 0), Vec3.UnitX)));
        Assert.Null(Sphere.FirstHit(new Ray3(new(0, 0, 2), Vec3.UnitZ), 1e-9));
        Assert.Equal(2, Sphere.Intersect(new Line3(new(0, 0, 2), new(0, 0, 3)), 1e-9).Points.Count);

        static (double, IntersectionKind) First(NurbsSurface surface, Ray3 ray) =>
            surface.FirstHit(ray, 1e-9) is { } hit ? (Math.Round(hit.Parameter, 8), hit.Kind) : default;
    }

    [Fact]
    public void A_curve_that_jumps_across_does_not_cross()
    {
        var broken = new NurbsCurve(1, [0, 0, 1, 1, 2, 2], Places(0, 0, 1, 0, 0, 0, 0.5, 0, 0, 0.5, 0, -1));
        Assert.Equal("TT", Kinds(Square.Intersect(broken, 1e-9)));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        Made.Refused("cannot resolve", () => Sphere.Intersect(Path(0, 0, 0, 2, 0, 0), 1e-15));
        Made.Refused("positive", () => Sphere.Intersect(Path(0, 0, 0, 2, 0, 0), 0));
        Made.Refused("direction", () => Sphere.Intersect(new Ray3(Point3.Origin, Vec3.Zero), 1e-9));
    }

    private static string Kinds(CurveSurfaceIntersections found) =>
        string.Concat(found.Points.Select(hit => hit.Kind == IntersectionKind.Crossing ? 'X' : 'T'))
        + new string('O', found.Overlaps.Count);

    private static Point3[] Places(params double[] xyz) =>
        [.. xyz.Chunk(3).Select(each => new Point3(each[0], each[1], each[2]))];

    private static NurbsCurve Path(params double[] xyz) => new(KnotVector.ClampedUniform(1, xyz.Length / 3), Places(xyz));
}
