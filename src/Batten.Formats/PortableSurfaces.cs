namespace Batten.Formats;

/// <summary>Prepares surfaces for CAD formats, whose faces are continuous and are bounded by lines of their net.</summary>
internal static class PortableSurfaces
{
    /// <summary>
    /// The same shapes on the same parameters, clamped, and split wherever an inner knot is repeated more than degree times.
    /// </summary>
    public static List<(DrawingSurface Item, int Index)> Of(Drawing drawing, WriteOptions options)
    {
        List<(DrawingSurface, int)> faces = [];
        for (int index = 0; index < drawing.Surfaces.Count; index++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var item = drawing.Surfaces[index];
            var parts = Parts(item.Surface, SurfaceDirection.U).SelectMany(strip => Parts(strip, SurfaceDirection.V)).ToList();
            if (parts.Count > 1)
                options.Warn(Invariant($"Surface {index} may jump at a full knot, so it is written as {parts.Count} surfaces."));
            faces.AddRange(parts.Select(part => (item with { Surface = part }, index)));
        }

        return faces;
    }

    private static IReadOnlyList<NurbsSurface> Parts(NurbsSurface surface, SurfaceDirection direction)
    {
        var knots = surface.KnotsOf(direction);
        var cuts = ContinuousParts.FullKnots(knots);
        return cuts.Count == 0 ? [surface.Clamp()] : surface.Split(direction, [.. cuts]);
    }
}
