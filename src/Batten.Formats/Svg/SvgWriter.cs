using System.Xml;

namespace Batten.Formats;

/// <summary>Writes a drawing at its true size, in user units that are its own, with a group for each layer.</summary>
internal sealed class SvgWriter(Utf8Output output, WriteOptions options)
{
    // Of a curve's size: what it may stray by if no tolerance is given, and the depth that is only rounding.
    private const double DefaultTolerance = 1e-6;
    private const double NoiseInDepth = 1e-12;

    // Of a curve's coordinates: the default tolerance and the page are no smaller, so that doubles can resolve them.
    private const double FinestShare = 1e-12;

    // Nor is it smaller than this, where a share of a tiny curve would underflow.
    private const double LeastTolerance = 1e-300;

    // The margin, as a share of the page.
    private const double Margin = 1.0 / 500;

    // In millimeters. Laser drivers cut a line of up to 0.001 inch, and engrave a wider one.
    private const double Hairline = 0.025;

    // Inkscape draws such a line one pixel wide at any zoom, and other programs ignore the property. It is not inherited.
    private const string InkscapeHairline = "-inkscape-stroke:hairline";

    private const string Hidden = "display:none";

    // Enough for any page, and few enough to hide the rounding of its sums.
    private const int PageDigits = 15;

    private static readonly Transform3 FromAbove = Transform3.Scaling(1, 1, 0);

    private readonly PathWriter paths = new(output);
    private readonly XmlText xml = new();

    public void Write(Drawing drawing)
    {
        if (drawing.Units is null)
            options.Warn("The drawing has no unit, so it is written in millimeters.");

        if (drawing.Curves.Count(item => item is { Color.Rgb: 0xFFFFFF, IsHidden: false }) is > 0 and int white)
            options.Warn(Invariant($"White curves are written, but do not show on a white page: {white:N0}."));

        var items = Flatten(drawing.WithPatterns(options).Curves);
        WriteRoot(items, drawing.Units ?? LengthUnit.Millimeter);
        foreach (var layer in items.GroupBy(item => item.Source.Layer))
            WriteLayer(layer.Key, layer);

        output.Write("</svg>\n"u8);
        output.Flush();
        if (xml.HasSpelledOut)
            options.Warn(@"XML cannot hold some characters of the names, so these are spelled out, as in \u0001.");
    }

    private static double Extent(Box3 box) => Math.Max(box.Size.X, box.Size.Y);

    private static double Finest(Box3 box) => FinestShare * Math.Max(Math.Abs(box.Center.X), Math.Abs(box.Center.Y));

    private static string Rounded(double value) => DecimalText.Of(value + 0.0, PageDigits);

    private List<FlatCurve> Flatten(IReadOnlyList<DrawingCurve> curves)
    {
        List<FlatCurve> items = new(curves.Count);
        int raised = 0;
        foreach (var source in curves)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var box = Box3.Around(source.Curve.Points);
            double depth = Math.Max(-box.Min.Z, box.Max.Z);
            raised += depth > NoiseInDepth * Extent(box) ? 1 : 0;
            var flat = depth == 0 ? source.Curve : source.Curve.Transform(FromAbove);
            items.Add(new FlatCurve(source, flat, flat.Bounds()));
        }

