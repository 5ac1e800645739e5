namespace Batten.Cli.Viewer;

/// <summary>What a draftsman would call a curve, with the radius of an arc or a circle.</summary>
internal sealed record CurveKindData(string Name, double? Radius = null)
{
    public static CurveKindData Of(NurbsCurve curve)
    {
        if (!curve.Points.ContainsAnyExcept(curve.Points[0]))
            return new("point");
        if (curve.Degree == 1)
            return new(curve.Points.Length == 2 || curve.TryGetLine(out _) ? "line" : "polyline");

        return curve.FindLinesAndArcs() switch
        {
            [{ Segment.IsLine: true }] => new("line"),
            [{ Segment: { } arc }] => new(arc.IsCircle ? "circle" : "arc", arc.Radius),
            var pieces when pieces.All(piece => piece.Segment is { IsLine: true }) => new("polyline"),
            var pieces when pieces.All(piece => piece.Segment is not null) => new("lines and arcs"),
            _ when curve.IsRational && curve.TryGetEllipse(out _) => new(curve.IsClosed ? "ellipse" : "elliptic arc"),
            _ => new("spline"),
        };
    }
}
