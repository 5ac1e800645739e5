namespace Batten.Formats.Tests.StepFiles;

/// <summary>Faulty topology, faces that are lost, and the place and the look of bodies in assemblies.</summary>
public class StepBodyTests
{
    private static readonly DrawingColor Red = new(255, 0, 0), Green = new(0, 255, 0), Blue = new(0, 0, 255);

    public static TheoryData<Flaw> Flaws => [.. Enum.GetValues<Flaw>()];

    [Theory]
    [MemberData(nameof(Flaws))]
    public void An_exporters_flaw_is_mended(Flaw flaw)
    {
        var step = new Part21();
        var body = Assert.Single(step.Read([step.Solid(step.Box(flaw))], strict: false).Bodies).Body;
        Assert.Equal((6, 12, true), (body.Faces.Count, body.Edges.Count, body.IsClosed));
        Expect.Near(6, body.Measure().Volume!.Value, 1e-12);
    }

    [Theory]
    [InlineData("BLENDED_EDGE_SURFACE('')", "This kind of surface is not supported")]
    [InlineData("OFFSET_SURFACE('',#9999,1.,.F.)", "'#9999', which the file does not define")]
    [InlineData("OFFSET_SURFACE('',#2,1.,.F.)", "refers to itself")]
    [InlineData("SPHERICAL_SURFACE('',#1,-1.)", "stands where an axis placement is needed")]
    [InlineData(null, "An edge lies 0.5 from the face's surface")]
    public void A_face_that_cannot_be_built_is_named_and_costs_no_curve(string? surface, string cause)
    {
        var step = new Part21();
        step.Point(0, 0);
        string[] faces = step.Box(firstSurface: surface is null ? step.PlaneAt(0.5) : step.Add($"{surface}"));
        var drawing = step.Read([step.Solid(faces)], strict: false);
        Assert.Equal((5, false), (drawing.Bodies[0].Body.Faces.Count, drawing.Bodies[0].Body.IsClosed));
        Assert.Collection(
            drawing.BodyWarnings,
            warning => Assert.Matches($"{faces[0]} ADVANCED_FACE: .*{cause}.* The face is left out", warning),
            warning => Assert.Contains("MANIFOLD_SOLID_BREP: The solid is open", warning));
        Assert.Empty(drawing.Warnings);

        // A strict reading fails only those who ask for the bodies.
        var strict = step.Read();
        Assert.Equal(12, strict.Curves.Count);
        Assert.Contains(cause, Assert.Throws<DrawingFileException>(() => strict.Bodies).Cause);
        List<string> told = [];
        Fuzzing.Samples.Write(strict, DrawingFormat.Json, told.Add);
        Assert.Equal(drawing.BodyWarnings, told);
    }

    [Fact]
    public void A_solid_of_another_kind_is_warned_of()
    {
        var step = new Part21();
        var drawing = step.Read(step.Add($"CSG_SOLID('',$)"));
        Assert.Contains("given by their boundaries", Assert.Throws<DrawingFileException>(() => drawing.Bodies).Cause);
    }

    [Fact]
    public void Instances_share_a_body_through_mirrors_and_units()
    {
        var step = new Part21();
        string part = step.Representation([step.Solid(step.Box())], step.Converted(25.4, step.Meters(".MILLI.")));
        string mirror = step.Add(
            $"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,{step.Direction(-Vec3.UnitX)},$,{step.Point(-5, 0)},$,$)");
        step.Define(step.Representation([step.Mapped(part, step.Frame(), step.Frame()), step.Mapped(part, step.Frame(), mirror)]),
            "pair");
        var bodies = step.Read().ConvertTo(LengthUnit.Centimeter).Bodies;
        Assert.Same(bodies[0].Body, bodies[1].Body);
        Assert.Equal([["pair", "pair"], ["pair", "pair (2)"]], bodies.Select(item => item.Path));
        foreach (var (item, x) in bodies.Zip([1.27, -0.5 - 1.27]))
        {
            var mass = item.Body.Transform(item.Placement).Measure();
            Expect.Near(6 * Math.Pow(2.54, 3), mass.Volume!.Value, 1e-10);
            Expect.Near(0, mass.Centroid.DistanceTo(new(x, 2.54, 3.81)), 1e-12);
        }
    }

    [Fact]
    public void One_occurrence_can_have_another_color_or_be_invisible()
    {
        var bodies = Part21.Open(PaintedAssembly(), strict: false).Bodies;
        Assert.Equal(["frame/block", "frame/block (2)", "frame/block (3)"], bodies.Select(item => string.Join('/', item.Path)));
        Assert.Equal(
            [("block", Red, false), ("block", Blue, false), ("block", Red, true)],
            bodies.Select(item => (item.Name, item.Color!.Value, item.IsHidden)));
        Assert.Equal([null, Green, null, null, null, null], bodies[0].FaceColors);
        Assert.Empty(bodies[1].FaceColors);
    }

    [Fact]
    public void Skipping_the_curves_gives_the_same_bodies()
    {
        var drawing = DrawingFile.Read(
            new MemoryStream(System.Text.Encoding.UTF8.GetBytes(PaintedAssembly())), new() { SkipsCurves = true });
        Assert.Equal(
            (0, new BodyTally(3, 0, 18), LengthUnit.Millimeter), (drawing.Curves.Count, drawing.BodyTally, drawing.Units));
        Assert.Equal(
            Part21.Open(PaintedAssembly()).Bodies.Select(BodySamples.Describe), drawing.Bodies.Select(BodySamples.Describe));
    }

    [Fact]
    public void Instances_without_end_fail_only_the_bodies_and_at_once()
    {
        var step = new Part21();
        string level = step.Representation([step.Ball(1)]), frame = step.Frame();
        for (int depth = 0; depth < 40; depth++)
            level = step.Representation([step.Mapped(level, frame, frame), step.Mapped(level, frame, frame)]);
        step.Define(level);
        var drawing = step.Read();
        Assert.Contains("limit of 1,000,000 bodies", Assert.Throws<DrawingFileException>(() => drawing.Bodies).Cause);
    }

    /// <summary>A red box with a green face, placed three times: as it is, in blue, and invisible.</summary>
    internal static string PaintedAssembly()
    {
        var step = new Part21();
        string[] faces = step.Box();
        string solid = step.Solid(faces), origin = step.Frame();
        string plain = step.Add($"STYLED_ITEM('',{step.Paint("red")},{solid})");
        step.Add($"OVER_RIDING_STYLED_ITEM('',{step.Paint("green")},{faces[1]},{plain})");
        var (frame, block) =
            (step.Define(step.Representation([origin]), "frame"), step.Define(step.Representation([solid]), "block"));
        step.Use(frame, block, origin, origin);
        Override("blue", 5);
        step.Add($"INVISIBILITY(({Override("red", 10)}))");
        return step.Text;

        string Override(string color, double x)
        {
            string place = step.Frame(new(x, 0, 0)), relationship = step.Ahead(1);
            step.Use(frame, block, origin, place);
            return step.Add(
                $"CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',{step.Paint(color)},{solid},{plain},({relationship}))");
        }
    }
}
