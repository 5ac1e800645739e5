namespace Batten.Benchmarks;

/// <summary>Closed counterclockwise contours for the benchmarks of regions.</summary>
internal static class Outlines
{
    public static NurbsCurve Circle(double x, double y, double radius) => Conics.Circle(new Point3(x, y, 0), radius);

    public static NurbsCurve Box(double x, double y, double width, double height) =>
        Lines.Polyline([new(x, y, 0), new(x + width, y, 0), new(x + width, y + height, 0), new(x, y + height, 0), new(x, y, 0)]);

    /// <summary>A polygon or a periodic spline about (x, 0), whose radius of 10 varies by a fifth in some waves.</summary>
    public static NurbsCurve Ring(int degree, int spans, int waves, double x) => new(
        KnotVector.Uniform(degree, spans + degree),
        [.. Enumerable.Range(0, spans + degree).Select(i =>
        {
            double angle = Math.Tau * (i % spans) / spans, radius = 10 + 2 * Math.Sin(waves * angle + 1);
            return new Point3(x + radius * Math.Cos(angle), radius * Math.Sin(angle), 0);
        })]);

    /// <summary>Circles or boxes of size 2, strewn over a square of their own total area or a little more.</summary>
    public static NurbsCurve[] Strewn(string shape, int count)
    {
        var random = new Random(1);
        double side = 2 * Math.Sqrt(count);
        return [.. Enumerable.Range(0, count).Select(_ => (X: side * random.NextDouble(), Y: side * random.NextDouble()))
            .Select(at => shape == "circles" ? Circle(at.X, at.Y, 1) : Box(at.X, at.Y, 2, 2))];
    }

    /// <summary>A plate of 100 by 60 with round corners and a round notch.</summary>
    public static NurbsCurve Plate() => Lines.Polyline(
        [
            new(8, 0, 0), new(40, 0, 0), new(60, 0, 0), new(92, 0, 0), new(100, 8, 0), new(100, 52, 0), new(92, 60, 0),
            new(8, 60, 0), new(0, 52, 0), new(0, 8, 0), new(8, 0, 0),
        ],
        [.. new double[] { 0, -2, 0, 1, 0, 1, 0, 1, 0, 1 }.Select(quarters => Math.Tan(quarters * Math.PI / 8))],
        Vec3.UnitZ);
}
