using System.Runtime.InteropServices;

namespace Batten.Regions;

/// <summary>Makes the closed curve of a loop from pieces of the given contours.</summary>
internal sealed class ContourAssembly(Arrangement arrangement, NurbsCurve[] contours, RegionPlane plane, double tolerance)
{
    private readonly List<Piece> pieces = [];
    private readonly List<Point3> corners = [];

    public NurbsCurve Of(ReadOnlySpan<int> loop)
    {
        int first = 0;
        while (first < loop.Length && Continues(loop[first > 0 ? first - 1 : loop.Length - 1], loop[first]))
            first++;
        if (first == loop.Length)
            return Whole(contours[arrangement.EdgeOf(loop[0]).Contour], isReversed: (loop[0] & 1) == 1);

        FindPieces(loop, first);
        return pieces.TrueForAll(piece => piece.Contour is { Degree: 1, IsRational: false })
            ? Polygon(loop.Length)
            : Welding.Weld([.. pieces.Where(piece => piece.Range.Length > 0).Select(Trimmed)], closed: true, 2 * tolerance);
    }

    private static NurbsCurve Trimmed(Piece piece) =>
        piece.IsReversed ? piece.Contour.Trim(piece.Range).Reverse() : piece.Contour.Trim(piece.Range);

    private NurbsCurve Whole(NurbsCurve contour, bool isReversed)
    {
        if (contour.StartPoint != contour.EndPoint && !contour.IsClosed)
            contour = Welding.Weld([contour], closed: true, tolerance);
        return isReversed ? contour.Reverse() : contour;
    }

    // Whether one half-edge follows another on their contour.
    private bool Continues(int half, int next)
    {
        ref readonly Edge edge = ref arrangement.EdgeOf(half), nextEdge = ref arrangement.EdgeOf(next);
        return (half & 1) == (next & 1) && edge.Contour == nextEdge.Contour
            && ((half & 1) == 0 ? edge.ToJoint == nextEdge.FromJoint : edge.FromJoint == nextEdge.ToJoint);
    }

    private void FindPieces(ReadOnlySpan<int> loop, int first)
    {
        pieces.Clear();
        for (int i = 0, previous = -1; i < loop.Length; i++)
        {
            int half = loop[first + i < loop.Length ? first + i : first + i - loop.Length];
            ref readonly var edge = ref arrangement.EdgeOf(half);
            var (contour, isReversed) = (contours[edge.Contour], (half & 1) == 1);
            var (from, to) = isReversed ? (edge.Range.End, edge.Range.Start) : (edge.Range.Start, edge.Range.End);
            if (i == 0 || !Continues(previous, half))
            {
                pieces.Add(new Piece(contour, from, to, isReversed, arrangement.StartOf(half)));
            }
            else if (isReversed ? from <= pieces[^1].To : from >= pieces[^1].To)
            {
                CollectionsMarshal.AsSpan(pieces)[^1].To = to;
            }
            else
            {
                // The contour passes its seam.
                var (start, end) = contour.Domain;
                CollectionsMarshal.AsSpan(pieces)[^1].To = isReversed ? start : end;
                pieces.Add(new Piece(contour, isReversed ? end : start, to, isReversed, arrangement.StartOf(half)));
            }

            previous = half;
        }
    }

    private NurbsCurve Polygon(int edgeCount)
    {
        corners.Clear();
        corners.EnsureCapacity(edgeCount + 1);
        Span<int> joints = pieces.Count <= 64 ? stackalloc int[pieces.Count] : new int[pieces.Count];
        for (int i = 0; i < pieces.Count; i++)
        {
            Piece piece = pieces[i], before = pieces[i > 0 ? i - 1 : pieces.Count - 1];
            joints[i] = corners.Count;
            corners.Add(
                CornerAt(piece.Contour, piece.From) ?? CornerAt(before.Contour, before.To) ?? plane.Frame.ToWorld(piece.Start));
            if (piece.Range.Length == 0)
                continue;

            var knots = piece.Contour.Knots;
            corners.AddRange(piece.Contour.Points[knots.SpanAt(piece.Range.Start)..knots.SpanAt(piece.Range.End, Side.Left)]);
            if (piece.IsReversed)
                CollectionsMarshal.AsSpan(corners)[(joints[i] + 1)..].Reverse();
        }

        DropStraightJoints(joints);
        corners.Add(corners[0]);
        return Lines.Polyline(CollectionsMarshal.AsSpan(corners));
    }

    private static Point3? CornerAt(NurbsCurve polygon, double t)
    {
        int span = polygon.Knots.SpanAt(t);
        return polygon.Polygon.InterpolatedAt(span, t) is >= 0 and int point ? polygon.Points[point] : null;
    }

    // Two lines that meet end to end in one direction are one side of the result.
    private void DropStraightJoints(ReadOnlySpan<int> joints)
    {
        var points = CollectionsMarshal.AsSpan(corners);
        double noise = plane.Noise * plane.Frame.Unit;
        int kept = 0;
        for (int i = 0, joint = 0; i < points.Length; i++)
        {
            if (joint < joints.Length && joints[joint] == i)
            {
                joint++;
                Point3 before = kept > 0 ? points[kept - 1] : points[^1], after = points[i + 1 < points.Length ? i + 1 : 0];
                if (kept + points.Length - i > 3 && Segments.Distance(points[i] - before, after - before) <= noise)
                    continue;
            }

            points[kept++] = points[i];
        }

        CollectionsMarshal.SetCount(corners, kept);
    }

    private record struct Piece(NurbsCurve Contour, double From, double To, bool IsReversed, Vec2 Start)
    {
        public readonly Interval Range => IsReversed ? new(To, From) : new(From, To);
    }
}
