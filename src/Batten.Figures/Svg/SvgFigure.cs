using System.Text;
using System.Xml;
using System.Xml.Linq;
using static Batten.Figures.SvgMarkup;

namespace Batten.Figures;

/// <summary>Lays a figure out on a page: the drawing, a scale bar and the legend, and then the chart.</summary>
internal sealed class SvgFigure
{
    private const double Margin = 16, RowHeight = 22, LabelGap = 10;

    // The drawing is at most this tall for its width.
    private const double TallestShare = 0.8;

    // The legend, in pixels: the samples of a line and of a dot, and the gaps before a title and after it.
    private const double LineSample = 26, DotSample = 12, TitleGap = 6, EntryGap = 18;

    // The scale bar is the longest of 1, 2 or 5 times a power of ten that fits in so many pixels.
    private const double LongestBar = 100;

    // The axes, in pixels: the length of one that is not foreshortened, the gap before its letter, and the room for all.
    private const double AxisLength = 18, AxisGap = 8, AxesWidth = 80;

    // An axis that is foreshortened to less than this points at the eye, and is left out.
    private const double ShortestAxis = 0.1;

    // A label is centered above or below its point, unless its unit direction has more than this to the side.
    private const double Sideways = 0.4;

    private readonly Figure figure;
    private readonly double width;
    private readonly double height;
    private readonly double scale;
    private readonly Point3 anchor;
    private readonly Transform3 toPage;

    private SvgFigure(Figure figure)
    {
        this.figure = figure;
        width = figure.Options.Width;
        var rotation = figure.Options.Projection.ToPage.Then(Transform3.Scaling(1, 1, 0));

        // Measuring from a point of the figure keeps the digits of one that lies far from the origin.
        anchor = figure.Groups
            .SelectMany(group => group.Traces.Select(trace => trace.Points[0]).Concat(group.Dots))
            .FirstOrDefault();
        var view = Transform3.Translation(Point3.Origin - anchor).Then(rotation);
        var box = Boxes.Union(figure.Groups.SelectMany(group => group.BoundsUnder(view)));

        var labels = figure.Groups.SelectMany(group => group.Labels);
        double widestLabel = labels.Select(label => WidthOf(label.Text) + LabelGap).DefaultIfEmpty().Max();
        double side = Margin + Math.Min(widestLabel, width / 5), top = Margin + (widestLabel > 0 ? FontSize + LabelGap : 0);
        scale = Math.Min((width - 2 * side) / box.Size.X, (TallestShare * width - 2 * top) / box.Size.Y);
        scale = double.IsFinite(scale) ? scale : 1;
        height = Math.Ceiling(scale * box.Size.Y + 2 * top);
        toPage = rotation.Then(Transform3.Translation(Point3.Origin - box.Center)).Then(Transform3.Scaling(scale))
            .Then(Transform3.Translation(new Vec3(width / 2, height / 2, 0)));
    }

    public static void Write(Figure figure, Stream stream)
    {
        var settings = new XmlWriterSettings { Indent = true, Encoding = new UTF8Encoding(false), NewLineChars = "\n" };
        using var writer = XmlWriter.Create(stream, settings);
        new SvgFigure(figure).Compose().Save(writer);
    }

    private XElement Compose()
    {
        List<XElement> parts = [];
        double bottom = 0;
        if (figure.Groups.Count > 0)
        {
            // The inner svg clips the unbounded lines. Dots and labels come last, so that no line covers them.
            var drawing = Element("svg", ("width", width), ("height", height));
            parts.Add(drawing.WithContent(figure.Groups.Select(Strokes), figure.Groups.Select(DotsAndLabels)));
            bottom = height;
            if (figure.Options.Captions)
                parts.Add(Legend(ref bottom));
        }

        if (figure.Chart is { } chart)
            parts.Add(SvgChart.Of(chart, width, ref bottom));

        bottom = Math.Ceiling(Math.Max(bottom, 1));
        return Element(
                "svg", ("width", width), ("height", bottom), ("viewBox", Invariant($"0 0 {width} {bottom}")), ("role", "img"),
                ("fill", "none"), ("stroke-linecap", "round"), ("stroke-linejoin", "round"),
                ("font-family", "Helvetica, Arial, sans-serif"), ("font-size", FontSize))
            .WithContent(Element("title").WithContent("NURBS figure: " + string.Join(", ", Titles())), parts);
    }

    private IEnumerable<string> Titles() =>
        figure.Groups.Select(group => group.Title).Append(figure.Chart?.Title).OfType<string>();

