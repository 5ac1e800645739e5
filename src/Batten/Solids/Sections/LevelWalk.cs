namespace Batten;

/// <summary>
/// Follows a plane across a face from a crossing of its edges, by predictor and corrector, and gives a polyline.
/// </summary>
/// <remarks>
/// This stands in where the whole surface's curves do not serve: the surface folds beyond the face, or an edge runs along the
/// plane
/// within a file's gaps, so that the edge crosses it where the surface does not.
/// </remarks>
/// <param name="face">The face.</param>
/// <param name="plane">A plane with a unit normal.</param>
/// <param name="sag">How far a chord may stray.</param>
internal sealed class LevelWalk(BodyFace face, Plane3 plane, double sag)
{
    private const int MostSteps = 20_000;

    private readonly Chart chart = face.Domain.Chart;
    private readonly double size = face.Domain.Hull.Size.Length;

    /// <summary>The points from a crossing to the first of some others that it comes to, or null if it comes to none.</summary>
    public (List<Point3> Points, EdgeCrossing End)? Run(EdgeCrossing start, List<EdgeCrossing> ends)
    {
        List<Point3> points = [start.Point];
        var at = OnLevel(chart.Project(start.Point));
        var from = InPlane(chart.PointAt(at));
        double step = size / 256, reach = sag + 2 * face.EdgeGap;
        for (int count = 0; count < MostSteps; count++)
        {
            var next = OnLevel(chart.Project(from + step * Direction(at), at));
            Point3 to = InPlane(chart.PointAt(next)), middle = Point3.Lerp(from, to, 0.5);
            if (step > sag && InPlane(chart.PointAt(OnLevel(chart.Project(middle, at)))).DistanceTo(middle) > sag)
            {
                step /= 2;
                continue;
            }

            var end = ends.MinBy(crossing => Segments.Distance(crossing.Point, from, to))!;
            double miss = Segments.Distance(end.Point, from, to);
            bool isAbreast = (end.Point - from).Dot(end.Point - to) < 0, isStuck = from.DistanceTo(to) < step / 64;
            if (miss <= reach || (isAbreast && miss <= step / 8) || (isStuck && miss <= size / 64))
                return ([.. points, end.Point], end);
            if (isStuck)
                return null;

            points.Add(to);
            (at, from, step) = (next, to, Math.Min(1.5 * step, size / 32));
        }

        return null;
    }

    /// <summary>
    /// The direction of the section that has the material on its left. Its length is the sine of the faces' angle.
    /// </summary>
    public Vec3 Tangent(Vec2 at)
    {
        chart.NormalAt(at, out var normal);
        return plane.Normal.Cross(face.IsReversed ? -normal : normal);
    }

    /// <summary>The chart's point in the plane that is next to one near it, by Newton's method.</summary>
    public Vec2 OnLevel(Vec2 at)
    {
        for (int step = 0; step < 3; step++)
        {
            var point = chart.TangentsAt(at, out var alongU, out var alongV);
            double height = plane.Normal.Dot(point - plane.Origin);
            var uphill = plane.Normal.Across(alongU.Cross(alongV).NormalizedOrZero());
            if (Math.Abs(height) < size / 32 * uphill.Length)
                at = chart.Project(point - height / uphill.LengthSquared * uphill, at);
        }

        return at;
    }

    private Vec3 Direction(Vec2 at) => Tangent(at).NormalizedOrZero();

    private Point3 InPlane(Point3 point) => point - plane.Normal.Dot(point - plane.Origin) * plane.Normal;
}
