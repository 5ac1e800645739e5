using CsCheck;
using static Batten.ConvexityFault;
using static Batten.Tests.Sketches;

namespace Batten.Tests.Shape;

public class ConvexityTests
{
    private static readonly Dictionary<string, (NurbsCurve Curve, ConvexityFault Fault, double? At)> Known = new()
    {
        ["circle"] = (Curves.UnitCircle, None, null),
        ["point"] = (Spline(2, (1, 2), (1, 2), (1, 2)), None, null),
        ["straight"] = (Spline(3, (0, 0), (0.1, 0.3), (0.2, 0.6), (0.7, 2.1), (0.9, 2.7)), None, null),
        ["straight, its polygon doubling back"] = (Spline(3, (0, 0), (2, 0), (1, 0), (3, 0)), None, null),
        ["straight, pausing"] = (Spline(3, (0, 0), (1, 0), (0, 0), (1, 0)), None, null),
        ["slot"] = (Periodic(2, (0, 0), (1, 0), (2, 0), (3, 0), (3, 1), (2, 1), (1, 1), (0, 1)), None, null),
        ["repeated points"] = (Spline(3, (0, 0), (0, 0), (1, 0), (1, 0), (1, 0), (1, 1), (0, 1), (0, 1)), None, null),
        ["teardrop"] = (Spline(3, (0, 0), (1, 1), (-1, 1), (0, 0)), None, null),
        ["square with a gap in one side"] = (Spline(1, (2, 0), (3, 0), (3, 3), (0, 3), (0, 0), (1, 0)), None, null),
        ["flat point off the middle"] = (Spline(4, (-1, 1), (-0.25, -2), (0.5, 4), (1.25, -8), (2, 16)), None, null),
        ["jump along a boundary"] = (new(1, [0, 0, 1, 1, 2, 2], Points((0, 0), (1, 0), (1, 1), (0, 1))), None, null),
        ["wave"] = (Spline(3, (0, 0), (1, 1), (2, -1), (3, 0)), Inflection, 0.5),
        ["wave through a knot"] = (Spline(2, (0, 0), (1, 1), (2, -1), (3, 0)), Inflection, 0.5),
        ["arrowhead"] = (Spline(1, (0, 0), (2, 1), (4, 0), (2, 4), (0, 0)), ReflexCorner, 0.25),
        ["two arches"] = (new(2, [0, 0, 0, 1, 1, 2, 2, 2], Points((0, 0), (1, 1), (2, 0), (3, 1), (4, 0))), ReflexCorner, 1),
        ["heart"] = (Spline(3, (0, 0), (1, 1), (3, 0), (0, -4), (-3, 0), (-1, 1), (0, 0)), ReflexCorner, 0),
        ["square that overshoots"] = (Spline(1, (1, 0), (3, 0), (3, 3), (0, 3), (0, 0), (2, 0)), Winding, 0.9),
        ["hook of three quarters of a turn"] = (Spline(1, (0, 0), (4, 0), (4, 1), (3, 1), (3, 0.5)), Winding, 0.75),
        ["pentagram"] = (Periodic(1,
            [.. Enumerable.Range(0, 5).Select(i => (Math.Cos(0.8 * Math.PI * i), Math.Sin(0.8 * Math.PI * i)))]), Winding, 0.4),
        ["cusp"] = (Spline(3, (0, 0), (1, 1), (0, 1), (1, 0)), Cusp, 0.5),
        ["cusp off the middle"] = (Spline(3, (1, -1), (-1, 2), (0, -4), (4, 8)), Cusp, 1.0 / 3),
        ["there and back"] = (Spline(2, (0, 0), (2, 0), (1, 0)), DoublingBack, 2.0 / 3),
        ["there and all the way back"] = (Spline(1, (0, 0), (1, 1), (2, 1), (1, 1)), DoublingBack, 2.0 / 3),
        ["step"] = (new(1, [0, 0, 1, 1, 2, 2], Points((0, 0), (1, 0), (1, 1), (2, 1))), Jump, 1),
    };

    public static TheoryData<string> Names => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Known_shapes_get_their_reason_and_place_in_every_pose_and_form(string name)
    {
        var (flat, fault, at) = Known[name];
        foreach (var form in new[] { flat, flat.Refined(7, 1), flat.ElevateDegree(2) })
        {
            foreach (var found in Poses.Select(pose => form.Transform(pose).Convexity()))
            {
                Assert.Equal(fault, found.Fault);
                Expect.Near(at ?? 0, found.Parameter ?? 0, 1e-3);
            }
        }
    }

