using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Batten.Formats.Tests;

public sealed class RhinoBodyTests
{
    private const double Pi = Math.PI;

    private static Brep Box => Brep.CreateFromBox(new BoundingBox(0, 0, 0, 1, 2, 3));

    [Theory]
    [InlineData("box", 6, SurfaceKind.Plane)]
    [InlineData("inside out", 6, SurfaceKind.Plane)]
    [InlineData("cylinder", 20 * Pi, SurfaceKind.Cylinder)]
    [InlineData("cone", 12 * Pi, SurfaceKind.Cone)]
    [InlineData("sphere", 32 * Pi / 3, SurfaceKind.Sphere)]
    [InlineData("bare sphere", 32 * Pi / 3, SurfaceKind.Sphere)]
    [InlineData("torus", 6 * Pi * Pi, SurfaceKind.Torus)]
    [InlineData("tube", 15 * Pi, SurfaceKind.Cylinder)]
    public void A_solid_has_its_volume_and_knows_its_surfaces(string shape, double volume, SurfaceKind kind)
    {
        using var file = new File3dm();
        var cylinder = new Cylinder(new Circle(Plane.WorldZX, 2), 5);
        _ = shape switch
        {
            "box" => file.Objects.AddBrep(Box),
            "inside out" => file.Objects.AddBrep(Flipped(Box)),
            "cylinder" => file.Objects.AddBrep(cylinder.ToBrep(true, true)),
            "cone" => file.Objects.AddBrep(new Cone(Plane.WorldYZ, 4, 3).ToBrep(true)),
            "sphere" => file.Objects.AddBrep(new Sphere(Point3d.Origin, 2).ToBrep()),
            "bare sphere" => file.Objects.AddSurface(new Sphere(Point3d.Origin, 2).ToRevSurface()),
            "torus" => file.Objects.AddBrep(new Torus(Plane.WorldXY, 3, 1).ToRevSurface().ToBrep()),
            _ => file.Objects.AddExtrusion(Extrusion.CreatePipeExtrusion(cylinder, 1, true, true)),
        };

        var drawing = file.Read();
        var body = Assert.Single(drawing.Bodies).Body;
        Assert.Empty(drawing.BodyWarnings);
        Assert.Equal(volume, body.Measure().Volume!.Value, 1e-7);
        Assert.Contains(body.Faces, face => face.Surface.Kind == kind);
        Assert.True(body.Tessellate(0.01).Mesh.IsClosed);

        static Brep Flipped(Brep brep)
        {
            brep.Flip();
            return brep;
        }
    }

    [Fact]
    public void The_parts_of_one_Brep_are_solids_or_voids()
    {
        using var file = new File3dm();
        var brep = Box;
        brep.Append(new Sphere(new Point3d(0.5, 1, 1), 0.25).ToBrep());
        brep.Append(new Sphere(new Point3d(9, 0, 0), 1).ToBrep());
        file.Objects.AddBrep(brep);
        double[] volumes = [.. file.Read().Bodies.Select(item => item.Body.Measure().Volume!.Value)];
        Assert.Equal([6 - Pi / 48, 4 * Pi / 3], volumes, (one, other) => Math.Abs(one - other) < 1e-8);
    }

    [Fact]
    public void Instances_share_a_body_and_hand_down_their_labels()
    {
        using var file = new File3dm();
        var block = file.Define("crate", Box);
        file.Objects.AddInstanceObject(
            new InstanceReferenceGeometry(block, Transform.Translation(9, 0, 0)), new() { Name = "first" });
        file.Place(block, Transform.Mirror(Plane.WorldXY));
        file.Place(block, Transform.Scale(Plane.WorldXY, 1, 1, 2));
        var bodies = file.Read().Bodies;
        Assert.Same(bodies[0].Body, bodies[1].Body);
        Assert.Equal("first", bodies[0].Name);
        Assert.Equal(["crate", "crate (2)", "crate (3)"], bodies.Select(item => Assert.Single(item.Path)));
        var measures = bodies.Select(item => item.Body.Measure().Transform(item.Placement)).ToList();
        Assert.Equal([6, 6, 12], measures.Select(measure => Math.Round(measure.Volume!.Value, 9)));
        Assert.InRange(measures[1].Centroid.DistanceTo(new(0.5, 1, -1.5)), 0, 1e-12);
    }

    [Fact]
    public void A_face_keeps_a_color_of_its_own()
    {
        using var file = new File3dm();
        var brep = Box;
        brep.Faces[2].PerFaceColor = System.Drawing.Color.FromArgb(1, 2, 3);
        var blue =
            new ObjectAttributes { ColorSource = ObjectColorSource.ColorFromObject, ObjectColor = System.Drawing.Color.Blue };
        file.Objects.AddBrep(brep, blue);
        var item = Assert.Single(file.Read().Bodies);
        Assert.Equal(new(0, 0, 255), item.Color);
        Assert.Equal([null, null, new DrawingColor(1, 2, 3), null, null, null], item.FaceColors);
    }

    [Fact]
    public void A_surface_that_was_written_comes_back()
    {
        var vase = DrawingFile.Read(Repository.Example("vase.json")).Surfaces[0] with { Layer = "glass", Color = new(1, 2, 3) };
        var back = Assert.Single(Models.Read(Models.Write(new Drawing([]) { Surfaces = [vase] })).FindUntrimmedSurfaces());
        Assert.Equal((vase.Name, vase.Layer, vase.Color), (back.Name, back.Layer, back.Color));
        Assert.InRange(back.Surface.PointAt(1.3, 0.4).DistanceTo(vase.Surface.PointAt(1.3, 0.4)), 0, 1e-12);
    }
}
