using Rhino.FileIO;

namespace Batten.Formats.Tests;

public sealed class RhinoSurfaceTests
{
    [Theory]
    [InlineData("pole and seam", 1)]
    [InlineData("unclamped", 1)]
    [InlineData("periodic", 1)]
    [InlineData("discontinuous", 2)]
    public void Rhino_finds_the_same_points_and_labels(string kind, int parts)
    {
        var surface = kind switch
        {
            "unclamped" => Wavy([0, 1, 2, 3, 4, 5, 7, 8, 9], 6),
            "periodic" => Wavy([0, 1, 2, 3, 4, 5, 6, 7, 8], 4),
            "discontinuous" => Wavy([0, 0, 0, 1, 1, 1, 2, 2, 2], 6),
            _ => DrawingFile.Read(Repository.Example("vase.json")).Surfaces[0].Surface,
        };
        var item = new DrawingSurface(surface) { Name = "hull", Layer = "skin", Color = new(200, 100, 0) };
        using var stream = new MemoryStream();
        DrawingFile.Write(
            new Drawing([]) { Surfaces = [item], Units = LengthUnit.Inch }, stream, new() { Format = RhinoFormat.Instance });

        using var file = File3dm.FromByteArray(stream.ToArray());
        Assert.Equal(Rhino.UnitSystem.Inches, file.Settings.ModelUnitSystem);
        Assert.Equal(parts, file.Objects.Count);
        double covered = 0;
        foreach (var found in file.Objects)
        {
            var layer = file.AllLayers.FindIndex(found.Attributes.LayerIndex);
            Assert.Equal(("hull", "skin", 0xC86400), (found.Name, layer.Name, layer.Color.ToArgb() & 0xFFFFFF));
            var face = Assert.IsType<Rhino.Geometry.NurbsSurface>(found.Geometry);
            Assert.True(face.ToBrep().IsValid);
            covered += face.Domain(0).Length * face.Domain(1).Length;
            for (int k = 0; k < 49; k++)
            {
                double u = face.Domain(0).ParameterAt(k % 7 / 7.0), v = face.Domain(1).ParameterAt(k / 48.0);
                var point = face.PointAt(u, v);
                Expect.Near(0, surface.PointAt(u, v).DistanceTo(new(point.X, point.Y, point.Z)), 1e-12);
            }
        }

        Assert.Equal(surface.DomainU.Length * surface.DomainV.Length, covered);
    }

    // Six rows of three points, which repeat after a period.
    private static NurbsSurface Wavy(double[] knotsU, int period)
    {
        var cells = Enumerable.Range(0, 18).Select(k => (I: k / 3 % period, J: k % 3)).ToList();
        return new(
            2, 1, knotsU, [0, 1, 2, 4, 5],
            [.. cells.Select(cell => new Point3(9 * Math.Cos(cell.I), 7 * Math.Sin(cell.I), 3 * cell.J))],
            [.. cells.Select(cell => 1.0 + (cell.I + cell.J) % 3)]);
    }
}
