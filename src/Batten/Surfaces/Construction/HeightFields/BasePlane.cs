namespace Batten;

/// <summary>Finds a plane over which a cloud of points is a height field. It looks at a sample of bounded size.</summary>
internal static class BasePlane
{
    private const int MaxSamples = 6000;

    private const int NeighborCount = 10;

    // A cloud is in layers if more than this share of its points have another layer over them.
    private const double MaxCoveredShare = 0.003;

    // A neighbor may be in another layer if the slope to it exceeds this.
    private const double Steep = 3;

    // A view that gives more than this share of the points such a neighbor looks along a wall, as down a pipe.
    private const double MaxWallShare = 0.75;

    // Another view must be this much better than that along z to be preferred, and so must a turned rectangle.
    private const double Preference = 1.03;

    /// <summary>A right-handed frame whose x and y axes run along the sides of a small rectangle round the points.</summary>
    public static Transform3 Under(Point3[] points, double tolerance)
    {
        var sample = Sample(points);
        var axes = PrincipalAxes.Of(sample);
        var reaches = new double[sample.Length];
        foreach (var neighbor in NeighborsAmong(sample))
            reaches[neighbor.From] = neighbor.Distance;

        View[] views = [.. axes.Prepend(Vec3.UnitZ).Select(axis => ViewAlong(PlaneFit.Upward(axis), sample, reaches, tolerance))];
        View[] open = [.. views.Where(view => view.Covered.Count <= MaxCoveredShare * sample.Length)];
        if (open.Length > 0)
            return FrameAbout(open.MinBy(view => view.Stretch * (view == views[0] ? 1 : Preference))!.Normal, sample);

        var (point, other) = views.MinBy(view => view.Covered.Count)!.Covered[0];
        throw new InvalidOperationException(
            $"The points wrap round or lie in layers: even in the best view, {point:G6} and {other:G6} are in line. "
            + "Fit each side on its own, or give the points as a grid.");
    }

    // Steps of the golden ratio do not fall in with the rows of a scan. A wide triangle gives the sample an area.
    private static Point3[] Sample(Point3[] points)
    {
        var (corners, height) = WideTriangle(points);
        if (height <= Accuracy.Within(Box3.Around(points)))
            throw Guard.Invalid(nameof(points), $"The points all lie on one line, so they determine no surface.");

        double golden = (Math.Sqrt(5) - 1) / 2;
        var chosen = points.Length <= MaxSamples
            ? points
            : Enumerable.Range(0, MaxSamples).Select(k => points[(int)(k * golden % 1 * points.Length)]);
        return [.. chosen.Concat(corners).Distinct()];
    }

    private static (Point3[] Corners, double Height) WideTriangle(Point3[] points)
    {
        var first = PlaneFit.Farthest(points, points[0], Vec3.Zero);
        var second = PlaneFit.Farthest(points, first, Vec3.Zero);
        var along = (second - first).NormalizedOrZero();
        var third = PlaneFit.Farthest(points, first, along);
        return ([first, second, third], (third - first).Across(along).Length);
    }

    private static IEnumerable<KdTree.Neighbor> NeighborsAmong(Point3[] points) =>
        new KdTree(points, Enumerable.Range(0, points.Length)).Neighbors(NeighborCount, double.PositiveInfinity);

    private static View ViewAlong(Vec3 normal, Point3[] sample, double[] reaches, double tolerance)
    {
        var frame = PlaneFrame.About(sample[0], normal, 1);
        var flat = Array.ConvertAll(sample, point => frame.ToPlane(point).AsPoint());
        List<(Point3, Point3)> covered = [];
        List<(Point3, Point3)> onWalls = [];
        double stretch = 0;
        foreach (var group in NeighborsAmong(flat).GroupBy(neighbor => neighbor.From))
        {
            // Points far above lie all round a point under another layer, but only to one side of a point below a cliff.
            int own = group.Key;
            double clearance = 2 * Math.Max(reaches[own], tolerance);
            var steep = group.Where(other => Math.Abs(Rise(other)) > Math.Max(clearance, Steep * other.Distance)).ToList();
            var above = steep.FindAll(other => Rise(other) > 0);
            if (Surround([.. above.Select(other => (flat[other.To] - flat[own]).Xy)], 1e-6 * reaches[own]))
                covered.Add((sample[own], sample[above[0].To]));
            if (steep.Count > 0)
                onWalls.Add((sample[own], sample[steep[0].To]));

            // Seen squarely, neighbors are as far apart as they look.
            stretch += group.Sum(other => sample[other.To].DistanceTo(sample[own])) / group.Sum(other => other.Distance);
        }

        // A view of a sheet from its edge shows no area.
        bool isEdgeOn = WideTriangle(flat).Height <= Accuracy.Within(Box3.Around(sample));
        if (onWalls.Count > MaxWallShare * sample.Length)
            covered.AddRange(onWalls);
        return new(normal, isEdgeOn ? double.PositiveInfinity : stretch, covered);

        double Rise(KdTree.Neighbor pair) => (sample[pair.To] - sample[pair.From]).Dot(normal);
    }

    // Whether the origin is in the convex hull of some offsets, or within a slack of one.
    private static bool Surround(Vec2[] offsets, double slack)
    {
        if (offsets.Length == 0 || offsets.Any(offset => offset.Length <= slack))
            return offsets.Length > 0;

        double[] angles = [.. offsets.Select(offset => Math.Atan2(offset.Y, offset.X)).Order()];
        return angles.Zip([.. angles[1..], angles[0] + Math.Tau], (from, to) => to - from).Max() <= Math.PI + 1e-6;
    }

    private static Transform3 FrameAbout(Vec3 normal, Point3[] sample)
    {
        var plane = PlaneFrame.About(sample[0], normal, 1);
        var flat = Array.ConvertAll(sample, plane.ToPlane);
        var side = Enumerable.Range(0, 90).Select(degrees => Vec2.UnitX.Rotated(degrees * Math.PI / 180))
            .MinBy(axis => Extent(axis) * Extent(axis.Left()) * (axis == Vec2.UnitX ? 1 : Preference));
        var xAxis = side.X * plane.XAxis + side.Y * plane.YAxis;
        return new(xAxis, normal.Cross(xAxis), normal, plane.Origin);

        double Extent(Vec2 axis) => flat.Max(axis.Dot) - flat.Min(axis.Dot);
    }

    private sealed record View(Vec3 Normal, double Stretch, List<(Point3 Point, Point3 Other)> Covered);
}
