namespace Batten.Cli.Tests;

public sealed class InfoCommandTests
{
    private const string Hostile = """{"name": "=A1,\"b\"\u001b[2J\n", "layer": "曲线", "points": [[0, 0], [1, 1]], "\u001b": 0}""";

    [Theory]
    [InlineData("circle", "closed rational")]
    [InlineData("cubic", "rational")]
    [InlineData("spiral", "")]
    [InlineData("periodic", "closed periodic")]
    public void The_examples_are_what_they_claim(string name, string traits)
    {
        var info = Tool.Run($"info examples/{name}.json --strict --json").Json;
        var curve = info.GetProperty("curves")[0];
        Assert.Equal("mm", info.GetProperty("units").GetString());
        string[] keys = ["closed", "periodic", "rational", "bezier"];
        Assert.Equal(traits, string.Join(' ', keys.Where(key => curve.GetProperty(key).GetBoolean())));
    }

    [Fact]
    public void A_chosen_curve_keeps_its_number()
    {
        var info = Tool.On([Curves.UnitCircle, Curves.Bezier((0, 0), (1, 1))], "info - --curve 1 --json").Json;
        var curve = Assert.Single(info.GetProperty("curves").EnumerateArray());
        Assert.Equal([1, 1, 2], "curve degree points".Split().Select(key => curve.GetProperty(key).GetInt32()));
        Assert.Equal([0, 1], curve.GetProperty("domain").Numbers());
    }

    [Theory]
    [InlineData("", """=A1,"b"\u001b[2J\n  曲线""")]
    [InlineData("--json", """ "=A1,\"b\"\u001b[2J\n", "layer": "曲线",""")]
    [InlineData("--csv", """0,"'=A1,""b""\u001b[2J\n","曲线",""")]
    public void A_name_steers_neither_a_terminal_nor_a_spreadsheet(string form, string shown)
    {
        var outcome = Tool.Pipe(Hostile, $"info - {form}");
        Assert.Contains(shown, outcome.Text, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', outcome.Output + outcome.Error);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1000)]
    [InlineData(2001)]
    public void The_table_fits_a_terminal_and_keeps_every_cell(int count)
    {
        NurbsCurve[] curves =
        [
            .. Enumerable.Range(1, count)
                .Select(i => Lines.Segment(new(-1e-9 / 7, -i / 3.0, -1 / 3.0), new(i / 7.0, 1e30 / 3, 1 / 7.0))),
        ];
        string table = Tool.On(curves, "info -").Text.Split("curves:\n")[1];
        Assert.All(table.Split('\n'), line => Assert.InRange(line.Length, 0, 100));

        var cells =
            from band in table.TrimEnd().Split("\n\n")
            let rows = band.Split('\n').Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToArray()
            from row in rows[1..]
            from cell in rows[0].Zip(row).Skip(1)
            select (Curve: row[0], Heading: cell.First, Text: cell.Second);
        var shown = cells.ToDictionary(cell => (cell.Curve, cell.Heading), cell => cell.Text);
        string[] headings = Tool.On(curves[..1], "info - --csv").Lines[0].Split(',')[1..];
        Assert.Equal(count * headings.Length, shown.Count);
        Assert.Equal(("-0.666666666667", "3.33333333333E+29"), (shown[("1", "minY")], shown[($"{count - 1}", "maxY")]));
    }

    [Fact]
    public void A_file_with_no_curves_gives_an_empty_list_and_a_warning()
    {
        var outcome = Tool.Pipe("[]", "info - --json");
        Assert.Equal(0, outcome.Json.GetProperty("curves").GetArrayLength());
        Assert.Contains("no curves", outcome.Error, StringComparison.Ordinal);
    }
}
