using System.Xml.Linq;
using static Batten.Figures.SvgMarkup;

namespace Batten.Figures;

/// <summary>Draws the chart of basis functions.</summary>
internal static class SvgChart
{
    // In pixels: the margins round the plot, which hold the title and the numbers of both axes, and its height.
    private const double Left = 28, Right = 20, Top = 44, Bottom = 30, Height = 150;

    /// <summary>Draws from the height <paramref name="y"/> down, and moves it past the chart.</summary>
    public static XElement Of(BasisChart chart, double width, ref double y)
    {
        double top = y + Top, bottom = top + Height;
        var axes = Stroked(new Pen(Palette.Gray)).WithContent(Segment(Left, bottom, width - Right, bottom));
        var grid = Stroked(new Pen(Palette.Gray) { Opacity = 0.3 }).WithContent(Segment(Left, top, width - Right, top));
        var group = Element("g").WithContent(
            grid, axes, Text(chart.Title, Left, y + 12), Text("1", Left - 8, top, "end"), Text("0", Left - 8, bottom, "end"));

        double free = double.NegativeInfinity;
        foreach (double knot in chart.Knots)
        {
            double x = X(knot);
            string text = LabelText.Of(knot, chart.Range);
            grid.Add(Segment(x, top, x, bottom));
            axes.Add(Segment(x, bottom, x, bottom + 4));
            double half = WidthOf(text) / 2 + 3, middle = Math.Max(half, Math.Min(x, width - half));
            if (middle - half > free)
            {
                group.Add(Text(text, middle, bottom + 15, "middle"));
                free = middle + half;
            }
        }

        if (chart.Parameter is { } t)
            group.Add(Stroked(new Pen(Palette.Gray) { Dashed = true }).WithContent(Segment(X(t), top, X(t), bottom)));

        Point3? named = null;
        foreach (var series in chart.Series)
        {
            var pen = new Pen(series.Color, 1.75) { Radius = 3.5 };
            var peak = OnPage(series.Points.MaxBy(point => point.Y));

            // Where peaks crowd, as the two at a discontinuity do, the first keeps its number.
            string name = Invariant($"{series.Index}");
            bool fits = named is not { } last
                || Math.Abs(peak.X - last.X) > WidthOf(name) || Math.Abs(peak.Y - last.Y) > FontSize;
            named = fits ? peak : named;
            group.Add(
                Stroked(pen).WithContent(Path(series.Points.Select(OnPage))),
                fits ? Text(name, peak.X, peak.Y - 11, "middle", series.Color) : null,
                series.Marked is { } value ? Dots(pen, [OnPage(new Point3(chart.Parameter!.Value, value, 0))]) : null);
        }

        y = bottom + Bottom;
        return group;

        double X(double t) => Left + (t - chart.Range.Start) / chart.Range.Length * (width - Left - Right);

        Point3 OnPage(Point3 point) => new(X(point.X), bottom - Height * point.Y, 0);
    }
}