    private Point3 OnPage(Point3 point) => toPage.Apply(Point3.Origin + (point - anchor));

    private XElement? Strokes(MarkGroup group) => group.Traces.Count + group.Lines.Count == 0
        ? null
        : Stroked(group.Pen, scale).WithContent(
            group.Traces.Select(trace => Path(trace.Points.Select(OnPage), trace.IsCubic)), group.Lines.Select(UnboundedLine));

    private XElement UnboundedLine(Line3 line)
    {
        var from = OnPage(line.From);
        var along = toPage.Apply(line.Direction).Normalized();
        var nearest = from + (new Point3(width / 2, height / 2, 0) - from).Dot(along) * along;
        return Path([nearest - width * along, nearest + width * along]);
    }

    private XElement? DotsAndLabels(MarkGroup group) => group.Dots.Count == 0 ? null : Element("g").WithContent(
        SpacedDots(group.Pen, group.Dots.Select(OnPage)),
        group.Labels.Select(label =>
        {
            var away = toPage.Apply(label.Away) is { Length: > 0 } seen ? seen.Normalized() : -Vec3.UnitY;
            var at = OnPage(label.At) + new Vec3(LabelGap * away.X, (LabelGap + FontSize / 3) * away.Y, 0);
            string alignment = away.X > Sideways ? "start" : away.X < -Sideways ? "end" : "middle";
            return Text(label.Text, at.X, at.Y, alignment, group.Pen.Color);
        }));

    // The legend, in rows from the left, and after it the scale bar and, unless seen from the top, the axes.
    private XElement Legend(ref double y)
    {
        var legend = Element("g");
        double x = Margin;
        double firstRow = y += RowHeight / 2;
        foreach (var group in figure.Groups.Where(group => group.Title is not null))
        {
            double sample = group.Traces.Count + group.Lines.Count > 0 ? LineSample : DotSample;
            Reserve(sample + TitleGap + WidthOf(group.Title!), ref x, ref y, out double left);
            legend.Add(
                sample == LineSample
                    ? Stroked(group.Pen with { Opacity = 1 }).WithContent(Segment(left, y, left + sample, y))
                    : null,
                group.Dots.Count > 0 ? Dots(group.Pen, [new Point3(left + sample / 2, y, 0)]) : null,
                Text(group.Title!, left + sample + TitleGap, y));
        }

        double power = Math.Pow(10, Math.Floor(Math.Log10(LongestBar / scale)));
        double length = power * (5 * power * scale <= LongestBar ? 5 : 2 * power * scale <= LongestBar ? 2 : 1);
        double bar = length * scale;
        string caption = $"{LabelText.Of(length)} {figure.Options.Units}".TrimEnd();
        bool axes = figure.Options.Projection != Projection.Top;
        double room = bar + TitleGap + WidthOf(caption) + (axes ? AxesWidth : 0);
        Reserve(room, ref x, ref y, out _);
        x = width - Margin;

        // The axes are taller than a row, and would reach into the one above.
        y += axes && y > firstRow ? RowHeight : 0;
        Point3[] bracket = [new(x - bar, y - 4, 0), new(x - bar, y + 2, 0), new(x, y + 2, 0), new(x, y - 4, 0)];
        legend.Add(
            Stroked(new Pen(Palette.Gray)).WithContent(Path(bracket)),
            Text(caption, x - bar - TitleGap, y, "end"),
            axes ? Axes(new Point3(x - room + 30, y, 0)) : null);
        y += RowHeight + (axes ? AxisGap : 0);
        return legend;
    }

    private void Reserve(double room, ref double x, ref double y, out double left)
    {
        if (x > Margin && x + room > width - Margin)
            (x, y) = (Margin, y + RowHeight);
        left = x;
        x += room + EntryGap;
    }

    private XElement Axes(Point3 origin) => Element("g").WithContent(
        new[] { ("x", Vec3.UnitX), ("y", Vec3.UnitY), ("z", Vec3.UnitZ) }
            .Select(axis => (Name: axis.Item1, Seen: toPage.Apply(axis.Item2) / scale))
            .Where(axis => axis.Seen.Length > ShortestAxis)
            .Select(axis => Element("g").WithContent(
                Stroked(new Pen(Palette.Gray)).WithContent(Path([origin, origin + AxisLength * axis.Seen])),
                Caption(axis.Name, origin + AxisLength * axis.Seen + AxisGap * axis.Seen.Normalized()))));

    private static XElement Caption(string text, Point3 at) => Text(text, at.X, at.Y, "middle");
}
