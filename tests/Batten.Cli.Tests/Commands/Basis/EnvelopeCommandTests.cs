namespace Batten.Cli.Tests;

public class EnvelopeCommandTests
{
    [Fact]
    public void Members_come_in_order_and_touch_the_curve()
    {
        var members = Tool.On([Curves.UnitCircle], "envelope - --level 1 --at 2.5,0.25").Drawing.Curves;
        Assert.Equal([1, 1], members.Select(member => member.Curve.Degree));
        Expect.Near(Curves.UnitCircle.PointAt(2.5), members[0].Curve.PointAt(2.5), 1e-14);
        Expect.Near(Curves.UnitCircle.PointAt(0.25), members[1].Curve.PointAt(0.25), 1e-14);
    }

    [Fact]
    public void Extended_members_are_cut_at_their_poles_and_report_them()
    {
        // On the span [2, 3] the weight of member 0 is 1 - 2(t - 2).
        var outcome = Tool.On([Curves.UnitCircle], "envelope - --level 1 --at 0 --extended");
        Assert.Contains("2.5", outcome.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(outcome.Drawing.Curves, branch => branch.Curve.Domain.Contains(2.5));
        Assert.Contains(outcome.Drawing.Curves, branch => branch.Curve.Domain.Start > 2.5);
    }

    [Fact]
    public void A_member_without_poles_is_written_whole()
    {
        var curve = new NurbsCurve(
            KnotVector.ClampedUniform(3, 9), [.. Enumerable.Range(0, 9).Select(i => new Point3(i, i % 2, 0))]);
        var member = Assert.Single(Tool.On([curve], "envelope - --level 2 --at 0 --extended").Drawing.Curves).Curve;
        Assert.Equal((curve.Domain, false), (member.Domain, member.IsRational));
    }

    [Fact]
    public void The_recovered_polyline_follows_the_curve()
    {
        var outcome = Tool.On([Curves.UnitCircle], "envelope - --level 1 --samples 401 --recover");
        var polyline = Assert.Single(outcome.Drawing.Curves).Curve;
        Assert.All(polyline.Points.ToArray(), point => Expect.Near(1, point.DistanceTo(Point3.Origin), 1e-4));
    }

    [Theory]
    [InlineData("--level 0 --at 1", 1, "from 1 to 2")]
    [InlineData("--level 3 --at 1", 1, "from 1 to 2")]
    [InlineData("--level 1 --at 9", 1, "outside the domain")]
    [InlineData("--level 1 --samples 9 --recover", 1, "level 2")]
    [InlineData("--level 1 --at 1 --reach 3", 2, "--extended")]
    public void Bad_requests_say_what_is_wrong(string options, int exitCode, string words) =>
        Tool.Run($"envelope examples/cubic.json {options}").Fails(exitCode, words);
}
