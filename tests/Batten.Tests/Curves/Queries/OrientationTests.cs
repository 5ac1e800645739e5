namespace Batten.Tests.Queries;

public class OrientationTests
{
    private static readonly NurbsCurve Plate = Box(0, 0);

    [Fact]
    public void A_contour_with_one_tab_has_its_orientation() => Assert.Equal(
        [1, -1, 1], new[] { Plate.Trim(0.52, 0.48), Box(0, 50).Trim(1.02, 0.98).Reverse(), Plate }.FindOrientations(1e-3));

    [Fact]
    public void The_paths_between_several_tabs_share_an_inside_even_beside_another_part()
    {
        var paths = new[] { Plate, Box(0, 21) }
            .SelectMany(part => Enumerable.Range(0, 4).Select(i => part.Trim(i + 0.55, (i + 1.45) % 4)));
        Assert.Equal(
            [1, -1, 1, -1, 1, -1, 1, -1], paths.Select((path, i) => i % 2 == 0 ? path : path.Reverse()).FindOrientations(1e-3));
    }

    [Fact]
    public void Other_open_paths_have_none()
    {
        NurbsCurve[] paths =
        [
            Plate.Trim(0, 3), Curves.Bezier((100, 0), (140, 0)), Curves.Bezier((100, 1), (140, 1)),
            Lines.Polyline([new(200, 0, 0), new(240, 0, 0), new(200.1, 0, 0)]), Curves.Bezier((300, 0), (300, 0)),
        ];
        Assert.Equal([0, 0, 0, 0, 0], paths.FindOrientations(1e-3));
    }

    private static NurbsCurve Box(double x, double y) =>
        Lines.Polyline([new(x, y, 0), new(x + 40, y, 0), new(x + 40, y + 20, 0), new(x, y + 20, 0), new(x, y, 0)]);
}
