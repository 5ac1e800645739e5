using CsCheck;

namespace Batten.Tests;

/// <summary>Curves in z = 0 whose shape is known, and the maps that must not change it.</summary>
internal static class Sketches
{
    /// <summary>Similarities that round every coordinate: within the plane, tilted, far away, tiny and huge.</summary>
    public static Transform3[] Poses { get; } =
    [
        Transform3.Identity,
        Transform3.Rotation(Vec3.UnitZ, 0.7),
        Transform3.Rotation(new Vec3(1, 2, 3), 2.1),
        Transform3.Rotation(Vec3.UnitX, Math.PI / 2),
        Transform3.Rotation(new Vec3(3, -1, 1), 1).Then(Transform3.Translation(new Vec3(1e6, -2e6, 3e5))),
        Transform3.Rotation(new Vec3(1, 1, 0), 0.3).Then(Transform3.Scaling(1e-150)),
        Transform3.Rotation(new Vec3(0, 1, 4), 4).Then(Transform3.Scaling(1e200)),
    ];

    /// <summary>Curves of every kind of knots and weights whose control points go once round an ellipse, or part of it.</summary>
    public static Gen<NurbsCurve> WithConvexPolygon { get; } = Gen.Select(
        Gen.OneOf(Curves.Any, Curves.Of(new() { WeightRatio = 1e8 })), Property.Seeds, (model, seed) =>
        {
            var random = new Random(seed);
            double sweep = (random.Next(2) == 0 ? -1 : 1) * (0.5 + 5.7 * random.NextDouble());
            var angles = model.Points.ToArray().Select(_ => sweep * random.Next(50) / 50).Order();
            return new NurbsCurve(
                model.Knots, [.. angles.Select(a => new Point3(2 * Math.Cos(a), Math.Sin(a), 0))], model.Weights);
        });

    public static NurbsCurve Spline(int degree, params (double X, double Y)[] points) =>
        new(KnotVector.ClampedUniform(degree, points.Length), Points(points));

    public static NurbsCurve Periodic(int degree, params (double X, double Y)[] points) =>
        new(KnotVector.Uniform(degree, points.Length + degree), Points([.. points, .. points[..degree]]));

    public static Point3[] Points(params (double X, double Y)[] points) =>
        [.. points.Select(point => new Point3(point.X, point.Y, 0))];

    public static NurbsCurve Refined(this NurbsCurve curve, int count, int seed)
    {
        var random = new Random(seed);
        return curve.Refine([.. Enumerable.Range(0, count).Select(_ => curve.Domain.At(random.NextDouble())).Order()]);
    }

    public static int SignChanges(IEnumerable<double> values) => Bernstein.SignChanges([.. values]);
}
