using CsCheck;

namespace Batten.Tests.Editing;

/// <summary>Which contours chaining makes where more than two ends meet. Each drawing is turned, shaken and shuffled.</summary>
public class OutlineTests
{
    private const double Tolerance = 0.01;

    private static readonly NurbsCurve[] Blank = Path(
        (0, 0), (30, 0), (30, -10), (70, -10), (70, 0), (100, 0), (100, 40), (70, 40), (70, 50),
        (30, 50), (30, 40), (0, 40), (0, 0));

    private static readonly NurbsCurve[] Bends = [.. Path((30, 0), (70, 0)), .. Path((30, 40), (70, 40))];

    [Fact]
    public void Bend_lines_do_not_divert_an_outline()
    {
        AssertParts([4800], open: 2, Blank, Bends);
        AssertParts([4800], open: 2, [.. Blank, .. Bends]);
        AssertParts([1600, 4800], open: 0, [.. Blank, .. Box(30, 0, 40, 40)]);
        AssertParts([1], open: 2, [.. Box(0, 0, 1, 1), .. Path((0, 0), (1, 1)), .. Path((1, 0), (0, 1))]);
    }

    [Fact]
    public void A_chord_that_leaves_along_an_arc_does_not_divert_it() => AssertParts(
        [600 - 25 * Math.PI],
        open: 1,
        [
            .. Path((0, 0), (0, -5), (40, -5), (40, 0), (40, 10), (30, 10)), .. Path((0, 0), (40, 0)),
            Lines.Polyline([new(0, 0, 0), new(10, 10, 0)], [Math.Tan(Math.PI / 8)], Vec3.UnitZ), .. Path((10, 10), (30, 10)),
        ]);

    [Fact]
    public void A_bend_line_does_not_close_a_part_of_an_open_outline() => AssertParts([], open: 3, Blank[..^1], Bends);

    [Fact]
    public void Groups_are_joined_to_close_a_contour_and_for_nothing_else()
    {
        AssertParts([4800], open: 2, Blank[..5], Blank[5..], Bends);
        AssertParts([4800], open: 1, [.. Blank[..5], .. Path((100, 0), (120, 0))], Blank[5..]);
        AssertParts([], open: 2, Blank[..5], Blank[5..^1]);
    }

    [Fact]
    public void Parts_that_share_an_edge_stay_apart()
    {
        AssertParts([600, 800], open: 0, [.. Box(0, 0, 40, 20), .. Box(40, 0, 30, 20)]);
        AssertParts([600, 800], open: 0, Box(0, 0, 40, 20), Box(40, 0, 30, 20));
        AssertParts([300, 800], open: 0, [.. Box(0, 0, 40, 20), .. Box(40, 0, 30, 10)]);
        AssertParts([240, 360, 800], open: 0, [.. Box(0, 0, 40, 20), .. Box(40, 0, 30, 8), .. Box(40, 8, 30, 12)]);
        AssertParts([600, 800], open: 1, [.. Box(0, 0, 40, 20), .. Box(40, 0, 30, 20), .. Path((0, 0), (40, 20))]);
        AssertParts([600, 800], open: 0, [.. Box(0, 0, 40, 20), .. Path((40, 0), (70, 0), (70, 20), (40, 20), (40, 7), (40, 0))]);
    }

    [Fact]
    public void Any_cells_of_a_grid_that_hang_together_by_their_edges_stay_cells()
    {
        var grid = Enumerable.Range(0, 25).Select(i => Box(i % 5 * 3, i / 5 * 2, 3, 2)).ToList();
        AssertParts([.. grid.Select(_ => 6.0)], open: 0, [.. grid.SelectMany(cell => cell)]);
        grid.RemoveAt(12);
        AssertParts([.. grid.Select(_ => 6.0)], open: 0, [.. grid.SelectMany(cell => cell)]);
    }

    [Fact]
    public void A_grid_of_single_lines_is_an_outline_with_straight_cuts() => AssertParts(
        [9],
        open: 4,
        [
            .. Enumerable.Range(0, 12).SelectMany(i =>
                Path((i % 3, i / 3), (i % 3 + 1, i / 3)).Concat(Path((i / 3, i % 3), (i / 3, i % 3 + 1)))),
        ]);

