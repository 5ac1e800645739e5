namespace Batten;

/// <summary>Finds the box around a curve.</summary>
public static class Bounding
{
    /// <summary>The smallest box that holds the curve, to within the accuracy of evaluation.</summary>
    /// <remarks>Both sides of a discontinuity count. <c>Box3.Around(curve.Points)</c> is a looser, cheaper box.</remarks>
    /// <exception cref="InvalidOperationException">A span's coordinates or weights are too far apart for doubles.</exception>
    public static Box3 Bounds(this NurbsCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        var box = Box3.Around(curve.StartPoint);
        foreach (int span in curve.Knots.SpanIndices)
            box = box.Union(Box3.Around(curve.Polygon.StartOf(span), curve.Polygon.EndOf(span)));

        if (curve.Degree == 1)
            return box;

        for (var walk = new SpanWalk(curve.Polygon); walk.MoveNext();)
        {
            if (!HoldsControlPoints(box, walk))
                box = WithExtremes(box, walk);
        }

        // Rounding must not take the box outside the control points.
        var (least, most) = Box3.Around(curve.Points);
        return new Box3(Clamp(box.Min), Clamp(box.Max));

        Point3 Clamp(Point3 point) =>
            new(Math.Clamp(point.X, least.X, most.X), Math.Clamp(point.Y, least.Y, most.Y), Math.Clamp(point.Z, least.Z, most.Z));
    }

    private static bool HoldsControlPoints(Box3 box, SpanWalk walk)
    {
        foreach (var point in walk.Points)
        {
            if (!box.Contains(walk.Locate(point.Projected)))
                return false;
        }

        return true;
    }

    /// <summary>Adds the part's start, and the points where a coordinate of its derivative vanishes.</summary>
    private static Box3 WithExtremes(Box3 box, SpanWalk walk)
    {
        Span<double> roots = stackalloc double[Hodograph.MaxCount(walk.Points.Length - 1)];
        box = box.Union(Box3.Around(walk.Locate(Vec3.Zero)));
        for (int axis = 0; axis < 3; axis++)
        {
            foreach (double root in roots[..Hodograph.FindExtremes(walk.Points, axis, roots)])
                box = box.Union(Box3.Around(walk.Locate(Bezier.At(walk.Points, root).Projected)));
        }

        return box;
    }
}
