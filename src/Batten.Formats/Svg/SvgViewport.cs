namespace Batten.Formats;

/// <summary>What the root element says of size.</summary>
/// <param name="Lengths">What its content's relative lengths are relative to.</param>
/// <param name="Scale">The width and height of one user unit in px, or null if the drawing fills whatever holds it.</param>
/// <param name="IsPhysical">Whether the user unit has the same true size however large a px is.</param>
internal readonly record struct SvgViewport(SvgLengths Lengths, (double X, double Y)? Scale, bool IsPhysical)
{
    public static SvgViewport Of(SvgAttributes root)
    {
        var (width, isWidthPhysical) = Side(root, "width");
        var (height, isHeightPhysical) = Side(root, "height");
        var lengths = root.Lengths;
        if (root.ViewBox is not { Width: > 0, Height: > 0 } box)
            return new(lengths with { Width = width ?? lengths.Width, Height = height ?? lengths.Height }, (1, 1), false);

        lengths = lengths with { Width = box.Width, Height = box.Height };
        bool isPhysical = isWidthPhysical || isHeightPhysical;
        if (width is null || height is null)
            return new(lengths, (width / box.Width ?? height / box.Height) is { } scale ? (scale, scale) : null, isPhysical);

        var fit = root.Fit(box, width.Value, height.Value);
        return new(lengths, (fit.XAxis.X, fit.YAxis.Y), isPhysical);
    }

    /// <summary>Gives the drawing its unit, and returns the map from user space to its coordinates, which have y up.</summary>
    public Transform3 SetUnits(DrawingBuilder drawing, SvgGenerator? generator)
    {
        var options = drawing.Options;
        bool wantsMillimeters = options.Dpi is not null || (options.WantsTrueSize && IsPhysical);
        var flip = Transform3.Scaling(1, -1, 1);
        if (options.InputUnits is not null)
            return flip;

        if (generator is { Name: var name, Dpi: var dpi } && !IsPhysical && options.Dpi is null)
        {
            drawing.Advise(Invariant(
                $"The file is from {name}, which has {dpi} px to the inch, not 96; give --dpi {dpi} for the true size."));
        }

        var pixel = LengthUnit.Pixel;
        var (x, y) = Scale ?? (1, 1);
        (x, y) = (x / Lengths.Resolution, y / Lengths.Resolution);
        bool hasSize = Scale is not null || options.Dpi is not null;
        var unit = LengthUnit.FromMeters(x * pixel.Meters);
        bool keepsUnit = !options.WantsTrueSize || !wantsMillimeters;
        if (keepsUnit && hasSize && unit is not null && unit == LengthUnit.FromMeters(y * pixel.Meters))
        {
            drawing.Units = unit;
            return flip;
        }

        // Whoever states the resolution wants the true size.
        if ((options.Units ?? (wantsMillimeters ? LengthUnit.Millimeter : null)) is not { } wanted)
        {
            var (across, down) = (InMillimeters(x), InMillimeters(y));
            string size = across == down ? across : $"{across} by {down}";
            if (hasSize)
                drawing.Advise($"The coordinates are in user units of {size} mm; use --units to keep the true size.");
            return flip;
        }

        if (!hasSize)
            drawing.Warn(null, "The file states no width or height, so its user unit is taken to be the pixel, 1/96 inch.");
        drawing.Units = wanted;
        return Transform3.Scaling(pixel.Convert(x, wanted), -pixel.Convert(y, wanted), 1);
    }

    // A style overrides the attribute, unless it only lays out a web page: in px beside a stated size, or in relative units.
    private static (double? Length, bool IsPhysical) Side(SvgAttributes root, string name)
    {
        // A percentage is of a window that is not there.
        double? stated = root.Length(name, whole: 0) is > 0 and var length ? length : null;
        string style = root.Keyword(StyleSheet.RootPrefix + name) ?? "";
        bool counts = SvgLengths.IsPhysical(style) || (stated is null && SvgLengths.UnitOf(style) is "px" or "");
        return counts && root.Lengths.Parse(style, whole: 0) is > 0 and var styled
            ? (styled, SvgLengths.IsPhysical(style))
            : (stated, stated is not null && SvgLengths.IsPhysical(root.Keyword(name)!));
    }

    private static string InMillimeters(double pixels) =>
        Invariant($"{LengthUnit.Pixel.Convert(pixels, LengthUnit.Millimeter):G6}");
}