    [Fact]
    public void The_verdict_is_that_of_supporting_lines_on_a_grid() =>
        Gen.Select(WithConvexPolygon, Property.Seeds).Where(pair => pair.Item1.Degree is > 1 and < 7).Check((model, seed) =>
        {
            var random = new Random(seed);
            var points = model.Points.ToArray();
            for (int i = 0; i < points.Length; i++)
                points[i] += 0.1 * new Vec3(random.NextDouble(), random.NextDouble(), 0) / points.Length;
            var curve = new NurbsCurve(KnotVector.Uniform(model.Degree, points.Length), points);

            // Convex means that every tangent has the whole curve on one side, and always the same one.
            var found = curve.Convexity();
            double[] grid = [.. curve.Grid(8).Concat(curve.Inflections().SelectMany(t => new[] { t - 1e-5, t + 1e-5 }))
                .Where(curve.Domain.Contains)];
            Point3[] samples = [.. grid.Select(curve.PointAt)];
            var sides = grid.SelectMany(t =>
            {
                var (point, tangent) = (curve.PointAt(t), curve.DerivativeAt(t));
                return samples.Select(sample => tangent.Cross(sample - point).Z)
                    .Append(tangent.Cross(curve.DerivativeAt(t, 2)).Z);
            });
            Assert.Equal(SignChanges(sides) == 0, found.IsConvex);
        });

    [Fact]
    public void The_polygon_is_judged_exactly()
    {
        Assert.True(Roof(Math.BitIncrement(0.5)).IsConvex);
        Assert.True(Roof(0.5).IsConvex);
        var dented = Roof(Math.BitDecrement(0.5));
        Assert.Equal((ReflexCorner, 1, true), (dented.Fault, dented.Parameter, dented.IsConvexWithinRounding));
        Assert.False(Roof(0.499).IsConvexWithinRounding);

        static Convexity Roof(double y) => Spline(2, (0, 0), (0.5, y), (24, 24), (30, 0)).PolygonConvexity();
    }

    [Fact]
    public void Small_polygons_on_a_lattice_agree_with_brute_force() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3]).Array[3, 6].Check(cells =>
        {
            var points = Points([.. cells.Distinct().Select(cell => ((double)cell.Item1, (double)cell.Item2)).Append((1.5, 0))]);

            // In a convex order, all triples turn one way. Collinear ones need the edges not to run back or overlap.
            var triples =
                from i in Enumerable.Range(0, points.Length)
                from j in Enumerable.Range(0, i)
                from k in Enumerable.Range(0, j)
                select (points[j] - points[k]).Cross(points[i] - points[k]).Z;
            bool convex = new NurbsCurve(KnotVector.Uniform(1, points.Length), points).PolygonConvexity().IsConvex;
            if (convex || !triples.Contains(0))
                Assert.Equal(SignChanges(triples) == 0, convex);
        }, cases: 1000);

    [Fact]
    public void Wrapped_points_count_once_and_going_round_twice_is_winding()
    {
        (double, double)[] square = [(0, 0), (1, 0), (1, 1), (0, 1)];
        Assert.True(Periodic(3, square).PolygonConvexity().IsConvex);
        var twice = Periodic(3, [.. square, .. square]);
        Assert.Equal((Winding, 5), (twice.PolygonConvexity().Fault, twice.PolygonConvexity().Parameter));
        Assert.Equal(Winding, twice.Convexity().Fault);
        Expect.Near(0.5, twice.Convexity().Parameter.Value, 1e-9);
    }

    [Fact]
    public void A_tolerance_overlooks_coordinates_that_were_printed_short()
    {
        var slot = Known["slot"].Curve.Transform(Poses[2]);
        var printed = new NurbsCurve(
            slot.Knots,
            [.. slot.Points.ToArray().Select(p => new Point3(Math.Round(p.X, 6), Math.Round(p.Y, 6), Math.Round(p.Z, 6)))]);
        Assert.Contains("not planar", Assert.Throws<InvalidOperationException>(() => printed.Convexity()).Message);
        Assert.True(printed.Convexity(1e-5).IsConvex && printed.PolygonConvexity(1e-5).IsConvex);
        Assert.Empty(printed.Inflections(1e-5));
        Assert.Throws<ArgumentOutOfRangeException>(() => printed.Convexity(0));
    }

    [Fact]
    public void A_wave_is_seen_though_each_of_its_spans_is_straight_within_the_tolerance()
    {
        var wave = Known["wave"].Curve.Refined(2000, 1);
        Assert.Equal(Inflection, wave.Convexity(1e-3).Fault);
        Expect.Near(0.5, Assert.Single(wave.Inflections(1e-3)), 1e-6);
    }
}
