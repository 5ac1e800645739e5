namespace Batten;

/// <summary>The search of a <see cref="PatchTree"/> for the point nearest to a target.</summary>
internal struct NearestPiece(PatchTree tree, Point3 target, double limit) : INearestSearch
{
    private double rank = limit, distance;
    private int piece = -1;
    private Vec2 at;

    /// <summary>Finds the closest point, if one is nearer than a limit. A small limit makes the search quick.</summary>
    public static bool TryFind(PatchTree tree, Point3 target, double limit, out ClosestSurfacePoint nearest)
    {
        var search = new NearestPiece(tree, target, limit);
        tree.Boxes.FindNearest(target, ref search);
        nearest = search.piece < 0 ? default : search.Result();
        return search.piece >= 0;
    }

    public double Visit(int item)
    {
        var local = target - tree.OriginOf(item);
        if (!local.IsFinite)
            return rank;

        double found = PatchProjection.Find(tree[item], tree.OrderV, local, rank, out var fractions, out double gap);
        if (found < rank)
            (rank, piece, at, distance) = (found, item, fractions, gap);
        return rank;
    }

    private readonly ClosestSurfacePoint Result()
    {
        var (u, v) = tree.ParametersAt(piece, at.X, at.Y);
        return new ClosestSurfacePoint(u, v, tree.PointAt(piece, at.X, at.Y), distance);
    }
}
