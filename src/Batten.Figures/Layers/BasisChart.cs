namespace Batten.Figures;

/// <summary>One basis function, as points (t, value, 0), with its value at the marked parameter.</summary>
internal sealed record BasisSeries(int Index, string Color, Point3[] Points, double? Marked);

/// <summary>A curve's basis functions. With weights they are the rational ones, which blend its points.</summary>
internal sealed record BasisChart(string Title, Interval Range, double[] Knots, BasisSeries[] Series, double? Parameter)
{
    // A longer curve is charted round the marked parameter only.
    private const int MostSpans = 24;


    // About one for every two pixels of a figure of the default width.
    private const int Samples = 360;

    public static void Draw(FigureBuilder builder, NurbsCurve curve) => builder.Chart = Of(curve, builder.Options.Parameter);

    private static BasisChart Of(NurbsCurve curve, double? marked)
    {
        var knots = curve.Knots;
        int markedSpan = knots.SpanAt(marked ?? curve.Domain.Start);
        int before = knots.Spans.Count(span => span < markedSpan);
        int skipped = Math.Clamp(before - MostSpans / 2, 0, Math.Max(0, knots.Spans.Count - MostSpans));
        int[] spans = [.. knots.Spans.Skip(skipped).Take(MostSpans)];

        var lines = new SortedDictionary<int, List<Point3>>();
        int steps = Samples / spans.Length;
        foreach (int span in spans)
        {
            for (int step = 0; step <= steps; step++)
            {
                double t = new Interval(knots[span], knots[span + 1]).At((double)step / steps);
                foreach (var (index, value) in ValuesAt(curve, t, t == knots[span] ? Side.Right : Side.Left))
                    (lines.TryGetValue(index, out var line) ? line : lines[index] = []).Add(new Point3(t, value, 0));
            }
        }

        var atMark = (marked is { } at ? ValuesAt(curve, at, Side.Right) : []).ToDictionary();
        var series = lines.Select(line => new BasisSeries(
            line.Key, Palette.Series(line.Key), [.. line.Value], atMark.TryGetValue(line.Key, out double value) ? value : null));
        return new BasisChart(
            curve.IsRational ? "rational basis functions" : "basis functions",
            new Interval(knots[spans[0]], knots[spans[^1] + 1]),
            [.. spans.Select(span => knots[span]), knots[spans[^1] + 1]],
            [.. series],
            marked);
    }

    private static (int Index, double Value)[] ValuesAt(NurbsCurve curve, double t, Side side)
    {
        var values = new double[curve.Degree + 1];
        int first = curve.Knots.BasisAt(t, values, side);
        for (int i = 0; i < values.Length; i++)
            values[i] *= curve.Weights[first + i];
        double sum = values.Sum();
        return [.. values.Select((value, i) => (first + i, value / sum))];
    }
}
