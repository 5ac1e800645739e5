namespace Batten.Figures;

/// <summary>The control polygon, and the refined polygons that close in on the curve.</summary>
internal static class PolygonLayers
{
    // More weights than this would cover one another, as would those of a curve below this share of the figure's size.
    private const int MostLabels = 40;
    private const double LabeledShare = 0.15;

    // More vertices than this look like the curve at any size of paper.
    private const int MostRefinedPoints = 20_000;

    // Two unit legs whose sum is shorter than this are within 6 degrees of straight, and show a label no clear side.
    private const double NearlyStraight = 0.1;

    public static void DrawPolygon(FigureBuilder builder, NurbsCurve curve)
    {
        Point3[] points = [.. curve.Points];
        var pen = new Pen(Palette.Gray) { Dashed = true, Shape = DotShape.Ring, Radius = 4 };
        var group = builder.Group(FigureLayers.Polygon, "control polygon", pen);
        group.Traces.Add(new Trace(points));
        group.Dots.AddRange(points.Distinct());
        bool hasRoom = group.Labels.Count + points.Length <= MostLabels
            && Box3.Around(points).Size.Length >= LabeledShare * builder.Bounds.Size.Length;
        if (!builder.Options.Captions || !curve.IsRational || !hasRoom)
            return;

        // A closed curve repeats points, and one label does for both.
        group.Labels.AddRange(Enumerable.Range(0, points.Length)
            .Select(i => new Label(points[i], Outward(i), "w = " + LabelText.Of(curve.Weights[i])))
            .DistinctBy(label => label.At));

        Vec3 Outward(int i)
        {
            var away = AwayFrom(points.Take(i).Reverse()) + AwayFrom(points.Skip(i));
            bool straight = away.Length < NearlyStraight;
            return straight || (curve.IsClosed && i == 0) ? points[i] - builder.Bounds.Center : away;

            // The leg that a label must keep clear of leads to the nearest point that is no repeat.
            Vec3 AwayFrom(IEnumerable<Point3> side) =>
                side.Where(point => point != points[i]).Select(point => (points[i] - point).Normalized()).FirstOrDefault();
        }
    }

    public static void DrawRefinement(FigureBuilder builder, NurbsCurve curve)
    {
        int steps = builder.Options.Steps;
        var refinements = MidpointRefinements(curve).Take(steps + 1).Select((refined, step) => (step, refined));
        foreach (var (step, refined) in refinements.Skip(1))
        {
            var pen = new Pen(Palette.Series(step - 1), step == steps ? 1.5 : 1) { Radius = Math.Max(1.25, 3.5 - 0.6 * step) };
            var group = builder.Group(FigureLayers.Refinement, Invariant($"refinement {step}"), pen);
            group.Traces.Add(new Trace([.. refined.Points]));
            group.Dots.AddRange(refined.Points);
        }
    }

    /// <summary>The curve, clamped so that its polygon has no overhang, then with every span halved again and again.</summary>
    public static IEnumerable<NurbsCurve> MidpointRefinements(NurbsCurve curve)
    {
        for (curve = curve.Clamp(); ; curve = RefineAtMidpoints(curve))
            yield return curve;
    }

    private static NurbsCurve RefineAtMidpoints(NurbsCurve curve)
    {
        var knots = curve.Knots;
        if (curve.Points.Length + knots.Spans.Count > MostRefinedPoints)
        {
            throw new InvalidOperationException(
                Invariant($"A further refinement would have more than {MostRefinedPoints:N0} points to draw."));
        }

        return curve.Refine([.. knots.Spans.Select(span => new Interval(knots[span], knots[span + 1]).Middle)]);
    }
}
