namespace Batten.Tests.Approximation;

/// <summary>Sources to offset, and the offset with its judgement.</summary>
internal static class OffsetShapes
{
    public static OffsetOptions Mitered { get; } = new() { Corners = CornerStyle.Miter };

    public static NurbsCurve Path(params (double X, double Y)[] points) => Lines.Polyline([.. points.Select(At)]);

    public static NurbsCurve Polygon(params (double X, double Y)[] points) => Path([.. points, points[0]]);

    public static NurbsCurve Rectangle(double width, double height) => Polygon((0, 0), (width, 0), (width, height), (0, height));

    public static NurbsCurve Periodic(int degree, params (double X, double Y)[] points) =>
        new(KnotVector.Uniform(degree, points.Length + degree), [.. points.Concat(points[..degree]).Select(At)]);

    /// <summary>A counterclockwise closed spline with deep bays, which does not cross itself.</summary>
    public static NurbsCurve Star(Random random)
    {
        int count = random.Next(6, 20);
        var points = Enumerable.Range(0, count).Select(i => Polar(0.2 + random.NextDouble(), i * Math.Tau / count));
        return Periodic(random.Next(1, 5), [.. points]);
    }

    /// <summary>Columns of width 1 and whole heights, so that quarters as distances meet every coincidence there is.</summary>
    public static NurbsCurve Comb(Random random)
    {
        int count = random.Next(2, 9);
        List<(double, double)> points = [(0, 0), (count, 0)];
        for (int x = count; x > 0; x--)
        {
            int height = random.Next(1, 5);
            points.AddRange([(x, height), (x - 1, height)]);
        }

        return Polygon([.. points]);
    }

    public static (double X, double Y) Polar(double radius, double angle) => (radius * Math.Cos(angle), radius * Math.Sin(angle));

    public static Point3 At((double X, double Y) point) => new(point.X, point.Y, 0);

    /// <summary>The offset, once it has passed the judge.</summary>
    public static IReadOnlyList<NurbsCurve> Judged(
        this NurbsCurve source, double distance, double tolerance = 1e-4, OffsetOptions? options = null)
    {
        var offset = source.Offset(distance, tolerance, options);
        if (OffsetJudge.Fault(source, distance, tolerance, offset, options?.Corners == CornerStyle.Miter) is { } fault)
            Assert.Fail($"The offset by {distance} within {tolerance}: {fault}.");
        return offset;
    }
}
