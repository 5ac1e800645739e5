namespace Batten.Figures;

/// <summary>A line, with where the control polygon and the curve meet it.</summary>
internal static class CrossingLayer
{
    public static void Draw(FigureBuilder builder, NurbsCurve curve)
    {
        var projection = builder.Options.Projection;
        var line = builder.Options.Line ?? HorizontalThrough(builder.Bounds, projection);
        var (polygon, own) = Count(curve, line, projection);

        if (builder.Group(FigureLayers.Crossings, "line", new Pen(Palette.Purple, 1.5)).Lines is { Count: 0 } lines)
            lines.Add(line);
        Mark("polygon crosses", new(Palette.Gold) { Shape = DotShape.Square, Radius = 4 }, polygon, IntersectionKind.Crossing);
        Mark("curve crosses", new(Palette.Vermilion) { Radius = 5 }, own, IntersectionKind.Crossing);
        Mark("curve touches", new(Palette.Vermilion, 1.5) { Shape = DotShape.Ring, Radius = 5 }, own, IntersectionKind.Touching);

        void Mark(string title, Pen pen, Crossings crossings, IntersectionKind kind)
        {
            var points = crossings.Encounters.Where(encounter => encounter.Kind == kind).Select(encounter => encounter.Point);
            builder.Group(FigureLayers.Crossings, title, pen).Dots.AddRange(points);
        }
    }

    /// <summary>The line that is drawn when none is given.</summary>
    public static Line3 HorizontalThrough(Box3 bounds, Projection projection)
    {
        var half = (bounds.Size.Length is > 0 and var size ? size / 3 : 1) * projection.Right;
        return new Line3(bounds.Center - half, bounds.Center + half);
    }

    /// <summary>Crosses the polygon and the curve with the plane that is seen edge on as the line.</summary>
    public static (Crossings Polygon, Crossings Curve) Count(NurbsCurve curve, Line3 line, Projection projection)
    {
        var normal = projection.ToEye.Cross(line.Direction);
        if (normal == Vec3.Zero)
            throw new ArgumentException("The line is seen as a single point.", nameof(line));

        var plane = new Plane3(line.From, normal);
        return (curve.PolygonCrossingsWith(plane), curve.CrossingsWith(plane));
    }
}
