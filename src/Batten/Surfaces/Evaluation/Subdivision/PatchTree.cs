using System.Runtime.InteropServices;

namespace Batten;

/// <summary>A surface as rational Bézier pieces, under a hierarchy of their control points' bounding boxes.</summary>
/// <remarks>
/// A piece is a patch, or a part of one that was halved until its weights were nearly even. So the hulls are tight, and Newton's
/// method behaves as it does on polynomials. Pieces are numbered patch by patch, with the spans of v running fastest.
/// </remarks>
internal sealed class PatchTree
{
    // The greatest ratio of two weights on one line of a piece's net.
    private const double EvenWeights = 4;

    private readonly ControlNet net;
    private readonly List<Homogeneous> points;
    private readonly List<PatchPart> parts;
    private readonly Box3[] boxes;

    /// <exception cref="InvalidOperationException">A patch's coordinates or weights are too far apart for doubles.</exception>
    public PatchTree(ControlNet net)
    {
        (this.net, OrderU, OrderV) = (net, net.OrderU, net.OrderV);
        int patches = net.KnotsU.SpanIndices.Length * net.KnotsV.SpanIndices.Length;
        (points, parts) = (new(checked(patches * net.PatchSize)), new(patches));
        var patch = new Homogeneous[net.PatchSize];
        foreach (int spanU in net.KnotsU.SpanIndices)
        {
            foreach (int spanV in net.KnotsV.SpanIndices)
            {
                Interval rangeU = net.KnotsU.IntervalOf(spanU), rangeV = net.KnotsV.IntervalOf(spanV);
                net.RequireNoUnderflow(spanU, spanV);
                net.ExtractBezier(spanU, spanV, rangeU, rangeV, net.Points[net.RowStart(spanU, spanV, 0)], patch);
                AddEvenly(patch, new PatchPart(spanU, spanV, new(rangeU, 0, 1, 0), new(rangeV, 0, 1, 0)));
            }
        }

        boxes = new Box3[Count];
        for (int piece = 0; piece < boxes.Length; piece++)
        {
            boxes[piece] = Enclose(piece, out double radius);
            Radius = Math.Max(Radius, radius);
        }

        Boxes = new BoxTree(boxes);
    }

    public int Count => parts.Count;

    public int OrderU { get; }

    /// <summary>The length of a row of a piece, which <see cref="BezierPatch"/> calls countV.</summary>
    public int OrderV { get; }

    public BoxTree Boxes { get; }

    /// <summary>Built on first use, since only closest points need it. Threads that race build equal ones.</summary>
    public DistanceFilter Filter => field ??= new DistanceFilter(this);

    /// <summary>The largest local coordinate of any piece, with which the rounding of work on pieces scales.</summary>
    public double Radius { get; }

    /// <summary>A piece's <see cref="BezierPatch"/> net, relative to <see cref="OriginOf"/>. The first weight is 1.</summary>
    public ReadOnlySpan<Homogeneous> this[int piece] =>
        CollectionsMarshal.AsSpan(points).Slice(piece * OrderU * OrderV, OrderU * OrderV);

    /// <summary>Where in the domain a piece lies.</summary>
    public ref readonly PatchPart PartOf(int piece) => ref CollectionsMarshal.AsSpan(parts)[piece];

    public Point3 OriginOf(int piece) => net.Points[net.RowStart(PartOf(piece).SpanU, PartOf(piece).SpanV, 0)];

    /// <summary>The box that <see cref="Boxes"/> holds for a piece.</summary>
    public Box3 BoxOf(int piece) => boxes[piece];

    /// <summary>The point at two fractions of a piece.</summary>
    public Point3 PointAt(int piece, double u, double v) => OriginOf(piece) + BezierPatch.At(this[piece], OrderV, u, v).Projected;

    /// <summary>The surface's parameters at two fractions of a piece. At a discontinuity they stay on the piece's side.</summary>
    public (double U, double V) ParametersAt(int piece, double u, double v)
    {
        ref readonly var part = ref PartOf(piece);
        return (OnSideOf(SurfaceDirection.U, part.SpanU, part.U.At(u)), OnSideOf(SurfaceDirection.V, part.SpanV, part.V.At(v)));
    }

    private double OnSideOf(SurfaceDirection direction, int span, double t) =>
        t == net.KnotsOf(direction)[span + 1] && net.IsDiscontinuousAfter(direction, span) ? Math.BitDecrement(t) : t;

    private void AddEvenly(Span<Homogeneous> piece, PatchPart part)
    {
        while (net.IsRational && MostUneven(piece) is { } direction)
        {
            var low = new Homogeneous[piece.Length];
            if (direction == SurfaceDirection.U)
            {
                BezierPatch.SplitU(piece, OrderV, 0.5, low, piece);
                AddEvenly(low, part with { U = part.U.FirstHalf });
                part = part with { U = part.U.SecondHalf };
            }
            else
            {
                BezierPatch.SplitV(piece, OrderV, 0.5, low, piece);
                AddEvenly(low, part with { V = part.V.FirstHalf });
                part = part with { V = part.V.SecondHalf };
            }
        }

        var first = piece[0].SpreadW;
        foreach (var point in piece)
            points.Add(point / first);
        parts.Add(part);
    }

    private SurfaceDirection? MostUneven(ReadOnlySpan<Homogeneous> piece)
    {
        if (WeightRatio(piece, 0, piece.Length, 1) <= EvenWeights)
            return null;

        double alongU = 1, alongV = 1;
        for (int j = 0; j < OrderV; j++)
            alongU = Math.Max(alongU, WeightRatio(piece, j, OrderU, OrderV));
        for (int i = 0; i < OrderU; i++)
            alongV = Math.Max(alongV, WeightRatio(piece, i * OrderV, OrderV, 1));
        return Math.Max(alongU, alongV) > EvenWeights ? alongU >= alongV ? SurfaceDirection.U : SurfaceDirection.V : null;
    }

    private static double WeightRatio(ReadOnlySpan<Homogeneous> piece, int first, int count, int step)
    {
        Homogeneous least = piece[first], most = least;
        for (int k = 1; k < count; k++)
            (least, most) = (Homogeneous.Min(least, piece[first + k * step]), Homogeneous.Max(most, piece[first + k * step]));
        return most.W / least.W;
    }

    private Box3 Enclose(int piece, out double radius)
    {
        var box = ControlHull.Around(this[piece], OriginOf(piece), OrderU + OrderV, out radius);
        return double.IsFinite(radius)
            ? box
            : throw new InvalidOperationException(
                $"On {PartOf(piece).U.Whole} × {PartOf(piece).V.Whole}, the coordinates are too far apart for doubles.");
    }
}
