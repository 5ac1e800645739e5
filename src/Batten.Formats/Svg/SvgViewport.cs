namespace Batten.Formats;

/// <summary>What the root element says of size.</summary>
/// <param name="Lengths">What its content's relative lengths are relative to.</param>
/// <param name="Scale">The width and height of one user unit in pixels, or null if the drawing fills whatever holds it.</param>
internal readonly record struct SvgViewport(SvgLengths Lengths, (double X, double Y)? Scale)
{
    public static SvgViewport Of(SvgAttributes root)
    {
        var width = Fixed("width");
        var height = Fixed("height");
        var lengths = root.Lengths;
        if (root.ViewBox is not { Width: > 0, Height: > 0 } box)
            return new(lengths with { Width = width ?? lengths.Width, Height = height ?? lengths.Height }, (1, 1));

        lengths = lengths with { Width = box.Width, Height = box.Height };
        if (width is null || height is null)
            return new(lengths, (width / box.Width ?? height / box.Height) is { } scale ? (scale, scale) : null);

        var fit = root.Fit(box, width.Value, height.Value);
        return new(lengths, (fit.XAxis.X, fit.YAxis.Y));

        // A percentage is of a window that is not there.
        double? Fixed(string name) => root.Length(name, whole: 0) is > 0 and var length ? length : null;
    }

    /// <summary>Gives the drawing its unit, and returns the map from user space to its coordinates, which have y up.</summary>
    public Transform3 SetUnits(DrawingBuilder drawing)
    {
        var pixel = LengthUnit.Pixel;
        var (x, y) = Scale ?? (1, 1);
        var unit = LengthUnit.FromMeters(x * pixel.Meters);
        if (Scale is not null && unit == LengthUnit.FromMeters(y * pixel.Meters))
            drawing.Units = unit;
        if (Scale is not null && drawing.Units is null && drawing.Options.Units is null)
        {
            var (across, down) = (InMillimeters(x), InMillimeters(y));
            string size = across == down ? across : $"{across} by {down}";
            drawing.Advise($"The coordinates are in user units of {size} mm; use --units to keep the true size.");
        }

        if (drawing.Units is not null || drawing.Options.Units is not { } wanted)
            return Transform3.Scaling(1, -1, 1);

        if (Scale is null)
            drawing.Warn(null, "The file states no width or height, so its user unit is taken to be the pixel, 1/96 inch.");
        drawing.Units = wanted;
        return Transform3.Scaling(pixel.Convert(x, wanted), -pixel.Convert(y, wanted), 1);
    }

    private static string InMillimeters(double pixels) =>
        Invariant($"{LengthUnit.Pixel.Convert(pixels, LengthUnit.Millimeter):G6}");
}
