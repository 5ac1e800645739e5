using Batten.Formats;

namespace Batten.Cli.Tests;

public sealed class JoinStateTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_hidden_piece_is_not_joined_to_a_visible_one()
    {
        DrawingCurve first = Lines.Segment(default, new(1, 0, 0)), second = Lines.Segment(new(1, 0, 0), new(1, 1, 0));
        DrawingFile.Write(new Drawing([first, second with { IsHidden = true }]), folder["pieces.json"]);
        Assert.Equal([false, true], Tool.Run("join", folder["pieces.json"]).Drawing.Curves.Select(item => item.IsHidden));
    }

    [Fact]
    public void An_inch_drawing_without_a_unit_stays_imperial()
    {
        const string Groups =
            "0 SECTION 2 HEADER 9 $MEASUREMENT 70 0 0 ENDSEC 0 SECTION 2 ENTITIES 0 CIRCLE 40 1 0 ENDSEC 0 EOF ";
        string path = folder.Write("inch.dxf", Groups.Replace(' ', '\n'));
        var stated = DrawingFile.Read(path).Measurement;
        Assert.NotNull(stated);
        Assert.Equal(stated, Tool.Run("join", path).Drawing.Measurement);
    }
}
