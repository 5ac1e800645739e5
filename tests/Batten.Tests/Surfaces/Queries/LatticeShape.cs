using static Batten.Tests.SurfacePairShapes;

namespace Batten.Tests;

/// <summary>An elementary surface whose sizes and place are small whole numbers, with its implicit equation.</summary>
/// <remarks>Two of them are often tangent, coaxial or through each other's poles and rims, as designed parts are.</remarks>
internal sealed record LatticeShape(string Name, NurbsSurface Surface, Func<Point3, double> Height)
{
    public static LatticeShape Draw(Random random)
    {
        var center = new Point3(random.Next(-1, 2), random.Next(-1, 2), random.Next(-1, 2));
        var axis = (2 * random.Next(2) - 1) * new[] { X, Y, Z, Z, (X + Z).Normalized() }[random.Next(5)];
        int radius = random.Next(1, 4), length = random.Next(1, 5);
        string name = $"about {center} along {axis} with sizes {radius} and {length}";
        return random.Next(5) switch
        {
            0 => new($"sphere {name}", ElementarySurfaces.Sphere(center, radius), point => point.DistanceTo(center) - radius),
            1 => new(
                $"cylinder {name}", ElementarySurfaces.Cylinder(center - length * axis, 2 * length * axis, radius),
                point => Out(point) - radius),
            2 => new(
                $"cone {name}", ElementarySurfaces.Cone(center, length * axis, radius),
                point => Out(point) - radius * (1 - Up(point) / length)),
            3 => new(
                $"torus {name}", ElementarySurfaces.Torus(center, axis, radius + 1, 1),
                point => double.Hypot(Out(point) - radius - 1, Up(point)) - 1),
            _ => new($"square {name}", Square(center, axis), Up),
        };

        double Up(Point3 point) => axis.Dot(point - center);

        double Out(Point3 point) => (point - center).Across(axis).Length;
    }

    /// <summary>Checks the intersection with another against brute force, and against the same shapes disguised.</summary>
    public void CheckWith(LatticeShape other, Random random, double tolerance)
    {
        var unknown = new SurfacePairCase(Surface, other.Surface) { Tolerance = tolerance };
        var result = Surface.Intersect(other.Surface, tolerance);
        if (result.Overlaps.Count == 0)
        {
            // The implicit equation also holds beyond the other's edges, and says little of the place where it is tangent.
            foreach (var point in ChangesOfSide(Surface, other.Height))
            {
                if (other.Surface.ClosestPoint(point).Distance <= 1e-12)
                    Assert.InRange(DistanceTo(result, point), 0, Math.Sqrt(tolerance));
            }
        }

        var known = unknown with
        {
            Open = null,
            Loops = null,
            Length = result.Curves.Sum(curve => curve.Length(tolerance)),
            Points = [.. result.Points.Select(point => point.Point)],
            Slack = 1 / Math.Sqrt(tolerance),
            Overlaps = result.Overlaps.Count > 0,
        };
        known.Check();
        Assert.Equal(result.Curves.Count, known.Disguised(random).Check().Curves.Count);
    }

    /// <summary>The points at which a height changes sign on the edges of a grid, by bisection.</summary>
    public static IEnumerable<Point3> ChangesOfSide(NurbsSurface surface, Func<Point3, double> height)
    {
        const int Cells = 23;
        double[] steps = [.. Enumerable.Range(0, Cells + 1).Select(i => (double)i / Cells)];
        return steps.SelectMany(level => Along(t => surface.PointAt(level, t)).Concat(Along(t => surface.PointAt(t, level))));

        IEnumerable<Point3> Along(Func<double, Point3> line)
        {
            double[] heights = [.. steps.Select(t => height(line(t)))];
            foreach (int j in Enumerable.Range(0, Cells).Where(j => heights[j] * heights[j + 1] < -1e-20))
            {
                var search = RootSearch.Between(new(steps[j], steps[j + 1]), heights[j], heights[j + 1], 1e-15);
                while (search.Secant(height(line(search.X))))
                    continue;
                yield return line(search.X);
            }
        }
    }

    public static double DistanceTo(SurfacePairIntersections result, Point3 point) => result.Curves
        .Select(curve => curve.ClosestPoint(point).Distance)
        .Concat(result.Points.Select(found => found.Point.DistanceTo(point)))
        .DefaultIfEmpty(double.PositiveInfinity)
        .Min();
}
