namespace Batten.Cli;

/// <summary>What <c>batten shape</c> found for one curve. Null is a question that was not asked, or has no answer.</summary>
internal sealed record ShapeFacts
{
    public Convexity? Polygon { get; init; }

    public Convexity? Curve { get; init; }

    public IReadOnlyList<double>? Inflections { get; init; }

    public Crossings? PolygonCrossings { get; init; }

    public Crossings? CurveCrossings { get; init; }

    /// <summary>Why some questions have no answer.</summary>
    public string? Refusal { get; init; }
}

/// <summary>The two layouts of <c>batten shape</c>.</summary>
internal static class ShapeReport
{
    /// <summary>One row with everything for each curve, for programs.</summary>
    public static void List(List<(SelectedCurve Item, ShapeFacts Facts)> shapes, Report report)
    {
        report.Table(
        [
            "curve", "polygonConvex", "curveConvex", "inflections", "polygonCrossings", "curveCrossings",
            "polygonConvexWithinRounding", .. Details("polygon"), .. Details("curve"), "message",
        ]);
        foreach (var (item, facts) in shapes)
        {
            report.Add(item.Index).AddValue(facts.Polygon?.IsConvex).AddValue(facts.Curve?.IsConvex).AddValue(facts.Inflections);
            report.Add(facts.PolygonCrossings?.Count).Add(facts.CurveCrossings?.Count)
                .AddValue(facts.Polygon?.IsConvexWithinRounding);
            AddDetails(report, facts.Polygon, facts.PolygonCrossings);
            AddDetails(report, facts.Curve, facts.CurveCrossings);
            report.Add(facts.Refusal);
        }
    }

    /// <summary>Narrow tables with a row for each polygon and each curve, for people.</summary>
    public static void Summarize(List<(SelectedCurve Item, ShapeFacts Facts)> shapes, bool crossed, Report report)
    {
        report.Table("convexity", ["curve", "of", "convex", "fault", "at", "inflections"]);
        foreach (var (item, facts) in shapes)
        {
            AddVerdict(report.Add(item.Index).Add("polygon"), facts.Polygon).AddValue(null);
            AddVerdict(report.Add(item.Index).Add("curve"), facts.Curve).AddValue(facts.Inflections);
        }

        if (!crossed)
            return;

        report.Table("crossings", ["curve", "of", "count", "at", "touches", "overlaps"]);
        foreach (var (item, facts) in shapes)
        {
            AddPlaces(report.Add(item.Index).Add("polygon").Add(facts.PolygonCrossings?.Count), facts.PolygonCrossings);
            AddPlaces(report.Add(item.Index).Add("curve").Add(facts.CurveCrossings?.Count), facts.CurveCrossings);
        }
    }

    private static Column[] Details(string of) =>
        [of + "Fault", of + "FaultAt", of + "CrossingsAt", of + "TouchesAt", of + "Overlaps"];

    private static void AddDetails(Report report, Convexity? convexity, Crossings? crossings) =>
        AddPlaces(report.Add(NameOf(convexity?.Fault)).Add(convexity?.Parameter), crossings);

    private static Report AddVerdict(Report report, Convexity? convexity) => report
        .AddValue(convexity is { IsConvex: false, IsConvexWithinRounding: true } ? "within rounding" : convexity?.IsConvex)
        .Add(NameOf(convexity?.Fault))
        .Add(convexity?.Parameter);

    // An overlap that leads from one side to the other is a crossing too, placed at its middle.
    private static void AddPlaces(Report report, Crossings? crossings)
    {
        var all = crossings?.Encounters;
        report.AddValue(all?.Where(one => one.Kind == IntersectionKind.Crossing).Select(one => one.Parameters.Middle));
        report.AddValue(
            all?.Where(one => one.Kind == IntersectionKind.Touching && !one.IsOverlap).Select(one => one.Parameters.Start));
        report.AddValue(all?.Where(one => one.IsOverlap).Select(one => new[] { one.Parameters.Start, one.Parameters.End }));
    }

    /// <summary>These are values of the released JSON, so they keep their wording.</summary>
    public static string? NameOf(ConvexityFault? fault) => fault switch
    {
        ConvexityFault.Inflection => "inflection",
        ConvexityFault.ReflexCorner => "reflex corner",
        ConvexityFault.Winding => "winding",
        ConvexityFault.Cusp => "cusp",
        ConvexityFault.DoublingBack => "doubling back",
        ConvexityFault.Jump => "jump",
        _ => null,
    };
}
