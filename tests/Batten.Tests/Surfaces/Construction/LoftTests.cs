using CsCheck;

namespace Batten.Tests.Construction;

public class LoftTests
{
    private static readonly CurveRecipe[] Recipes =
    [
        new() { MaxSpans = 4 }, new() { WeightRatio = 1, MaxSpans = 4 }, new() { WeightRatio = 1.5, MaxSpans = 4 },
        new() { WeightRatio = 1e4, MaxSpans = 3 }, new() { Offset = 1e6, SmallGap = 1e-3, MaxSpans = 4 },
        new() { Size = 1e-9, MaxSpans = 3 }, new() { SmallGap = 1e-8, MaxSpans = 4 },
        new() { RepeatedPoints = true, MaxSpans = 4 }, new() { Jumps = true, MaxSpans = 3 },
    ];

    [Fact]
    public void A_loft_contains_its_sections() => Property.Seeds.Check(cases: 45, assert: seed =>
    {
        var random = new Random(seed);
        var recipe = Recipes[random.Next(Recipes.Length)];
        bool loops = random.Next(2) == 0, closed = random.Next(3) == 0;
        var options = new LoftOptions { Closed = closed, Straight = random.Next(4) == 0, KeepSeams = closed };
        NurbsCurve[] sections = [.. Enumerable.Range(0, random.Next(closed ? 3 : 2, 6)).Select(k =>
        {
            var curve = Curves.Draw(random, recipe).Transform(Transform3.Translation(4 * k * recipe.Size * Vec3.UnitZ));
            return loops ? Looped(curve) : curve;
        })];
        if (sections.Any(section => section.Size() == 0))
            return;

        var surface = sections.Loft(options);
        var edge = surface.IsocurveAt(SurfaceDirection.U, 0);
        foreach (var section in sections)
        {
            // The section is the isocurve through the place where the edge u = 0 meets it.
            double noise = 10 * Expect.Noise(surface.Points);
            var levels = edge.Intersect(section, noise).Points.Select(met => met.Parameter)
                .Concat(surface.KnotsV.Where(edge.Domain.Contains));
            Assert.Contains(levels.Distinct(), v => Made.Apart(section, surface.IsocurveAt(SurfaceDirection.V, v)) <= noise);
        }

        Assert.True(surface.IsClosedU || !loops);
        Assert.Equal(closed, surface.IsClosedV);
    });

    [Fact]
    public void Circles_make_an_exact_cylinder_however_they_start_and_run() => Property.Seeds.Check(cases: 10, assert: seed =>
    {
        var random = new Random(seed);
        var surface = Enumerable.Range(0, 4)
            .Select(k => Conics.Arc(new(0, 0, 4 * k), 2, 7 * random.NextDouble(), random.Next(2) == 0 ? Math.Tau : -Math.Tau))
            .Loft();
        Assert.Equal(9, surface.CountU);
        Assert.All(surface.LatticePoints(), point => Expect.Near(2, double.Hypot(point.X, point.Y), 1e-10));
    });

    [Fact]
    public void Copies_of_a_section_make_a_prism_wherever_they_start()
    {
        Point3[] outline = [new(0, 0, 0), new(5, 0, 0), new(5, 1, 0), new(2, 3, 0), new(0, 1, 0)];
        NurbsCurve[] shapes = [Lines.Polyline([.. outline, outline[0]]), Fitting.Interpolate(outline, new() { Closed = true })];
        foreach (var shape in shapes)
        {
            double[] knots = [.. shape.Knots.Where(shape.Domain.Contains).Distinct()];
            var surface =
                new[] { shape, Raised(shape.MoveSeam(knots[2]).Reverse(), 3), Raised(shape.MoveSeam(knots[4]), 7) }.Loft();
            Assert.Equal(shape.Clamp().Points.Length, surface.CountU);
            Assert.All(surface.LatticePoints(), point =>
                Expect.Near(0, shape.ClosestPoint(point with { Z = 0 }).Distance, 1e-11));
        }
    }

    [Fact]
    public void The_corners_of_unlike_rectangles_meet()
    {
        var square = Lines.Polyline([new(0, -1, 0), new(1, -1, 0), new(1, 1, 0), new(-1, 1, 0), new(-1, -1, 0), new(0, -1, 0)]);
        var oblong = Lines.Polyline([new(4, 1, 2), new(4, -1, 2), new(-4, -1, 2), new(-4, 1, 2), new(4, 1, 2)]);
        Assert.All(new[] { square, oblong }.Loft().LatticePoints(), point =>
            Expect.Near(1, Math.Max(Math.Abs(point.X) / (1 + 1.5 * point.Z), Math.Abs(point.Y)), 1e-12));
    }

