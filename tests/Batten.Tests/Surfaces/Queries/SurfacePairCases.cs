using static System.Math;
using static Batten.ElementarySurfaces;
using static Batten.IntersectionKind;
using static Batten.Tests.SurfacePairShapes;

namespace Batten.Tests;

/// <summary>Families of intersections that are known in closed form.</summary>
internal static class SurfacePairCases
{
    public static Dictionary<string, Func<Random, SurfacePairCase>> Families { get; } = new()
    {
        // Crossings.
        ["sphere and plane"] = random =>
        {
            var (normal, height) = (Direction(random), Between(random, -0.99, 0.99));
            return new(Sphere(O, 1), Square(O + height * normal, normal))
            { Loops = 1, Length = Tau * Sqrt(1 - height * height), IsExact = true };
        },
        ["two spheres"] = random =>
        {
            double radius = Between(random, 0.3, 2), apart = Between(random, Abs(1 - radius) + 0.001, 0.999 + radius);
            double height = (apart * apart + 1 - radius * radius) / (2 * apart);
            return new(Sphere(O, 1), Sphere(O + apart * Direction(random), radius))
            { Loops = 1, Length = Tau * Sqrt(1 - height * height), IsExact = true, Kind = Crossing };
        },
        ["tiny loop"] = random =>
        {
            double radius = Pow(10, Between(random, -2.6, -1)), a = Between(random, -0.9, 0.9), b = Between(random, -0.9, 0.9);
            return new(Graph(2, 2, (x, y) => Pow(x - a, 2) + Pow(y - b, 2) - radius * radius), Square(O, Z))
            { Loops = 1, Length = Tau * radius, IsExact = true };
        },
        ["loops in one patch"] = random =>
        {
            double depth = Pow(10, Between(random, -4, -2));
            return new(Graph(4, 4, (x, y) => Pow(x * x - 0.36, 2) + Pow(y * y - 0.25, 2) - depth), Square(O, Z)) { Loops = 4 };
        },
        ["unequal pipes"] = random => new(Pipe(O, Z, 1), Pipe(O, Turned(random), Between(random, 0.1, 0.999))) { Loops = 2 },
        ["nearly equal pipes"] = random => new(Pipe(O, Z, 1), Pipe(O, Turned(random), 1 - Pow(10, Between(random, -5.3, -3))))
        { Loops = 2 },
        ["parallel pipes"] = random => new(Pipe(O, Z, 1), Pipe(O + Z + Between(random, 0.01, 1.99) * Turned(random), Z, 1))
        { Open = 2, Length = 10, IsExact = true },
        ["torus across its axis"] = random => new(Torus(O, Z, 2, 0.5), Square(O + Between(random, -0.499, 0.499) * Z, Z))
        { Loops = 2, Length = 4 * Tau, IsExact = true },
        ["torus just through a plane"] = random =>
            new(Torus(O, Z, 2, 0.5), Square(O + (0.5 - Pow(10, Between(random, -5.8, -3))) * Z, Z))
            { Loops = 2, Length = 4 * Tau, IsExact = true },
        ["sphere just through a pipe"] = random =>
        {
            double radius = 1 - Pow(10, Between(random, -5.8, -3));
            return new(Sphere(O, 1), Pipe(O, Direction(random), radius)) { Loops = 2, Length = 2 * Tau * radius };
        },
        ["shallow crossing"] = random =>
        {
            var slope = Pow(10, Between(random, -5, -2));
            return new(Graph(2, 2, (x, y) => x * x - y * y), Graph(2, 2, (x, y) => x * x - y * y + slope * (x - y - 0.5)))
            { Open = 1, Length = 1.5 * Sqrt(3), Tolerance = 1e-7 };
        },
        ["clipped corner"] = random =>
        {
            var cut = Pow(10, Between(random, -4, -1));
            return new(Graph(1, 1, (_, _) => 0), Square(O + (1 - cut) * X + Y, X + Y))
            { Open = 1, Length = Sqrt(2) * cut, IsExact = true };
        },
        ["circle clipped by an edge"] = random =>
        {
            var cut = Pow(10, Between(random, -4, -1));
            return new(Graph(1, 1, (_, _) => 0), Sphere(O + (1.5 - cut) * X + Between(random, -0.5, 0.5) * Y, 0.5))
            { Open = 1, Length = Acos(1 - 2 * cut), IsExact = true };
        },

        // Seams, poles, edges and creases.
        ["through both poles"] = random => new(Sphere(O, 1), Square(O, Turned(random)))
        { Loops = 1, Length = Tau, IsExact = true },
        ["through one pole"] = random =>
        {
            var normal = (Turned(random) + Between(random, -3, 3) * Z).Normalized();
            return new(Sphere(O, 1), Square(O + Z, normal))
            { Loops = 1, Length = Tau * Sqrt(1 - normal.Z * normal.Z), IsExact = true };
        },
        ["past the poles"] = random =>
            new(Sphere(O, 1), Square(O + Pow(10, Between(random, -8, -3)) * X, X + Between(random, -1, 1) * Y))
            { Loops = 1, Length = Tau },
        ["along the seams of a torus"] = random => random.Next(2) == 0
            ? new(Torus(O, Z, 2, 0.5), Square(O, Z)) { Loops = 2, Length = 4 * Tau, IsExact = true }
            : new(Torus(O, Z, 2, 0.5), Square(O, Turned(random))) { Loops = 2, Length = Tau, IsExact = true },
        ["along a rim"] = random => new(Cylinder(O, Z, 1), Square(O + Gap(random) * Z, Z))
        { Loops = 1, Length = Tau, IsExact = true },
        ["touching a rim"] = random =>
        {
            var outward = Turned(random);
            return new(Cylinder(O, Z, 1), Square(O + (1 + Gap(random)) * outward, outward - Z))
            { Points = [O + outward], Slack = 2000 };
        },
        ["touching a corner"] = random => new(Graph(2, 2, (x, y) => x * x - y * y), Square(O + X + Y + Gap(random) * X, X + Y))
        { Points = [O + X + Y] },
        ["sharing an edge"] = random =>
            new(Plane(O, X, Y), Plane(O + 0.25 * X + Gap(random) * Y, X, Between(random, -1, 1) * Z - Y))
            { Open = 1, Length = 0.75, IsExact = true },
        ["through an apex"] = random => new(Cone(O, Z, 1), Square(O, Turned(random))) { Open = 1, Length = 2 * Sqrt(2) },
        ["touching an apex"] = random => new(Cone(O, Z, 1), Square(O + Z, Z + Between(random, 0, 0.9) * Turned(random)))
        { Points = [O + Z] },
        ["across creases"] = random => new(Box(), Square(O + Between(random, 0.1, 0.9) * Z, Z)) { Loops = 1, Length = 4 },
        ["along creases"] = _ => new(Box(), Square(O, X - Y)) { Open = 2, Length = 2, IsExact = true },
        ["touching a crease"] = random => new(Box(), Square(O + Gap(random) * X, X + Between(random, 0.1, 9) * Y))
        { Open = 1, Length = 1 },
        ["along a crease and away"] = random =>
            new(Lines.Polyline([O, O + X, O + X + Z, O + Z, O]).Extrude(Y), Square(O, Y + Between(random, 0.2, 0.9) * -Z))
            { Loops = 1 },

        ["touching a seam"] = random =>
            new(Pipe(O, Z, 1), Sphere(O + new Vec3(Cos(0.5), Sin(0.5), Between(random, -1, 1)), 2 * Sin(0.25)))
            { Loops = 1 },
        ["along an edge and away"] = random =>
        {
            double drop = Between(random, 0.1, 0.9);
            return new(Lines.Polyline([O, O + X, O + X + Y - drop * Z]).Extrude(Z), Square(O, Z)) { Open = 1, Length = 2 };
        },
        ["periodic tube"] = random =>
            new(Tube(), Square(O + Between(random, 0.4, 0.6) * Z, Z + 0.1 * Direction(random))) { Loops = 1 },
        ["uneven weights"] = random =>
            new(Reweighted(Graph(2, 2, (x, y) => x * x + y * y - 0.25), Pow(10, Between(random, -2, 2))), Square(O, Z))
            { Loops = 1, Length = PI, IsExact = true },
        ["across a step"] = random =>
            new(Step(), Square(O + Between(random, 0, 1) * Y, Y)) { Open = 2, Length = 2, IsExact = true },
        ["long thin pipes"] = random =>
            new(Cylinder(O, 1000 * Z, 0.1), Cylinder(O + Between(random, 0.01, 0.2) * X, 1000 * Z, 0.1))
            { Open = 2, Length = 2000, IsExact = true },
        ["speck on a sphere"] = random => new(Sphere(O, 100), Sphere(O + 100 * Direction(random), 0.01))
        { Loops = 1, Length = 0.01 * Tau },

        // Branches that cross.
        ["equal pipes"] = random => new(Pipe(O, Z, 1), Pipe(O, Turned(random) + Between(random, -0.5, 0.5) * Z, 1 + Gap(random)))
        { Loops = 2 },
        ["Villarceau circles"] = random =>
        {
            var sine = Between(random, 0.2, 0.9);
            return new(Torus(O, Z, 2, 2 * sine), Square(O, Sqrt(1 - sine * sine) * Z + sine * Turned(random)))
            { Loops = 2, Length = 4 * Tau, IsExact = true };
        },
        ["Viviani's curve"] = random => new(Sphere(O, 2), Pipe(O + Turned(random), Z, 1))
        { Loops = 1, Length = 15.280791156110848 },
        ["figure of eight"] = random =>
        {
            var outward = Turned(random);
            return new(Torus(O, Z, 2, 0.7), Square(O + 1.3 * outward, outward)) { Loops = 1 };
        },
        ["saddle"] = random =>
        {
            var (a, b) = (Between(random, -0.9, 0.9), Between(random, -0.9, 0.9));
            return new(Graph(1, 1, (x, y) => (x - a) * (y - b)), Square(O, Z)) { Open = 2, Length = 4, IsExact = true };
        },
        ["grid of lines"] = random =>
        {
            var a = Between(random, 0.2, 0.8);
            return new(Graph(3, 3, (x, y) => x * (x * x - a * a) * y * (y * y - a * a)), Square(O, Z)) { Open = 6, Length = 12 };
        },
        ["monkey saddle"] = _ => new(Graph(3, 2, (x, y) => x * x * x - 3 * x * y * y), Square(O, Z))
        { Open = 3, Length = 2 + 8 / Sqrt(3) },
        ["branches that touch"] = random => new(Graph(4, 2, (x, y) => y * y - Pow(x, 4) / 4), Square(O, Z)) { Open = 2 },
        ["branch across a tangency"] = random =>
        {
            double a = Between(random, -0.5, 0.5);
            return new(Graph(2, 1, (x, y) => Pow(x - a, 2) * (y - a)), Square(O, Z)) { Open = 2, Length = 4, Slack = 100 };
        },
        ["tangencies that cross"] = random =>
            new(Graph(2, 2, (x, y) => x * x * y * y), Square(O, Z)) { Open = 2, Length = 4, Slack = 100 },
        ["cusp"] = _ => new(Graph(3, 2, (x, y) => y * y - x * x * x / 2), Square(O, Z)) { Open = 1 },

        // Tangencies.
        ["sphere on a plane"] = random =>
        {
            var normal = Direction(random);
            return new(Sphere(O, 1), Square(O + (1 + Gap(random)) * normal, normal)) { Points = [O + normal] };
        },
        ["spheres that touch"] = random =>
        {
            var (normal, radius) = (Direction(random), random.Next(2) == 0 ? 0.6 : -0.6);
            return new(Sphere(O, 1), Sphere(O + (1 + radius + Gap(random)) * normal, 0.6)) { Points = [O + normal] };
        },
        ["skew pipes that touch"] = random =>
        {
            var outward = Turned(random);
            return new(Pipe(O, Z, 1), Pipe(O + 1.5 * outward, Z + Pow(10, Between(random, -1.5, 1)) * Z.Cross(outward), 0.5))
            { Points = [O + outward] };
        },
        ["flat point"] = random =>
        {
            var a = Between(random, -0.5, 0.5);
            return new(Graph(4, 4, (x, y) => Pow(x - a, 4) + Pow(y, 4)), Square(O, Z)) { Points = [O + a * X], Slack = 4e4 };
        },
        ["pipes that touch"] = random =>
        {
            var radius = random.Next(2) == 0 ? 0.6 : -0.6;
            return new(Pipe(O, Z, 1), Pipe(O + Z + (1 + radius + Gap(random)) * Turned(random), Z, 0.6))
            { Open = 1, Length = 5, IsExact = true, Kind = Touching };
        },
        ["torus on a plane"] = random => new(Torus(O, Z, 2, 0.5), Square(O + (0.5 + Gap(random)) * Z, Z))
        { Loops = 1, Length = 2 * Tau, IsExact = true, Kind = Touching },
        ["sphere in a pipe"] = random => new(Sphere(O, 1), Pipe(O, Direction(random), 1 + Gap(random)))
        { Loops = 1, Length = Tau, IsExact = true, Kind = Touching },
        ["sphere in a torus"] = random => new(Torus(O, Z, 2, 0.5), Sphere(O + 2 * Turned(random), 0.5))
        { Loops = 1, Length = PI, IsExact = true, Kind = Touching },
        ["cone on a plane"] = random => new(Cone(O, Z, 1), Square(O + Z, Z + Turned(random)))
        { Open = 1, Length = Sqrt(2), IsExact = true, Kind = Touching },
        ["tangent along a parabola"] = random =>
        {
            var a = Between(random, -0.9, -0.2);
            return new(Graph(4, 2, (x, y) => Pow(y - x * x - a, 2)), Square(O, Z))
            { Open = 1, Length = Sqrt(5) + Asinh(2) / 2, Kind = Touching };
        },
        ["flat valley"] = random =>
        {
            var (order, a) = (random.Next(3, 5), Between(random, -0.5, 0.5));
            return new(Graph(order, order, (x, y) => Pow(x - a - y / 4, order)), Square(O, Z)) { Open = 1 };
        },
        ["smooth neighbors"] = random =>
        {
            var sweep = Between(random, 0.3, 3);
            return new(Conics.Arc(O, 1, 0, sweep).Extrude(Z), Plane(O + X, -Y, Z))
            { Open = 1, Length = 1, IsExact = true, Kind = Touching };
        },
        ["tilted pipe on a plane"] = random =>
            new(Pipe(O + Z, X + Pow(10, Between(random, -5.5, -2)) * Z, 1), Square(O, Z)) { Open = 1 },
        ["tangent and then away"] = random =>
            new(BentPipe(), Square(O - (1 + Gap(random)) * Z, Z)) { Open = 1, Length = 2, Kind = Touching },
        ["finely divided sphere"] = random =>
        {
            var normal = Direction(random);
            return new(Divided(Sphere(O, 1), 60), Square(O + normal, normal)) { Tolerance = 0.01, Points = [O + normal] };
        },
        ["halves of a sphere"] = _ =>
        {
            var halves = Sphere(O, 1).Split(SurfaceDirection.U, 0.5);
            return new(halves[0], halves[1]) { Loops = 1, Length = Tau, IsExact = true, Kind = Touching };
        },

        // Overlaps and near misses.
        ["same sphere"] = random => new(Sphere(O, 1), Sphere(O, 1).Transform(Transform3.Rotation(Direction(random), 1)))
        { Overlaps = true },
        ["same pipe"] = random =>
            new(Pipe(O, Z, 1), Pipe(O + Between(random, 0, 5.99) * Z, Z, 1 + Gap(random))
                .Transform(Transform3.Rotation(Z, random.Next(3))))
            { Overlaps = true },
        ["parts of one surface"] = random =>
        {
            var hills = Hills(random, 6);
            return new(hills.Trim(new(0, 0.6), new(0.1, 1)), hills.Trim(new(Between(random, 0.1, 0.599), 1), new(0, 0.7)))
            { Overlaps = true };
        },
        ["strips that cross in a plane"] = random =>
            new(Plane(O - X, 2 * X, 0.01 * Y), Plane(O + Between(random, -0.9, 0.7) * X - 0.3 * Y, 0.01 * X, Y + 0.1 * X))
            { Overlaps = true },
        ["flat with a ramp"] = random => new(Ramp(), Square(O + Gap(random) * Z, Z)) { Overlaps = true },
        ["offset within the tolerance"] = random =>
        {
            var hills = Hills(random, 4).Transform(Transform3.Scaling(1, 1, 0.2));
            return new(hills.Offset(0.1, 1e-4), hills.Offset(0.1, 2e-5)) { Tolerance = 2e-4, Overlaps = true };
        },
        ["face of a box"] = _ => new(Box(), Square(O, X)) { Overlaps = true },
        ["concentric spheres"] = random =>
            new(Sphere(O, 1), Sphere(O, 1 + Pow(10, Between(random, -5.5, -2)))
                .Transform(Transform3.Rotation(Direction(random), random.Next(2)))),
        ["torus just above a plane"] = random =>
            new(Torus(O, Z, 2, 0.5), Square(O + (0.5 + Pow(10, Between(random, -5.8, -3))) * Z, Z)),
        ["just apart"] = random =>
        {
            var hills = Hills(random, 4);
            return new(hills, hills.Transform(Transform3.Translation(Pow(10, Between(random, -5, -2)) * Z)));
        },
    };
}
