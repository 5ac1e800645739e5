using System.Text;

namespace Batten.Figures;

/// <summary>Curves with their constructions, as marks in space that are ready to be drawn. Immutable.</summary>
public sealed class Figure
{
    // Curves are drawn to within this share of a pixel, so that a figure can be enlarged for print.
    private const double PixelShare = 0.02;

    // A layer stops after this many lines and dots: more would only blot the page and swell the file.
    private const int MostMarks = 10_000;

    // A warning names this many of the curves that it concerns.
    private const int MostNamed = 3;

    private static readonly (FigureLayers Layer, Action<FigureBuilder, FigureCurve> Draw)[] BackToFront =
    [
        (FigureLayers.Comb, Plain(CombLayer.Draw)),
        (FigureLayers.Envelope, Plain(EnvelopeLayer.Draw)),
        (FigureLayers.Refinement, Plain(PolygonLayers.DrawRefinement)),
        (FigureLayers.Polygon, Plain(PolygonLayers.DrawPolygon)),
        (FigureLayers.Curve, CurveLayers.DrawCurve),
        (FigureLayers.Knots, Plain(CurveLayers.DrawKnots)),
        (FigureLayers.Cutting, Plain(DeBoorLayer.Draw)),
        (FigureLayers.Crossings, Plain(CrossingLayer.Draw)),
        (FigureLayers.Travel, Plain(TravelLayer.Draw)),
        (FigureLayers.Basis, Plain(BasisChart.Draw)),
    ];

    /// <summary>Draws the curves alone, seen from +z.</summary>
    /// <exception cref="ArgumentException">There are no curves.</exception>
    public Figure(IEnumerable<NurbsCurve> curves)
        : this(curves, new FigureOptions())
    {
    }

    /// <summary>Draws every layer of the options for every curve.</summary>
    /// <remarks>
    /// A layer that a curve does not have, such as the envelope of a polyline, is left out with a
    /// <see cref="Warnings">warning</see>. So are the constructions of the smallest curves, once a layer has 10,000 marks.
    /// </remarks>
    /// <exception cref="ArgumentException">There are no curves, or the projection is not finite.</exception>
    public Figure(IEnumerable<NurbsCurve> curves, FigureOptions options)
        : this(curves.ToArray(), options, tolerance: null, CancellationToken.None)
    {
    }

    /// <summary>The same, with curves drawn to a tolerance that does not follow from the picture's width.</summary>
    internal Figure(NurbsCurve[] curves, FigureOptions options, double? tolerance, CancellationToken cancellation)
        : this(curves.Select((curve, number) => new FigureCurve(curve, number)).ToArray(), options, tolerance, cancellation)
    {
    }

    /// <summary>The same, for curves with their own colors and dashes.</summary>
    internal Figure(FigureCurve[] curves, FigureOptions options, double? tolerance, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (curves.Length == 0)
            throw new ArgumentException("There are no curves to draw.", nameof(curves));
        if (!options.Projection.ToEye.IsFinite)
            throw new ArgumentException("The angles of the projection must be finite.", nameof(options));

        var boxes = Array.ConvertAll(curves, item => item.Curve.Bounds());
        var box = Boxes.Union(boxes);
        var builder = new FigureBuilder(options, box, curves.Length, tolerance ?? PixelShare * box.Size.Length / options.Width);
        int[] largestFirst = [.. Enumerable.Range(0, curves.Length).OrderByDescending(i => boxes[i].Size.Length)];
        List<(int Curve, string Cause)> omissions = [];
        foreach (var (layer, draw) in BackToFront.Where(each => options.Layers.HasFlag(each.Layer)))
        {
            bool complete = layer is FigureLayers.Curve or FigureLayers.Crossings or FigureLayers.Travel;
            string full = Invariant($"The {layer.ToString().ToLowerInvariant()} layer is left out of the smallest curves, ")
                + Invariant($"as it is full at {MostMarks:N0} marks.");
            foreach (int i in layer == FigureLayers.Basis ? [0] : complete ? Enumerable.Range(0, curves.Length) : largestFirst)
            {
                cancellation.ThrowIfCancellationRequested();
                if ((complete || builder.MarksIn(layer) < MostMarks ? TryDraw(draw, builder, curves[i]) : full) is { } cause)
                    omissions.Add((curves[i].Number, cause));
                else
                    Shown |= layer;
            }
        }

        Options = options;
        Groups = builder.Groups;
        Chart = builder.Chart;
        Warnings = [.. omissions
            .GroupBy(omission => omission.Cause, omission => omission.Curve)
            .Select(alike => curves.Length == 1 ? alike.Key : $"{Name([.. alike.Distinct().Order()])}: {alike.Key}")];
    }

    /// <summary>Why layers were left out for some curves.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FigureOptions Options { get; }

    /// <summary>The layers that at least one curve has.</summary>
    internal FigureLayers Shown { get; }

    /// <summary>The marks, from back to front.</summary>
    internal IReadOnlyList<MarkGroup> Groups { get; }

    internal BasisChart? Chart { get; }

    /// <summary>Writes the figure as SVG in UTF-8, at equal scale and with a legend, and leaves the stream open.</summary>
    /// <remarks>The background is transparent, and the colors suit both light and dark pages.</remarks>
    public void WriteSvg(Stream stream) => SvgFigure.Write(this, stream);

    /// <summary>The text that <see cref="WriteSvg"/> writes.</summary>
    public string ToSvg()
    {
        using var stream = new MemoryStream();
        WriteSvg(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    // Constructions look the same on every curve.
    private static Action<FigureBuilder, FigureCurve> Plain(Action<FigureBuilder, NurbsCurve> draw) =>
        (builder, item) => draw(builder, item.Curve);

    // Draws one layer of one curve, or else tells why it has none.
    private static string? TryDraw(Action<FigureBuilder, FigureCurve> draw, FigureBuilder builder, FigureCurve curve)
    {
        try
        {
            draw(builder, curve);
            return null;
        }
        catch (Exception refusal) when (refusal is ArgumentException or InvalidOperationException)
        {
            return Refusal.CauseOf(refusal);
        }
    }

    private static string Name(int[] curves) => (curves.Length == 1 ? "Curve " : "Curves ") + Listing.FirstFew(curves, MostNamed);
}
