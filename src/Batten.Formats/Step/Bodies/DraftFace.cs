namespace Batten.Formats;

/// <summary>A face as it was read, which is built once the vertices of its whole body are settled.</summary>
/// <param name="Source">Its entity.</param>
/// <param name="Support">What it lies on.</param>
/// <param name="Loops">Closed chains, with the face on their left.</param>
/// <param name="IsReversed">Whether its front is against the normal of the file's surface.</param>
internal sealed record DraftFace(StepEntity Source, FaceSupport Support, List<List<DraftUse>> Loops, bool IsReversed)
{
    /// <summary>Whether its edges are bare curves that no other face has, among which a seam is yet to be found.</summary>
    public bool IsLoose { get; init; }

    /// <summary>A face whose surface is cut to the size of its loops.</summary>
    public static DraftFace On(StepEntity source, StepSurface surface, List<List<DraftUse>> loops, bool isReversed)
    {
        var outline = new FaceOutline(loops.SelectMany(loop => loop).Select(use => use.Edge.Curve));
        return new(source, surface.Cover(outline, 0), loops, isReversed);
    }

    /// <summary>A flat face whose plane is that of its largest loop, by Newell's method.</summary>
    public static DraftFace Facet(StepEntity source, List<List<DraftUse>> loops)
    {
        if (loops.Count == 0)
            throw source.Fault("The face has neither a surface nor edges");

        var normal = loops.Select(AreaVector).MaxBy(area => area.Length);
        var origin = loops[0][0].Start.Point;

        // A facet without area still holds its neighbors together, and any plane through its line will do.
        var line = loops[0].Select(use => use.End.Point - origin).MaxBy(side => side.Length);
        if (normal.Length <= 1e-14 * line.LengthSquared)
            normal = new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ }.Select(line.Cross).MaxBy(across => across.Length);
        return new(source, new(FaceSurface.Plane(origin, normal)), loops, IsReversed: false);

        static Vec3 AreaVector(List<DraftUse> loop) => loop.Aggregate(
            Vec3.Zero, (sum, use) => sum + (use.Start.Point - loop[0].Start.Point).Cross(use.End.Point - loop[0].Start.Point));
    }

    public DraftFace Reverse()
    {
        Loops.ForEach(loop => DraftUse.Reverse(loop));
        return this with { IsReversed = !IsReversed };
    }

    public BodyFace Build()
    {
        bool isReversed = IsReversed != Support.IsFlipped;
        if (Support.Elementary is var (simpler, isFlipped))
        {
            if (simpler.Kind is not (SurfaceKind.Sphere or SurfaceKind.Torus) && Loops.Count > 0)
                return Build(simpler, isReversed != isFlipped);

            // Either side of a loop on a closed surface could be the face. The patch that the file gives leaves no such doubt.
            return new(simpler, Build(Support.Surface, isReversed).Loops, isReversed != isFlipped);
        }

        var face = Build(Support.Surface, isReversed);
        if (!Support.IsNormalInDoubt || Loops.Count == 0)
            return face;

        // The wrong normal gives the rest of the surface. Such faces are fillets, and so are the smaller part.
        var other = Build(Support.Surface, !isReversed);
        return other.Area() < 0.5 * face.Area() ? other : face;
    }

    private BodyFace Build(FaceSurface surface, bool isReversed)
    {
        if (IsLoose)
        {
            var curves =
                Loops.ConvertAll(loop => loop.ConvertAll(use => use.IsReversed ? use.Edge.Curve.Reverse() : use.Edge.Curve));
            double size = ControlPointBounds.Of(curves.SelectMany(loop => loop)).Size.Length;
            return surface.TrimTo(curves, 2 * LoopMending.WidestGap * size, isReversed);
        }

        var loops = new FaceLoop[Loops.Count];
        for (int i = 0; i < loops.Length; i++)
        {
            var edges = new OrientedEdge[Loops[i].Count];
            for (int k = 0; k < edges.Length; k++)
                edges[k] = new(Loops[i][k].Edge.Build(), Loops[i][k].IsReversed);
            loops[i] = new(edges);
        }

        return new(surface, loops, isReversed);
    }
}
