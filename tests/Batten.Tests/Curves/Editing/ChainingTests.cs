using CsCheck;
using static Batten.Tests.Editing.Edits;

namespace Batten.Tests.Editing;

public class ChainingTests
{
    private static readonly NurbsCurve[] Square = Outline((0, 0), (1, 0), (1, 1), (0, 1));

    [Fact]
    public void Shuffled_reversed_and_shaken_outlines_close_exactly() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        NurbsCurve[] slot = [Line(5, -1, 8, -1), Arc(8, 0, 1, -Math.PI / 2, 0), Arc(8, 0, 1, 0, Math.PI / 2)];
        var pieces = Scatter(random, [.. Square, .. slot, Curves.Bezier((8, 1), (6, 1), (5, 2), (5, -1))], 3e-4);
        var set = pieces.Chain(1e-3);
        Assert.Equal([4, 4], set.Contours.Select(contour => contour.Pieces.Count));
        Assert.Empty(set.Gaps);
        AssertSound(pieces, set, 1e-3);
        Assert.All(set.Contours.SelectMany(contour => contour.Curve.Points.ToArray()), point => Assert.Equal(0, point.Z));
    });

    [Fact]
    public void The_parts_of_any_curve_find_each_other_again() => Curves.Awkward.Select(Property.Seeds).Check((curve, seed) =>
    {
        var pieces = Scatter(new Random(seed), [.. curve.Split(curve.Domain.At(0.3), curve.Domain.At(0.7))], 0);
        var set = pieces.Chain(curve.Noise());
        AssertSound(pieces, set, curve.Noise());
        bool distinct = curve.Points.ToArray().Distinct().Count() == curve.Points.Length;
        if (distinct && pieces.All(piece => piece.Size() > 4 * curve.Noise()))
            Assert.Single(set.Contours);
    });

    [Fact]
    public void A_tangle_loses_no_piece_and_crosses_no_wide_gap() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        double Place() => random.Next(3) + 0.12 * random.Next(3) * random.NextDouble();
        NurbsCurve[] pieces = [.. Enumerable.Range(0, 60).Select(_ => Line(Place(), Place(), Place(), Place()))];
        AssertSound(pieces, pieces.Chain(0.1), 0.1);
    });

    [Fact]
    public void Stray_lines_do_not_break_an_outline() => Property.Seeds.Check(seed =>
    {
        var pieces = Scatter(new Random(seed), [.. Square, Line(1, 0, 2, 0), Line(2, 0, 3, 1), Line(0, 1, -1, 1)], 3e-4);
        Assert.Equal([(false, 1), (false, 2), (true, 4)], Summary(pieces.Chain(1e-3)));
    });

    [Fact]
    public void Outlines_that_touch_stay_apart_and_crossing_lines_go_straight_on()
    {
        NurbsCurve[] squares = [.. Square, .. Outline((1, 1), (2, 1), (2, 2), (1, 2))];
        Assert.Equal([(true, 4), (true, 4)], Summary(squares.Chain(1e-6)));
        NurbsCurve[] cross = [Line(0, 0, 1, 0), Line(0, 0, 0, 1), Line(0, 0, -1, 0), Line(0, 0, 0, -1)];
        Assert.Equal([new(2, true), new(0, false)], cross.Chain(1e-6).Contours[0].Pieces);
    }

    [Fact]
    public void Duplicates_are_named_and_chained_apart() => Property.Seeds.Check(
        seed =>
        {
            var once = Scatter(new Random(seed), [.. Square, Square[1].ElevateDegree()], 3e-4).Chain(1e-3);
            Assert.Equal([(false, 1), (true, 4)], Summary(once));
            Assert.Single(once.Duplicates);
            Assert.Equal([(true, 4), (true, 4)], Summary(Scatter(new Random(seed), [.. Square, .. Square], 3e-4).Chain(1e-3)));
        },
        cases: 30);

    [Fact]
    public void Two_different_pieces_between_the_same_points_make_a_loop()
    {
        var set = new[] { Arc(0, 0, 1, 0, Math.PI / 2), Line(1, 0, 0, 1) }.Chain(1e-6);
        Assert.Equal([(true, 2)], Summary(set));
        Assert.Empty(set.Duplicates);
    }

    [Fact]
    public void Pieces_shorter_than_the_tolerance_keep_their_order() => Property.Seeds.Check(
        seed =>
        {
            var ring =
                Outline([.. Enumerable.Range(0, 200).Select(i => (Math.Cos(i * Math.PI / 100), Math.Sin(i * Math.PI / 100)))]);
            var contour = Assert.Single(Scatter(new Random(seed), ring, 1e-4).Chain(0.2).Contours);
            Assert.True(contour.IsClosed);
            Assert.InRange(contour.WidestGapClosed, 0, 3e-4);
        },
        cases: 10);

    [Fact]
    public void A_speck_neither_breaks_a_joint_nor_closes_on_itself()
    {
        NurbsCurve[] pieces = [Line(1, 1, 1, 1), Line(0, 0, -1e-4, 0), .. Square];
        Assert.Equal([(false, 1), (false, 1), (true, 4)], Summary(pieces.Chain(1e-3)));
    }

    [Fact]
    public void A_closed_curve_comes_back_as_it_is_and_a_nearly_closed_one_is_closed()
    {
        var contours = new[] { Curves.UnitCircle, Line(1, 0, 2, 0) }.Chain(1e-3).Contours;
        Assert.Same(Curves.UnitCircle, contours[0].Curve);
        Assert.Equal([true, false], contours.Select(contour => contour.IsClosed));
        var closed = new[] { Curves.UnitCircle.Trim(0, 3.9999) }.Chain(1e-3).Contours[0].Curve;
        Assert.Equal(closed.StartPoint, closed.EndPoint);
    }

    [Fact]
    public void The_gaps_that_remain_are_reported_narrowest_first()
    {
        var gaps = new[] { Line(0, 0, 4, 0), Line(4, 0.25, 0, 2) }.Chain(0.1).Gaps;
        Assert.Equal([new(0, new(4, 0, 0), 1, new(4, 0.25, 0)), new(0, new(0, 0, 0), 1, new(0, 2, 0))], gaps);
        Assert.Equal(0.25, gaps[0].Width);
        Assert.Empty(Array.Empty<NurbsCurve>().Chain(1).Contours);
    }

    [Fact]
    public void The_tree_finds_the_same_neighbors_as_a_full_search() => Property.Seeds.Check(
        seed =>
        {
            var random = new Random(seed);
            Point3[] points =
                [.. Enumerable.Range(0, 80).Select(_ => new Point3(random.Next(5), random.Next(5), random.Next(2)))];
            var found = new KdTree(points, Enumerable.Range(0, points.Length)).Neighbors(4, 1.5).ToLookup(pair => pair.From);
            for (int i = 0; i < points.Length; i++)
            {
                var nearest = points.Select(points[i].DistanceTo).Order().Skip(1).Take(4);
                Assert.Equal(nearest.Where(gap => gap <= 1.5), found[i].Select(pair => pair.Distance));
            }
        },
        cases: 10);

    [Fact]
    public void Lines_that_link_outlines_do_not_break_them() => Property.Seeds.Check(seed =>
    {
        var squares = Enumerable.Range(0, 3).SelectMany(i => Outline((2 * i, 0), (2 * i + 1, 0), (2 * i + 1, 1), (2 * i, 1)));
        var pieces = Scatter(new Random(seed), [.. squares, Line(1, 0, 2, 0), Line(3, 0, 4, 0)], 3e-4);
        Assert.Equal([(false, 1), (false, 1), (true, 4), (true, 4), (true, 4)], Summary(pieces.Chain(1e-3)));
    }, cases: 30);

    [Fact]
    public void A_bridge_is_a_piece_without_which_its_ends_are_parted() => Property.Seeds.Check(seed =>
    {
        var random = new Random(seed);
        int[] junctions = [.. Enumerable.Range(0, 24).Select(_ => random.Next(12))];
        var ends = Enumerable.Range(0, junctions.Length).ToLookup(end => junctions[end]);
        Assert.All(Bridges.Find(junctions, [.. Enumerable.Range(0, 12).Select(i => ends[i].ToArray())]), (isBridge, piece) =>
        {
            var sets = new DisjointSets(12);
            foreach (int other in Enumerable.Range(0, 12).Except([piece]))
                sets.Merge(junctions[2 * other], junctions[2 * other + 1]);
            Assert.Equal(sets.Find(junctions[2 * piece]) != sets.Find(junctions[2 * piece + 1]), isBridge);
        });
    });

    [Fact]
    public void The_rounding_of_a_distant_stray_closes_no_gap_elsewhere()
    {
        NurbsCurve[] pieces = [.. Square, Line(5, 0, 6, 0), Line(6, 0.5, 7, 0), Line(1e15, 0, 1e15 + 64, 0)];
        Assert.Equal([(false, 1), (false, 1), (false, 1), (true, 4)], Summary(pieces.Chain()));
        Assert.Throws<ArgumentException>(() => new[] { pieces[4], pieces[5], Line(7, 0, 1e15, 0) }.Join());
    }

    private static void AssertSound(NurbsCurve[] pieces, ContourSet set, double tolerance)
    {
        var used = set.Contours.SelectMany(contour => contour.Pieces).Select(piece => piece.Index);
        Assert.Equal(Enumerable.Range(0, pieces.Length), used.Order());
        foreach (var contour in set.Contours)
        {
            var curve = contour.Curve;
            Assert.InRange(contour.WidestGapClosed, 0, tolerance);
            Assert.False(contour.Pieces.MinBy(piece => piece.Index).IsReversed);
            Assert.True(!contour.IsClosed || curve.StartPoint == curve.EndPoint);
            Assert.All(curve.Grid(1), knot => Expect.Near(curve.PointAt(knot, Side.Left), curve.PointAt(knot), curve.Noise()));
            var directed = contour.Pieces.Select(piece => piece.IsReversed ? pieces[piece.Index].Reverse() : pieces[piece.Index]);
            AssertSameSpans(directed, curve, tolerance + curve.Noise());
        }
    }

    private static IEnumerable<(bool IsClosed, int Pieces)> Summary(ContourSet set) =>
        set.Contours.Select(contour => (contour.IsClosed, contour.Pieces.Count)).Order();

    private static NurbsCurve[] Outline(params (double X, double Y)[] corners) =>
        [.. corners.Select((corner, i) => Curves.Bezier(corner, corners[(i + 1) % corners.Length]))];

    private static NurbsCurve[] Scatter(Random random, NurbsCurve[] pieces, double shake)
    {
        double Shake() => shake * (2 * random.NextDouble() - 1);
        NurbsCurve[] scattered = [.. pieces.Select(piece => (random.Next(2) == 0 ? piece : piece.Reverse())
            .Transform(Transform3.Translation(new Vec3(Shake(), Shake(), 0))))];
        random.Shuffle(scattered);
        return scattered;
    }
}
