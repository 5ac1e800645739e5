using Clipper2Lib;
using CsCheck;
using static Batten.Tests.Approximation.OffsetShapes;

namespace Batten.Tests.Approximation;

public class OffsetPropertyTests
{
    // Clipper works on integers: this many to the unit.
    private const double Grid = 1e9;

    private static readonly Gen<Random> Seeds = Property.Seeds.Select(seed => new Random(seed));

    private static readonly Gen<(double Distance, double Tolerance)> Requests = Seeds.Select(random =>
        (Sign(random) * Math.Pow(10, -2 * random.NextDouble()), Math.Pow(10, -random.Next(3, 7))));

    [Fact]
    public void Open_curves_keep_the_tolerance_both_ways() => Gen.OneOf(
        Curves.Planar,
        Curves.Of(new() { Planar = true, WeightRatio = 1e6 }),
        Curves.Of(new() { Planar = true, Jumps = true }),
        Curves.Of(new() { Planar = true, MinDegree = 7, MaxDegree = 12, MaxSpans = 1 }),
        Curves.Of(new() { Planar = true, RepeatedPoints = true }).Where(curve => !curve.IsClosed))
        .Select(Requests).Check((curve, request) => curve.Judged(request.Distance, request.Tolerance), cases: 40);

    [Fact]
    public void Feet_are_found_from_where_many_pieces_are_about_equally_near() => Seeds.Check(random =>
    {
        double roughness = Math.Pow(10, -random.Next(2, 12));
        var ring = Periodic(random.Next(1, 4),
            [.. Enumerable.Range(0, 200).Select(i => Polar(1 + roughness * random.NextDouble(), i * Math.Tau / 200))]);
        var feet = new Offsets.NearestPointSearch(ring.Tree);
        for (int digits = 0; digits < 12; digits++)
        {
            var point = At(Polar(Math.Pow(10, -digits), Math.Tau * random.NextDouble()));
            Expect.Near(ring.ClosestPoint(point).Distance, feet.From(point.Xy).Distance, 1e-14);
        }
    }, cases: 20);

    [Fact]
    public void Closed_curves_keep_the_tolerance_both_ways_and_stay_closed() => Seeds.Select(Star).Select(Requests)
        .Check((curve, request) => curve.Judged(request.Distance, request.Tolerance), cases: 20);

    [Fact]
    public void Closed_curves_with_lobes_give_closed_curves() => Seeds.Select(Tangle).Where(HasLobe).Select(Seeds)
        .Check((curve, random) => curve.Judged(Sign(random) * (0.01 + 0.2 * random.NextDouble()), 1e-5), cases: 15);

    [Fact]
    public void Round_offsets_agree_with_Clipper() => Seeds.Check(
        random => AgreesWithClipper(Star(random), Sign(random) * (0.02 + 0.4 * random.NextDouble()), CornerStyle.Round),
        cases: 12);

    [Fact]
    public void Mitered_offsets_agree_with_Clipper() => Seeds.Check(
        random => AgreesWithClipper(Comb(random), Sign(random) * (0.05 + 1.2 * random.NextDouble()), CornerStyle.Miter),
        cases: 40);

    [Fact]
    public void Exact_fits_survive_turning_and_survey_coordinates() => Seeds.Check(
        random =>
        {
            var (comb, options) = (Comb(random), random.Next(2) == 0 ? null : Mitered);
            double distance = Sign(random) * random.Next(1, 5) / 4.0;
            var move = Transform3.Rotation(Vec3.UnitZ, random.NextDouble()).Then(Transform3.Translation(new(5e5, 5e6, 120)));
            var (near, far) = (comb.Offset(distance, 1e-5, options), comb.Transform(move).Offset(distance, 1e-5, options));
            Assert.Equal(near.Count, far.Count);
            Expect.Near(near.Sum(curve => curve.Length(1e-7)), far.Sum(curve => curve.Length(1e-7)), 1e-5);
            Assert.InRange(Farthest([.. near.Select(curve => curve.Transform(move))], far), 0, 1e-6);
        },
        cases: 40);

    [Fact]
    public void Free_form_offsets_of_smooth_curves_are_smooth_and_lean()
    {
        var angles = Enumerable.Range(0, 400).Select(i => i * Math.Tau / 400);
        var source = Periodic(3, [.. angles.Select(angle => Polar(50 + 5 * Math.Cos(5 * angle), angle))]);
        var offset = Assert.Single(source.Judged(3, 1e-3));
        Assert.InRange(offset.Points.Length, 4, 100);
        Assert.False(offset.IsRational);
        Expect.Near(offset.TangentAt(offset.Domain.Start), offset.TangentAt(offset.Domain.End), 1e-9);
        Assert.All(offset.Knots, knot => Expect.Near(offset.TangentAt(knot, Side.Left), offset.TangentAt(knot), 1e-9));
    }

    private static int Sign(Random random) => 2 * random.Next(2) - 1;

    private static NurbsCurve Tangle(Random random) =>
        Periodic(random.Next(1, 4), [.. Enumerable.Range(0, 7).Select(_ => (random.NextDouble(), random.NextDouble()))]);

    // A small loop counts as a flaw, and what lies on its left belongs to the other side.
    private static bool HasLobe(NurbsCurve curve) => curve.SelfIntersect(1e-5).Points.Any(
        point => curve.LengthBetween(point.Parameter, point.OtherParameter, 1e-5) / curve.Length(1e-5) is > 0.04 and < 0.96);

    private static void AgreesWithClipper(NurbsCurve source, double distance, CornerStyle corners)
    {
        const double Fine = 1e-5;
        Path64 path = [.. source.Flatten(Fine).Points.SkipLast(1).Select(point => new Point64(point.X * Grid, point.Y * Grid))];
        var join = corners == CornerStyle.Round ? JoinType.Round : JoinType.Miter;
        NurbsCurve[] theirs =
        [
            .. Clipper.InflatePaths([path], -distance * Grid, join, EndType.Polygon, 4, Fine * Grid)
                .Where(loop => Math.Abs(Clipper.Area(loop)) > Fine * Fine * Grid * Grid)
                .Select(loop => Polygon([.. loop.Select(point => (point.X / Grid, point.Y / Grid))])),
        ];
        var ours = source.Offset(distance, Fine, new() { Corners = corners });
        Assert.Equal(theirs.Length, ours.Count);
        Expect.Near(theirs.Sum(Area), ours.Sum(Area), 4 * Fine * ours.Sum(curve => curve.Length(Fine)));

        // A sharp tip moves by many times the error of its sides.
        Assert.InRange(Math.Max(Farthest(ours, theirs), Farthest(theirs, ours)), 0, 100 * Fine);

        static double Area(NurbsCurve curve) => curve.SignedArea();
    }

    private static double Farthest(IReadOnlyList<NurbsCurve> from, IReadOnlyList<NurbsCurve> to)
    {
        var set = new CurveSet(to);
        return from.SelectMany(curve => curve.Grid(2).Select(curve.PointAt))
            .Select(point => set.ClosestPoint(point).Distance).DefaultIfEmpty().Max();
    }
}
