using CsCheck;

namespace Batten.Tests.Shape;

public class EnvelopeTests
{
    private static readonly Gen<NurbsCurve> Small = Curves.Of(new() { MinDegree = 2, MaxDegree = 4, MaxSpans = 3, Jumps = true });
    private static readonly Gen<double> Share = Gen.Int[0, 64].Select(n => n / 64.0);
    private static readonly Box3 Window = new(new(-5, -5, -5), new(5, 5, 5));

    [Fact]
    public void Contact_and_both_derivative_factors_are_those_of_the_exact_curve() => Families(Small).Check((family, share) =>
    {
        var (curve, tau) = (family.Curve, family.Curve.Domain.At(share));
        var (point, velocity, _) = new ExactFamily(curve, curve.Knots.SpanAt(tau)).Jet(0, 0, (Rational)tau, 0);
        var expected = new Vec3(
            (double)point, (double)(velocity * family.Degree / curve.Degree), (double)(velocity * family.Level / curve.Degree));
        var found = family.PartialsAt(tau, tau);
        Expect.Near(expected, new Vec3(found.Point.X, found.AlongMember.X, found.AcrossFamily.X), 1e-11 * (1 + expected.Length));
    }, 30);

    [Fact]
    public void Each_level_is_a_step_along_the_tangent_of_the_last() => Families(Small).Check((family, share) =>
    {
        // The identity holds in homogeneous coordinates, so the level before is taken there, exactly.
        var (curve, level) = (family.Curve, family.Level);
        double t = curve.Domain.At(share * 7.3 % 1), tau = curve.Domain.At(share);
        var exact = new ExactFamily(curve, curve.Knots.SpanAt(t));
        double expected = (double)(Stepped(axis: 1) / Stepped(axis: 3));
        Expect.Near(expected, family.PartialsAt(t, tau).Point.Y, 1e-11 * (1 + Math.Abs(expected)));

        Rational Stepped(int axis)
        {
            var slope = ExactFamily.Slope(x => exact.At(level - 1, axis, x, (Rational)tau), (Rational)t, family.Degree + 1);
            return exact.At(
                level - 1, axis, (Rational)t, (Rational)tau) + ((Rational)tau - (Rational)t) / (family.Degree + 1) * slope;
        }
    }, 30);

    [Fact]
    public void Points_and_partials_follow_the_definition_everywhere() => Families(Small).Check((family, share) =>
    {
        double tau = family.Curve.Domain.At(share), t = family.Curve.Domain.At(share * 7.3 % 1);
        var exact = new ExactFamily(family.Curve, family.Curve.Knots.SpanAt(t));
        var (value, byT, byTau) = exact.Jet(family.Level, 0, (Rational)t, (Rational)tau);
        var found = family.PartialsAt(t, tau);
        var expected = new Vec3((double)value, (double)byT, (double)byTau);
        Expect.Near(expected, new Vec3(found.Point.X, found.AlongMember.X, found.AcrossFamily.X), 1e-11 * (1 + expected.Length));
    }, 40);

    [Fact]
    public void A_member_touches_any_curve() => Families(Curves.Any).Check((family, share) =>
    {
        var (curve, tau) = (family.Curve, family.Curve.Domain.At(share));
        var (member, partials, velocity) = (family.MemberAt(tau), family.PartialsAt(tau, tau), curve.DerivativeAt(tau));
        int span = curve.Knots.SpanAt(tau);
        double noise = 1e-11 * (velocity.Length + curve.Size() / member.Domain.Length);
        Assert.Equal((curve.Degree - family.Level, curve.Knots.IntervalOf(span)), (member.Degree, member.Domain));
        Expect.Near(curve.PointAt(tau), member.PointAt(tau), 2 * curve.Noise());
        Expect.Near(velocity * family.Degree / curve.Degree, partials.AlongMember, noise);
        Expect.Near(velocity * family.Level / curve.Degree, partials.AcrossFamily, noise);
    }, 300);

    [Fact]
    public void A_member_is_the_family_on_its_span() => Families(Curves.Tame).Check((family, share) =>
    {
        double tau = family.Curve.Domain.At(share);
        var member = family.MemberAt(tau);
        Assert.All(member.Grid(4)[..^1], t => Expect.Near(family.PartialsAt(t, tau).Point, member.PointAt(t), 1e-13));
    });

    [Fact]
    public void In_space_the_envelope_condition_singles_out_the_point_of_contact() =>
        Families(Curves.Of(new() { MinDegree = 3, MaxSpans = 1 })).Check((family, share) =>
        {
            double tau = family.Curve.Domain.At(share);
            foreach (double t in (double[])[tau, family.Curve.Domain.At((share + 0.37) % 1)])
            {
                var (_, along, across) = family.PartialsAt(t, tau);
                Assert.Equal(t == tau, along.Normalized().Cross(across.Normalized()).Length < 1e-10);
            }
        });

    [Fact]
    public void Neighbouring_lines_meet_in_points_that_converge_quadratically() =>
        Curves.Of(new() { MinDegree = 2, MaxDegree = 5, MaxSpans = 1 }).Check(curve =>
        {
            var family = curve.Envelope(curve.Degree - 1);
            double middle = curve.Domain.At(0.4), coarse = Miss(1e-3), fine = Miss(1e-3 / 4);
            Assert.InRange(coarse / fine, 15, 17);

            double Miss(double step) =>
                Assert.Single(family.RecoverPoints([middle - step, middle + step])).DistanceTo(curve.PointAt(middle));
        });

