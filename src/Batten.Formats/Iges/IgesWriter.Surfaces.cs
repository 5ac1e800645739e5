namespace Batten.Formats;

// Each surface is an independent rational B-spline surface, which readers take as an untrimmed face.
internal sealed partial class IgesWriter
{
    private List<DrawingSurface> Prepare(Drawing drawing)
    {
        PortableDegree.CheckSurfaces(drawing, options);
        return PortableSurfaces.Of(drawing, options).ConvertAll(face =>
        {
            var surface = face.Item.Surface;
            return UsualWeights(surface.Weights, "Surface", face.Index) is { } weights
                ? face.Item with { Surface = new(surface.KnotsU, surface.KnotsV, surface.Points, weights) }
                : face.Item;
        });
    }

    private static void WriteSurface(IgesOutput output, NurbsSurface surface)
    {
        output.Integers(surface.CountU - 1, surface.CountV - 1, surface.DegreeU, surface.DegreeV);
        output.Integers(surface.IsClosedU ? 1 : 0, surface.IsClosedV ? 1 : 0, surface.IsRational ? 0 : 1, 0, 0);
        output.Reals(surface.KnotsU.AsSpan());
        output.Reals(surface.KnotsV.AsSpan());

        // In IGES the index along u runs fastest.
        var swapped = surface.SwapDirections();
        output.Reals(swapped.Weights);
        foreach (var point in swapped.Points)
            output.Reals(point.X, point.Y, point.Z);
        output.Reals(surface.DomainU.Start, surface.DomainU.End, surface.DomainV.Start, surface.DomainV.End);
    }
}
