namespace Batten.Formats;

/// <summary>Makes a face of a surface and its boundaries, from whichever of their two kinds of curve is sound.</summary>
/// <param name="surface">The surface.</param>
/// <param name="boundaries">Its boundaries.</param>
/// <param name="resolution">The gap that the file allows itself.</param>
internal sealed class IgesTrimming(IgesSurface surface, IReadOnlyList<IgesBoundary> boundaries, double resolution)
{
    // Curves that miss their surface by more than this share of the face's size yield to their images.
    private const double FarOff = 0.02;

    /// <summary>The index of the outer boundary: -1 if all are holes in a closed surface, and null if it is not known.</summary>
    public int? Outer { get; init; }

    /// <summary>The whole of a surface as a face.</summary>
    public static BodyFace Whole(IgesSurface surface)
    {
        if (surface.Nurbs is { } nurbs)
            return nurbs.ToFace();

        var support = surface.Under(new([]));
        return new(support.Surface, [], support.IsFlipped);
    }

    public BodyFace ToFace()
    {
        if (boundaries.Count == 0)
            return Whole(surface);

        BodyFace face;
        try
        {
            face = Bound([.. boundaries.Select(boundary => boundary.Loops(resolution))]);
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            if (FromImages() is not { } lifted)
                throw;
            return lifted;
        }

        var edges = face.Loops.SelectMany(loop => loop.Edges).Select(use => use.Edge.Curve);
        bool isFarOff = face.EdgeGap > 2 * resolution && face.EdgeGap > FarOff * ControlPointBounds.Of(edges).Size.Length;
        return (isFarOff ? FromImages() : null) ?? face;
    }

    private BodyFace? FromImages()
    {
        try
        {
            return boundaries.Any(boundary => boundary.HasImages())
                ? Bound([.. boundaries.Select(own => own.HasImages() ? [own.Lifted()] : own.Loops(resolution))])
                : null;
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            return null;
        }
    }

    /// <param name="loops">For each boundary, its loops in space.</param>
    private BodyFace Bound(NurbsCurve[][][] loops)
    {
        var outline = new FaceOutline([.. loops.SelectMany(own => own).SelectMany(loop => loop)]);
        var support = surface.Under(outline);
        if (!LoopSides.AreInDoubt(support.Surface))
            return Trim(support, loops);

        // A patch that is only a part of a sphere or a torus leaves no choice of side.
        bool hasImages = boundaries.All(boundary => boundary.HasImages());
        if (!hasImages && surface is IgesPatch patch && new FaceSurface(patch.Nurbs) is var open && !LoopSides.AreInDoubt(open))
            return new(support.Surface, Trim(new(open), loops).Loops, support.IsFlipped);

        // Two rings round a torus enclose nothing, unless one image joins them.
        NurbsCurve[][] all = [.. loops.SelectMany(own => own)];
        if (all.Length == 2 && !(hasImages && loops.Length == 1) && LoopSides.BetweenRings(all[0], all[1], support) is { } band)
            return band;

        int outer = Outer < 0 ? -1 : FindOuter(loops, support, hasImages);
        return Trim(support, [.. loops.Select((own, i) => Array.ConvertAll(own, loop => Directed(loop, i)))]);

        // All other loops lie on the face's side of a loop.
        NurbsCurve[] Directed(NurbsCurve[] loop, int boundary)
        {
            bool? hasOtherOnLeft = all.Length > 1 ? LoopSides.HasOnLeft(loop, all[loop == all[0] ? 1 : 0], support) : null;
            bool isForward = hasOtherOnLeft
                ?? LoopSides.EnclosesLeft(loop, boundaries[boundary], surface, support) == (boundary == outer);
            return isForward ? loop : CurveLoops.Reverse(loop);
        }
    }

    // The gaps have been judged already.
    private static BodyFace Trim(FaceSupport support, NurbsCurve[][][] loops) =>
        support.Surface.TrimTo(loops.SelectMany(own => own), double.MaxValue, support.IsFlipped);

    // Images and seams outweigh what the file says, because programs that go by size in space take a hole for the outer boundary.
    private int FindOuter(NurbsCurve[][][] loops, FaceSupport support, bool hasImages)
    {
        var indices = Enumerable.Range(0, loops.Length);
        return loops.Length == 1 ? 0
            : hasImages ? indices.MaxBy(i => Math.Abs(boundaries[i].ImageArea()))
            : indices.MaxBy(i => (HasSeam(loops[i]), i == Outer, SizeOf(loops[i])));

        bool HasSeam(NurbsCurve[][] own) => own.Any(loop => LoopSides.HasSeam(loop, support));

        static double SizeOf(NurbsCurve[][] own) => ControlPointBounds.Of(own.SelectMany(loop => loop)).Size.Length;
    }
}
