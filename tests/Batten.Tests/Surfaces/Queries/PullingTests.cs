using Batten.Tests.Construction;
using static Batten.Tests.QueryShapes;

namespace Batten.Tests;

public class PullingTests
{
    private static readonly Dictionary<string, (NurbsSurface Surface, NurbsCurve Curve, int Paths)> Cases = new()
    {
        ["across a seam"] = (Cylinder, Lines.Segment(new(2, -1, 0.5), new(1.5, 1.3, 1.5)), 2),
        ["along a seam"] = (Cylinder, Lines.Segment(new(1, 0, 0.5), new(2, 0, 3)), 1),
        ["from a seam, forward"] = (Cylinder, Conics.Circle(new(0, 0, 1), 3), 1),
        ["from a seam, backward"] = (Cylinder, Conics.Circle(new(0, 0, 1), 3).Reverse(), 1),
        ["in it, backward"] = (Cylinder, Conics.Circle(new(0, 0, 1), 1).Reverse(), 1),
        ["across two seams"] = (Torus, Lines.Segment(new(6, -1, -1), new(6, 2, 0.5)), 3),
        ["off an edge"] = (Saddle, Lines.Segment(new(-3, 0.2, 0.1), new(3, 0.5, 0.2)), 1),
        ["over a pole"] = (SampleSurfaces.Sphere, Lines.Segment(new(-1, -2, 2), new(2, 4, 2)), 1),
        ["beside a pole"] = (SampleSurfaces.Sphere, Lines.Segment(new(-1e-3, -2, 2), new(-1e-3, 3, 2)), 1),
        ["from wall to wall"] = (Roof, Lines.Segment(new(-0.5, 0, 1), new(0.3, 0.5, 1)), 2),
        ["over a crease"] = (Roof, Lines.Segment(new(-3, 0, 4.5), new(4, 0.5, 4.5)), 1),
        ["with a jump"] = (Square, new(1, [0, 0, 1, 1, 2, 2], [new(0, 0, 1), new(0, 0.5, 1), new(0.5, 0, 1), new(0.7, 0, 1)]), 2),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_path_breaks_only_at_seams_and_jumps(string name)
    {
        var (shape, path, count) = Cases[name];
        foreach (var (motion, scale, _) in Placements(name.Length).Take(4))
        {
            foreach (double tolerance in new[] { 1e-3 * scale, (name == "over a pole" ? 1e-6 : 1e-8) * scale })
                Assert.Equal(count, Checked(shape.Transform(motion), path.Transform(motion), tolerance).Count);
        }
    }

    [Fact]
    public void A_tolerance_too_fine_to_cross_a_pole_is_refused_with_the_place()
    {
        var (shape, path, _) = Cases["over a pole"];
        var motion = Placements(11).ElementAt(1).Motion;
        var refusal = Assert.Throws<InvalidOperationException>(() => shape.Transform(motion).Pull(path.Transform(motion), 1e-8));
        Assert.StartsWith("Near t = 0.33333", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_path_leaves_and_enters_exactly_on_the_seam()
    {
        var paths = Cylinder.Pull(Lines.Segment(new(2, -1, 0.5), new(2, 3, 1.5)), 1e-3);
        Assert.Equal(0.25, paths[0].Domain.End, 1e-14);
        Assert.Equal(Cylinder.DomainU.End, paths[0].EndPoint.X, 1e-14);
        Assert.Equal(Cylinder.DomainU.Start, paths[1].StartPoint.X, 1e-14);
    }

    [Fact]
    public void Any_curve_is_followed_within_the_tolerance() => SampleSurfaces.Of(new() { MaxDegree = 3, MaxSpans = 2 }).Check(
        surface => Checked(surface, Curves.Draw(new Random(surface.Points[0].GetHashCode()), new() { MaxSpans = 2 }), 1e-5),
        cases: 20);

    [Fact]
    public void A_tolerance_that_doubles_cannot_meet_is_refused() =>
        Made.Refused("cannot resolve", () => Torus.Pull(Curves.UnitCircle, 1e-13));

    private static IReadOnlyList<NurbsCurve> Checked(NurbsSurface surface, NurbsCurve curve, double tolerance)
    {
        var paths = surface.Pull(curve, tolerance);
        double[] starts = [.. paths.Select(path => path.Domain.Start), curve.Domain.End];
        Assert.Equal([curve.Domain.Start, .. paths.Select(path => path.Domain.End)], starts);
        foreach (var path in paths)
        {
            for (double share = 0.003; share < 1; share += 0.0237)
            {
                double t = path.Domain.At(share);
                var (u, v, _) = path.PointAt(t);
                Assert.InRange(surface.PointAt(u, v).DistanceTo(surface.ClosestPoint(curve.PointAt(t)).Point), 0, tolerance);
            }
        }

        return paths;
    }
}
