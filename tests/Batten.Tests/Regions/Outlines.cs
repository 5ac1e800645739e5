namespace Batten.Tests.Regions;

/// <summary>Closed contours, also random ones on a coarse grid, which touch and coincide far more often than by chance.</summary>
internal static class Outlines
{
    public static NurbsCurve Polygon(params (double X, double Y)[] corners) =>
        Lines.Polyline([.. corners.Append(corners[0]).Select(corner => new Point3(corner.X, corner.Y, 0))]);

    public static NurbsCurve Box(double x, double y, double width, double height) =>
        Polygon((x, y), (x + width, y), (x + width, y + height), (x, y + height));

    public static NurbsCurve Circle(double x, double y, double radius) => Conics.Circle(new Point3(x, y, 0), radius);

    public static NurbsCurve RoundedBox(double x, double y, double width, double height, double radius)
    {
        double right = x + width, top = y + height, bulge = Math.Tan(Math.PI / 8);
        return Lines.Polyline(
            [
                new(x + radius, y, 0), new(right - radius, y, 0), new(right, y + radius, 0), new(right, top - radius, 0),
                new(right - radius, top, 0), new(x + radius, top, 0), new(x, top - radius, 0), new(x, y + radius, 0),
                new(x + radius, y, 0),
            ],
            [0, bulge, 0, bulge, 0, bulge, 0, bulge],
            Vec3.UnitZ);
    }

    public static NurbsCurve Periodic(int degree, Point3[] points, double[] weights = null) => new(
        degree,
        [.. Enumerable.Range(0, points.Length + 2 * degree + 1).Select(knot => (double)knot)],
        [.. points, .. points[..degree]],
        weights is null ? [] : [.. weights, .. weights[..degree]]);

    public static NurbsCurve Blob(Random random) => Periodic(
        3,
        [
            .. Enumerable.Range(0, 9).Select(i => (Angle: i * Math.Tau / 9, Radius: 1 + 4 * random.NextDouble()))
                .Select(polar => new Point3(
                    4 + polar.Radius * Math.Cos(polar.Angle), 4 + polar.Radius * Math.Sin(polar.Angle), 0)),
        ],
        [.. Enumerable.Range(0, 9).Select(_ => 0.7 + 0.7 * random.NextDouble())]);

    /// <summary>One of the first so many kinds: two of lines alone, three more with arcs, and four more with splines.</summary>
    public static NurbsCurve OnGrid(Random random, int kinds)
    {
        var (x, y, width, height) = (random.Next(6), random.Next(6), random.Next(1, 5), random.Next(1, 5));
        var outline = random.Next(kinds) switch
        {
            0 => Box(x, y, width, height),
            1 => Lines.Polyline(Closed(Points(random.Next(3, 8)))),
            2 => Circle(x, y, random.Next(1, 7) / 2.0).Transform(About(x, y, random.Next(2) * random.NextDouble())),
            3 => RoundedBox(x, y, width + 1, height + 1, random.Next(1, 3) / 2.0),
            4 => Lines.Polyline(Closed(Points(4)), [.. Enumerable.Range(0, 4).Select(_ => random.Next(-2, 3) / 2.0)], Vec3.UnitZ),
            5 => Periodic(random.Next(2, 4), Points(random.Next(4, 8))),
            6 => Conics.Ellipse(new Point3(x, y, 0), width * Vec3.UnitX, height * Vec3.UnitY),
            7 => new NurbsCurve(3, [0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2], Closed(Points(6))),
            _ => Blob(random),
        };
        return random.Next(2) == 0 ? outline : outline.Reverse();

        Point3[] Points(int count) => [.. Enumerable.Range(0, count).Select(_ => new Point3(random.Next(9), random.Next(9), 0))];

        static Point3[] Closed(Point3[] points) => [.. points, points[0]];
    }

    /// <summary>The same contour, or a part of it closed by a chord, written in another way.</summary>
    public static NurbsCurve Disguised(NurbsCurve contour, Random random)
    {
        double early = contour.Domain.At(0.05 + 0.4 * random.NextDouble()), late =
            contour.Domain.At(0.55 + 0.4 * random.NextDouble());
        var part = contour.Trim(early, late);
        return random.Next(5) switch
        {
            0 => contour.Refine([early, late]),
            1 => contour.Reverse(),
            2 => contour.ElevateDegree(),
            3 => contour.MoveSeam(early),
            _ => new[] { part, Lines.Segment(part.EndPoint, part.StartPoint) }.Join(1e-9),
        };
    }

    public static Transform3 About(double x, double y, double angle) => Transform3.Translation(new Vec3(-x, -y, 0))
        .Then(Transform3.Rotation(Vec3.UnitZ, angle)).Then(Transform3.Translation(new Vec3(x, y, 0)));
}
