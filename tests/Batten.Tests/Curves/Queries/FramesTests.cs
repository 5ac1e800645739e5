namespace Batten.Tests.Queries;

public class FramesTests
{
    // The curve (t, t², t³).
    private static readonly NurbsCurve Twisted = Monomials(1, 2, 3);

    [Fact]
    public void The_twisted_cubic_has_its_closed_form_torsion_however_it_is_weighted()
    {
        foreach (var curve in (NurbsCurve[])[Twisted, Twisted.Crowded(30), Twisted.Reverse(), Twisted.ElevateDegree(4)])
        {
            foreach (double t in curve.Grid(5))
            {
                double x = curve.PointAt(t).X;
                Expect.Near(3 / (9 * x * x * x * x + 9 * x * x + 1), curve.TorsionAt(t), 1e-10);
            }
        }

        Expect.Near(-3, Twisted.Transform(Transform3.Scaling(1e-200, 1e-200, -1e-200)).TorsionAt(0) * 1e-200, 1e-14);
    }

    [Fact]
    public void Torsion_and_the_Frenet_frame_follow_from_the_derivatives() => Curves.Of(new() { MinDegree = 3 }).Check(curve =>
    {
        double t = curve.Domain.At(0.37);
        Vec3 first = curve.DerivativeAt(t), binormal = first.Cross(curve.DerivativeAt(t, 2));
        double torsion = binormal.Dot(curve.DerivativeAt(t, 3)) / binormal.LengthSquared;
        Expect.Near(torsion, curve.TorsionAt(t), 1e-9 * (1 + Math.Abs(torsion)));
        Expect.Near(binormal.Normalized(), curve.FrenetFrameAt(t).Binormal, 1e-10);
    });

    [Fact]
    public void Where_the_formula_divides_by_zero_the_limit_is_taken()
    {
        Expect.Near(2, Monomials(1, 3, 4).TorsionAt(0), 1e-13);
        Expect.Near(2, Monomials(1, 3, 4).Reverse().TorsionAt(1), 1e-13);
        Assert.Equal(double.PositiveInfinity, Monomials(2, 3, 4).TorsionAt(0));
        Assert.Equal(double.PositiveInfinity, Monomials(2, 3, 4).Reverse().TorsionAt(1));

        var wave = Curves.Bezier((-3, -1), (-1, 1), (1, -1), (3, 1));
        Assert.Equal((Vec3.UnitY, -Vec3.UnitY), (wave.FrenetFrameAt(0.5).Normal, wave.FrenetFrameAt(0.5, Side.Left).Normal));
        Assert.Equal(Vec3.UnitZ, Curves.Bezier((0, 0), (2, 0)).FrenetFrameAt(0.5).Binormal);
        Assert.Equal(Vec3.UnitX, Lines.Segment(Point3.Origin, new(0, 0, 1)).FrenetFrameAt(0).Normal);
    }

    [Fact]
    public void A_tilted_planar_curve_has_no_torsion() => Curves.Planar.WithParameters().Check((curve, parameters) =>
    {
        var tilted = curve.Transform(Disguises.Motion);
        Assert.All(parameters, t => Assert.Equal(0, tilted.TorsionAt(t)));
    });

    [Fact]
    public void A_frame_is_where_many_small_turns_take_it() => Curves.Tame.Check(curve =>
    {
        // The error of small turns is quadratic in the step, so two step sizes extrapolate it away.
        double t = curve.Domain.At(0.9);
        var head = curve.Trim(curve.Domain.Start, t);
        Expect.Near((4 * Stepped(head, 400) - Stepped(head, 200)) / 3, curve.RotationMinimizingFrames([t])[0].Normal, 1e-4);
    }, cases: 20);

    [Fact]
    public void On_a_curve_of_constant_slope_the_frame_has_its_closed_form()
    {
        // For (3t, 3t², 2t³) the torsion per unit of t is 2 / (1 + 2t²), and the frame falls behind Frenet's by its integral.
        var curve = Twisted.Transform(Transform3.Scaling(3, 3, 2));
        foreach (var written in (NurbsCurve[])[curve, curve.Crowded(1e-3), curve.ElevateDegree(20)])
        {
            var frenet = written.FrenetFrameAt(1);
            var (sin, cos) = Math.SinCos(Math.Sqrt(2) * Math.Atan(Math.Sqrt(2)));
            Expect.Near(cos * frenet.Normal - sin * frenet.Binormal, written.RotationMinimizingFrames([1])[0].Normal, 1e-12);
        }
    }

