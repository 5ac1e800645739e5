using System.Text;

namespace Batten.Formats.Tests.Tables;

public class PointTableTests
{
    private static readonly Point3[] Clean = [new(1.5, -2.25, 0), new(1234.5, 4, 0), new(0.125, 7, 0)];

    [Theory]
    [InlineData("1.5,-2.25\n1234.5,4\n0.125,7")]
    [InlineData("1,5;-2,25\r\n1234,5;4\r\n0,125;7\r\n;\r\n;\r\n")]
    [InlineData("1,5 -2,25\r1234,5 4\r0,125 7\r\u001a")]
    [InlineData("1,5\t-2,25\n1.234,5\t4\n0,125\t7\n")]
    [InlineData("1,5;\u22122,25\n1\u00a0234,5;4\n0,125;7\n")]
    [InlineData("   1.5   -2.25  # start\n\n1.2345D+03 \t 4\n  .125 +7.\n")]
    [InlineData("1.5\t\t-2.25\n1234.5\t4\n0.125\t\t7\n")]
    [InlineData("1.5, -2.25,\n1234.5, 4,\n0.125, 7,\n")]
    [InlineData("\"1,5\",\"-2,25\"\n\"1234,5\",\"4\"\n\"0,125\",\"7\"\n")]
    [InlineData("X,Y\n1.5,-2.25\n\"1,234.5\",4\n0.125,7\n")]
    [InlineData("sep=|\nY|X\n-2.25|1.5\n4|1234.5\n7|0.125\n")]
    [InlineData("Scan of part 12,,\nOrigin,0\n\nNorthing,Easting,Remark\n-2.25,1.5,\n4,1234.5,1\" hole\n7,0.125,2\" hole\n")]
    [InlineData("# exported, \"today\n# y x\n-2.25 1.5\n4 1234.5\n// halfway\n7 0.125\n")]
    [InlineData("#,PosY,PosX\n1,-2.25,1.5\n2,4,1234.5\n3,7,0.125\n")]
    [InlineData(",x,y\n0,1.5,-2.25\n1,1234.5,4\n2,0.125,7\n")]
    [InlineData("y x\n-2.25,1.5\n4,1234.5\n7,0.125\n")]
    [InlineData("y, x\n-2.25 1.5\n4 1234.5\n7 0.125\n")]
    [InlineData("Y (mm)  X (mm)\n-2.25 1.5\n4 1234.5\n7 0.125\n")]
    [InlineData("x;y\n[mm];[mm]\n1,5;-2,25\n1234,5;4\n0,125;7\n")]
    [InlineData("3\n1.5 -2.25\n1234.5 4\n0.125 7\n")]
    [InlineData("Pt 1\t1.5\t-2.25\nPt 2\t1234.5\t4\nPt 3\t0.125\t7\n")]
    [InlineData("#1,1.5,-2.25\n#2,1234.5,4\n#3,0.125,7\n")]
    [InlineData("1.5\t-2.25\n\u00a0\t\u00a0\n1234.5\t4\n\u00a0\n0.125\t7\n")]
    [InlineData("My points\n\n,1.5,-2.25\n,1234.5,4\n,0.125,7\n")]
    public void A_table_as_people_save_it_gives_the_clean_points_without_a_word(string text)
    {
        var table = Read(text);
        Assert.Equal(Clean, table.Points.ToArray());
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Any_encoding_gives_the_same_labels_and_unit(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes =
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Name;x [µm];y [µm]\n\"Süd; \"\"a\"\"\";1;2\n")];
        var table = PointTable.Read(new MemoryStream(bytes));
        Assert.Equal(["Süd; \"a\""], table.Labels!);
        Assert.Equal((new Point3(1, 2, 0), LengthUnit.Micrometer), (table.Points[0], table.Units));
        Assert.Equal(name == "latin1", table.Warnings.Any(warning => warning.Contains("--encoding")));
    }

    [Theory]
    [InlineData("1,234\n5,678", 5, 678, 0)]
    [InlineData("1.234,5.678", 1.234, 5.678, 0)]
    [InlineData("0,5\n1,6\n2,8", 2, 8, 0)]
    [InlineData("1,5.5\n2,6.5\n3,8.5", 3, 8.5, 0)]
    [InlineData("1,5.5,0\n2,6.5,0\n3,8.5,0", 3, 8.5, 0)]
    [InlineData("x,y,z\n1,5.5,1\n2,6.5,2\n3,8.5,4", 3, 8.5, 4)]
    [InlineData("N,E,H\n1,2,3", 2, 1, 3)]
    [InlineData("E,N,y\n1,2,a", 1, 2, 0)]
    [InlineData("x y z\nm m mm\n1 2 3", 1, 2, 0.003)]
    [InlineData("n,x,y,normal z,z\n1,2,3,4,5", 2, 3, 5)]
    [InlineData("x (m),y (m),z (mm)\n1,2,3", 1, 2, 0.003)]
    [InlineData("x\ty\n1,234.5\t1\n2,345\t2", 2345, 2, 0)]
    [InlineData("0,5;1\n2,345;2", 2.345, 2, 0)]
    public void What_the_table_itself_settles_is_read_without_a_word(string text, double x, double y, double z)
    {
        var table = Read(text);
        Assert.Equal(new Point3(x, y, z), table.Points[^1]);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("0,5.5,1\n1,6.5,2\n2,8.5,4", 2, "line 1", "--columns 2,3")]
    [InlineData("1,5,1,1\n2,6,2,1\n3,8,4,1", 8, "line 1", "index")]
    [InlineData("101,5.5,1\n102,6.5,2\n105,8.5,4", 105, "line 1", "--columns 2,3")]
    [InlineData("1,5.5,1\n2,6.5,2", 2, "line 1", "--columns 2,3")]
    [InlineData("1,234;5,678", 1.234, "line 1", "--decimal")]
    [InlineData("x,y,depth\n1,2,3.5", 1, "line 1", "--columns 1,2,3")]
    [InlineData("station,level\n1,2", 1, "line 1", "'station', 'level'")]
    [InlineData("1.5,2\n#3.5,4\n5.5,6", 5.5, "line 2", "comment")]
    [InlineData("Profile 12\n1.5 2\n5.5 6", 5.5, "line 1", "title")]
    [InlineData("\"a,1,2\nb\",3,4\nc,5,6", 5, "line 1", "join")]
    public void What_is_assumed_or_left_out_is_told(string text, double lastX, string place, string words)
    {
        var table = Read(text);
        Assert.Equal(lastX, table.Points[^1].X);
        Assert.StartsWith(place + ":", Assert.Single(table.Warnings));
        Assert.Contains(words, table.Warnings[0]);
    }

    [Theory]
    [InlineData("1,5.5,1\n2,6.5,2\n3,8.5,4", 1, "--columns 2,3")]
    [InlineData("1,5.5,1\n2,6.5,2\n4,8.5,4\n5,9,1", 1, "--columns 2,3")]
    [InlineData("1,5,2,5\n3,5,4,5", 1, "semicolons")]
    [InlineData("x,y\n1,5,2,5\n3,5,4,5", 3, "header on line 1")]
    [InlineData("x,y\n1,2\n3,5,4\n5,6\n7,8\n9,9", 3, "3 cells")]
    [InlineData("1,234\t5\n2,345\t6", 1, "--decimal")]
    [InlineData("1.5;2\n1,234;6", 2, "--decimal")]
    [InlineData("1.5;2\n1,5;6", 2, "decimal comma")]
    [InlineData("1.O,2\n3,4\n5,6", 1, "--skip 1")]
    [InlineData("abc,2\n3,4\n5,6", 1, "--skip 1")]
    [InlineData("#N/A,#N/A\n3,4\n5,6", 1, "--skip 1")]
    [InlineData("abc 2.5\n3 4\n5 6", 1, "--skip 1")]
    [InlineData("1.5 2.5\n3,4\n5,6\n7,8", 1, "--skip 1")]
    [InlineData("1,2\n3,4,1\n5,6,1\n7,8,1", 1, "--skip 1")]
    [InlineData("7\n3,4\n5,6", 1, "number of points")]
    [InlineData("x,y\nabc,def\n3,4\n5,6", 2, "'abc'")]
    [InlineData("1,2\nx,y\n3,4\n5,6", 1, "above the header")]
    [InlineData("x,y\n1,2\n3,1e999", 3, "finite")]
    [InlineData("x,y,z\n1,2,\n3,4,5", 2, "no z")]
    [InlineData("i x y w\n1 2 3 4\n2 3 4\n3 4 5 6\n4 4 5 6", 3, "3 cells")]
    [InlineData("x,z\n1,2", 1, "--columns 1,2")]
    [InlineData("N,X,Z\n1,5,2\n2,6,3", 1, "--columns 2,3")]
    [InlineData("x y z\nall in mm\n1 2 3", 2, "'all'")]
    [InlineData("id x y z\nm m mm\na 1 2 3", 2, "'m'")]
    [InlineData("x1,y1,x2,y2\n1,2,3,4", 1, "more than one")]
    [InlineData("1,2,3kg\n4,5,6kg", 2, "'6kg'")]
    [InlineData("a,1,2\nb,3,4\nTotal,4,6", 3, "sums up")]
    [InlineData("1,2\n3,4\nEND", 3, "'END'")]
    [InlineData("x,y\n", 1, "no points")]
    [InlineData("FOIL\n3. 4.\n0 0\n.5 .1\n1 0\n0 0\n.5 -.1\n1 0", 2, "3 and 3")]
    public void What_is_faulty_or_ambiguous_is_refused_with_its_line(string text, int line, string words)
    {
        var error = Assert.Throws<DrawingFileException>(() => Read(text));
        Assert.Contains(words, error.Cause);
        Assert.Equal($"line {line}", error.Place);
    }

    [Theory]
    [InlineData("Coordinates in mm\n1.5 2.5\n3.5 4.5")]
    [InlineData("Coordinates in mm\n1.5 2.5 7\n3.5 4.5 0")]
    [InlineData("(in mm)\n1.5 2.5\n3.5 4.5")]
    [InlineData("Points in space\nA 1.5 2.5\nB 3.5 4.5")]
    [InlineData("l,m\n1.5,2.5\n3.5,4.5")]
    public void A_word_that_could_be_a_unit_does_not_make_a_row_of_units(string text)
    {
        var table = Read(text, new() { Units = LengthUnit.Millimeter });
        Assert.Equal(new Point3(3.5, 4.5, 0), table.Points[^1]);
    }

    [Fact]
    public void A_coordinate_that_borrows_its_unit_from_another_is_told() =>
        Assert.Contains("Column 3 names no unit", Assert.Single(Read("x (m),y (m),z (0.1 mm)\n1,2,3").Warnings));

    [Fact]
    public void A_first_row_that_is_taken_for_a_title_is_told_when_columns_are_chosen_too()
    {
        var table = Read("Start point 1.5 2.5\nA 3 4\nB 5 6", new() { Columns = ["2", "3"] });
        Assert.Contains("taken for a title", Assert.Single(table.Warnings));
    }

    [Fact]
    public void Options_settle_what_is_ambiguous()
    {
        const string Indexed = "1,5.5,1\n2,6.5,2\n3,8.5,4", Grouped = "1,234\t5";
        Assert.Equal(new(8.5, 4, 0), Read(Indexed, new() { Columns = ["2", "3"] }).Points[^1]);
        Assert.Equal(["1", "2", "3"], Read(Indexed, new() { Columns = ["2", "3"] }).Labels!);
        Assert.Equal(new(3, 8.5, 4), Read(Indexed, new() { Columns = ["1", "2", "3"] }).Points[^1]);
        Assert.Equal(1234, Read(Grouped, new() { DecimalMark = '.' }).Points[0].X);
        Assert.Equal(1.234, Read(Grouped, new() { DecimalMark = ',' }).Points[0].X);
        Assert.Equal(new(3, 4, 0), Read("1.O,2\n3,4", new() { SkipLines = 1 }).Points[0]);
        Assert.Equal(new(30, 10, 0),
            Read("u (cm),v,w (cm)\n1,2,3", new() { Columns = ["W", "u"], Units = LengthUnit.Millimeter }).Points[0]);
    }

    [Theory]
    [InlineData("NACA 0012\n 1.0 0.0\n 0.5 0.1\n 0.0 0.0\n 0.5 -0.1\n 1.0 0.0\n")]
    [InlineData("20-32C AIRFOIL\n  3.  3.\n\n 0.0 0.0\n 0.5 0.1\n 1.0 0.0\n\n 0.0 0.0\n 0.5 -.1\n 1.0 0.0\n")]
    public void Both_airfoil_layouts_run_round_the_section(string text)
    {
        var table = Read(text);
        Assert.Equal([new(1, 0, 0), new(0.5, 0.1, 0), new(0, 0, 0), new(0.5, -0.1, 0), new Point3(1, 0, 0)],
            table.Points.ToArray());
        Assert.Empty(table.Warnings);
    }

    [Fact]
    public void A_fault_far_below_the_rows_that_set_the_layout_is_found()
    {
        string rows = string.Concat(Enumerable.Repeat("1.5,2\n", 3000));
        Assert.Equal(3000, Read(rows).Points.Length);
        Assert.Equal("line 3001", Assert.Throws<DrawingFileException>(() => Read(rows + "1,5,2\n")).Place);
    }

    [Fact]
    public void Any_jumble_is_read_or_refused_but_breaks_nothing()
    {
        string[] pieces =
            ["1", "2", "3.5", "1,234", "-", ",", ",", ";", " ", "\t", "\n", "\n", "\"", "#", "x", "y", "z", "(mm)", "\n1,2\n"];
        CsCheck.Gen.Int[0, pieces.Length - 1].Array[0, 25].Check(cases: 2000, assert: picks =>
        {
            var failure = Record.Exception(() => Read(string.Concat(picks.Select(i => pieces[i]))));
            Assert.True(failure is null or DrawingFileException, failure?.ToString());
        });
    }

    private static PointTable Read(string text, PointTableOptions? options = null) =>
        PointTable.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), options ?? new());
}
