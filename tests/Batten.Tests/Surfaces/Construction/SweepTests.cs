namespace Batten.Tests.Construction;

public class SweepTests
{
    private static readonly NurbsCurve Square =
        Lines.Polyline([new(0, -1, -1), new(0, 1, -1), new(0, 1, 1), new(0, -1, 1), new(0, -1, -1)]);

    [Fact]
    public void A_sweep_follows_the_rails_frames_within_the_tolerance() => Property.Seeds.Check(cases: 24, assert: seed =>
    {
        var random = new Random(seed);
        var recipe = new CurveRecipe { MinDegree = 2, MaxSpans = 3, RepeatedKnots = false, Offset = random.Next(2) * 1e6 };
        var (rail, profile) =
            (Curves.Draw(random, recipe with { WeightRatio = random.Next(2) == 0 ? 4 : 100 }), Curves.Draw(random, recipe));
        double tolerance = Math.Pow(10, -random.Next(2, 6));
        var surface = profile.Sweep(rail, tolerance, new() { AllowFolds = true });

        double[] parameters = rail.Grid(23);
        var frames = rail.RotationMinimizingFrames(parameters);
        foreach (var (t, frame) in parameters.Zip(frames))
        {
            double u = profile.Domain.At(random.NextDouble());
            double v = Math.Min(rail.LengthBetween(rail.Domain.Start, t, 1e-11), surface.DomainV.End);
            var (offset, start) = (profile.PointAt(u) - rail.StartPoint, frames[0]);
            var carried = offset.Dot(start.Tangent) * frame.Tangent + offset.Dot(start.Normal) * frame.Normal
                + offset.Dot(start.Binormal) * frame.Binormal;
            Expect.Near(frame.Origin + carried, surface.PointAt(u, v), tolerance);
        }
    });

    [Fact]
    public void A_circle_round_a_circle_is_a_torus()
    {
        var surface = Conics.Circle(new(4, 0, 0), 1, Vec3.UnitY).Sweep(Conics.Circle(Point3.Origin, 4), 1e-7);
        Assert.True(surface.IsClosedV);
        Assert.All(surface.LatticePoints(37), point =>
            Expect.Near(1, double.Hypot(double.Hypot(point.X, point.Y) - 4, point.Z), 1e-7));
    }

    [Fact]
    public void A_knotted_rail_closes_smoothly_with_an_even_roll()
    {
        var rail = Fitting.Interpolate(
            [.. Enumerable.Range(0, 24).Select(k => Math.Tau * k / 24).Select(a =>
                new Point3(Math.Sin(a) + 2 * Math.Sin(2 * a), Math.Cos(a) - 2 * Math.Cos(2 * a), -Math.Sin(3 * a)))],
            new() { Closed = true });
        var ends = rail.RotationMinimizingFrames([0, rail.Domain.End]);
        double holonomy = AngleIn(ends[0], ends[1].Normal), length = rail.Length();
        Assert.True(Math.Abs(holonomy) > 0.5);

        var surface = Lines.Segment(rail.StartPoint, rail.StartPoint + 0.3 * ends[0].Normal).Sweep(rail, 1e-6);
        Assert.True(surface.IsClosedV);
        Expect.Near(surface.NormalAt(1, 0), surface.NormalAt(1, surface.DomainV.End), 1e-9);
        foreach (double t in rail.Grid(1).SkipLast(1))
        {
            double v = rail.LengthBetween(0, t, 1e-10);
            var frame = rail.RotationMinimizingFrames([t])[0];
            Expect.Near(-holonomy * v / length, AngleIn(frame, surface.PointAt(1, v) - frame.Origin), 1e-6 / 0.3);
        }

        static double AngleIn(Frame3 frame, Vec3 vector) => Math.Atan2(vector.Dot(frame.Binormal), vector.Dot(frame.Normal));
    }

    [Fact]
    public void An_upright_profile_stays_upright_on_a_helix()
    {
        var rail = Fitting.Interpolate(
            [.. Enumerable.Range(0, 30).Select(k => new Point3(3 * Math.Cos(0.3 * k), 3 * Math.Sin(0.3 * k), 0.4 * k))]);
        var surface = Lines.Segment(new(3.5, 0, 0), new(3.5, 0, 1)).Sweep(rail, 1e-5, new() { Up = Vec3.UnitZ });
        foreach (var (_, v) in surface.Lattice())
        {
            Expect.Near(Vec3.UnitZ, surface.PointAt(1, v) - surface.PointAt(0, v), 1e-12);
            Expect.Near(3.5, double.Hypot(surface.PointAt(0, v).X, surface.PointAt(0, v).Y), 0.002);
        }
    }