    [Fact]
    public void Frames_are_orthonormal_and_independent() => Disguises.Hard.WithParameters().Check((curve, parameters) =>
    {
        if (curve.Length() == 0)
            return;

        var frames = curve.RotationMinimizingFrames(parameters);
        Assert.Equal(frames[0], curve.RotationMinimizingFrames([parameters[0]])[0]);
        foreach (var frame in frames.Concat(parameters.Select(t => curve.FrenetFrameAt(t))))
        {
            Expect.Near(1, frame.Normal.Length, 1e-14);
            Expect.Near(frame.Tangent, frame.Normal.Cross(frame.Binormal), 1e-14);
        }
    }, cases: 60);

    [Fact]
    public void Rewriting_moving_or_reversing_a_curve_keeps_its_frames() => Curves.Tame.Check(curve =>
    {
        var ends = curve.RotationMinimizingFrames([curve.Domain.Start, curve.Domain.End]);
        Assert.All(curve.Rewritten(), other => Expect.Near(ends[1].Normal, Last(other, ends[0].Normal), 1e-9));
        Expect.Near(ends[0].Normal, Last(curve.Reverse(), ends[1].Normal), 1e-9);
        var motion = Disguises.Motion.Then(Transform3.Scaling(1e-150));
        Expect.Near(motion.Apply(ends[1].Normal).Normalized(), Last(curve.Transform(motion), motion.Apply(ends[0].Normal)), 1e-9);
    }, cases: 40);

    [Fact]
    public void Corners_turn_the_frame_no_more_than_they_must()
    {
        var stairs = Lines.Polyline([new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(1, 1, 0), new(1, 1, 1), new(2, 1, 1)]);
        Assert.Equal(
            [Vec3.UnitZ, Vec3.UnitZ, -Vec3.UnitY, -Vec3.UnitY],
            stairs.RotationMinimizingFrames([0, 1, 3, 5], new(7, 0, 1)).Select(frame => frame.Normal));
        Assert.Throws<ArgumentException>(() => stairs.RotationMinimizingFrames([0], Vec3.UnitX));
    }

    [Fact]
    public void A_cusp_keeps_the_normal_of_its_plane()
    {
        var cusp = Curves.Bezier((1, -1), (-1, 2), (0, -4), (4, 8));
        var lifted = ((NurbsCurve[])[cusp, Lines.Polyline([cusp.EndPoint, new(4, 9, 0), new(4, 9, 5)])]).Join();
        var up = Disguises.Motion.Apply(Vec3.UnitZ);
        Expect.Near(up, cusp.Transform(Disguises.Motion).RotationMinimizingFrames([0.9], up)[0].Normal, 1e-13);
        Expect.Near(up, lifted.Transform(Disguises.Motion).RotationMinimizingFrames([0.9], up)[0].Normal, 1e-3);
    }

    private static Vec3 Last(NurbsCurve curve, Vec3 start) => curve.RotationMinimizingFrames([curve.Domain.End], start)[0].Normal;

    private static Vec3 Stepped(NurbsCurve curve, int perSpan)
    {
        var (_, tangent, normal, _) = curve.FrenetFrameAt(curve.Domain.Start);
        foreach (var next in curve.Grid(perSpan).SelectMany(t => new[] { curve.TangentAt(t, Side.Left), curve.TangentAt(t) }))
            (normal, tangent) = (normal - normal.Dot(next) / (1 + tangent.Dot(next)) * (tangent + next), next);
        return normal;
    }

    /// <summary>The curve (t^x, t^y, t^z) on [0, 1], whose degree is z.</summary>
    private static NurbsCurve Monomials(int x, int y, int z)
    {
        double Coefficient(int i, int power) => i < power ? 0 : Binomial.Row(i)[power] / Binomial.Row(z)[power];
        return new(
            KnotVector.ClampedUniform(z, z + 1),
            [.. Enumerable.Range(0, z + 1).Select(i => new Point3(Coefficient(i, x), Coefficient(i, y), Coefficient(i, z)))]);
    }
}
