using Batten.Tests.Construction;
using static Batten.Tests.QueryShapes;

namespace Batten.Tests;

public class SurfaceMeasuringTests
{
    private static readonly Dictionary<string, (NurbsSurface Surface, double Area)> Areas = new()
    {
        ["sphere"] = (SampleSurfaces.Sphere, 4 * Math.PI),
        ["torus"] = (Torus, 16 * Math.PI * Math.PI),
        ["cone"] = (Cone, Math.PI * Math.Sqrt(17)),
        ["roof"] = (Roof, 4 * Math.Sqrt(17)),
        ["uneven weights"] = (new(Square.KnotsU, Square.KnotsV, Square.Points, [1, 1e9, 1e-6, 5]), 4),
        ["fold"] = (Folded(0.3), 0.3 * 0.3 + 0.7 * 0.7),
        ["fold beside an edge"] = (Folded(0.002), 0.002 * 0.002 + 0.998 * 0.998),

        // The Jacobian of (u + v, uv) is u - v.
        ["diagonal fold"] = (Bilinear(new(0, 0, 0), new(1, 0, 0), new(1, 0, 0), new(2, 1, 0)), 1.0 / 3),
        ["no area"] = (Patch(2, 2, (i, j) => new(i * i - j, 0, 0)), 0),
    };

    public static TheoryData<string> Names => [.. Areas.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_area_meets_its_tolerance_however_the_surface_is_written_and_placed(string name)
    {
        var (shape, area) = Areas[name];
        Assert.Equal(area, shape.Area(), 1e-10 * area + 1e-14);
        foreach (var surface in shape.Rewritten().Take(name is "diagonal fold" ? 2 : int.MaxValue))
            Assert.All([1e-3, 1e-7], tolerance => Assert.Equal(area, surface.Area(tolerance), tolerance));
        foreach (var (motion, scale, _) in Placements(name.Length))
            Assert.Equal(area * scale * scale, shape.Transform(motion).Area(1e-7 * scale * scale), 1e-7 * scale * scale);
    }

    [Fact]
    public void The_areas_of_two_parts_add_up() => SampleSurfaces.Of(new() { MaxDegree = 4, MaxSpans = 2 }).Check(
        surface => Assert.Equal(
            surface.Area(1e-6), surface.Split(SurfaceDirection.V, surface.DomainV.At(0.41)).Sum(part => part.Area(1e-8)), 1e-6),
        cases: 15);

    [Fact]
    public void Bounds_hold_every_sample_and_touch_the_surface() => SampleSurfaces.Any.Check(surface =>
    {
        var (hull, box) = (Box3.Around(surface.Points), surface.Bounds());
        double slack = 2 * Accuracy.Within(hull), far = 1e5 * hull.Size.Length;
        Point3[] samples = [.. surface.Pairs(100).Select(at => surface.PointAt(at.U, at.V))];
        Assert.InRange((box.Union(Box3.Around(samples)).Size - box.Size).Magnitude, 0, slack);

        // From far along an axis, the closest point is nearly the extreme one.
        foreach (var axis in new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, -Vec3.UnitX, -Vec3.UnitY, -Vec3.UnitZ })
        {
            var extreme = surface.ClosestPoint(box.Center + far * axis).Point;
            Assert.InRange(Math.Max(axis.Dot(box.Max - extreme), axis.Dot(box.Min - extreme)), -slack, 1e-5 * hull.Size.Length);
        }
    });

    [Fact]
    public void A_tilted_torus_has_its_exact_bounds()
    {
        var axis = new Vec3(1, 2, 2) / 3;
        var reach = new Vec3(Reach(axis.X), Reach(axis.Y), Reach(axis.Z));
        foreach (var torus in ElementarySurfaces.Torus(Point3.Origin, axis, 4, 1).Rewritten())
        {
            Assert.InRange((torus.Bounds().Size - 2 * reach).Magnitude, 0, 1e-11);
            Assert.InRange(torus.Bounds(1e-3).Max.X - reach.X, -1e-14, 1e-3);
        }

        static double Reach(double along) => 4 * Math.Sqrt(1 - along * along) + 1;
    }

    [Fact]
    public void A_level_ridge_along_neither_parameter_is_bounded()
    {
        // z = -(u - v - 0.1)², whose blossom gives the Bézier points.
        var ridge = Patch(2, 2, (i, j) => new(i, j, -(i / 2 + j / 2 - i * j / 2.0 - 0.1 * (i - j) + 0.01)));
        Assert.InRange(ridge.Bounds(1e-9).Max.Z, -1e-15, 1e-9);
    }

    [Fact]
    public void A_plane_faces_as_its_surface_does()
    {
        foreach (var (motion, scale, _) in Placements(4))
        {
            foreach (var disc in Disc.Transform(motion).Rewritten())
            {
                Assert.True(disc.TryGetPlane(out var plane));
                Assert.Equal(1, plane.Normal.Dot(disc.NormalAt(disc.DomainU.Middle, disc.DomainV.Middle)), 1e-9);
            }

            var warped = Bilinear(new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 4e-6)).Transform(motion);
            Assert.False(warped.IsPlanar() || warped.IsPlanar(0.9e-6 * scale));
            Assert.True(warped.IsPlanar(1.1e-6 * scale));
        }
    }

    [Fact]
    public void A_tolerance_that_doubles_cannot_meet_is_refused()
    {
        Made.Refused("cannot resolve", () => Torus.Area(1e-15));
        Made.Refused("cannot resolve", () => Torus.Bounds(1e-17));
    }

    // x = (u - at)², which turns back at u = at.
    private static NurbsSurface Folded(double at) => Patch(2, 1, (i, j) => new((i / 2) - i * at + at * at, j, 0));
}
