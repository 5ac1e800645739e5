namespace Batten.Cli.Viewer;

internal enum SketchKind
{
    Spline,
    Polyline,
    Arc,
    Circle,
}

/// <summary>Makes a curve of the points that the user has placed, and moves the ends of a dragged curve's neighbors.</summary>
internal static class Sketches
{
    // Arcs whose unit normals have a cosine above this, but for its sign, lie in one plane.
    private const double Parallel = 1 - 1e-12;

    public static DrawnData Draw(SketchRequest request, CancellationToken cancellation)
    {
        if (request.Points.Length > WorkLimits.TablePoints)
            throw new ArgumentException(Invariant($"The curve passes the viewer's limit of {WorkLimits.TablePoints:N0} points."));

        var points = Array.ConvertAll(request.Points, ViewerJson.ToPoint);
        var curve = (request.Kind, points) switch
        {
            (SketchKind.Spline, _) =>
                Fitting.Through(points, new() { Closed = request.Closed }, ParameterSpacing.Centripetal).Curve,
            (SketchKind.Polyline, [var first, ..]) => Lines.Polyline(request.Closed ? [.. points, first] : points),
            (SketchKind.Arc, [var start, var through, var end]) => Conics.ArcThrough(start, through, end),
            (SketchKind.Circle, [var center, var rim]) when center.Z == rim.Z => Conics.Circle(center, center.DistanceTo(rim)),
            (SketchKind.Circle, [_, _]) =>
                throw new ArgumentException("A circle is drawn parallel to the XY plane, from the top."),
            _ => throw new ArgumentException("An arc needs three points, a circle two, and any other curve two or more."),
        };
        cancellation.ThrowIfCancellationRequested();
        return DrawnData.Of(curve, request.Tolerance);
    }

    /// <summary>An arc at an end stays an arc of the same sweep. Any other curve moves its first or last control point.</summary>
    public static DrawnData MoveEnds(MoveEndsRequest request, CancellationToken cancellation)
    {
        var curve = request.Curve.ToCurve();
        WorkLimits.CheckConstructions(curve);
        var start = request.Start is null ? curve.StartPoint : ViewerJson.ToPoint(request.Start);
        var end = request.End is null ? curve.EndPoint : ViewerJson.ToPoint(request.End);
        cancellation.ThrowIfCancellationRequested();
        return DrawnData.Of(KeepingArcs(curve, start, end) ?? ByControlPoints(curve.Clamp(), start, end), request.Tolerance);
    }

    private static NurbsCurve ByControlPoints(NurbsCurve clamped, Point3 start, Point3 end) =>
        new(clamped.Knots, [start, .. clamped.Points[1..^1], end], clamped.Weights);

    // Null unless the curve is an unbroken chain of lines and arcs in one plane, with some arc.
    private static NurbsCurve? KeepingArcs(NurbsCurve curve, Point3 start, Point3 end)
    {
        var pieces = curve.FindLinesAndArcs();
        ArcSegment[] segments = [.. pieces.Select(piece => piece.Segment).OfType<ArcSegment>()];
        var arcs = Array.FindAll(segments, segment => !segment.IsLine);
        if (segments.Length < pieces.Count || arcs.Length == 0
            || arcs.Any(arc => arc.IsCircle || Math.Abs(arc.Normal.Dot(arcs[0].Normal)) < Parallel)
            || segments.Zip(segments.Skip(1)).Any(pair => pair.First.End != pair.Second.Start))
            return null;

        var normal = arcs[0].Normal;
        double[] bulges =
            [.. segments.Select(segment => segment.IsLine ? 0 : Math.Sign(segment.Normal.Dot(normal)) * segment.Bulge)];
        return Lines.Polyline([start, .. segments.Skip(1).Select(segment => segment.Start), end], bulges, normal);
    }
}
