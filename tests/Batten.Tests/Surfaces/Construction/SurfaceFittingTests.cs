namespace Batten.Tests.Construction;

public class SurfaceFittingTests
{
    [Fact]
    public void A_grid_is_met_at_its_mean_chord_lengths() => Property.Seeds.Check(cases: 40, assert: seed =>
    {
        var random = new Random(seed);
        var (rows, columns, away) = (random.Next(2, 8), random.Next(2, 8), random.Next(2) * 1e6);
        var nodes = Enumerable.Range(0, rows * columns).Select(k => new Point3(away + k / columns, k % columns, 0));
        Point3[] points = [.. nodes.Select(node => node + 0.4 * Made.Draw(random))];
        var surface = SurfaceFitting.Interpolate(points, rows);
        double[] us = Chords(rows, columns, (i, j) => points[i * columns + j]);
        double[] vs = Chords(columns, rows, (j, i) => points[i * columns + j]);
        for (int k = 0; k < points.Length; k++)
            Expect.Near(points[k], surface.PointAt(us[k / columns], vs[k % columns]), 2 * Expect.Noise(points));

        static double[] Chords(int lines, int count, Func<int, int, Point3> at)
        {
            double total = 0;
            var gaps = Enumerable.Range(1, lines - 1)
                .Select(i => Enumerable.Range(0, count).Sum(j => at(i, j).DistanceTo(at(i - 1, j))));
            double[] sums = [0, .. gaps.Select(gap => total += gap)];
            return Array.ConvertAll(sums, sum => sum / total);
        }
    });

    [Fact]
    public void A_grid_round_a_globe_is_periodic_and_has_poles()
    {
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, 25)
               from j in Enumerable.Range(0, 13)
               let radius = double.SinPi(j / 12.0)
               select new Point3(radius * double.CosPi(i / 12.0), radius * double.SinPi(i / 12.0), -double.CosPi(j / 12.0)),
        ];
        var surface = SurfaceFitting.Interpolate(points, 25);
        Assert.True(surface.IsPeriodicU);
        Assert.All(surface.LatticePoints(17), point => Expect.Near(1, point.DistanceTo(Point3.Origin), 1e-4));
    }

    [Fact]
    public void A_fit_finds_the_ground_under_its_points_however_that_lies() => Property.Seeds.Check(cases: 6, assert: seed =>
    {
        var random = new Random(seed);
        var place = Transform3.Rotation(Made.Draw(random), 7 * random.NextDouble())
            .Then(Transform3.Translation(1e6 * Made.Draw(random)));
        Point3[] points =
            [.. Enumerable.Range(0, 1500).Select(_ => Made.Draw(random)).Select(at => place.Apply(Ground(2 * at.X, 3 * at.Y)))];
        var fit = Checked(points, 1e-3);
        Assert.InRange(fit.Surface.Points.Length, 16, 500);
        foreach (var point in fit.Surface.LatticePoints(20).Select(place.Inverse().Apply))
        {
            if (Math.Abs(point.X) < 1.9 && Math.Abs(point.Y) < 2.9)
                Expect.Near(Ground(point.X, point.Y), point, 3e-3);
        }
    });

    [Fact]
    public void Steep_sparse_and_flat_clouds_are_fitted()
    {
        var random = new Random(1);
        Vec3[] draws = [.. Enumerable.Range(0, 1200).Select(_ => Made.Draw(random))];
        Checked([.. draws.Select(at => Point3.Origin + (at with { Z = Math.Abs(at.Z) }).Normalized())], 1e-2);
        Checked([.. draws.Select(at => new Point3(at.X, 3 * (at.X * at.X + at.Y * at.Y), at.Y))], 1e-4);
        Checked([.. draws.Select(at => new Point3(at.X, at.Y, at.X > 0.1 ? 0.5 : 0))], 1e-2);
        Checked([.. draws.Take(12).Select(at => new Point3(at.X, at.Y, 0.2 * at.Z))], 1e-8);
        Checked([new(0, 0, 0), new(1, 0, 0), new(0, 0, 1)], 1e-9);
        Assert.Equal(16, Checked([.. draws.Select(at => new Point3(at.X, at.X, at.Y))], 1e-10).Surface.Points.Length);
    }

    [Fact]
    public void A_cloud_that_is_no_sheet_is_refused()
    {
        var random = new Random(1);
        Vec3[] draws = [.. Enumerable.Range(0, 800).Select(_ => Made.Draw(random))];
        Made.Refused("wrap round", () =>
            SurfaceFitting.Approximate([.. draws.Select(at => Point3.Origin + at.Normalized())], 1e-2));
        Made.Refused("wrap round", () => SurfaceFitting.Approximate([.. draws.Select(at => Point3.Origin + at)], 1e-2));
        Made.Refused("wrap round", () =>
            SurfaceFitting.Approximate([.. draws.Select(at => new Point3(double.CosPi(at.X), double.SinPi(at.X), at.Y))], 1e-2));
        Made.Refused("one line", () => SurfaceFitting.Approximate([.. draws.Select(at => new Point3(at.X, 2 * at.X, 1))], 1e-2));
        Made.Refused("do not make 3 rows", () => SurfaceFitting.Interpolate([.. draws.Select(at => Point3.Origin + at)], 3));
    }

    private static Point3 Ground(double x, double y) => new(x, y, 0.4 * Math.Sin(x + 1) * Math.Cos(y) + 0.2 * x);

    private static FittedSurface Checked(Point3[] points, double tolerance)
    {
        var fit = SurfaceFitting.Approximate(points, tolerance);
        double[] errors = [.. points.Zip(fit.Parameters, (point, at) => point.DistanceTo(fit.Surface.PointAt(at.U, at.V)))];
        Assert.InRange(errors.Max(), 0, tolerance);
        Assert.Equal(errors.Max(), fit.MaxError);
        Expect.Near(Math.Sqrt(errors.Average(error => error * error)), fit.RmsError, 1e-9 * tolerance);
        return fit;
    }
}
