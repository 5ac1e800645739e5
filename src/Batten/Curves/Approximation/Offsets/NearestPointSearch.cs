namespace Batten.Offsets;

/// <summary>Finds the closest point of a horizontal curve, also from where many of its pieces are about equally near.</summary>
/// <remarks>
/// An offset often passes near a center of curvature, from where boxes tell no piece from another. So when the boxes have offered
/// many near ties, the search goes on among stretches of the curve, each bounded by its chord and by a disc that it keeps out
/// of. The nearer a point is to that disc's center, the less the bound loses.
/// </remarks>
internal sealed class NearestPointSearch(BezierTree pieces)
{
    // The most near ties, each within a factor of the least distance so far. Boxes that merely overlap do not count.
    private const int MostNearTies = 32;
    private const double NearTieFactor = 1.25;

    private Stretch? whole;

    public (Vec2 Point, double Distance) From(Vec2 point)
    {
        var search = new Search(pieces, point);
        pieces.Boxes.FindNearest(point.AsPoint(), ref search);
        if (search.NearTies > MostNearTies)
            search.Descend(whole ??= new Stretch(pieces, 0, pieces.Count));
        return (pieces.PointAt(new SegmentParameter(search.Piece, search.Best.U)).Xy, search.Best.Distance);
    }

    private struct Search(BezierTree pieces, Vec2 point) : INearestSearch
    {
        public BezierProjection Best = new(0, 0, double.PositiveInfinity);
        public int Piece, NearTies;

        // Answering 0 ends the search among the boxes.
        public double Visit(int item)
        {
            var projection = pieces.Project(item, point.AsPoint());
            if (projection.Rank < NearTieFactor * Best.Rank)
                NearTies++;
            if (projection.Rank < Best.Rank)
                (Best, Piece) = (projection, item);
            return NearTies > MostNearTies ? 0 : Best.Rank;
        }

        public void Descend(Stretch stretch)
        {
            if (stretch.Count == 1)
            {
                Visit(stretch.First);
                return;
            }

            var (near, far) = stretch.Halves;
            double toNear = near.LeastDistance(point), toFar = far.LeastDistance(point);
            if (toFar < toNear)
                (near, far, toNear, toFar) = (far, near, toFar, toNear);
            if (toNear <= Best.Rank)
                Descend(near);
            if (toFar <= Best.Rank)
                Descend(far);
        }
    }

    /// <summary>Pieces that follow one another. They lie within a bulge of their chord, and outside a disc.</summary>
    private sealed class Stretch
    {
        private readonly BezierTree pieces;
        private readonly Vec2 start, end;
        private readonly double bulge;
        private readonly Circle2? disc;
        private (Stretch First, Stretch Second) halves;

        public Stretch(BezierTree pieces, int first, int count)
        {
            (this.pieces, First, Count) = (pieces, first, count);
            (start, end) = (ControlPoint(first, 0), ControlPoint(first + count - 1, ^1));
            var center = Circle2.Through(start, ControlPoint(first + count / 2, 0), end)?.Center;
            double radius = double.PositiveInfinity;
            for (int piece = first; piece < first + count; piece++)
            {
                for (int i = 0; i < pieces.Order; i++)
                    bulge = Math.Max(bulge, Segments.Distance(ControlPoint(piece, i) - start, end - start));
                if (center is not null)
                    radius = Math.Min(radius, pieces.Project(piece, center.Value.AsPoint()).Distance);
            }

            disc = center is null ? null : new Circle2(center.Value, radius);
        }

        public int First { get; }

        public int Count { get; }

        public (Stretch First, Stretch Second) Halves => halves.First is null
            ? halves = (new(pieces, First, Count / 2), new(pieces, First + Count / 2, Count - Count / 2))
            : halves;

        // From the disc's center, |q - p|² = |q|² - 2 q·p + |p|². The disc bounds the first term, and the chord the second.
        public double LeastDistance(Vec2 point)
        {
            double least = Segments.Distance(point - start, end - start) - bulge;
            if (disc is var (center, radius))
            {
                var arm = point - center;
                double toward = Math.Max((start - center).Dot(arm), (end - center).Dot(arm)) + bulge * arm.Length;
                double squares = radius * radius + arm.Dot(arm), error = pieces.Order * Rounding.Resolution(squares);
                least = Math.Max(least, Math.Sqrt(Math.Max(squares - 2 * toward - error, 0)));
            }

            return least - Rounding.Resolution(1);
        }

        private Vec2 ControlPoint(int piece, Index index) =>
            (pieces.OriginOf(piece) + pieces[piece][index].Projected).Xy;
    }
}
