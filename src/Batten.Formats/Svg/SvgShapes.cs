namespace Batten.Formats;

/// <summary>Draws each shape as its equivalent path, with the start and the direction that SVG 2 gives it.</summary>
internal static class SvgShapes
{
    public static bool IsShape(string type) =>
        type is "path" or "rect" or "circle" or "ellipse" or "line" or "polyline" or "polygon";

    /// <summary>Leaves the shape's curves, in its own coordinates, in <see cref="SvgPathBuilder.Curves"/>.</summary>
    public static void Draw(SvgAttributes shape, SvgPathBuilder path)
    {
        path.Reset();
        switch (shape.Element.Type)
        {
            case "path" when shape.Element["d"] is { } data and not "none":
                if (new PathParser(data, path).Draw() is { } fault)
                    shape.Warn(fault);
                break;
            case "rect":
                Rectangle(shape, path);
                break;
            case "circle":
                double radius = Size(shape, "r", shape.Lengths.Diagonal) ?? 0;
                Ellipse(shape, (radius, radius), path);
                break;
            case "ellipse":
                Ellipse(shape, Radii(shape), path);
                break;
            case "line":
                path.MoveTo(shape.Point("x1", "y1"));
                path.DrawTo(shape.Point("x2", "y2"));
                break;
            case "polyline" or "polygon":
                Polyline(shape, path);
                break;
        }

        path.Finish();
    }

    private static void Rectangle(SvgAttributes shape, SvgPathBuilder path)
    {
        double width = Size(shape, "width", shape.Lengths.Width) ?? 0, height = Size(shape, "height", shape.Lengths.Height) ?? 0;
        if (width == 0 || height == 0)
            return;

        var (rx, ry) = Radii(shape);
        (rx, ry) = rx == 0 || ry == 0 ? (0, 0) : (Math.Min(rx, width / 2), Math.Min(ry, height / 2));
        var corner = shape.Point("x", "y");
        path.MoveTo(At(rx, 0));
        Side(At(width - rx, 0), At(width, ry));
        Side(At(width, height - ry), At(width - rx, height));
        Side(At(rx, height), At(0, height - ry));
        Side(At(0, ry), At(rx, 0));

        Point3 At(double x, double y) => corner + new Vec3(x, y, 0);

        void Side(Point3 end, Point3 pastCorner)
        {
            path.DrawTo(end);
            path.ArcTo(rx, ry, 0, isLarge: false, isPositive: true, pastCorner);
        }
    }

    private static void Ellipse(SvgAttributes shape, (double X, double Y) radii, SvgPathBuilder path)
    {
        if (radii is ( > 0, > 0))
            path.Curves.Add(Conics.Ellipse(shape.Point("cx", "cy"), radii.X * Vec3.UnitX, radii.Y * Vec3.UnitY));
    }

    private static void Polyline(SvgAttributes shape, SvgPathBuilder path)
    {
        var scanner = new SvgScanner(shape.Element["points"] ?? "");
        for (bool isFirst = true; !scanner.AtEnd; isFirst = false)
        {
            if (!scanner.TakeListed(out double x) || !scanner.TakeListed(out double y))
            {
                shape.Warn($"The list of points needs a number {scanner.Where}; only what comes before is read.");
                break;
            }

            if (isFirst)
                path.MoveTo(new Point3(x, y, 0));
            else
                path.DrawTo(new Point3(x, y, 0));
        }

        if (shape.Element.Type == "polygon")
            path.Close();
    }

    // Either radius stands in for a missing other.
    private static (double X, double Y) Radii(SvgAttributes shape)
    {
        var (rx, ry) = (Size(shape, "rx", shape.Lengths.Width), Size(shape, "ry", shape.Lengths.Height));
        return (rx ?? ry ?? 0, ry ?? rx ?? 0);
    }

    private static double? Size(SvgAttributes shape, string name, double whole)
    {
        double? size = shape.Length(name, whole);
        if (size is not < 0)
            return size;

        shape.Warn($"The {name} {Message.Quote(shape.Element[name])} is negative, and is ignored.");
        return null;
    }
}
