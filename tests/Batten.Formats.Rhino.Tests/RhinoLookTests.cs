using System.Drawing;
using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Batten.Formats.Tests;

public class RhinoLookTests
{
    [Fact]
    public void Color_comes_from_the_object_its_layer_or_its_instance()
    {
        using var file = new File3dm();
        file.AllLayers.Add(new Layer { Name = "plain", Color = Color.Black });
        file.AllLayers.Add(new Layer { Name = "cut", Color = Color.Red });
        var blue = new ObjectAttributes { ColorSource = ObjectColorSource.ColorFromObject, ObjectColor = Color.Blue };
        var byParent = new ObjectAttributes { ColorSource = ObjectColorSource.ColorFromParent };
        file.AllInstanceDefinitions.Add(
            "part", "", Point3d.Origin, [Models.UnitLine(), Models.UnitLine(), Models.UnitLine()], [blue, byParent, new()]);
        var instance = new InstanceReferenceGeometry(file.AllInstanceDefinitions.FindName("part").Id, Transform.Identity);
        file.Objects.AddInstanceObject(instance, new ObjectAttributes { LayerIndex = 1 });

        Assert.Equal(["#0000ff", "#ff0000", null], file.Read().Curves.Select(item => item.Color?.ToString()));
    }

    [Fact]
    public void A_layer_gives_its_line_type_and_hides_the_layers_within_it()
    {
        using var file = new File3dm();
        file.Settings.ModelUnitSystem = Rhino.UnitSystem.Centimeters;
        var dashes = new Linetype { Name = "Fold" };
        dashes.AppendSegment(5, isSolid: true);
        dashes.AppendSegment(2.5, isSolid: false);
        file.AllLinetypes.Add(dashes);
        var off = new Layer { Name = "off", IsVisible = false, Id = Guid.NewGuid() };
        file.AllLayers.Add(new Layer { Name = "on", LinetypeIndex = 0 });
        file.AllLayers.Add(off);
        file.AllLayers.Add(new Layer { Name = "inner", ParentLayerId = off.Id });
        file.Objects.AddCurve(Models.UnitLine(), new ObjectAttributes { LayerIndex = 0 });
        file.Objects.AddCurve(Models.UnitLine(), new ObjectAttributes { LayerIndex = 0, Mode = ObjectMode.Hidden });
        file.Objects.AddCurve(Models.UnitLine(), new ObjectAttributes { LayerIndex = 2 });

        var curves = file.Read().Curves;
        Assert.Equal([false, true, true], curves.Select(item => item.IsHidden));
        Assert.Equal(new LineType("Fold", [0.5, 0.25]), curves[0].LineType);
    }

    [Fact]
    public void The_edges_of_extrusions_follow_all_other_curves()
    {
        using var file = new File3dm();
        var profile = new PolylineCurve([new(0, 0, 0), new(3, 0, 0), new(3, 4, 0), new(0, 4, 0), new Point3d(0, 0, 0)]);
        file.Place(file.Define("box", Extrusion.Create(profile, 5, cap: true), Models.UnitLine()), Transform.Scale(default, 2));
        file.Place(Guid.NewGuid(), Transform.Identity);
        file.Objects.AddCurve(Models.UnitLine());

        var drawing = file.Read();
        double[] lengths = [.. drawing.Curves.Select(item => Math.Round(item.Curve.Length(), 9))];
        Assert.Equal([2, 1], lengths[..2]);
        Assert.Equal([6, 6, 6, 6, 8, 8, 8, 8, 10, 10, 10, 10], lengths[2..].Order());
        Assert.Contains("is not defined", Assert.Single(drawing.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mm", 1e-3)]
    [InlineData("in", 1e-4)]
    [InlineData("m", 1e-6)]
    [InlineData("um", 1e-3)]
    public void The_tolerance_suits_the_unit(string unit, double tolerance)
    {
        using var file = File3dm.FromByteArray(Models.Write(Models.DrawingOf() with { Units = LengthUnit.Parse(unit) }));
        Assert.Equal(tolerance, file.Settings.ModelAbsoluteTolerance);
    }
}
