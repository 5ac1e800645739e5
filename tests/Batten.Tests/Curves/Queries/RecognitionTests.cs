using CsCheck;

namespace Batten.Tests.Queries;

public class RecognitionTests
{
    private static readonly Gen<Random> Dice = Property.Seeds.Select(seed => new Random(seed));

    [Fact]
    public void An_arc_is_recognized_however_it_is_written() => Dice.Check(random =>
    {
        double radius = 0.5 + random.NextDouble(), sweep = random.Next(4) == 0 ? Math.Tau : 0.1 + 6.18 * random.NextDouble();
        var (motion, scale) = AnyPlace(random);
        var curve = Disguise(Conics.Arc(Point3.Origin, radius, 7 * random.NextDouble(), sweep).Transform(motion), random);
        Assert.True(curve.TryGetArc(out var arc));
        Assert.False(curve.TryGetLine(out _));
        Expect.Near(motion.Origin, arc.Center, 1e4 * curve.Noise());
        Expect.Near(radius * scale, arc.Radius, 1e4 * curve.Noise());
        Expect.Near(sweep, Math.Abs(arc.Sweep), 1e4 * curve.Noise() / scale);

        // On a short last span, rounding turns the curve's own tangent, so that only tells which way the circle's points.
        var tangent = motion.Apply(Vec3.UnitZ).Normalized().Cross((curve.EndPoint - motion.Origin).Normalized());
        Expect.Near(Math.Sign(tangent.Dot(curve.TangentAt(curve.Domain.End))) * tangent, arc.EndTangent, 1e-5);
        Assert.Equal(sweep == Math.Tau, arc.IsCircle);
        Assert.Equal([new CurvePiece(curve.Domain, arc)], curve.FindLinesAndArcs());
        Assert.True(curve.TryGetEllipse(out var ellipse));
        Expect.Near(arc.PointAt(0.5), Middle(ellipse.ToCurve()), 10 * curve.Noise());
        Expect.Near(arc.PointAt(0.5), Middle(arc.ToCurve()), 10 * curve.Noise());
    });

    [Fact]
    public void An_ellipse_is_recognized_however_it_is_written() => Dice.Check(random =>
    {
        double minor = 0.9 * Math.Pow(0.01, random.NextDouble());
        double sweep = random.Next(4) == 0 ? Math.Tau : 0.5 + 5.7 * random.NextDouble();
        var (motion, scale) = AnyPlace(random);
        var plain = Conics.EllipticArc(Point3.Origin, Vec3.UnitX, minor * Vec3.UnitY, 7 * random.NextDouble(), sweep);
        var curve = Disguise(plain.Transform(motion), random);
        Assert.True(curve.TryGetEllipse(out var ellipse));
        Assert.False(curve.TryGetArc(out _));
        Expect.Near(motion.Origin, ellipse.Center, 1e-3 * scale);
        Expect.Near(1, ellipse.MajorRadius / scale, 1e-3);
        Expect.Near(minor, ellipse.MinorRadius / scale, 1e-3);
        Assert.Equal(sweep == Math.Tau, ellipse.IsClosed);
        var rebuilt = ellipse.ToCurve();
        Expect.Near(curve.StartPoint, rebuilt.StartPoint, 8 * curve.Noise());
        Expect.Near(curve.TangentAt(curve.Domain.Start), rebuilt.TangentAt(0), 1e-3);
        Assert.All(rebuilt.Grid(3), t => Assert.InRange(curve.ClosestPoint(rebuilt.PointAt(t)).Distance, 0, 8 * curve.Noise()));
    });

    [Fact]
    public void A_line_is_recognized_at_any_pace() => Dice.Check(random =>
    {
        var (motion, _) = AnyPlace(random);
        var curve = Disguise(Curves.Bezier((0, 0), (1, 0), (0, 0), (1, 0)).Transform(motion), random);
        Assert.True(curve.TryGetLine(out var line));
        Assert.Equal((curve.StartPoint, curve.EndPoint), (line.Start, line.End));
        Assert.False(curve.TryGetArc(out _) || curve.TryGetEllipse(out _));
    });