    [Fact]
    public void Only_a_whole_outline_drawn_again_is_a_duplicate_contour()
    {
        AssertParts([4800, 4800], open: 4, [.. Blank, .. Bends, .. Blank, .. Bends]);
        NurbsCurve[] pieces = [.. Box(0, 0, 4, 2), .. Box(4, 0, 3, 2), .. Box(0, 0, 4, 2)];
        var contours = pieces.Chain().Contours;
        Assert.Equal([(8, false), (6, false), (8, true)], contours.Select(one => (Area(one), one.IsDuplicate)));
        Assert.Equal([4, 5, 6, 7], pieces[..8].Chain().Contours[1].Pieces.Select(piece => piece.Index));
    }

    [Fact]
    public void Overlaps_are_those_that_a_comparison_of_all_intervals_finds() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var turn = Transform3.Rotation(Vec3.UnitZ, random.NextDouble());
        var lines = Enumerable.Range(0, 12).Select(_ => (Row: random.Next(3), From: random.Next(9), Length: random.Next(1, 5)))
            .Distinct().ToArray();
        var expected = lines.SelectMany((line, i) => lines[..i].Select((other, j) => (i, j, Length: other.Row != line.Row ? 0
            : Math.Min(line.From + line.Length, other.From + other.Length) - Math.Max(line.From, other.From))));
        var found = lines.Select(line => Path((line.From, line.Row), (line.From + line.Length, line.Row))[0].Transform(turn))
            .Chain(Tolerance).Overlaps;
        Assert.Equal(
            expected.Where(pair => pair.Length > 0).Order(),
            found.Select(overlap => (overlap.Index, overlap.Other, (int)Math.Round(overlap.Length))).Order());
    }, cases: 20);

    [Fact]
    public void Closed_polylines_that_share_a_side_overlap()
    {
        var overlap = Assert.Single(new[] { Box(0, 0, 4, 2).Join(), Box(4, 0, 3, 2).Join() }.Chain().Overlaps);
        Assert.Equal((1, 0, 2), (overlap.Index, overlap.Other, overlap.Length));
    }

    [Fact]
    public void Each_piece_needs_a_group() => Assert.Contains(
        "1 groups for 12 curves", Assert.Throws<ArgumentException>(() => Blank.Chain(new ChainOptions { Groups = [0] })).Message);

    private static void AssertParts(double[] areas, int open, params NurbsCurve[][] groups) => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        var axis = random.Next(2) == 0 ? Vec3.UnitZ : new(1, 2, 3);
        var turn = Transform3.Rotation(axis, random.Next(3) * Math.PI * random.NextDouble());
        var pieces = groups.SelectMany((curves, group) => curves.Select(curve => (Curve: Disturbed(curve), Group: group)))
            .ToArray();
        random.Shuffle(pieces);
        var options = new ChainOptions { Tolerance = Tolerance, Groups = [.. pieces.Select(piece => piece.Group)] };
        var contours = pieces.Select(piece => piece.Curve).Chain(options).Contours;
        Assert.Equal(areas, contours.Where(one => one.IsClosed).Select(Area).Order(), (a, b) => Math.Abs(a - b) < 1e-3 * a);
        Assert.Equal(open, contours.Count(one => !one.IsClosed));
        Assert.Equal(pieces.Length, contours.Sum(one => one.Pieces.Count));

        NurbsCurve Disturbed(NurbsCurve curve) => (random.Next(2) == 0 ? curve : curve.Reverse())
            .Transform(Transform3.Translation(2e-4 * new Vec3(random.NextDouble(), random.NextDouble(), 0)).Then(turn));
    }, cases: 12);

    private static double Area(Contour contour) => Math.Abs(contour.Curve.SignedArea(Tolerance));

    private static NurbsCurve[] Box(double x, double y, double width, double height) =>
        Path((x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y));

    private static NurbsCurve[] Path(params (double X, double Y)[] corners) =>
        [.. corners.Zip(corners.Skip(1), (from, to) => Curves.Bezier(from, to))];
}
