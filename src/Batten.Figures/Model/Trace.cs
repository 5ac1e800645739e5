namespace Batten.Figures;

/// <summary>An unbroken stroke: a polyline, or cubics that share their ends. Both survive a parallel projection.</summary>
internal sealed record Trace(Point3[] Points, bool IsCubic = false)
{
    // Finer than this share of a curve's coordinates, doubles cannot say where it is.
    private const double FinestShare = 1e-12;

    /// <summary>A curve to within a tolerance: one trace, or more if it has discontinuities.</summary>
    public static IEnumerable<Trace> Of(NurbsCurve curve, double tolerance)
    {
        var box = Box3.Around(curve.Points);
        tolerance = Math.Max(tolerance, FinestShare * (box.Size.Length + box.Center.DistanceTo(Point3.Origin)));
        bool cubic = curve.Degree > 1 && box.Size != Vec3.Zero;
        var pieces = cubic
            ? curve.FlattenToCubics(tolerance).Segments
                .Select(each => new[] { each.Start, each.StartHandle, each.EndHandle, each.End })
            : curve.Knots.Spans.Select(span => new[] { curve.Points[span - 1], curve.Points[span] });

        List<Point3> points = [];
        foreach (var piece in pieces)
        {
            if (points.Count > 0 && points[^1] != piece[0])
            {
                yield return new Trace([.. points], cubic);
                points.Clear();
            }

            points.AddRange(piece.AsSpan(points.Count > 0 ? 1 : 0));
        }

        yield return new Trace([.. points], cubic);
    }

    /// <summary>The bounding box of what is drawn, which a cubic's inner control points may lie well outside.</summary>
    public Box3 BoundsUnder(Transform3 view)
    {
        var seen = Array.ConvertAll(Points, view.Apply);
        return IsCubic ? Boxes.Union(Cubics(seen).Select(cubic => cubic.Bounds())) : Box3.Around(seen);
    }

    /// <summary>The vertices of a polyline within a tolerance.</summary>
    public Point3[] Flatten(double tolerance) =>
        IsCubic ? [Points[0], .. Cubics(Points).SelectMany(cubic => cubic.Flatten(tolerance).Points.Skip(1))] : Points;

    private static IEnumerable<NurbsCurve> Cubics(Point3[] points) =>
        Enumerable.Range(0, points.Length / 3).Select(i => new NurbsCurve(3, [0, 0, 0, 0, 1, 1, 1, 1], points.AsSpan(3 * i, 4)));
}