    [Fact]
    public void A_whole_circle_is_recovered_from_its_lines()
    {
        var points = Curves.UnitCircle.Envelope(1).RecoverPoints(Curves.UnitCircle.Grid(100));
        Assert.Equal(400, points.Count);
        Assert.All(points, point => Assert.InRange(point.DistanceTo(Point3.Origin), 1, 1 + 5.1e-5));
    }

    [Fact]
    public void Lines_across_an_inflection_give_no_stray_point()
    {
        var family = Curves.Bezier((0, 0), (1, 1), (2, -1), (3, 0)).Envelope(2);
        Assert.Empty(family.RecoverPoints([0.49, 0.51001]));
        Assert.Empty(Curves.Bezier((0, 0), (1, 0), (2, 0)).Envelope(1).RecoverPoints([0.2, 0.3]));
    }

    [Fact]
    public void Poles_are_where_the_exact_weight_changes_sign() => Families(Small).Check((family, share) =>
    {
        var member = family.ExtendedMemberAt(family.Curve.Domain.At(share));
        foreach (int span in family.Curve.Knots.Spans)
        {
            var (exact, interval) = (new ExactFamily(family.Curve, span), family.Curve.Knots.IntervalOf(span));
            int Sign(double t) => exact.At(family.Level, 3, (Rational)t, (Rational)member.Tau).Sign;
            var poles = member.Poles.Where(interval.Contains).ToArray();
            Assert.Equal(poles.Length % 2 == 0, Sign(interval.Start) == Sign(interval.End));
            Assert.All(poles, pole => Assert.NotEqual(Sign(pole - 1e-10), Sign(pole + 1e-10)));
        }
    }, 60);

    [Fact]
    public void Branches_cover_the_window_and_no_pole() => Families(Gen.OneOf(Small, Curves.Planar)).Check((family, share) =>
    {
        var member = family.ExtendedMemberAt(family.Curve.Domain.At(share));
        var branches = member.Branches(Window);
        Assert.All(member.Poles, pole => Assert.DoesNotContain(branches, branch => branch.Domain.Contains(pole)));
        foreach (double t in family.Curve.Grid(9).Where(t => family.Curve.Knots.MultiplicityOf(t) == 0))
        {
            var point = family.PartialsAt(t, member.Tau).Point;
            var holders = branches.Where(branch => branch.Domain.Contains(t)).ToArray();
            Assert.Equal(Window.Contains(point) ? 1 : 0, holders.Length);
            Assert.All(holders, branch => Expect.Near(point, branch.PointAt(t), 1e-9));
        }
    }, 200);

    [Theory]
    [InlineData(1, 2, 4, 0)]
    [InlineData(2, 4, 1, 1)]
    public void A_weight_of_zero_at_a_knot_or_on_a_span_is_reported(
        double first, double second, double third, int branchesOnSecondSpan)
    {
        // At τ = 0 the second span's weights are 2·first - second and 2·second - third.
        double[] weights = [1, 1, first, second, third];
        var curve = new NurbsCurve(
            2, [0, 0, 0, 1, 1, 2, 2, 2], [new(0, 0, 0), new(1, 1, 0), new(2, 1, 0), new(3, 0, 0), new(3, 2, 0)], weights);
        var member = curve.Envelope(1).ExtendedMemberAt(0);
        Assert.Equal(branchesOnSecondSpan == 0 ? [1.0, 2.0] : [1.0], member.Poles);
        Assert.Equal(1 + branchesOnSecondSpan, member.Branches(Window).Count);
        Assert.Throws<InvalidOperationException>(() => curve.Envelope(1).PartialsAt(1, 0));
    }

    [Fact]
    public void Branches_of_awkward_curves_pass_through_the_point_of_contact() => Families(Curves.Any).Check((family, share) =>
    {
        var (curve, tau) = (family.Curve, family.Curve.Domain.At(0.01 + 0.97 * share));
        var (box, margin) = (Box3.Around(curve.Points), (curve.Size() + curve.Noise()) * new Vec3(1, 1, 1));
        var member = family.ExtendedMemberAt(tau);
        var branch = Assert.Single(
            member.Branches(new(box.Min - margin, box.Max + margin)), branch => branch.Domain.Contains(tau));
        Expect.Near(curve.PointAt(tau), branch.PointAt(tau), 10 * curve.Noise());
        Assert.True(curve.IsRational || member.Poles.Count == 0);
    }, 200);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_level_out_of_range_is_refused(int level) =>
        Assert.Contains(
            "from 1 to 1", Assert.Throws<ArgumentOutOfRangeException>(() => Curves.UnitCircle.Envelope(level)).Message);

    /// <summary>A family of any level, and a share of the domain.</summary>
    private static Gen<(EnvelopeFamily, double)> Families(Gen<NurbsCurve> curves) => curves.Where(curve => curve.Degree > 1)
        .Select(Gen.Int[0, 999], Share, (curve, n, share) => (curve.Envelope(1 + n % (curve.Degree - 1)), share));
}
