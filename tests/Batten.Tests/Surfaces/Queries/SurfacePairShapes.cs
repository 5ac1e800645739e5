using static System.Math;
using static Batten.ElementarySurfaces;

namespace Batten.Tests;

/// <summary>The surfaces and the random choices of which intersections are made.</summary>
internal static class SurfacePairShapes
{
    public static readonly Point3 O = Point3.Origin;
    public static readonly Vec3 X = Vec3.UnitX, Y = Vec3.UnitY, Z = Vec3.UnitZ;

    /// <summary>A unit vector, which is an axis one time in four.</summary>
    public static Vec3 Direction(Random random) => random.Next(4) == 0
        ? (random.Next(2) * 2 - 1) * new[] { X, Y, Z }[random.Next(3)]
        : new Vec3(Between(random, -1, 1), Between(random, -1, 1), Between(random, -1, 1)).Normalized();

    /// <summary>A rational bicubic height field over about [0, side]².</summary>
    public static NurbsSurface Hills(Random random, int side)
    {
        var knots = KnotVector.ClampedUniform(3, side);
        Point3[] points =
        [
            .. from i in Enumerable.Range(0, side)
               from j in Enumerable.Range(0, side)
               select new Point3(i + Between(random, 0, 0.3), j + Between(random, 0, 0.3), Between(random, -1, 1)),
        ];
        return new NurbsSurface(knots, knots, points, [.. points.Select(_ => Between(random, 0.7, 1.4))]);
    }

    /// <summary>The exact graph of a polynomial over [-1, 1]², as one patch.</summary>
    public static NurbsSurface Graph(int degreeX, int degreeY, Func<double, double, double> height)
    {
        var rows = Steps(degreeX)
            .Select(x => Through([.. Steps(degreeY).Select(y => new Point3(x, y, height(x, y)))])).ToArray();
        var columns = Enumerable.Range(0, degreeY + 1).Select(j => Through([.. rows.Select(row => row[j])])).ToArray();
        return new NurbsSurface(
            KnotVector.ClampedUniform(degreeX, degreeX + 1),
            KnotVector.ClampedUniform(degreeY, degreeY + 1),
            [.. Enumerable.Range(0, degreeX + 1).SelectMany(i => columns.Select(column => column[i]))]);

        static IEnumerable<double> Steps(int degree) => Enumerable.Range(0, degree + 1).Select(i => 2.0 * i / degree - 1);

        // The control points of the Bézier curve through points at even parameters.
        static Point3[] Through(Point3[] points)
        {
            int degree = points.Length - 1;
            var system = new BandedSystem(points.Length, degree);
            for (int row = 0; row <= degree; row++)
            {
                double t = (double)row / degree;
                for (int k = 0; k <= degree; k++)
                    system.Add(row, k, Binomial.Row(degree)[k] * Pow(t, k) * Pow(1 - t, degree - k));
                system.AddRight(row, points[row] - O);
            }

            return [.. system.Solve().Select(offset => O + offset)];
        }
    }

    public static double Between(Random random, double low, double high) => low + (high - low) * random.NextDouble();

    /// <summary>Nothing, or an error of either sign that is within the tolerance.</summary>
    public static double Gap(Random random) => random.Next(2) == 0 ? 0 : Between(random, -0.8e-6, 0.8e-6);

    /// <summary>A unit vector in z = 0, which is along a seam or a knot line one time in three.</summary>
    public static Vec3 Turned(Random random)
    {
        var (sine, cosine) = double.SinCosPi(random.Next(3) == 0 ? random.Next(4) / 2.0 : Between(random, 0, 2));
        return new Vec3(cosine, sine, 0);
    }

    public static NurbsSurface Square(Point3 center, Vec3 normal)
    {
        var frame = PlaneFrame.About(center, normal.Normalized(), 1);
        return Plane(frame.ToWorld(new(-5, -6)), 11 * frame.XAxis, 11 * frame.YAxis);
    }

    public static NurbsSurface Pipe(Point3 middle, Vec3 axis, double radius) =>
        Cylinder(middle - 3 * axis.Normalized(), 6 * axis.Normalized(), radius);

    /// <summary>A periodic cubic about the z axis, from z = 0 to 1.</summary>
    public static NurbsSurface Tube() =>
        new NurbsCurve(KnotVector.Uniform(3, 7), [O + X, O + Y, O - X, O - Y, O + X, O + Y, O - X]).Extrude(Z);

    /// <summary>Two unit squares with a jump between them.</summary>
    public static NurbsSurface Step() => new NurbsCurve(1, [0, 0, 1, 1, 2, 2], [O, O + X, O + X + Z, O + 2 * X + Z]).Extrude(Y);

    /// <summary>Flat in z = 0, and then rising smoothly.</summary>
    public static NurbsSurface Ramp() =>
        new NurbsCurve(2, [0, 0, 0, 1, 2, 2, 2], [O, O + X, O + 2 * X, O + 3 * X + Z]).Extrude(Y);

    /// <summary>A pipe of radius 1 that runs along x for a length of 2, and then rises smoothly.</summary>
    public static NurbsSurface BentPipe()
    {
        var circle = Conics.Circle(O, 1, X).Transform(Transform3.Rotation(X, 0.3));
        Vec3[] shifts = [Vec3.Zero, X, 3 * X, 4 * X + Z];
        return new NurbsSurface(
            new KnotVector(2, [0, 0, 0, 1, 2, 2, 2]), circle.Knots,
            [.. shifts.SelectMany(shift => circle.Points.ToArray().Select(point => point + shift))],
            [.. shifts.SelectMany(_ => circle.Weights.ToArray())]);
    }

    /// <summary>The same Bézier patch under a Möbius change of both parameters.</summary>
    public static NurbsSurface Reweighted(NurbsSurface patch, double ratio) => new(
        patch.KnotsU, patch.KnotsV, patch.Points,
        [.. Enumerable.Range(0, patch.Points.Length).Select(k => Pow(ratio, k / patch.CountV + k % patch.CountV))]);

    public static NurbsSurface Divided(NurbsSurface surface, int spans)
    {
        double[] knots = [.. Enumerable.Range(0, spans).Select(k => (k + 0.37) / spans)];
        return surface.Refine(knots, knots);
    }

    /// <summary>The four walls of the unit cube.</summary>
    public static NurbsSurface Box() => Lines.Polyline([O, O + X, O + X + Y, O + Y, O]).Extrude(Z);
}