    [Fact]
    public void A_circle_blends_into_a_smooth_section_without_a_crease()
    {
        var oval = Fitting.Interpolate(
            [new(2, 1, 3), new(-1, 2, 3), new(-2, 0, 3), new(0, -1, 3), new(2, -1, 3)], new() { Closed = true });
        var surface = new[] { Conics.Circle(Point3.Origin, 1), oval }.Loft();
        foreach (double u in surface.KnotsU.Distinct())
            Expect.Near(surface.NormalAt(u, 0.5), surface.NormalAt(u == 0 ? 1 : u, 0.5, Side.Left), 1e-9);
    }

    [Theory]
    [InlineData(3, 0.9)]
    [InlineData(12, 0.002)]
    public void A_closed_loft_of_circles_nears_a_torus(int count, double within)
    {
        var random = new Random(count);
        var surface = Enumerable.Range(0, count).Select(k =>
        {
            var outward = Transform3.Rotation(Vec3.UnitZ, Math.Tau * k / count).XAxis;
            return Conics.EllipticArc(
                Point3.Origin + 4 * outward, outward, (k % 2 * 2 - 1) * Vec3.UnitZ, 7 * random.NextDouble(), Math.Tau);
        }).Loft(new() { Closed = true });
        Assert.True(surface.IsPeriodicV);
        foreach (var (u, v) in surface.Lattice())
        {
            var point = surface.PointAt(u, v);
            Expect.Near(surface.PointAt(u, 0).Z, point.Z, 1e-9);
            Expect.Near(1, double.Hypot(double.Hypot(point.X, point.Y) - 4, point.Z), within);
        }
    }

    [Fact]
    public void A_point_and_a_circle_make_a_cone()
    {
        var apex = new Point3(0, 0, 2);
        var surface = new[] { new NurbsCurve(1, [0, 0, 1, 1], [apex, apex]), Conics.Circle(Point3.Origin, 2) }.Loft();
        Assert.Equal(apex, surface.PointAt(0.3, 0));
        Assert.All(surface.LatticePoints(), point => Expect.Near(2 - point.Z, double.Hypot(point.X, point.Y), 1e-12));
    }

    [Theory]
    [InlineData(1e-15, 13)]
    [InlineData(1e-7, 31)]
    public void Nearly_equal_knots_become_one(double jitter, int count)
    {
        var random = new Random(1);
        NurbsCurve[] sections = [.. Enumerable.Range(0, 20).Select(k => new NurbsCurve(
            3, [.. KnotVector.ClampedUniform(3, 13).Select(t => t is 0 or 1 ? t : t + jitter * random.NextDouble())],
            [.. Enumerable.Range(0, 13).Select(i => new Point3(i, random.NextDouble(), k))]))];
        var surface = sections.Loft(new() { Straight = true });
        Assert.Equal(count, surface.CountU);
        foreach (var (section, v) in sections.Zip(surface.KnotsV.Distinct()))
            Expect.Near(0, Made.Apart(section, surface.IsocurveAt(SurfaceDirection.V, v)), 1e-10);
    }

    [Fact]
    public void A_ruled_surface_joins_equal_fractions() => Curves.Tame.Select(Curves.Tame).Check((first, second) =>
    {
        var surface = Lofting.Ruled(first, second);
        foreach (var (u, v) in surface.Lattice(5))
        {
            var (from, to, point) =
                (first.PointAt(first.Domain.At(u)), second.PointAt(second.Domain.At(u)), surface.PointAt(u, v));
            Expect.Near(Point3.Lerp(from, to, v is 0 or 1 ? v : from.DistanceTo(point) / from.DistanceTo(to)), point, 1e-11);
        }
    });

    [Fact]
    public void What_cannot_be_lofted_is_refused()
    {
        var circle = Conics.Circle(Point3.Origin, 1);
        Made.Refused("Too few sections: 1", () => new[] { circle, circle.Reverse() }.Loft());
        Made.Refused("a closed loft needs at least 3", () => new[] { circle, Raised(circle, 1) }.Loft(new() { Closed = true }));
        Made.Refused("Möbius", () => Enumerable.Range(0, 8).Select(k =>
        {
            var outward = Transform3.Rotation(Vec3.UnitZ, Math.Tau * k / 8).XAxis;
            var across = Math.Cos(Math.PI * k / 8) * outward + Math.Sin(Math.PI * k / 8) * Vec3.UnitZ;
            return Lines.Segment(Point3.Origin + 4 * outward - across, Point3.Origin + 4 * outward + across);
        }).Loft(new() { Closed = true }));
    }

    private static NurbsCurve Raised(NurbsCurve curve, double height) =>
        curve.Transform(Transform3.Translation(height * Vec3.UnitZ));

    private static NurbsCurve Looped(NurbsCurve curve)
    {
        var clamped = curve.Clamp();
        return new(clamped.Knots, [.. clamped.Points[..^1], clamped.Points[0]], clamped.Weights);
    }
}
