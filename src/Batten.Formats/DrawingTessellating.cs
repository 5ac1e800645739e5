namespace Batten.Formats;

/// <summary>Replaces all the surfaces and bodies of a drawing by triangles.</summary>
public static class DrawingTessellating
{
    /// <inheritdoc cref="Tessellate(Drawing, double, TessellationOptions)"/>
    public static DrawingMeshes Tessellate(this Drawing drawing, double tolerance) =>
        drawing.Tessellate(tolerance, new TessellationOptions());

    /// <summary>
    /// A mesh for each surface and each body, with its labels. A part that is placed many times is meshed once.
    /// </summary>
    /// <param name="drawing">The drawing. What it hides is meshed too.</param>
    /// <param name="tolerance">The distance between the geometry and its mesh, in the drawing's unit.</param>
    /// <param name="options">The limit on the angle, threads, progress and cancellation.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The parts together would pass <see cref="Limits.MaxTriangles"/>.</exception>
    /// <exception cref="DrawingFileException">The bodies cannot be built: see <see cref="Drawing.Bodies"/>.</exception>
    public static DrawingMeshes Tessellate(this Drawing drawing, double tolerance, TessellationOptions options)
    {
        ArgumentNullException.ThrowIfNull(drawing);
        ArgumentNullException.ThrowIfNull(options);
        var parts = new PartMeshes(drawing.Bodies, tolerance, options);
        var surfaces = drawing.Surfaces.Select(item =>
            new DrawingMesh(item.Surface.Tessellate(tolerance, options)) { Name = item.Name, Color = item.Color });
        return new([.. surfaces, .. drawing.Bodies.Select(parts.Label)], [.. parts.Warnings]);
    }
}