    [Theory]
    [InlineData(1e6, 1e-7)]
    [InlineData(1e9, 1e-3)]
    [InlineData(1e12, 1)]
    public void A_distant_control_point_that_hardly_pulls_hides_no_bow(double distance, double pull)
    {
        Point3[] points = [new(0, 0, 0), new(0.5, distance, 0), new(1, 0, 0)];
        NurbsCurve light = new(2, [0, 0, 0, 1, 1, 1], points, [1, pull / distance, 1]);
        NurbsCurve unused = new(2, [0, 0, 0, 1, 1, 1, 1], [points[0], new(0.5, 2 * pull, 0), points[2], points[1]]);
        foreach (var bow in (NurbsCurve[])[light, unused])
        {
            Assert.False(bow.TryGetLine(out _));
            Assert.False(bow.FindLinesAndArcs()[0].Segment is { IsLine: true });
            Assert.False(pull > 1e-6 && bow.TryGetArc(out _));
            Assert.Equal(pull, bow.FlattenToCubics(pull / 100).ToCurve().Bounds().Max.Y, pull / 100);
        }
    }

    [Fact]
    public void Nearly_half_a_circle_in_one_span_is_an_arc()
    {
        var (sine, cosine) = Math.SinCos(1e-9);
        Point3[] points = [new(cosine, sine, 0), new(0, 1 / sine, 0), new(-cosine, sine, 0)];
        Assert.True(new NurbsCurve(2, [0, 0, 0, 1, 1, 1], points, [1, sine, 1]).TryGetArc(out var arc));
        Expect.Near(Point3.Origin, arc.Center, 1e-14);
    }

