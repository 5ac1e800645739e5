namespace Batten;

/// <summary>Replaces a surface by triangles.</summary>
public static class Tessellating
{
    /// <inheritdoc cref="Tessellate(NurbsSurface, double, TessellationOptions)"/>
    public static Mesh Tessellate(this NurbsSurface surface, double tolerance) =>
        surface.Tessellate(tolerance, new TessellationOptions());

    /// <summary>A mesh that stays within a tolerance of the surface, and is finest where the surface bends most.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">
    /// A bound, in model units: no point of the surface is farther from the mesh, and no point of the mesh from the surface.
    /// </param>
    /// <param name="options">The limit on the angle, and cancellation.</param>
    /// <remarks>
    /// The vertices lie on the surface and creases are edges. Seams and poles share their vertices, so the mesh has no cracks but
    /// where the surface is discontinuous. It faces along Su × Sv, unless it is closed: then it faces outward. A part of the
    /// surface that has collapsed to a curve or a point gets no triangles.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">
    /// The mesh would pass <see cref="Limits.MaxTriangles"/>, or weights are so far apart that doubles cannot place its vertices.
    /// Those of one patch may differ by a factor of 1e12 at most.
    /// </exception>
    public static Mesh Tessellate(this NurbsSurface surface, double tolerance, TessellationOptions options)
    {
        ArgumentNullException.ThrowIfNull(surface);
        ArgumentNullException.ThrowIfNull(options);
        var tolerances = new MeshTolerances(Box3.Around(surface.Points), tolerance, options.Angle);
        WeightLimit.Require(surface);
        var sampler = new SurfaceSampler(surface, tolerances);
        using var refinement = new CellRefinement(sampler, tolerances, options.CancellationToken);
        return refinement.Run().FacingOutward();
    }
}
