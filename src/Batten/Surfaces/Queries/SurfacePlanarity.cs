namespace Batten;

/// <summary>Whether a surface lies in a plane, and in which.</summary>
public static class SurfacePlanarity
{
    /// <summary>Whether the surface lies in one plane, to within the accuracy of evaluation.</summary>
    public static bool IsPlanar(this NurbsSurface surface) => surface.TryGetPlane(out _);

    /// <summary>Whether the surface lies within a tolerance of one plane.</summary>
    /// <inheritdoc cref="TryGetPlane(NurbsSurface, double, out Plane3)" path="/remarks|/exception"/>
    public static bool IsPlanar(this NurbsSurface surface, double tolerance) => surface.TryGetPlane(tolerance, out _);

    /// <summary>Finds the plane that the surface lies in, to within the accuracy of evaluation.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="plane">The plane, with a unit normal that faces as the surface's does over most of its area.</param>
    public static bool TryGetPlane(this NurbsSurface surface, out Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return Fit(surface.Tree, out plane) <= Accuracy.Within(surface.Tree.Boxes.Bounds);
    }

    /// <summary>Finds a plane that the surface stays within a tolerance of.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">The distance allowed, in model units.</param>
    /// <param name="plane"><inheritdoc cref="TryGetPlane(NurbsSurface, out Plane3)" path="/param[@name='plane']"/></param>
    /// <remarks>
    /// The tolerance is a bound: it is met by the Bézier points of every patch, and so by the surface. The plane is fitted to
    /// them as a curve's is, so a surface that barely fits some other plane may be refused.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public static bool TryGetPlane(this NurbsSurface surface, double tolerance, out Plane3 plane)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Tolerance(tolerance, surface.Magnitude);
        return Fit(surface.Tree, out plane) <= tolerance;
    }

    private static double Fit(PatchTree tree, out Plane3 plane)
    {
        var points = new Point3[tree.Count * tree.OrderU * tree.OrderV];
        for (int piece = 0, k = 0; piece < tree.Count; piece++)
        {
            foreach (var point in tree[piece])
                points[k++] = tree.OriginOf(piece) + point.Projected;
        }

        double distance = PlaneFit.Through(points, out plane);
        if (VectorArea(tree).Dot(plane.Normal) < 0)
            plane = plane with { Normal = -plane.Normal };
        return distance;
    }

    /// <summary>A multiple of the sum of the vector areas of the nets' quadrilaterals.</summary>
    private static Vec3 VectorArea(PatchTree tree)
    {
        var sum = Vec3.Zero;
        for (int piece = 0, row = tree.OrderV; piece < tree.Count; piece++)
        {
            var net = tree[piece];
            for (int k = 0; k + row < net.Length; k++)
            {
                if (k % row == row - 1)
                    continue;

                var diagonal = net[k + row + 1].Projected - net[k].Projected;
                var other = net[k + 1].Projected - net[k + row].Projected;
                sum += (diagonal / tree.Radius).Cross(other / tree.Radius);
            }
        }

        return sum;
    }
}
