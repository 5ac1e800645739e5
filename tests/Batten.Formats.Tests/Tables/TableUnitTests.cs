using System.Text;

namespace Batten.Formats.Tests.Tables;

public class TableUnitTests
{
    private static readonly Point3[] InMillimeters = [new(0, 12.7, 0), new(25.4, -50.8, 0), new(127, 254, 0)];

    [Theory]
    [InlineData("0mm\t12.7mm\t0mm\r\n25.4mm\t-50.8mm\t0mm\r\n127mm\t254mm\t0mm\r\n")]
    [InlineData("0mm 0.5in\n1in -2in\n12.7cm 0.254m\n")]
    [InlineData("0 mm;12,7 mm\n25,4 mm;-50,8 mm\n127\u00a0mm;2,54e2 mm\n")]
    [InlineData("0,12.7mm,0\n25.4mm,-2\",0\n5\",\"10\"\"\",0\n")]
    [InlineData("0 mm 0.5 in\n1 in -50.8 mm\n127 mm 254 mm\n")]
    [InlineData("x,y,unit\n0,12.7,mm\n1,-2,in\n12.7,25.4,cm\n")]
    [InlineData("x (mm),y (mm)\n0,0.5in\n25.4,-50.8\n127,254\n")]
    [InlineData("1,0mm,12.7mm\n2,25.4mm,-50.8mm\n3,127mm,254mm\n")]
    [InlineData("id,x,y\n-,mm,mm\n1,0,12.7\n2,25.4,-50.8\n3,127,254\n")]
    [InlineData("-,mm,mm,-\nA,0,12.7,ok\nB,25.4,-50.8,ok\nC,127,254,ok\n")]
    [InlineData("id x y\n[\u2013] [mm] [in]\n1 0 0.5\n2 25.4 -2\n3 127 10\n")]
    [InlineData("x y\n--- ---\nmm mm\n=== ===\n0 12.7\n25.4 -50.8\n127 254\n")]
    [InlineData("| x (mm) | y (mm) |\n|---|---:|\n| 0 | 12.7 |\n| 25.4 | -50.8 |\n| 127 | 254 |\n")]
    public void Units_in_cells_and_rows_give_the_true_size(string text)
    {
        var table = Read(text);
        Assert.Equal(LengthUnit.Millimeter, table.Units);
        Assert.Equal(InMillimeters, table.Points.ToArray(), (one, other) => one.DistanceTo(other) < 1e-12);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("1mm,2mm\n3mm,4\n", "The y of point 2 names no unit", 4)]
    [InlineData("5m,1.5,2.5\n10m,3.5,4.5\n", "'10m' is taken for a label", 4.5)]
    public void What_is_assumed_is_told(string text, string words, double lastY)
    {
        var table = Read(text);
        Assert.Contains(words, Assert.Single(table.Warnings), StringComparison.Ordinal);
        Assert.Equal(lastY, table.Points[^1].Y);
    }

    [Theory]
    [InlineData("1mm,2in\n3mm,4mm\n5mm,6\n", "The y of point 3 names no unit, and others are in mm and in")]
    [InlineData("1mm,2mm\n3mm,4mm\n5mm,6kg\n", "'6kg' is not a finite number")]
    [InlineData("x,y\n1,2\n-,-\n3,4\n5,6\n", "'-' is not a finite number")]
    public void What_cannot_be_known_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<DrawingFileException>(() => Read(text)).Cause, StringComparison.Ordinal);

    private static PointTable Read(string text) => PointTable.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
