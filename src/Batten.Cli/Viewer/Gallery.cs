using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>The files of examples/ that the viewer offers, each with the panel that shows it best.</summary>
internal static class Gallery
{
    private const FigureLayers WithPolygon = FigureLayers.Curve | FigureLayers.Polygon;

    private static readonly (ExampleData Example, FigureLayers Picture)[] Entries =
    [
        (new("coupling.step", "A solid assembly", "Pick its faces, measure it, and cut through it.", "inspect"),
            FigureLayers.Curve),
        (new("vase.json", "A surface", "Drag its control net, and see its curvature.", "surface"), FigureLayers.Curve),
        (new("ribbon.json", "An envelope of tangents", "A rational cubic, as the envelope of straight lines.", "envelope"),
            FigureLayers.Envelope),
        (new("cubic.json", "Corner cutting", "De Boor's algorithm finds a point in three levels.", "cutting"),
            WithPolygon | FigureLayers.Cutting),
        (new("circle.json", "An exact circle", "Weights bend four quadratic spans into a true circle.", "edit"),
            WithPolygon | FigureLayers.Knots),
        (new("periodic.json", "A periodic cam", "Refined control polygons converge to a closed curve.", "refinement"),
            WithPolygon | FigureLayers.Refinement),
        (new("spiral.json", "A curve in space", "Orbit it, and see its curvature comb.", "shape"),
            FigureLayers.Curve | FigureLayers.Comb),
        (new("bracket.dxf", "A CAD drawing", "Lines, arcs, a spline and blocks, all read as exact NURBS.", "edit"),
            FigureLayers.Curve),
    ];

    public static ExampleData[] Examples => [.. Entries.Select(entry => entry.Example)];

    /// <summary>A small figure of an example, or null if there is none of that name.</summary>
    public static string? Picture(string file)
    {
        if (Array.Find(Entries, entry => entry.Example.File == file) is not ({ }, var layers))
            return null;

        using var content = Resources.Open("examples/" + file)!;
        var drawing = DrawingFile.Read(content);
        NurbsCurve[] curves =
            [.. drawing.Curves.Select(item => item.Curve), .. drawing.Surfaces.SelectMany(item => Wireframe.Of(item.Surface))];
        var options = new FigureOptions
        {
            Layers = layers,
            Projection = Views.For(curves),
            Parameter = layers.HasFlag(FigureLayers.Cutting) ? 0.6 : null,
            Members = 140,
            Steps = 2,
            Width = 300,
            Captions = false,
        };
        return new Figure(curves, options).ToSvg();
    }
}
