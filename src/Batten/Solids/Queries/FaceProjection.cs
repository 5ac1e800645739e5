namespace Batten;

/// <summary>The nearest of the points inside a face at which the distance from a target has a local minimum.</summary>
/// <remarks>The face's nearest point is that or a point of its edges.</remarks>
internal sealed class FaceProjection
{
    // A span is halved this often each way before it is taken to hold one minimum at most.
    private const int MostHalvings = 3;

    private readonly FaceDomain domain;
    private readonly Point3 target;
    private Point3? nearest;
    private double limit;

    private FaceProjection(FaceDomain domain, Point3 target, double limit) =>
        (this.domain, this.target, this.limit) = (domain, target, limit);

    /// <summary>The point, if there is one nearer than a limit.</summary>
    public static Point3? Find(FaceDomain domain, Point3 target, double limit)
    {
        var search = new FaceProjection(domain, target, limit);
        foreach (var pole in domain.PolePoints)
            search.Offer(pole);

        // An elementary surface has just one local minimum, or a ring of equal ones.
        if (domain.Chart is SplineChart { Surface: var surface })
            search.Search(surface, surface, 0);
        else if (domain.Chart.Project(target) is var at && domain.Chart.PointAt(at) is var point
            && point.DistanceTo(target) < limit && domain.Contains(at))
            search.Offer(point);
        return search.nearest;
    }

    private void Offer(Point3 point)
    {
        if (point.DistanceTo(target) < limit)
            (nearest, limit) = (point, point.DistanceTo(target));
    }

    // Branch and bound: a part's nearest point settles the part unless it is outside the face and the boundary runs through.
    private void Search(NurbsSurface whole, NurbsSurface part, int depth)
    {
        if (!NearestPiece.TryFind(part.Tree, target, limit, out var found))
            return;

        if (domain.Contains(new(found.U, found.V)))
        {
            Offer(found.Point);
            return;
        }

        if (depth == MostHalvings)
            return;

        bool isOneSpan = part.KnotsU.SpanIndices.Length == 1 && part.KnotsV.SpanIndices.Length == 1;
        foreach (var rangeU in Halves(part.KnotsU))
        {
            foreach (var rangeV in Halves(part.KnotsV))
            {
                if (domain.MayMeetBoundary(rangeU, rangeV) || domain.Contains(new(rangeU.Middle, rangeV.Middle)))
                    Search(whole, whole.Trim(rangeU, rangeV), isOneSpan ? depth + 1 : 0);
            }
        }

        IEnumerable<Interval> Halves(KnotVector knots)
        {
            int[] spans = knots.SpanIndices;
            double middle = spans.Length > 1 ? knots[spans[spans.Length / 2]] : knots.Domain.Middle;
            bool splits = (spans.Length > 1 || isOneSpan) && middle > knots.Domain.Start && middle < knots.Domain.End;
            return splits ? [knots.Domain with { End = middle }, knots.Domain with { Start = middle }] : [knots.Domain];
        }
    }
}
