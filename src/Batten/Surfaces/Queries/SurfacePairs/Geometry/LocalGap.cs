namespace Batten.SurfacePairs;

/// <summary>The height of the first surface above the second to second order, where the two are nearly parallel.</summary>
/// <param name="Slope">Its gradient, halfway between the two points.</param>
/// <param name="Across">The principal direction in which the surfaces part faster.</param>
/// <param name="Along">The other.</param>
/// <param name="CurvatureAcross">The height's second derivative across.</param>
/// <param name="CurvatureAlong">The same along.</param>
internal readonly record struct LocalGap(Vec3 Slope, Vec3 Across, Vec3 Along, double CurvatureAcross, double CurvatureAlong)
{
    public static LocalGap At(PairPoint place)
    {
        var normal = place.Second.Normal;
        var firstNormal = place.First.Normal.Dot(normal) < 0 ? -place.First.Normal : place.First.Normal;
        var first = ShapeOperator.Of(place.Patches.First.JetAt(place.At.First), firstNormal);
        var second = ShapeOperator.Of(place.Patches.Second.JetAt(place.At.Second), normal);

        // The difference of the second fundamental forms, in the frame of the second.
        Vec3 x = second.X, y = normal.Cross(x);
        var relative = new ShapeOperator(
            normal, x, Apply(first, x).Dot(x) - second.XX, Apply(first, x).Dot(y) - second.XY, Apply(first, y).Dot(y) - second.YY)
            .Curvature();

        // Weingarten's equations carry each normal to the middle.
        var half = 0.5 * place.Offset;
        var slope = normal - firstNormal + Apply(first, half) + Apply(second, half);
        return Math.Abs(relative.Max) >= Math.Abs(relative.Min)
            ? new LocalGap(slope, relative.MaxDirection, relative.MinDirection, relative.Max, relative.Min)
            : new LocalGap(slope, relative.MinDirection, relative.MaxDirection, relative.Min, relative.Max);
    }

    private static Vec3 Apply(in ShapeOperator shape, Vec3 vector)
    {
        var yAxis = shape.Normal.Cross(shape.X);
        double x = vector.Dot(shape.X), y = vector.Dot(yAxis);
        return (shape.XX * x + shape.XY * y) * shape.X + (shape.XY * x + shape.YY * y) * yAxis;
    }
}
