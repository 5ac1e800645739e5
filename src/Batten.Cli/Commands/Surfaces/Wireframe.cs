namespace Batten.Cli;

/// <summary>The isocurves that stand for a surface in a picture.</summary>
internal static class Wireframe
{
    private const int LinesEachWay = 13;

    public static IEnumerable<NurbsCurve> Isocurves(NurbsSurface surface, IEnumerable<double> us, IEnumerable<double> vs) =>
        us.Select(u => surface.IsocurveAt(SurfaceDirection.U, u))
            .Concat(vs.Select(v => surface.IsocurveAt(SurfaceDirection.V, v)));

    /// <summary>The wires of some surfaces with their labels, numbered on from the file's curves.</summary>
    public static IEnumerable<SelectedCurve> Of(IEnumerable<SelectedSurface> surfaces, Drawing drawing) => surfaces
        .SelectMany(item => Of(item.Surface).Select(wire => item.Source.Label(wire)))
        .Select((wire, index) => new SelectedCurve(drawing.Curves.Count + index, wire));

    /// <summary>The wires of one surface. A pole is no line.</summary>
    public static IEnumerable<NurbsCurve> Of(NurbsSurface surface) =>
        Isocurves(surface, Spread(surface.DomainU), Spread(surface.DomainV))
            .Where(wire => wire.Points.ContainsAnyExcept(wire.Points[0]));

    private static IEnumerable<double> Spread(Interval domain) =>
        Enumerable.Range(0, LinesEachWay).Select(step => Parameters.Evenly(domain, step, LinesEachWay));
}
