using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>Computes what the page shows of one curve: its figure, and the numbers of the open panel.</summary>
internal static class Scenes
{
    // Where t starts, as a share of the domain: near the start, but far enough in to show every level apart.
    private const double DefaultParameter = 0.15;

    public static SceneData Of(SceneRequest request, CancellationToken cancellation)
    {
        var curve = request.Curve.ToCurve();
        WorkLimits.CheckConstructions(curve);
        if (request.Edit is { } edit)
            WorkLimits.CheckConstructions(curve = CurveEdits.Apply(curve, edit));

        var options = OptionsFor(curve, request.Show);
        double t = options.Parameter!.Value, tolerance = WorkLimits.DrawingTolerance(request.Tolerance, curve);
        var figure = new Figure([curve], options, tolerance, cancellation);
        List<string> warnings = [.. figure.Warnings];
        var (start, end) = curve.Domain;
        var facts = new FactsData(
            [start, end], t, ViewerJson.Of(curve.PointAt(t)), curve.Length(), curve.IsClosed, curve.IsPeriodic, curve.IsRational);
        GroupData[] groups = [.. figure.Groups.Select(Describe)];
        var scene = new SceneData(CurveData.Of(curve), OutlineData.Of(curve, tolerance), facts, groups, [])
        {
            Chart = figure.Chart is { } chart ? Describe(chart) : null,
            Ratios = Part(figure.Shown.HasFlag(FigureLayers.Cutting), () => Ratios(curve, t)),
            Refinements = Part(figure.Shown.HasFlag(FigureLayers.Refinement), () => Refinements(curve, options.Steps)),
            Shape = Part(figure.Shown.HasFlag(FigureLayers.Crossings), () => Shape(curve, options)),
            Matrix = Part(request.Matrix, () => Matrix(curve, t)),
        };
        return scene with { Warnings = [.. warnings] };

        // A panel that has no answer says why, and the curve is still shown.
        T? Part<T>(bool wanted, Func<T> compute)
            where T : class
        {
            try
            {
                return wanted ? compute() : null;
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                warnings.Add(Refusal.CauseOf(refusal));
                return null;
            }
        }
    }

    /// <summary>The page's settings, fitted to a curve whose domain or degree an edit or an undo may have changed.</summary>
    public static FigureOptions OptionsFor(NurbsCurve curve, ShowData show) => OptionsOf(show) with
    {
        Parameter = Math.Clamp(show.T ?? curve.Domain.At(DefaultParameter), curve.Domain.Start, curve.Domain.End),
        Level = show.Level < curve.Degree ? show.Level : null,
    };

    public static FigureOptions OptionsOf(ShowData show) => new()
    {
        Layers = show.Layers.Aggregate(FigureLayers.None, (all, layer) => all | layer),
        Projection = show.Projection,
        Parameter = show.T,
        Level = show.Level,
        Members = Math.Min(show.Members, WorkLimits.Members),
        Steps = show.Steps,
        Line = show.Line is [var from, var to] ? new Line3(ViewerJson.ToPoint(from), ViewerJson.ToPoint(to)) : null,
    };

    private static GroupData Describe(MarkGroup group) => new(
        group.Layer,
        group.Title,
        group.Pen,
        [.. group.Traces.Select(TraceData.Of)],
        [.. group.Lines.Select(line => ViewerJson.Of([line.From, line.To]))],
        ViewerJson.Of(group.Dots),
        [.. group.Labels.Select(label =>
            new LabelData(ViewerJson.Of(label.At), ViewerJson.Of(Point3.Origin + label.Away), label.Text))]);

    private static ChartData Describe(BasisChart chart) => new(chart.Title, chart.Knots, [.. chart.Series.Select(Describe)]);

    private static SeriesData Describe(BasisSeries series) =>
        new(series.Index, series.Color, ViewerJson.Of(series.Points), series.Marked);

    private static double[][] Ratios(NurbsCurve curve, double t)
    {
        var triangle = curve.CutCornersAt(t);
        return [.. Enumerable.Range(1, curve.Degree).Select(level => triangle.Ratios(level).ToArray())];
    }

    private static RefinementData[] Refinements(NurbsCurve curve, int steps) =>
        [.. PolygonLayers.MidpointRefinements(curve).Take(steps + 1)
            .Select(refined => new RefinementData(refined.Points.Length, refined.PolygonDistanceBound()))];

    private static ShapeData Shape(NurbsCurve curve, FigureOptions options)
    {
        var line = options.Line ?? CrossingLayer.HorizontalThrough(curve.Bounds(), options.Projection);
        var (polygon, own) = CrossingLayer.Count(curve, line, options.Projection);
        var shape = new ShapeData(ViewerJson.Of([line.From, line.To]), polygon.Count, own.Count, curve.IsPlanar(), null, null, 0);
        return !shape.Planar ? shape : shape with
        {
            PolygonFault = curve.PolygonConvexity() is { IsConvexWithinRounding: false } verdict
                ? ShapeReport.NameOf(verdict.Fault)
                : null,
            CurveFault = ShapeReport.NameOf(curve.Convexity().Fault),
            Inflections = curve.Inflections().Count,
        };
    }

    // As with `matrix --exact`, a knot written 0.1 means 1/10.
    private static MatrixData Matrix(NurbsCurve curve, double t)
    {
        int degree = curve.Degree, span = curve.Knots.SpanAt(t);
        if (degree > WorkLimits.MatrixDegree)
        {
            throw new ArgumentException(
                Invariant($"Matrices are shown up to degree {WorkLimits.MatrixDegree}; 'batten matrix' has no such limit."));
        }

        var near = curve.Knots.Skip(span - degree).Take(2 * degree + 2).Select(Rational.FromShortestDecimal);
        var matrix = new SplineBasis<Rational>(degree, [.. near]).SpanMatrix(degree);
        object[][] rows = [.. Enumerable.Range(0, degree + 1).Select(row => matrix.Row(row).ToArray().Cast<object>().ToArray())];
        var factor = MatrixOutput.CommonDenominator(rows);
        return new MatrixData(
            span,
            [curve.Knots[span], curve.Knots[span + 1]],
            Invariant($"{factor}"),
            [.. rows.Select(row => row.Select(entry => ((Rational)entry * factor).ToString()).ToArray())],
            string.Join('\n', MatrixOutput.Latex(new LabeledMatrix([("span", span)], rows))));
    }
}
