using static Batten.Tests.SurfacePairShapes;

namespace Batten.Tests;

public class SurfacePairTests
{
    public static TheoryData<string> Families => [.. SurfacePairCases.Families.Keys];

    [Theory, MemberData(nameof(Families))]
    public void Known_intersections_are_found_however_the_surfaces_are_written_and_placed(string family) =>
        Property.Seeds.Check(cases: 1, assert: seed =>
        {
            var random = new Random(seed);
            SurfacePairCases.Families[family](random).Check();
            SurfacePairCases.Families[family](random).Disguised(random).Check();
        });

    [Fact]
    public void Every_change_of_side_on_a_grid_is_on_a_branch_of_a_section() => Property.Seeds.Check(cases: 10, assert: seed =>
    {
        var random = new Random(seed);
        var surface = Hills(random, 7);
        var plane = new Plane3(new Point3(3, 3, random.NextDouble() - 0.5), Vec3.UnitZ + 0.1 * Direction(random));
        var result = surface.Intersect(plane, 1e-7);
        AssertFindsEveryChangeOfSide(surface, plane.SignedDistanceTo, result, 1e-7);
        foreach (var branch in result.Branches)
            SurfacePairCase.AssertLiesOn(surface, branch.OnSurface, branch.Curve, 1e-7);
    });

    [Fact]
    public void Every_change_of_side_on_a_grid_is_on_a_branch_of_two_surfaces() => Property.Seeds.Check(cases: 3, assert: seed =>
    {
        // The second surface reaches past the first on all sides, so that each point of the first is above or below it.
        var random = new Random(seed);
        var first = Hills(random, 6);
        var second = Hills(random, 6)
            .Transform(Transform3.Scaling(2, 2, 0.5).Then(Transform3.Translation(new Vec3(-2.5, -2.5, 0))));
        var unknown = new SurfacePairCase(first, second) { Open = null, Loops = null };
        var result = unknown.Check();
        AssertFindsEveryChangeOfSide(first, Height, result, unknown.Tolerance);

        int loops = result.Curves.Count(curve => curve.IsClosed);
        var known = unknown with
        {
            Open = result.Curves.Count - loops,
            Loops = loops,
            Length = result.Curves.Sum(curve => curve.Length(1e-6)),
        };
        known.Disguised(random).Check();

        double Height(Point3 point)
        {
            var foot = second.ClosestPoint(point);
            return second.NormalAt(foot.U, foot.V).Dot(point - foot.Point);
        }
    });

    [Fact]
    public void Shapes_in_special_positions_agree_with_their_equations() => Property.Seeds.Check(cases: 25, assert: seed =>
    {
        var random = new Random(seed);
        LatticeShape.Draw(random).CheckWith(LatticeShape.Draw(random), random, 1e-6);
    });

    [Fact]
    public void A_circle_comes_back_exact_whatever_the_tolerance()
    {
        var result = ElementarySurfaces.Sphere(O, 5).Intersect(new Plane3(new Point3(1, 2, 2), new Vec3(1, 2, 2)), 0.01);
        Assert.True(Assert.Single(result.Curves).TryGetArc(out var circle) && circle.IsCircle);
        Assert.Equal(4, circle.Radius, 1e-12);
        Expect.Near(new Point3(1, 2, 2), circle.Center, 1e-12);
    }

    [Fact]
    public void A_branch_runs_along_the_product_of_the_normals_and_has_the_coordinates_of_the_plane()
    {
        var sphere = ElementarySurfaces.Sphere(new Point3(7, 8, 0), 1);
        var branch = Assert.Single(sphere.Intersect(new Plane3(new Point3(1, 2, 0.5), Vec3.UnitZ), 1e-8).Branches);
        var (point, onSphere) = (branch.Curve.PointAt(0.3), branch.OnSurface.PointAt(0.3));
        var along = sphere.NormalAt(onSphere.X, onSphere.Y).Cross(Vec3.UnitZ).Normalized();
        Expect.Near(along, branch.Curve.DerivativeAt(0.3).Normalized(), 1e-6);
        Expect.Near(point - new Vec3(1, 2, 0.5), branch.OnOther.PointAt(0.3), 1e-8);
    }

    [Fact]
    public void An_overlap_gives_its_ranges_and_whether_the_normals_agree()
    {
        var hills = Hills(new Random(1), 6);
        var other = hills.Trim(new(0.45, 1), new(0, 0.7)).SwapDirections();
        var overlap = Assert.Single(hills.Trim(new(0, 0.6), new(0.1, 1)).Intersect(other, 1e-6).Overlaps);
        Interval[] expected = [new(0.45, 0.6), new(0.1, 0.7), new(0.1, 0.7), new(0.45, 0.6)];
        Assert.All(expected.Zip([overlap.U, overlap.V, overlap.OtherU, overlap.OtherV]), ranges =>
        {
            Assert.Equal(ranges.First.Start, ranges.Second.Start, 1e-6);
            Assert.Equal(ranges.First.End, ranges.Second.End, 1e-6);
        });
        Assert.True(overlap.IsReversed);
    }

    [Fact]
    public void Bad_arguments_are_named()
    {
        var sphere = ElementarySurfaces.Sphere(new Point3(1e9, 0, 0), 1);
        Assert.Contains("tolerance", Assert.Throws<ArgumentOutOfRangeException>(() => sphere.Intersect(sphere, 0)).Message);
        Assert.Contains("doubles", Assert.Throws<ArgumentOutOfRangeException>(() => sphere.Intersect(Plane3.XY, 1e-9)).Message);
        Assert.Contains("normal", Assert.Throws<ArgumentException>(() => sphere.Intersect(new Plane3(O, Vec3.Zero), 1)).Message);
    }

    private static void AssertFindsEveryChangeOfSide(
        NurbsSurface surface, Func<Point3, double> height, SurfacePairIntersections result, double tolerance) =>
        Assert.All(
            LatticeShape.ChangesOfSide(surface, height),
            point => Assert.InRange(LatticeShape.DistanceTo(result, point), 0, tolerance));
}
