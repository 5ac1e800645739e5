namespace Batten;

/// <summary>Moves bodies.</summary>
public static class BodyTransforming
{
    /// <summary>The body under an affine map, with its faces and edges in the same order. A solid still faces outward.</summary>
    /// <remarks>A map that does not keep angles makes NURBS surfaces of cylinders, cones, spheres and tori.</remarks>
    /// <exception cref="ArgumentException">The map is singular, or a coordinate leaves the range of doubles.</exception>
    public static Body Transform(this Body body, Transform3 transform)
    {
        ArgumentNullException.ThrowIfNull(body);
        Guard.Regular(transform);
        if (transform == Transform3.Identity)
            return body;

        var vertices = body.Edges.SelectMany(edge => new[] { edge.Start, edge.End }).Distinct()
            .ToDictionary(vertex => vertex, vertex => new BodyVertex(transform.Apply(vertex.Point)));
        var edges = body.Edges.ToDictionary(
            edge => edge, edge => new BodyEdge(edge.Curve.Transform(transform), vertices[edge.Start], vertices[edge.End]));
        bool mirrors = transform.Determinant() < 0;
        List<BodyShell> shells = [.. body.Shells.Select(shell => new BodyShell([.. shell.Faces.Select(Moved)], shell.IsClosed))];
        return new(shells[0], shells.Skip(1));

        // A mirror turns over the direction of a loop, and Su × Sv, but not a normal that is defined as pointing outward.
        BodyFace Moved(BodyFace face)
        {
            var surface = SurfaceOf(face, transform);
            var loops = face.Loops.Select(loop => new FaceLoop(loop.Uses.Select(use => use with { Edge = edges[use.Edge] })));
            bool turnsNormal = mirrors && surface.Kind == SurfaceKind.Nurbs;
            return new(surface, mirrors ? loops.Select(loop => loop.Reverse()) : loops, face.IsReversed != turnsNormal);
        }
    }

    private static FaceSurface SurfaceOf(BodyFace face, Transform3 transform)
    {
        var surface = face.Surface;
        var (origin, axis, scale) = (transform.Apply(surface.Origin), transform.Apply(surface.Axis), transform.XAxis.Length);
        return surface.Kind switch
        {
            SurfaceKind.Plane => FaceSurface.Plane(origin, transform.ApplyToNormal(surface.Axis)),
            _ when surface.Kind == SurfaceKind.Nurbs || !transform.IsSimilarity() => new(face.ToNurbs().Transform(transform)),
            SurfaceKind.Cylinder => FaceSurface.Cylinder(origin, axis, scale * surface.Radius),
            SurfaceKind.Cone => FaceSurface.Cone(origin, axis, scale * surface.Radius, surface.HalfAngle),
            SurfaceKind.Sphere => FaceSurface.Sphere(origin, scale * surface.Radius),
            _ => FaceSurface.Torus(origin, axis, scale * surface.Radius, scale * surface.MinorRadius),
        };
    }
}
