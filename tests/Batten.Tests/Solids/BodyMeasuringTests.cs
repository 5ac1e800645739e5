namespace Batten.Tests;

public class BodyMeasuringTests
{
    private static readonly Transform3 Skewed = new(new(2, 0.3, 0), new(0, -1, 0.2), new(0.1, 0, 0.5), new(5, 6, 7));

    private static readonly Transform3 Mirrored =
        Transform3.Scaling(-3, 3, 3).Then(Transform3.Rotation(new(1, 2, 3), 1)).Then(Transform3.Translation(new(1e4, -2e4, 5)));

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Area_and_volume_match_their_closed_forms(string name)
    {
        var (make, area, volume) = TestBodies.Known[name];
        var measured = make().Measure();
        Assert.Equal(area, measured.Area, 1e-8 * area);
        Assert.Equal(volume, measured.Volume!.Value, 1e-8 * area);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void An_affine_map_scales_the_volume_and_carries_the_centroid(string name)
    {
        var body = TestBodies.Known[name].Make();
        MassProperties before = body.Measure(), after = body.Transform(Skewed).Measure();
        Assert.Equal(Math.Abs(Skewed.Determinant()) * before.Volume!.Value, after.Volume!.Value, 1e-7 * before.Area);
        Assert.InRange(after.Centroid.DistanceTo(Skewed.Apply(before.Centroid)), 0, 1e-6);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Placing_the_properties_equals_measuring_the_placed_body(string name)
    {
        var body = TestBodies.Known[name].Make();
        MassProperties placed = body.Measure().Transform(Mirrored), measured = body.Transform(Mirrored).Measure();
        Assert.Equal(placed.Volume!.Value, measured.Volume!.Value, 1e-7 * placed.Area);
        foreach (var axis in new Vec3[] { new(1, 0, 0), new(1, 2, 0), new(-1, 1, 3) })
            Assert.Equal(1, measured.Inertia.About(axis) / placed.Inertia.About(axis), 1e-6);
    }

    [Fact]
    public void Centroid_and_inertia_match_their_closed_forms()
    {
        var cone = TestBodies.Cone(3, 4).Measure();
        Assert.InRange(cone.Centroid.DistanceTo(new(0, 0, 3)), 0, 1e-10);
        Assert.Equal(0.3 * 12 * Math.PI * 9, cone.Inertia.ZZ, 1e-8);
        Assert.Equal(12 * Math.PI * (3.0 / 20 * 9 + 3.0 / 80 * 16), cone.Inertia.XX, 1e-8);

        var box = TestBodies.Box(1, 2, 3).Transform(Transform3.Rotation(Vec3.UnitZ, Math.PI / 4)).Measure();
        Assert.Equal((6.5 - 5) / 2, box.Inertia.XY, 1e-12);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(3e-5)]
    [InlineData(1e-3)]
    public void An_edge_that_just_misses_a_pole_loses_no_area(double miss)
    {
        var rim = TestBodies.Closed(Conics.Circle(new(miss, 0, 0), Math.Sqrt(4 - miss * miss), Vec3.UnitX));
        var face = new BodyFace(new(ElementarySurfaces.Sphere(Point3.Origin, 2)), [TestBodies.Loop(rim)]);
        Assert.Equal(4 * Math.PI * (2 - miss), face.Area(), 1e-5);
    }

    [Fact]
    public void Each_lump_of_one_shell_faces_outward_but_one_inside_another_stays_a_cavity()
    {
        var apart = TestBodies.Box(1, 1, 1).Transform(Transform3.Translation(new(5, 0, 0)));
        var within = TestBodies.Box(1, 1, 1).Transform(Transform3.Translation(new(0.5, 0.5, 0.5)));
        var faces = TestBodies.Box(2, 2, 2).Faces.Concat(apart.Faces.Concat(within.Faces).Select(face => face.Reverse()));
        Assert.Equal(8 + 1 - 1, new Body(faces).Measure().Volume!.Value, 1e-12);
    }

    [Fact]
    public void An_open_body_has_the_centroid_of_its_area_and_no_volume()
    {
        var dome = new Body(TestBodies.Cap(FaceSurface.Sphere(Point3.Origin, 2), 2, Vec3.UnitZ, 0).Faces.Take(1)).Measure();
        Assert.Null(dome.Volume);
        Assert.Equal(8 * Math.PI, dome.Area, 1e-9);
        Assert.InRange(dome.Centroid.DistanceTo(new(0, 0, 1)), 0, 1e-10);
    }

    [Theory]
    [MemberData(nameof(TestBodies.Names), MemberType = typeof(TestBodies))]
    public void Faces_that_are_given_the_wrong_way_round_are_turned(string name)
    {
        var (make, area, volume) = TestBodies.Known[name];
        var shells = make().Shells.Select(shell => shell.Faces.Select((face, i) => i % 3 == 1 ? face : face.Reverse())).ToList();
        Assert.Equal(volume, new Body(shells[0], shells.Skip(1)).Measure().Volume!.Value, 1e-8 * area);
    }
}
