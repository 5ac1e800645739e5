using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace Batten.Figures;

/// <summary>Makes SVG elements from points in pixels. Text goes through the XML writer, so it stays text.</summary>
internal static class SvgMarkup
{
    public const double FontSize = 13;

    // So few dots keep their size, however close they lie.
    private const int FewDots = 40;

    // More dots shrink until this share of them has room of its own.
    private const double ClearShare = 0.7;

    // In font sizes, for Helvetica: the mean width of a character, and the height of its middle above the baseline.
    private const double CharacterWidth = 0.52, MiddleHeight = 0.35;

    // Dots shrink by this factor at a time, and one has room if it is alone in a cell of so many radii.
    private const double ShrinkFactor = 0.75, RadiiPerCell = 3;

    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    /// <summary>An element with attributes; those that are null are left out.</summary>
    public static XElement Element(string name, params (string Name, object? Value)[] attributes) => new(
        Namespace + name,
        attributes
            .Where(each => each.Value is not null)
            .Select(each => new XAttribute(each.Name, each.Value is double number ? Number(number) : each.Value!)));

    public static XElement WithContent(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    /// <summary>A group with a pen's stroke, at so many pixels to the unit of its pattern.</summary>
    public static XElement Stroked(Pen pen, double scale = 1) => Element(
        "g", ("stroke", pen.Color), ("stroke-width", pen.Width), ("stroke-opacity", pen.Opacity < 1 ? pen.Opacity : null),
        ("stroke-dasharray", pen.DashesAt(scale) is { } dashes ? string.Join(' ', dashes.Select(Number)) : null));

    public static XElement Path(IEnumerable<Point3> points, bool cubic = false)
    {
        var data = new StringBuilder();
        foreach (var (point, index) in points.Select((point, index) => (point, index)))
        {
            data.Append(index switch { 0 => "M", 1 => cubic ? "C" : "L", _ => " " });
            data.Append(Number(point.X)).Append(',').Append(Number(point.Y));
        }

        return Element("path", ("d", data.ToString()));
    }

    public static XElement Segment(double x0, double y0, double x1, double y1) => Path([new(x0, y0, 0), new(x1, y1, 0)]);

    public static XElement Dots(Pen pen, IEnumerable<Point3> centers)
    {
        double r = pen.Radius;
        var group = pen.Shape == DotShape.Ring
            ? Element("g", ("stroke", pen.Color), ("stroke-width", pen.RingWidth))
            : Element("g", ("fill", pen.Color));
        return group.WithContent(centers.Select(at => pen.Shape switch
        {
            DotShape.Square => Element("rect", ("x", at.X - r), ("y", at.Y - r), ("width", 2 * r), ("height", 2 * r)),
            DotShape.Diamond => Path([at - r * Vec3.UnitX, at - r * Vec3.UnitY, at + r * Vec3.UnitX, at + r * Vec3.UnitY]),
            _ => Element("circle", ("cx", at.X), ("cy", at.Y), ("r", r)),
        }));
    }

    /// <summary>Dots that shrink where they would run together, without those that another all but covers.</summary>
    public static XElement SpacedDots(Pen pen, IEnumerable<Point3> centers)
    {
        var apart = OnePerCell([.. centers], 1);
        double radius = pen.Radius;
        while (apart.Length > FewDots && radius > 1
            && OnePerCell(apart, RadiiPerCell * radius).Length < ClearShare * apart.Length)
            radius = Math.Max(ShrinkFactor * radius, 1);
        return Dots(pen with { Radius = radius }, apart);

        static Point3[] OnePerCell(Point3[] points, double side) =>
            [.. points.DistinctBy(at => (Math.Round(at.X / side), Math.Round(at.Y / side)))];
    }

    /// <summary>A line of text whose middle is at the height <paramref name="y"/>.</summary>
    public static XElement Text(string text, double x, double y, string anchor = "start", string color = Palette.Gray) =>
        Element(
            "text", ("x", x), ("y", y + MiddleHeight * FontSize), ("fill", color),
            ("text-anchor", anchor == "start" ? null : anchor))
            .WithContent(string.Concat(text.EnumerateRunes().Select(Printable)));

    /// <summary>About how wide a text is in a sans-serif font.</summary>
    public static double WidthOf(string text) => CharacterWidth * FontSize * text.Length;

    private static Rune Printable(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune;

    private static string Number(double value) => (Math.Round(value, 2) + 0).ToString(CultureInfo.InvariantCulture);
}
