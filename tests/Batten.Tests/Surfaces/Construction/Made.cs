namespace Batten.Tests.Construction;

/// <summary>Samples the surfaces that constructions make, and judges them by brute force.</summary>
internal static class Made
{
    /// <summary>An even grid of parameters that includes the edges.</summary>
    public static IEnumerable<(double U, double V)> Lattice(this NurbsSurface surface, int steps = 14) =>
        from i in Enumerable.Range(0, steps + 1)
        from j in Enumerable.Range(0, steps + 1)
        select (surface.DomainU.At((double)i / steps), surface.DomainV.At((double)j / steps));

    public static IEnumerable<Point3> LatticePoints(this NurbsSurface surface, int steps = 14) =>
        surface.Lattice(steps).Select(at => surface.PointAt(at.U, at.V));

    /// <summary>The greatest distance from a sample of either curve to the other curve.</summary>
    public static double Apart(NurbsCurve first, NurbsCurve second) => Math.Max(Beyond(first, second), Beyond(second, first));

    public static Vec3 Draw(Random random) =>
        new(2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1, 2 * random.NextDouble() - 1);

    public static void Refused(string words, Func<object> make)
    {
        var error = Assert.ThrowsAny<Exception>(make);
        Assert.True(error is ArgumentException or InvalidOperationException, error.ToString());
        Assert.Contains(words, error.Message);
    }

    private static double Beyond(NurbsCurve curve, NurbsCurve other) =>
        curve.Grid(2).Max(t => other.ClosestPoint(curve.PointAt(t)).Distance);
}
