namespace Batten.Tests.Queries;

/// <summary>Measures how far two curves are from each other, by the closest point to many points of each.</summary>
internal static class Separation
{
    public static void AtMost(double tolerance, NurbsCurve first, NurbsCurve second)
    {
        double allowed = tolerance + first.Noise() + second.Noise();
        Assert.InRange(From(first, second), 0, allowed);
        Assert.InRange(From(second, first), 0, allowed);
    }

    private static double From(NurbsCurve curve, NurbsCurve other) =>
        curve.Grid(Math.Max(6, 100 / curve.Points.Length)).Max(t => other.ClosestPoint(curve.PointAt(t)).Distance);
}