    [Fact]
    public void Corners_between_straight_spans_are_mitered()
    {
        var frame = Lines.Polyline([new(0, 0, 0), new(9.5, 0, 0), new(10, 0, 0), new(10, 10, 0), new(0, 10, 0), new(0, 0, 0)]);
        var surface = Square.Sweep(frame, 1e-6);
        Assert.True(surface.IsClosedV);
        Expect.Near(new Point3(11, -1, -1), surface.PointAt(0, 10), 1e-12);
        Assert.All(surface.LatticePoints(), point => Expect.Near(
            1, Math.Max(Math.Abs(Math.Max(Math.Abs(point.X - 5), Math.Abs(point.Y - 5)) - 5), Math.Abs(point.Z)), 1e-12));
    }

    [Fact]
    public void A_pipe_round_a_skew_polygon_closes_and_keeps_its_radius()
    {
        Point3[] corners = [new(0, 0, 0), new(10, 0, 0), new(10, 9, 3), new(2, 7, 9), new(0, 0, 0)];
        var surface = Conics.Circle(corners[0], 0.5, Vec3.UnitX).Sweep(Lines.Polyline(corners), 1e-6);
        Assert.True(surface.IsClosedV);
        Assert.All(surface.LatticePoints(), point => Assert.Contains(corners.Zip(corners.Skip(1)), side =>
            Math.Abs((point - side.First).Cross((side.Second - side.First).Normalized()).Length - 0.5) <= 1e-6));
    }

    [Fact]
    public void A_rail_may_stop_for_a_moment_at_its_ends()
    {
        var rail = Curves.Bezier((0, 0), (0, 0), (3, 0), (6, 0), (9, 4), (9, 4));
        var surface = Lines.Segment(Point3.Origin, new(0, 0, 1)).Sweep(rail, 1e-5);
        Assert.All(surface.LatticePoints(), point => Expect.Near(0, rail.ClosestPoint(point with { Z = 0 }).Distance, 1e-5));
    }

    [Fact]
    public void A_rail_that_the_profile_cannot_follow_is_refused_with_the_place()
    {
        var tight = Conics.Arc(new(0, 0.9, 0), 0.9, -Math.PI / 2, 2);
        var bent = Lines.Polyline([new(0, 0, 0), new(9, 0, 0), new(9, 9, 0)], [0, 0.2], Vec3.UnitZ);
        var hook = Lines.Polyline([new(0, 0, 0), new(9, 0, 0), new(9, 1, 0), new(0, 1, 0)]);
        var upright = new SweepOptions { Up = Vec3.UnitZ };
        Made.Refused("bends too tightly", () => Square.Sweep(tight, 1e-4));
        Made.Refused("curved span at (9, 0, 0)", () => Square.Sweep(bent, 1e-4));
        Made.Refused("span at (9, 0.5, 0) is too short", () => Square.Sweep(hook, 1e-4));
        Made.Refused("turns back", () => Square.Sweep(Lines.Polyline([new(0, 0, 0), new(9, 0, 0), new(5, 0, 0)]), 1e-4));
        Made.Refused("turns back", () =>
            Square.Sweep(Curves.Bezier((0, 0), (9, 9), (0, 9), (9, 0)), 1e-4, new() { AllowFolds = true }));
        Made.Refused("up direction at (0, 0, 0)", () => Square.Sweep(Lines.Segment(Point3.Origin, new(0, 0, 1)), 1e-4, upright));
        Made.Refused("slopes into its corner", () =>
            Square.Sweep(Lines.Polyline([new(0, 0, 0), new(9, 0, 3), new(9, 9, 6)]), 1e-4, upright));
        Made.Refused("jumps at (1, 0, 0)", () =>
            Square.Sweep(new(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 0), new(1, 0, 0), new(2, 0, 0), new(3, 0, 0)]), 1e-4));

        // An elbow whose inner side just reaches the center of the bend does not fold.
        Expect.Near(new Point3(0, 1, 1), Square.Sweep(Conics.Arc(new(0, 1, 0), 1, -Math.PI / 2, 2), 1e-6).PointAt(2, 1.3), 1e-6);
    }
}
