using static Batten.Formats.Tests.Iges.Deck;

namespace Batten.Formats.Tests.Iges;

public class IgesStyleTests
{
    [Fact]
    public void Colors_are_numbered_defined_or_inherited() => Assert.Equal(
        ["#ffff00", "#ff8000", "#0000ff", null],
        Read("314,100.,50.2,0.", new(Line, Color: 5), new(Line, Color: -1), Line, new(Line, Color: 1), new("102,2,7,9", Color: 4))
            .Curves.Select(item => item.Color?.ToString()));

    // 0110 in binary starts with a gap and has two dashes in a row.
    [Fact]
    public void Line_fonts_are_numbered_or_defined() => Assert.Equal(
        [null, new("DASHED", [3, 0.75]), new LineType("DASHED", [5, 5])],
        Read(new("304,4,1.,2.,3.,4.,1H6", Form: 2), new(Line, Font: 1), new(Line, Font: 2), new(Line, Font: -1))
            .Curves.Select(item => item.LineType));

    [Fact]
    public void Blanking_hides_a_free_entity_with_its_parts_but_not_a_part_alone()
    {
        var blanked = new Entity(Line, Status: "01010000");
        var drawing = Read(new(Line, Status: "01000000"), blanked, "102,1,3", Line, new("102,1,7", Status: "01000000"));
        Assert.Equal([true, false, true], drawing.Curves.Select(item => item.IsHidden));
    }

    [Fact]
    public void A_missing_definition_costs_no_curve_even_in_a_strict_reading()
    {
        var drawing = Read(new Entity(Line, Color: -99));
        Assert.Null(Assert.Single(drawing.Curves).Color);
        Assert.Contains("D99", Assert.Single(drawing.Warnings), StringComparison.Ordinal);
    }
}
