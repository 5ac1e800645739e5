namespace Batten.Tests;

public class SewingTests
{
    public static TheoryData<string> Names => [.. TestBodies.Known.Keys.Except(["NURBS cap (1, 0, 0) 0"])];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_solid_that_is_taken_apart_and_shaken_is_sewn_again(string name)
    {
        var (make, area, volume) = TestBodies.Known[name];
        var random = new Random(7);
        foreach (double gap in new[] { 0, 1e-4 })
        {
            var faces = make().Faces.Select(face => Loosen(face, random, gap)).ToArray();
            random.Shuffle(faces);
            var sewn = Assert.Single(faces.Sew());
            Assert.Equal(volume, sewn.Body.Measure().Volume!.Value, (1e-7 + 10 * gap) * area);
            Assert.Equal(sewn.Sources.Select(index => faces[index].Surface), sewn.Body.Faces.Select(face => face.Surface));
        }
    }

    [Fact]
    public void Circles_that_start_at_different_places_are_one_edge()
    {
        var wall = ElementarySurfaces.Cylinder(Point3.Origin, new(0, 0, 5), 2).ToFace();
        var bottom = TestBodies.Level(0, 1).TrimTo([[Conics.Arc(Point3.Origin, 2, 1, Math.Tau)]], 1e-9);
        var top = TestBodies.Level(5, 1).TrimTo([Conics.Arc(new(0, 0, 5), 2, 2, Math.Tau).Split(0.45)], 1e-9);
        Assert.Equal(20 * Math.PI, Assert.Single(new[] { wall, bottom, top }.Sew(1e-6)).Body.Measure().Volume!.Value, 1e-7);
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(1, 2, 0)]
    [InlineData(1, 2, 3)]
    [InlineData(1, 0.5, 0)]
    [InlineData(0, 0, 0)]
    public void Solids_that_touch_stay_apart(double x, double y, double z)
    {
        var box = TestBodies.Box(1, 2, 3);
        var random = new Random(3);
        for (int round = 0; round < 10; round++)
        {
            var both = box.Faces.Concat(box.Transform(Transform3.Translation(new(x, y, z))).Faces);
            var faces = both.Select(face => Loosen(face, random, 0, splits: false)).ToArray();
            if (round > 0 && x > 0)
                random.Shuffle(faces);
            var sewn = faces.Sew();
            Assert.Equal([6, 6], sewn.Select(solid => Math.Round(solid.Body.Measure().Volume ?? 0, 9)));
        }
    }

    [Fact]
    public void A_gap_wider_than_the_tolerance_stays_open()
    {
        var box = TestBodies.Box(1, 2, 3);
        var lid = new Body([box.Faces[1]]).Transform(Transform3.Translation(new(0, 0, 0.003))).Faces[0];
        BodyFace[] faces = [lid, .. box.Faces.Where(face => face != box.Faces[1])];
        Assert.Equal([1, 5], faces.Sew(0.002).Select(sewn => sewn.Body.Faces.Count));
        Assert.Equal(0.003, Assert.Single(faces.Sew(0.004)).WidestGap, 1e-12);
        Assert.True(Assert.Single(faces.Sew()).Body.IsClosed);
    }

    [Fact]
    public void A_corner_that_one_face_cuts_off_is_closed()
    {
        var box = TestBodies.Box(1, 2, 3);
        Point3[] corners = [new(1e-4, 0, 0), new(1, 0, 0), new(1, 2, 0), new(0, 2, 0), new(0, 1e-4, 0), new(1e-4, 0, 0)];
        var floor = TestBodies.Level(0, 1).TrimTo([Lines.Polyline(corners).SplitIntoBeziers()], 1e-9);
        var solid = Assert.Single(box.Faces.Skip(1).Append(floor).Sew()).Body;
        Assert.Equal(12, solid.Edges.Count);
        Assert.Equal(6, solid.Measure().Volume!.Value, 1e-3);
    }

    [Fact]
    public void A_shell_in_the_material_is_a_void_and_one_in_a_void_is_a_solid()
    {
        double[] radii = [1, 4, 5, 2, 4, 3];
        var volumes = radii.SelectMany(radius => TestBodies.Sphere(radius).Faces).Sew()
            .Select(sewn => Math.Round(sewn.Body.Measure().Volume!.Value / (4 * Math.PI / 3), 6));
        Assert.Equal([125 - 64, 8 - 1, 64 - 27], volumes);

        var pin = TestBodies.Cylinder(0.2, 2).Transform(Transform3.Translation(new(0.5, 1, 2)));
        Assert.Equal(2, TestBodies.Box(1, 2, 3).Faces.Concat(pin.Faces).Sew().Count);
    }

    [Fact]
    public void Solids_that_touch_stay_apart_though_their_own_gaps_are_wider()
    {
        // The lower box's lid is exact, and so are two walls of the upper box, which stand on it.
        var random = new Random(5);
        var box = TestBodies.Box(1, 2, 3);
        var faces = box.Faces.Concat(box.Transform(Transform3.Translation(new(0, 0, 3))).Faces)
            .Select((face, i) => Loosen(face, random, i is 1 or 8 or 9 ? 0 : 1e-4, splits: false));
        Assert.Equal([6, 6], faces.Sew().Select(solid => Math.Round(solid.Body.Measure().Volume ?? 0, 2)));
    }

    [Fact]
    public void A_sliver_is_a_face_like_any_other()
    {
        var box = TestBodies.Box(1, 2, 3);
        var floors = new[] { (0.0, 1.0), (1, 1 + 1e-6), (1 + 1e-6, 2) }
            .Select(y => TestBodies.Level(0, 1).TrimTo([[FaceMakingTests.Rectangle(0, y.Item1, 1, y.Item2)]], 1e-3));
        Assert.Equal(6, Assert.Single(box.Faces.Skip(1).Concat(floors).Sew()).Body.Measure().Volume!.Value, 1e-5);
    }

    [Fact]
    public void A_face_and_its_copy_are_no_solid()
    {
        var square = ElementarySurfaces.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY);
        BodyFace[] twice = [square.ToFace(), square.ToFace().Reverse()];
        Assert.Equal([false, false], twice.Sew().Select(sewn => sewn.Body.IsClosed));
    }

    /// <summary>A face with edges of its own, which are cut at random places and moved by up to a gap.</summary>
    private static BodyFace Loosen(BodyFace face, Random random, double gap, bool splits = true)
    {
        var shift = Transform3.Translation(gap / 2 * new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()));
        var loose = face.Surface.TrimTo(face.Loops.Select(loop => loop.Edges.SelectMany(Pieces)), 1e-9, face.IsReversed);
        return random.Next(2) == 0 ? loose : loose.Reverse();

        IEnumerable<NurbsCurve> Pieces(OrientedEdge use)
        {
            var curve = (use.IsReversed ? use.Edge.Curve.Reverse() : use.Edge.Curve).Transform(shift);
            int cuts = splits ? random.Next(3) : 0;
            return curve.Split([.. Enumerable.Range(0, cuts).Select(_ => curve.Domain.At(random.NextDouble()))]);
        }
    }
}
