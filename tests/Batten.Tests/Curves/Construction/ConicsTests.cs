using CsCheck;

namespace Batten.Tests.Construction;

public class ConicsTests
{
    private static readonly Gen<Vec3> Vectors = Property.Seeds.Select(seed => new Random(seed))
        .Select(random => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5));

    private static readonly Gen<double> Angles = Gen.Int[-6283, 6283].Where(angle => angle != 0).Select(angle => angle / 1000.0);

    [Fact]
    public void A_circle_has_exact_control_points() =>
        Assert.Equal(Curves.UnitCircle.Points, Conics.Circle(Point3.Origin, 1).Points);

    [Theory]
    [InlineData(0, 1, 4, 3)]
    [InlineData(1, 2, 1, 0)]
    [InlineData(3, -3, 4, 3)]
    [InlineData(-1, -1, -2, 3)]
    public void Arcs_end_exactly_on_quadrant_points(int start, int sweep, double x, double y)
    {
        var arc = Conics.Arc(new(1, 3, 0), 3, start * Math.PI / 2, sweep * Math.PI / 2);
        Assert.Equal(Math.Abs(sweep), arc.Knots.Spans.Count);
        Assert.Equal(new Point3(x, y, 0), start == 0 ? arc.StartPoint : arc.EndPoint);
    }

    [Fact]
    public void A_full_turn_closes_bit_for_bit() => Gen.Select(Vectors, Angles).Check((axis, start) =>
    {
        var ellipse = Conics.EllipticArc(Point3.Origin + axis, axis, Vec3.UnitY, start, Math.BitIncrement(Math.Tau));
        Assert.Equal(ellipse.StartPoint, ellipse.EndPoint);
    });

    [Fact]
    public void An_elliptic_arc_is_the_image_of_a_circular_one() => Gen.Select(Vectors, Angles, Angles).Check(drawn =>
    {
        var (skew, start, sweep) = drawn;
        var frame = new Transform3(new Vec3(2, 0, 0) + skew, new Vec3(1, 2, 0), Vec3.UnitZ, new Point3(3, 4, 5));
        var arc = Conics.EllipticArc(frame.Origin, frame.XAxis, frame.YAxis, start, sweep).Transform(frame.Inverse());
        Assert.All(arc.Grid(5), t => Expect.Near(1, arc.PointAt(t).DistanceTo(Point3.Origin), 1e-14));
        Assert.All([0, 0.5, 1],
            t => Expect.Near(new(Math.Cos(start + t * sweep), Math.Sin(start + t * sweep), 0), arc.PointAt(t), 1e-14));
    });

    [Fact]
    public void A_circle_turns_counterclockwise_about_its_normal() => Vectors.Check(normal =>
    {
        var circle = Conics.Circle(Point3.Origin, 2, normal);
        Assert.All(circle.Grid(3), t => Expect.Near(2, circle.PointAt(t).DistanceTo(Point3.Origin), 1e-14));
        Expect.Near(
            4 * normal.Normalized(), (circle.StartPoint - Point3.Origin).Cross(circle.PointAt(0.25) - Point3.Origin), 1e-14);
    });

    [Fact]
    public void An_arc_through_three_points_of_a_circle_follows_it() => Gen.Select(Vectors, Angles).Check((axis, sweep) =>
    {
        var turn = Transform3.Rotation(axis, 1);
        Point3 At(double angle) => turn.Apply(new Point3(Math.Cos(angle), Math.Sin(angle), 0));
        var arc = Conics.ArcThrough(At(0), At(0.3 * sweep), At(sweep));
        Assert.Equal((At(0), At(sweep)), (arc.StartPoint, arc.EndPoint));
        double noise = 1e-14 / Math.Min(1, Math.Tau - Math.Abs(sweep));
        Expect.Near(At(sweep / 2), arc.PointAt(0.5), noise);
        Assert.All(arc.Grid(4), t => Expect.Near(1, arc.PointAt(t).DistanceTo(Point3.Origin), noise));
    });

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e-13)]
    [InlineData(0)]
    public void A_flat_arc_keeps_the_digits_of_its_height(double height) =>
        Expect.Near(height, Conics.ArcThrough(new(-1, 0, 0), new(0, height, 0), new(1, 0, 0)).PointAt(0.5).Y, 1e-14 * height);

    [Fact]
    public void A_parabolic_arc_satisfies_its_equation()
    {
        var arc = Conics.ParabolicArc(new(1, 2, 0), new(3, 0, 0), new(0, 6, 0), 2, -1);
        Assert.Equal((new Point3(13, 14, 0), new Point3(4, -4, 0)), (arc.StartPoint, arc.EndPoint));
        Assert.All(arc.Grid(9).Select(t => arc.PointAt(t)), p => Expect.Near(12 * (p.X - 1), (p.Y - 2) * (p.Y - 2), 1e-12));
    }

    [Theory]
    [InlineData(-0.5, 1)]
    [InlineData(30, -20)]
    public void A_hyperbolic_arc_satisfies_its_equation(double start, double end)
    {
        var arc = Conics.HyperbolicArc(Point3.Origin, new(2, 0, 0), new(0, 3, 0), start, end);
        Assert.Equal((3 * Math.Sinh(start), 3 * Math.Sinh(end)), (arc.StartPoint.Y, arc.EndPoint.Y));
        Assert.All(arc.Grid(5).Select(t => arc.PointAt(t)), p => Expect.Near(2 * double.Hypot(1, p.Y / 3), p.X, 1e-13 * p.X));
    }

    [Fact]
    public void A_conic_arc_has_the_fullness_of_its_weight() =>
        Expect.Near(new(0, 0.75, 0), Conics.ConicArc(new(-1, 0, 0), new(0, 1, 0), new(1, 0, 0), 3).PointAt(0.5), 1e-15);

    [Fact]
    public void What_is_no_conic_is_refused_with_the_cause()
    {
        Refused("radius is -1", () => Conics.Circle(Point3.Origin, -1));
        Refused("sweep is 90", () => Conics.Arc(Point3.Origin, 1, 0, 90));
        Refused("sweep is 0", () => Conics.Arc(Point3.Origin, 1, 0, 0));
        Refused("sweep is NaN", () => Conics.Arc(Point3.Origin, 1, 0, double.NaN));
        Refused("three different", () => Conics.ArcThrough(Point3.Origin, new(1, 0, 0), Point3.Origin));
        Refused("not between", () => Conics.ArcThrough(Point3.Origin, new(3, 3, 3), new(1, 1, 1)));
        Refused("from 0 to 1E+100", () => Conics.HyperbolicArc(Point3.Origin, Vec3.UnitX, Vec3.UnitY, 0, 1e100));

        static void Refused(string cause, Func<NurbsCurve> make) =>
            Assert.Contains(cause, Assert.ThrowsAny<ArgumentException>(make).Message);
    }
}