    [Fact]
    public void What_doubles_back_jumps_or_stands_still_is_refused()
    {
        var circle = Curves.UnitCircle;
        NurbsCurve[] curves =
        [
            Curves.Bezier((0, 0), (3, 0), (1, 0)), Curves.Bezier((0, 0), (1.1, 0), (-0.1, 0), (1, 0)),
            Curves.Bezier((1, 1), (1, 1)),
            new(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(2, 0, 0), new(3, 0, 0)]),
            Concatenation.Of([circle, circle]),
            Concatenation.Of([circle.Trim(0, 2), circle.Trim(1, 2).Reverse(), circle.Trim(1, 3)]),
            Curves.Bezier((0, 0), (1, 1), (2, 0)), Conics.HyperbolicArc(Point3.Origin, Vec3.UnitX, Vec3.UnitY, -1, 1),
        ];
        Assert.All(
            curves, curve => Assert.False(curve.TryGetLine(out _) || curve.TryGetArc(out _) || curve.TryGetEllipse(out _)));
    }

    [Fact]
    public void A_tolerance_is_a_bound_in_both_directions() => Dice.Check(random =>
    {
        var exact = Conics.EllipticArc(
            Point3.Origin, Vec3.UnitX, (random.Next(2) == 0 ? 1 : 0.2) * Vec3.UnitY, 1, 0.02 + 6 * random.NextDouble());
        var curve =
            exact.WithPoints([.. exact.Points.ToArray().Select(point => point + 2e-3 * new Vec3(Shake(), Shake(), Shake()))]);
        foreach (double tolerance in (double[])[3e-4, 1e-3, 3e-3])
        {
            NurbsCurve?[] shapes =
            [
                curve.TryGetLine(tolerance, out var line) ? line.ToCurve() : null,
                curve.TryGetArc(tolerance, out var arc) ? arc.ToCurve() : null,
                curve.TryGetEllipse(tolerance, out var ellipse) ? ellipse.ToCurve() : null,
            ];
            Assert.All(shapes.OfType<NurbsCurve>(), shape => Separation.AtMost(tolerance, curve, shape));
        }

        double Shake() => random.NextDouble() - 0.5;
    }, cases: 40);

    [Fact]
    public void The_cubic_quarter_circle_is_an_arc_only_within_its_known_error()
    {
        double leg = 4 * (Math.Sqrt(2) - 1) / 3;
        var curve = Curves.Bezier((1, 0), (1, leg), (leg, 1), (0, 1));
        Assert.False(curve.TryGetArc(out _) || curve.TryGetArc(2.72e-4, out _));
        Assert.True(curve.TryGetArc(2.73e-4, out var arc));
        Expect.Near(Math.PI / 2, arc.Sweep, 1e-14);
        Assert.True(curve.TryGetEllipse(1e-3, out _));
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(-1e-4)]
    [InlineData(-3)]
    public void A_bulge_comes_back_with_all_its_digits(double bulge)
    {
        var arc = Lines.Polyline([new(0, 0, 0), new(1, 0, 0)], [bulge], Vec3.UnitZ).FindLinesAndArcs().Single().Segment!.Value;
        Expect.Near(1, arc.Bulge / bulge, 1e-14);
        Assert.Equal(Vec3.UnitZ, arc.Normal);
    }

    [Fact]
    public void A_contour_falls_into_the_pieces_that_it_was_joined_from() => Dice.Check(random =>
    {
        Point3[] corners = [new(0, 0, 0), new(1, 0, 0), new(2, 0, 0), new(2, 2, 0), new(0, 2, 0)];
        var chain = Lines.Polyline(corners, [0, 0, 1, -0.3], Vec3.UnitZ);
        var contour = Concatenation.Of([chain, Curves.Bezier((0, 2), (-1, 2), (-2, 0), (0, 0))]);
        var curve = contour.Transform(AnyPlace(random).Motion).Refine([5 * random.NextDouble(), 4.5, 4.5 + 1e-9]);
        var pieces = curve.FindLinesAndArcs();
        Assert.Equal([new(0, 2), new(2, 3), new(3, 4), new(4, 5)], pieces.Select(piece => piece.Domain));
        Assert.Equal([true, false, false, null], pieces.Select(piece => piece.Segment?.IsLine));
    }, cases: 40);

    [Fact]
    public void A_polyline_is_cut_where_it_turns_turns_back_or_jumps()
    {
        Point3[] points =
            [new(0, 0, 0), new(1, 0, 0), new(1, 0, 0), new(3, 0, 0), new(2, 0, 0), new(2, 1, 0), new(2, 2, 0), new(2, 3, 0)];
        Assert.Equal(
            [(points[0], points[3]), (points[3], points[4]), (points[4], points[5]), (points[6], points[7])],
            new NurbsCurve(1, [0, 0, 1, 2, 3, 4, 5, 5, 6, 6], points).FindLinesAndArcs()
                .Select(piece => (piece.Segment!.Value.Start, piece.Segment.Value.End)));
    }

    [Fact]
    public void Pieces_cover_any_curve_and_keep_to_it() => Disguises.Hard.Check(curve =>
    {
        var pieces = curve.FindLinesAndArcs();
        double[] cuts = [.. pieces.Select(piece => piece.Domain.Start), curve.Domain.End];
        Assert.Equal([curve.Domain.Start, .. pieces.Select(piece => piece.Domain.End)], cuts);
        foreach (var (domain, segment) in pieces.Where(piece => piece.Segment is not null))
            Separation.AtMost(4 * curve.Noise(), curve.Trim(domain.Start, domain.End), segment!.Value.ToCurve());
    });

    [Fact]
    public void A_finely_cut_spline_is_not_taken_for_many_short_arcs()
    {
        var curve = Conics.ConicArc(new(0, 0, 0), new(1, 2, 0), new(3, 0, 0), 2)
            .Refine([.. Enumerable.Range(1, 500).Select(i => 0.3 + i * 1e-5)]);
        Assert.Equal([new CurvePiece(curve.Domain, null)], curve.FindLinesAndArcs());
        Assert.Equal([new CurvePiece(curve.Domain, null)], curve.FindLinesAndArcs(1e-4));
    }

    [Fact]
    public void A_thin_ellipse_is_recognized_where_rounding_is_a_large_share_of_its_width() => Dice.Check(random =>
    {
        double minor = 1e-3 * (1 + random.NextDouble()), sweep = random.Next(4) == 0 ? Math.Tau : 4 + 2 * random.NextDouble();
        var plain = Conics.EllipticArc(Point3.Origin, Vec3.UnitX, minor * Vec3.UnitY, 7 * random.NextDouble(), sweep);
        var curve = Disguise(plain.Transform(Disguises.Motion.Then(Transform3.Translation(new(1e5, -2e5, 3e5)))), random);
        Assert.True(curve.TryGetEllipse(out var ellipse));
        Expect.Near(1, ellipse.MajorRadius, 1e-6);
        Separation.AtMost(4 * curve.Noise(), curve, ellipse.ToCurve());
    }, cases: 30);

    private static Point3 Middle(NurbsCurve curve) => curve.PointAt(0.5);

    private static (Transform3 Motion, double Scale) AnyPlace(Random random)
    {
        double scale = Math.Pow(10, 100 * random.Next(-1, 2));
        var turn = Transform3.Rotation(random.Next(2) == 0 ? Vec3.UnitZ : new(1, 2, 3), 7 * random.NextDouble());
        var shift = Transform3.Translation(1e5 * random.Next(2) * new Vec3(1, -2, 3));
        return (turn.Then(shift).Then(Transform3.Scaling(scale)), scale);
    }

    private static NurbsCurve Disguise(NurbsCurve curve, Random random)
    {
        curve = curve.IsBezier ? curve.Crowded(Math.Pow(1e3, random.Next(-1, 2))) : curve;
        curve =
            curve.ElevateDegree(random.Next(4)).Refine([.. Enumerable.Range(0, random.Next(5)).Select(_ => random.NextDouble())]);
        return random.Next(2) == 0 ? curve : curve.Reverse();
    }
}