        if (raised > 0)
            options.Warn(Invariant($"SVG is two-dimensional, so z is dropped from {raised:N0} of the {curves.Count:N0} curves."));
        return items;
    }

    private void WriteRoot(List<FlatCurve> items, LengthUnit unit)
    {
        var box = Boxes.Union(items.Select(item => item.Bounds));
        double size = Math.Max(Extent(box) > 0 ? Extent(box) : 1, Finest(box) / Margin);

        // The page leaves room for the stroke, and has round numbers.
        double step = Math.Pow(10, Math.Floor(Math.Log10(Margin * size))), margin = step * Math.Round(Margin * size / step);
        double stroke = options.StrokeWidth ?? Math.Min(LengthUnit.Millimeter.Convert(Hairline, unit), margin);
        margin = Math.Max(margin, stroke);
        var (left, width) = Widen(box.Min.X, box.Max.X);
        var (top, height) = Widen(-box.Max.Y, -box.Min.Y);
        var named = SvgLengths.Units.Contains(unit) ? unit : LengthUnit.Millimeter;

        // Whoever reads the size turns it into pixels.
        if (!double.IsNormal(unit.Convert(width + height, named))
            || !double.IsNormal(unit.Convert(width + height, LengthUnit.Pixel)))
            throw new InvalidOperationException($"The bounding box is {box}, which no SVG page can hold.");

        string keepHidden = items.Exists(item => item.Source.IsHidden) ? $" {SvgReader.HiddenShapes}=\"keep\"" : "";
        output.Write($"""
            <?xml version="1.0" encoding="UTF-8"?>
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="{SvgText.Inkscape}"{keepHidden}
                 width="{Rounded(unit.Convert(width, named))}{named}" height="{Rounded(unit.Convert(height, named))}{named}"
                 viewBox="{Rounded(left)} {Rounded(top)} {Rounded(width)} {Rounded(height)}"
                 fill="none" stroke="black" stroke-width="{Rounded(stroke)}" stroke-linecap="round" stroke-linejoin="round">

            """.ReplaceLineEndings("\n"));

        (double Start, double Length) Widen(double least, double most)
        {
            double first = Math.Floor((least - margin) / step), last = Math.Ceiling((most + margin) / step);

            // Renderers read the viewBox in single precision, which far from the origin would shift the page off the curves.
            float single = (float)(first * step), below = MathF.BitDecrement(single);
            return single - below > step && single - below < size
                ? (below, last * step - below)
                : (first * step, (last - first) * step);
        }
    }

    // Inkscape shows a layer's label, and other programs its id.
    private void WriteLayer(string? layer, IEnumerable<FlatCurve> items)
    {
        bool isLayerHidden = layer is not null && items.All(item => item.Source.IsHidden);
        if (layer is not null)
        {
            string style = isLayerHidden ? $" style=\"{Hidden}\"" : "";
            string id = layer.Length > 0 ? $" id=\"{XmlConvert.EncodeLocalName(layer)}\"" : "";
            output.Write($"  <g{id} inkscape:groupmode=\"layer\" inkscape:label=\"{xml.Escape(layer)}\"{style}>\n");
        }

        foreach (var (source, curve, bounds) in items)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            string? name = source.Name is null ? null : xml.Escape(source.Name);
            output.Write(layer is null ? "  <path "u8 : "    <path "u8);
            WriteLook(source, hides: source.IsHidden && !isLayerHidden);
            output.Write(name is null ? "d=\"" : $"inkscape:label=\"{name}\" d=\"");
            double finest = Math.Max(Finest(bounds), LeastTolerance);
            paths.Write(curve, options.Tolerance ?? Math.Max(DefaultTolerance * Extent(bounds), finest));
            output.Write(name is null ? "\"/>\n" : $"\"><title>{name}</title></path>\n");
        }

        if (layer is not null)
            output.Write("  </g>\n"u8);
    }

    private void WriteLook(DrawingCurve item, bool hides)
    {
        if (item.Color is { } color)
            output.Write($"stroke=\"{color}\" ");
        if (item.LineType is { } dashes)
        {
            output.Write($"stroke-dasharray=\"{string.Join(' ', dashes.Pattern.Select(length => DecimalText.Of(length)))}\" ");
            output.Write($"{SvgPaint.LineTypeName}=\"{xml.Escape(dashes.Name)}\" ");
        }

        string?[] style = [options.StrokeWidth is null ? InkscapeHairline : null, hides ? Hidden : null];
        if (style is not [null, null])
            output.Write($"style=\"{string.Join(';', style.OfType<string>())}\" ");
    }

    private readonly record struct FlatCurve(DrawingCurve Source, NurbsCurve Flat, Box3 Bounds);
}
