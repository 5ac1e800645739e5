using Batten.Tests.Queries;

namespace Batten.Tests.Approximation;

/// <summary>What the tests of arcs and of cubics share.</summary>
internal static class Chains
{
    /// <summary>A cubic with a cusp at (0.5, 0.75).</summary>
    public static NurbsCurve Cusp { get; } = Curves.Bezier((0, 0), (1, 1), (0, 1), (1, 0));

    /// <summary>
    /// Measures both directions, with points crowded into the slivers where uneven weights hide a curve's travel.
    /// </summary>
    public static void AssertWithin(double tolerance, NurbsCurve curve, NurbsCurve chain)
    {
        Separation.AtMost(tolerance, curve, chain);
        Assert.All(curve.Traces(20).SelectMany(trace => trace), point =>
            Assert.InRange(chain.ClosestPoint(point).Distance, 0, tolerance + curve.Noise()));
    }

    /// <summary>The points at which a chain, with a unit of parameter for each segment, turns on the spot.</summary>
    public static Point3[] Corners(this NurbsCurve chain) =>
    [
        .. Enumerable.Range(1, (int)chain.Domain.End - 1)
            .Where(t => (chain.TangentAt(t) - chain.TangentAt(t, Side.Left)).Length > 1e-7).Select(t => chain.PointAt(t)),
    ];

    /// <summary>Asserts that a chain has the corners of a curve that has them only at knots, and no others but some.</summary>
    public static void AssertSameCorners(NurbsCurve curve, NurbsCurve chain, params Point3[] allowed)
    {
        var corners = curve.Knots.Spans.Skip(1).Select(span => curve.Knots[span])
            .Where(t => (curve.TangentAt(t) - curve.TangentAt(t, Side.Left)).Length > 1e-7).Select(curve.PointAt).ToList();
        var found = chain.Corners().Where(point => !allowed.Contains(point) || corners.Exists(corner => AreNear(corner, point)));
        Assert.Equal(corners, found, AreNear);

        bool AreNear(Point3 expected, Point3 actual) => expected.DistanceTo(actual) <= curve.Noise();
    }
}
