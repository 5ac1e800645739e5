namespace Batten;

/// <summary>The search of a <see cref="PatchTree"/> for the point nearest to a target.</summary>
/// <remarks>
/// Pieces that pass their box and the <see cref="DistanceFilter"/> are sampled once and put aside. They are then solved in the
/// order of those samples, so that the first usually has the answer and rules out the rest.
/// </remarks>
[SkipLocalsInit]
internal struct NearestPiece : INearestSearch
{
    private const int MostWaiting = 8;

    private readonly PatchTree tree;
    private readonly DistanceFilter filter;
    private readonly Point3 target;
    private Candidates waiting;
    private int waitingCount, piece;

    // The rank to beat, and a distance that the answer is known not to exceed.
    private double rank, ceiling;
    private double distance;
    private Vec2 at;

    private NearestPiece(PatchTree tree, Point3 target, double limit) =>
        (this.tree, filter, this.target, rank, ceiling, piece) = (tree, tree.Filter, target, limit, limit, -1);

    /// <summary>Finds the closest point, if one is nearer than a limit. A small limit makes the search quick.</summary>
    public static bool TryFind(PatchTree tree, Point3 target, double limit, out ClosestSurfacePoint nearest)
    {
        var search = new NearestPiece(tree, target, limit);
        tree.Boxes.FindNearest(target, ref search);
        search.SolveWaiting();
        nearest = search.piece < 0 ? default : search.Result();
        return search.piece >= 0;
    }

    public double Visit(int item)
    {
        var local = target - tree.OriginOf(item);
        double least = filter.LowerBound(item, local, out var guess);
        if (least > ceiling || !local.IsFinite)
            return ceiling;

        double sampled = (BezierPatch.At(tree[item], tree.OrderV, guess.X, guess.Y).Projected - local).Length;
        Lower(sampled + Accuracy.Relative * (sampled + tree.Radius));
        int slot = waitingCount++;
        for (; slot > 0 && waiting[slot - 1].Sampled > sampled; slot--)
            waiting[slot] = waiting[slot - 1];
        waiting[slot] = new Candidate(item, least, sampled, guess);
        if (waitingCount == MostWaiting)
            SolveWaiting();
        return ceiling;
    }

    private void Lower(double bound) => ceiling = bound < ceiling ? bound : ceiling;

    private void SolveWaiting()
    {
        foreach (ref readonly var candidate in waiting[..waitingCount])
        {
            if (candidate.Least > ceiling)
                continue;

            var local = target - tree.OriginOf(candidate.Piece);
            Vec2? start = candidate.Sampled < rank ? candidate.Guess : null;
            var net = tree[candidate.Piece];
            double found = PatchProjection.Find(net, tree.OrderV, local, rank, out var place, out double gap, start);
            if (found < rank)
                (rank, piece, at, distance) = (found, candidate.Piece, place, gap);
            Lower(rank);
        }

        waitingCount = 0;
    }

    private readonly ClosestSurfacePoint Result()
    {
        var (u, v) = tree.ParametersAt(piece, at.X, at.Y);
        return new ClosestSurfacePoint(u, v, tree.PointAt(piece, at.X, at.Y), distance);
    }

    private readonly record struct Candidate(int Piece, double Least, double Sampled, Vec2 Guess);

    [InlineArray(MostWaiting)]
    private struct Candidates
    {
        private Candidate first;
    }
}
