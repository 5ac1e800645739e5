namespace Batten.SurfacePairs;

/// <summary>One of the two surfaces, as the pieces of its <see cref="PatchTree"/> in local coordinates.</summary>
internal sealed class Operand(NurbsSurface surface, SurfacePair pair)
{
    private readonly Patch?[] patches = new Patch?[surface.Tree.Count];

    public NurbsSurface Surface => surface;

    public Patch this[int piece] => patches[piece] ??= Localize(piece);

    /// <summary>The patch and the fractions of a place that is known both in space and in the domain.</summary>
    public (Patch Patch, Vec2 At) Locate(Point3 point, Vec2 parameters)
    {
        var patch = Near(point).MinBy(candidate => candidate.Excess(parameters))!;
        return (patch, Patch.Clamp(patch.FractionsOf(parameters)));
    }

    /// <summary>The nearest point of the whole surface.</summary>
    public (Patch Patch, Vec2 At) Closest(Vec3 point)
    {
        var nearest = surface.ClosestPoint(pair.ToWorld(point));
        return Locate(nearest.Point, new Vec2(nearest.U, nearest.V));
    }

    /// <summary>Steps over a side of a patch, across a knot line or a seam. False at a boundary or a discontinuity.</summary>
    /// <param name="patch">The patch to leave, which becomes the one entered.</param>
    /// <param name="at">Fractions at or near the side, which become those on the neighbour's side.</param>
    /// <param name="axis">0 to cross in u, and 1 in v.</param>
    /// <param name="bound">The side's fraction, 0 or 1.</param>
    public bool TryCross(ref Patch patch, ref Vec2 at, int axis, int bound)
    {
        var onSide = Patch.Clamp(at.With(axis, bound));
        var point = patch.At(onSide).Point;
        var parameters = patch.ToDomain(onSide);
        var domain = axis == 0 ? surface.DomainU : surface.DomainV;
        if (parameters.Get(axis) == domain.At(bound))
            parameters = parameters.With(axis, domain.At(1 - bound));

        // A neighbour starts where this patch ends. Staying in the span along the side keeps to one face of a crease.
        var (from, least) = (patch, double.PositiveInfinity);
        foreach (var candidate in Near(pair.ToWorld(point)).Where(other => other.SpanOf(1 - axis) == from.SpanOf(1 - axis)))
        {
            var fractions = candidate.FractionsOf(parameters);
            var entry = Patch.Clamp(fractions.With(axis, 1 - bound));
            double mismatch = (fractions - entry).Length;
            if (mismatch < Math.Min(least, 0.5) && (candidate.At(entry).Point - point).Length <= pair.Tolerance / 4)
                (patch, at, least) = (candidate, entry, mismatch);
        }

        return double.IsFinite(least);
    }

    private IEnumerable<Patch> Near(Point3 point)
    {
        var margin = pair.WorldTolerance * new Vec3(1, 1, 1);
        List<int> pieces = [];
        surface.Tree.Boxes.FindOverlapping(new Box3(point - margin, point + margin), pieces);
        return pieces.Select(piece => this[piece]);
    }

    private Patch Localize(int piece)
    {
        var tree = surface.Tree;
        var net = tree[piece].ToArray();
        double scale = pair.ToLocal(1.0);
        foreach (ref var point in net.AsSpan())
            point *= new Homogeneous(scale, scale, scale, 1);
        BezierAlgebra.Translate(net, pair.ToLocal(tree.OriginOf(piece)), net);
        return new Patch(tree, piece, net, pair.DataNoise);
    }
}
