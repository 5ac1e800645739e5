namespace Batten.Tests.Evaluation;

public class SurfaceLimitTests
{
    private static readonly Transform3 Turn = Transform3.Rotation(new(1, 2, 3), 1);

    [Fact]
    public void Both_paths_match_the_fundamental_forms_of_exact_derivatives() =>
        SampleSurfaces.Of(new() { MaxDegree = 3, MaxSpans = 2 }).Check(surface =>
        {
            var (u, v) = surface.Pairs(1).Single();
            var exact = new ExactSurface(surface, u, v);
            Vec3 su = exact.Derivative(1, 0), sv = exact.Derivative(0, 1), normal = su.Cross(sv).Normalized();
            double l = exact.Derivative(2, 0).Dot(normal), m = exact.Derivative(1, 1).Dot(normal);
            double n = exact.Derivative(0, 2).Dot(normal), area = su.Cross(sv).LengthSquared;
            double mean = (l * sv.Dot(sv) - 2 * m * su.Dot(sv) + n * su.Dot(su)) / (2 * area);
            var at = surface.Net.Locate(u, v, Side.Right, Side.Right);
            var bySeries = SurfaceLimits.CurvatureAt(surface.Net, at, Side.Right, Side.Right);
            foreach (var found in new[] { surface.CurvatureAt(u, v), bySeries })
            {
                double scale = 1 + Math.Abs(found.Max) + Math.Abs(found.Min);
                Expect.Near(normal, found.Normal, 1e-11);
                Expect.Near(mean, found.Mean, 1e-10 * scale);
                Expect.Near((l * n - m * m) / area, found.Max * found.Min, 1e-10 * scale * scale);

                // The second fundamental form of the direction, from its components along Su and Sv.
                double a = found.MaxDirection.Cross(sv).Dot(normal), b = su.Cross(found.MaxDirection).Dot(normal);
                Expect.Near(found.Max, (l * a * a + 2 * m * a * b + n * b * b) / area, 1e-10 * scale);
            }
        }, cases: 25);

    [Theory]
    [InlineData(2.5, 0, 1e-7)]
    [InlineData(1e-120, 0, 1e-7)]
    [InlineData(1e120, 0, 1e-7)]
    [InlineData(1, 1e6, 1e-4)]
    public void A_sphere_has_its_normal_and_curvature_at_and_near_its_poles(double radius, double offset, double tolerance)
    {
        var place = Transform3.Scaling(radius).Then(Turn).Then(Transform3.Translation(new(offset, offset, offset)));
        var sphere = SampleSurfaces.Sphere.Transform(place);
        var swapped = sphere.SwapDirections();
        double[] distances = offset == 0 ? [0, 1e-300, 4e-16, 1e-12, 1e-8, 1e-5, 0.01, 0.5, 1] : [0, 4e-16, 1e-12, 0.01, 1];
        foreach (double v in distances.SelectMany(d => new[] { d, 2 - d }))
        {
            foreach (double u in new[] { 0, 1.3, 4 })
            {
                var outward = Turn.Apply(SampleSurfaces.Sphere.PointAt(u, v) - Point3.Origin);
                foreach (var (found, sign) in new[] { (sphere.CurvatureAt(u, v), 1), (swapped.CurvatureAt(v, u), -1) })
                {
                    Expect.Near(sign * outward, found.Normal, tolerance);
                    Expect.Near(-sign, found.Max * radius, tolerance);
                    Expect.Near(-sign, found.Min * radius, tolerance);
                    Expect.Near(1, found.Gaussian * radius * radius, 2 * tolerance);
                }

                Expect.Near(outward, sphere.NormalAt(u, v), 1e-12 + 1e-14 * offset);
            }
        }
    }

    [Fact]
    public void A_pole_whose_points_agree_only_to_rounding_is_a_pole()
    {
        var meridian = SampleSurfaces.Meridian;
        Point3[] rough = [new(1.2e-16, 0, -1), .. meridian.Points[1..^1], new(-2.4e-16, 0, 1)];
        var sphere = SampleSurfaces.Turned(new NurbsCurve(meridian.Knots, rough, meridian.Weights))
            .Transform(Transform3.Translation(Vec3.UnitZ)).ElevateDegree(1, 2).Refine([0.4], [0.1]);
        foreach (double v in new[] { 0, 1e-14, 2 - 1e-14, 2 })
        {
            Expect.Near(Math.Sign(v - 1) * Vec3.UnitZ, sphere.NormalAt(0.7, v), 1e-12);
            Expect.Near(-1, sphere.CurvatureAt(0.7, v).Mean, 1e-10);
        }
    }

