using System.Runtime.InteropServices;

namespace Batten;

/// <summary>A curve as rational Bézier pieces, in order, under a hierarchy of their control points' bounding boxes.</summary>
/// <remarks>
/// The pieces are the parts of a <see cref="SpanWalk"/>. Their weights are nearly even, so the hulls are tight, and Newton's
/// method and root finding behave as they do on polynomials. A span that only stays where the one before it ended is left out.
/// </remarks>
internal sealed class BezierTree
{
    private readonly ControlPolygon polygon;
    private readonly List<Homogeneous> points;
    private readonly List<(int Span, SpanPart Part)> sources;
    private Homogeneous[]? projectionTerms;

    public BezierTree(ControlPolygon polygon)
    {
        (this.polygon, Order) = (polygon, polygon.Degree + 1);
        int spans = polygon.Knots.SpanIndices.Length;
        (points, sources) = (new(checked(spans * Order)), new(spans));
        for (var walk = new SpanWalk(polygon); walk.MoveNext();)
        {
            if (Count > 0 && polygon.IsStationary(walk.Span) && !StartsAfterDiscontinuity(walk))
                continue;

            CollectionsMarshal.SetCount(points, checked(points.Count + Order));
            walk.CopyTo(walk.Origin, 1, CollectionsMarshal.AsSpan(points)[^Order..]);
            sources.Add((walk.Span, walk.Part));
        }

        var boxes = new Box3[Count];
        for (int piece = 0; piece < boxes.Length; piece++)
        {
            boxes[piece] = ControlHull.Around(this[piece], OriginOf(piece), Order, out double radius);
            Radius = Math.Max(Radius, radius);
        }

        Boxes = new BoxTree(boxes);
    }

    public int Count => sources.Count;

    public int Order { get; }

    public BoxTree Boxes { get; }

    /// <summary>The largest local coordinate of any piece, with which the rounding of work on pieces scales.</summary>
    public double Radius { get; }

    /// <summary>A piece's control points over [0, 1], relative to <see cref="OriginOf"/>.</summary>
    public ReadOnlySpan<Homogeneous> this[int piece] => CollectionsMarshal.AsSpan(points).Slice(piece * Order, Order);

    public Point3 OriginOf(int piece) => polygon.Points[sources[piece].Span + 1 - Order];

    /// <summary>The point of a piece that is nearest to a point of space.</summary>
    public BezierProjection Project(int piece, Point3 point)
    {
        int count = BezierProjection.TermCount(Order);
        var terms = (projectionTerms ?? PrepareProjection()).AsSpan(piece * count, count);
        return BezierProjection.On(this[piece], terms, point - OriginOf(piece));
    }

    public double ParameterAt(SegmentParameter at) => sources[at.Piece].Part.At(at.U);

    /// <summary>
    /// The point at a segment parameter. At a span's end it is exactly the one that evaluation gives from inside.
    /// </summary>
    public Point3 PointAt(SegmentParameter at)
    {
        int span = sources[at.Piece].Span;
        if (at.U == 0 && (at.Piece == 0 || sources[at.Piece - 1].Span != span))
            return polygon.StartOf(span);
        if (at.U == 1 && (at.Piece == Count - 1 || sources[at.Piece + 1].Span != span))
            return polygon.EndOf(span);
        return OriginOf(at.Piece) + Bezier.At(this[at.Piece], at.U).Projected;
    }

    /// <summary>Like <see cref="ParameterAt"/>, but at a discontinuity it stays on the side of the piece.</summary>
    public double ParameterOfPointAt(SegmentParameter at)
    {
        int span = sources[at.Piece].Span;
        double t = ParameterAt(at);
        return t == polygon.Knots[span + 1] && polygon.IsDiscontinuousAfter(span) ? Math.BitDecrement(t) : t;
    }

    private Homogeneous[] PrepareProjection()
    {
        int count = BezierProjection.TermCount(Order);
        var terms = new Homogeneous[checked(Count * count)];
        for (int piece = 0; piece < Count; piece++)
            BezierProjection.Prepare(this[piece], terms.AsSpan(piece * count, count));
        Volatile.Write(ref projectionTerms, terms);
        return terms;
    }

    private bool StartsAfterDiscontinuity(SpanWalk walk) =>
        walk.Part.Before == 0 && polygon.IsDiscontinuousAfter(polygon.Knots.SpanAt(walk.Part.Whole.Start, Side.Left));
}
