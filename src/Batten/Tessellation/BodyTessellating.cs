namespace Batten;

/// <summary>Replaces a body by triangles.</summary>
public static class BodyTessellating
{
    /// <inheritdoc cref="Tessellate(Body, double, TessellationOptions)"/>
    public static BodyMesh Tessellate(this Body body, double tolerance) => body.Tessellate(tolerance, new TessellationOptions());

    /// <summary>
    /// A mesh within a tolerance of a body. That of a closed body is watertight by vertex index, and faces outward.
    /// </summary>
    /// <param name="body">The body.</param>
    /// <param name="tolerance">
    /// The distance between the faces and the mesh, in model units. It is checked at points of each triangle, and not proven.
    /// Where
    /// an edge lies off its face, the mesh follows the edge.
    /// </param>
    /// <param name="options">The limit on the angle, threads, progress and cancellation.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The mesh would pass <see cref="Limits.MaxTriangles"/>.</exception>
    public static BodyMesh Tessellate(this Body body, double tolerance, TessellationOptions options)
    {
        ArgumentNullException.ThrowIfNull(body);
        ArgumentNullException.ThrowIfNull(options);
        Guard.Tolerance(tolerance, body.Hull.Magnitude);
        Guard.Resolvable(tolerance, 32 * Accuracy.Within(body.Hull), "on this body");
        return new BodyMesher(body, tolerance, options).Run();
    }
}