    [Fact]
    public void An_apex_has_the_normal_of_its_line_and_one_infinite_curvature()
    {
        var cone = SampleSurfaces.Turned(new NurbsCurve(1, [0, 0, 1, 1], [new(3, 0, 0), new(0, 0, 4)])).Transform(Turn);
        var apex = cone.CurvatureAt(0.5, 1);
        Expect.Near(Turn.Apply(new Vec3(0.48, 0.64, 0.6)), apex.Normal, 1e-14);
        Assert.Equal((double.NegativeInfinity, double.NegativeInfinity), (apex.Min, apex.Mean));
        Expect.Near(0, apex.Max, 1e-13);
        Expect.Near(0, apex.Gaussian, 1e-13);
        Expect.Near(1, Math.Abs(apex.MaxDirection.Dot(Turn.Apply(new Vec3(0.36, 0.48, -0.8)))), 1e-14);
        Expect.Near(-0.8 / 3e-9, cone.CurvatureAt(0.5, 1 - 1e-9).Min, 1e3);
    }

    [Fact]
    public void The_tip_of_a_spindle_keeps_the_curvature_of_its_profile()
    {
        var arc = SampleSurfaces.Meridian.Trim(0.5, 1);
        var spindle = SampleSurfaces.Turned(arc.Transform(Transform3.Translation(new(-arc.StartPoint.X, 0, 0))));
        var tip = spindle.CurvatureAt(1.2, 0.5);
        Expect.Near(-1, tip.Max, 1e-12);
        Assert.Equal((double.NegativeInfinity, double.PositiveInfinity), (tip.Min, tip.Gaussian));
    }

    [Fact]
    public void Repeated_rows_and_a_corner_with_parallel_tangents_have_limits()
    {
        // The paraboloid z = r², with r = v³.
        Point3[] profile = [.. Enumerable.Range(0, 7).Select(i => new Point3(i * (i - 1) * (i - 2) / 120.0, 0, i / 6))];
        var bowl = SampleSurfaces.Turned(new NurbsCurve(KnotVector.ClampedUniform(6, 7), profile)).CurvatureAt(2.2, 0);
        Expect.Near(-Vec3.UnitZ, bowl.Normal, 1e-14);
        Expect.Near(-2, bowl.Mean, 1e-12);

        var triangle = new NurbsSurface(
            1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new(0, 0, 0), new(-1, 0, 0), new(1, 0, 0), new(0, 1, 0)]);
        Assert.Equal(Vec3.UnitZ, triangle.NormalAt(0, 0));
        Assert.Equal(0, triangle.CurvatureAt(0, 0).Max);
    }

    [Fact]
    public void A_crease_has_a_normal_on_each_side_and_a_patch_without_area_that_of_its_neighbor()
    {
        var drum = SampleSurfaces.Turned(
            new NurbsCurve(1, [0, 0, 1, 2, 3, 3], [new(1, 0, 0), new(1, 0, 1), new(1, 0, 1), new(0, 0, 1)]));
        Expect.Near(Vec3.UnitX, drum.NormalAt(0, 1, sideV: Side.Left), 1e-15);
        Expect.Near(Vec3.UnitZ, drum.NormalAt(0, 2), 1e-15);
        Expect.Near(Vec3.UnitZ, drum.NormalAt(0, 1.5), 1e-15);
        Expect.Near(Vec3.UnitX, drum.NormalAt(0, 1.5, sideV: Side.Left), 1e-15);

        var axis = SampleSurfaces.Turned(new NurbsCurve(1, [0, 0, 1, 1], [new(0, 0, 0), new(0, 0, 1)])).Transform(Turn);
        Assert.Contains("no area", Assert.Throws<InvalidOperationException>(() => axis.NormalAt(0.5, 0.5)).Message);
    }
}
