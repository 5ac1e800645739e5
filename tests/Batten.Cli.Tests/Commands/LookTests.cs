using System.Xml.Linq;
using Batten.Formats;

namespace Batten.Cli.Tests;

/// <summary>Color, line type and hidden state, through every command and every format.</summary>
public sealed class LookTests : IDisposable
{
    private static readonly DrawingColor Red = new(255, 0, 0), Teal = new(1, 130, 117);
    private static readonly LineType Fold = new("Fold", [0.5, 0.125, 0, 0.125, 0.25, 0.125]);

    private static readonly Dictionary<string, ToolCommand> CurveMakers = CommandTable.Root.CreateParser().Descendants()
        .OfType<ToolCommand>()
        .Where(command => command.Options.Count(option => option.Name is "--curve" or "--stroke-width") == 2)
        .Where(command => command.Name != "cut") // It leaves hidden curves out, and has its own test.
        .ToDictionary(command => command.FullName());

    private static readonly Drawing Mixed = new(
    [
        Stick(0) with { Layer = "cut", Color = Red },
        Stick(1) with { Layer = "cut" },
        Stick(2) with { Layer = "cut", Color = Teal, LineType = Fold, IsHidden = true },
        Stick(3) with { Layer = "draft", IsHidden = true },
        Stick(4) with { Layer = "score", Color = Teal, LineType = new("Short", [0.25, 0.5]) },
    ])
    { Units = LengthUnit.Inch };

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Commands => [.. CurveMakers.Keys];

    public void Dispose() => folder.Dispose();

    // Each runs the first example of its help, on that file with a look on every curve.
    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_command_that_makes_curves_keeps_their_look(string name)
    {
        string[] example = Tool.Words(CurveMakers[name].Examples[0]);
        string[] words = [.. example.Skip(1).TakeWhile(word => word is not ("-o" or "--units"))];
        int file = Array.FindIndex(words, File.Exists);
        var plain = DrawingFile.Read(words[file]);
        var styled = plain.Curves.Select(item => item with { Layer = "a", Color = Teal, LineType = Fold, IsHidden = true });
        DrawingFile.Write(plain with { Curves = [.. styled] }, words[file] = folder["styled.json"]);

        var made = Tool.Run("", words).Drawing.Curves;
        Assert.NotEmpty(made);
        Assert.All(made, item => Assert.Equal(("a", Teal, Fold, true), (item.Layer, item.Color, item.LineType, item.IsHidden)));
    }

    [Theory]
    [InlineData("svg")]
    [InlineData("step")]
    [InlineData("igs")]
    [InlineData("3dm")]
    public void A_format_gives_back_the_looks(string extension)
    {
        var written = Tool.Run("convert", Saved(Mixed), folder["out." + extension]);
        Assert.DoesNotContain("warning", written.Error, StringComparison.Ordinal);

        var back = Tool.Run("convert --strict", folder["out." + extension], "-").Drawing.Curves;
        Assert.Equal(Mixed.Curves.Select(Labels), back.Select(Labels));
        Assert.Equal(Mixed.Curves.SelectMany(Pattern), back.SelectMany(Pattern), (one, other) => Math.Abs(one - other) < 1e-12);

        static object Labels(DrawingCurve item) => (item.Layer, item.Color, item.LineType?.Name, item.IsHidden);
    }

    [Theory]
    [InlineData("svg")]
    [InlineData("step")]
    [InlineData("igs")]
    [InlineData("3dm")]
    public void A_line_type_that_has_only_a_name_gets_a_pattern(string extension)
    {
        DrawingCurve[] curves = [Stick(0) with { LineType = new("CENTER", []) }, Stick(1) with { LineType = new("GAS", []) }];
        var written = Tool.Run("convert", Saved(new(curves) { Units = LengthUnit.Millimeter }), folder["out." + extension]);
        Assert.Matches(@"^warning: .*'GAS' has no pattern.*\n$", written.Error);

        var back = Tool.Run("convert", folder["out." + extension], "-").Drawing.Curves;
        Assert.Equal([new("CENTER", [6, 0.75, 1.5, 0.75]), new LineType("GAS", [3, 0.75])], back.Select(item => item.LineType));
    }

    [Fact]
    public void Info_shows_them()
    {
        var info = Tool.Run("info --json", Saved(Mixed)).Json;
        Assert.Equal(["cut", "draft", "score"], info.GetProperty("layers").EnumerateArray().Select(layer => layer.GetString()));
        Assert.EndsWith("\"#018275\",\"Fold\",true", Tool.Run("info --csv", Saved(Mixed)).Lines[3], StringComparison.Ordinal);
    }

    [Fact]
    public void A_plot_draws_colors_and_dashes_and_no_hidden_curve_unless_it_is_named()
    {
        Assert.Equal([("#ff0000", false), ("#78828e", false), ("#018275", true)], Strokes("plot"));
        Assert.Equal([("#018275", true)], Strokes("plot --curve 2"));

        IEnumerable<(string?, bool)> Strokes(string line) =>
            from path in XElement.Parse(Tool.Run(line, Saved(Mixed)).Text).Elements().ElementAt(1).Descendants()
            where path.Name.LocalName == "path"
            select (path.Parent!.Attribute("stroke")?.Value, path.Parent.Attribute("stroke-dasharray") is not null);
    }

    private static DrawingCurve Stick(int y) => Lines.Segment(new(0, y, 0), new(5, y, 0));

    private static IEnumerable<double> Pattern(DrawingCurve item) => item.LineType?.Pattern ?? [];

    private string Saved(Drawing drawing)
    {
        DrawingFile.Write(drawing, folder["in.json"]);
        return folder["in.json"];
    }
}
