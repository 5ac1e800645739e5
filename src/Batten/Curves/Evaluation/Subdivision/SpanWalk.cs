using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>Walks along a curve in Bézier parts, which the caller may halve until they suit it.</summary>
/// <remarks>
/// Uneven weights map most of a span's arc to tiny ranges of its parameters, so parts are halved until their weights are nearly
/// even. Each part starts at (0, 0, 0) with weight 1 and is measured in its span's <see cref="Unit"/>: whatever the curve's
/// place and size, squares stay in range and a small part keeps its digits.
/// </remarks>
internal sealed class SpanWalk
{
    // Keeps the zeros of a part's denominator well away from it.
    private const double EvenWeights = 4;

    // Leaves room to divide by the lightest weight and by the smallest unit.
    private const double Smallest = 1e-300;

    private const long ExponentBits = 0x7FFL << 52;

    private const int FirstDepth = 4;

    private readonly ControlPolygon polygon;
    private readonly Interval range;
    private readonly int order;
    private readonly int lastSpan;

    // A stack: the current part is on top of those that follow it in its span.
    private (SpanPart Part, Homogeneous Start)[] parts = new (SpanPart, Homogeneous)[FirstDepth];
    private Homogeneous[] points;
    private int top;
    private bool isHalved;

    public SpanWalk(ControlPolygon polygon)
        : this(polygon, polygon.Knots.Domain)
    {
    }

    /// <summary>Walks a range of the domain that is not empty.</summary>
    public SpanWalk(ControlPolygon polygon, Interval range)
    {
        (this.polygon, this.range, order) = (polygon, range, polygon.Degree + 1);
        (Span, lastSpan) = (polygon.Knots.SpanAt(range.Start) - 1, polygon.Knots.SpanAt(range.End, Side.Left));
        points = new Homogeneous[FirstDepth * order];
    }

    /// <summary>The index of the current span in the knot vector.</summary>
    public int Span { get; private set; }

    /// <summary>The first control point of the span.</summary>
    public Point3 Origin => polygon.Points[Span - polygon.Degree];

    /// <summary>A power of two near the span's radius about <see cref="Origin"/>. Its rounding errors scale with it.</summary>
    public double Unit { get; private set; }

    public SpanPart Part => parts[top].Part;

    /// <summary>Where the part starts, from <see cref="Origin"/> and in units.</summary>
    public Vec3 Start => parts[top].Start.Xyz;

    /// <summary>The part's control points, from its start and in units.</summary>
    public ReadOnlySpan<Homogeneous> Points => Slot(top);

    /// <summary>The largest coordinate of a control point: the part's size in units.</summary>
    public double Radius => RadiusOf(Points);

    /// <summary>The point of space at an offset from the part's start.</summary>
    public Point3 Locate(Vec3 offset) => Origin + Unit * (Start + offset);

    /// <summary>Writes the part's control points from another origin and in another unit. The first weight is 1.</summary>
    public void CopyTo(Point3 origin, double unit, Span<Homogeneous> destination)
    {
        double ratio = Unit / unit;
        var scale = new Homogeneous(ratio, ratio, ratio, 1);
        var shift = Homogeneous.Direction(Origin - origin) / Homogeneous.All(unit) + scale * parts[top].Start;
        var part = Points;
        for (int i = 0; i < part.Length; i++)
            destination[i] = part[i] * scale + part[i].SpreadW * shift;
    }

    /// <summary>Moves to the next part, which after <see cref="Halve"/> is the first half of this one.</summary>
    /// <exception cref="InvalidOperationException">A span's coordinates or weights are too far apart for doubles.</exception>
    public bool MoveNext()
    {
        if (!isHalved && --top < 0 && !TryLoadSpan())
            return false;

        while (!Normalize())
            Halve();
        isHalved = false;
        return true;
    }

    /// <summary>Replaces the current part by its halves. Nothing of it may be read before <see cref="MoveNext"/>.</summary>
    public void Halve()
    {
        if (top + 1 == parts.Length)
        {
            Array.Resize(ref parts, 2 * parts.Length);
            Array.Resize(ref points, 2 * points.Length);
        }

        Bezier.Split(Slot(top), 0.5, Slot(top + 1), Slot(top));
        var (part, start) = parts[top];
        parts[top] = (part.SecondHalf, start);
        parts[++top] = (part.FirstHalf, start);
        isHalved = true;
    }

    private static double RadiusOf(ReadOnlySpan<Homogeneous> points)
    {
        // Absolute values are ordered as their bits are, with NaN on top.
        var most = Vector256<long>.Zero;
        foreach (var point in points)
            most = Vector256.Max(most, Homogeneous.Abs(point.Unweighted).Lanes.AsInt64());
        return BitConverter.Int64BitsToDouble(Math.Max(most[0], Math.Max(most[1], most[2])));
    }

    private Span<Homogeneous> Slot(int depth) => points.AsSpan(depth * order, order);

    private bool TryLoadSpan()
    {
        var knots = polygon.Knots;
        do
        {
            if (++Span > lastSpan)
                return false;
        }
        while (knots[Span] == knots[Span + 1]);

        var whole = new Interval(Math.Max(knots[Span], range.Start), Math.Min(knots[Span + 1], range.End));
        var slot = Slot(top = 0);
        polygon.ExtractBezier(Span, whole, Origin, slot);
        double radius = Math.Max(Smallest, RadiusOf(slot));
        var least = slot[0];
        foreach (var point in slot)
            least = Homogeneous.Min(least, point);

        // A weighted coordinate that underflows has lost its digits, unless it was 0 all along.
        if (!(least.W >= Smallest && double.IsFinite(radius)) || (least.W * radius < Smallest && !polygon.IsStationary(Span)))
            throw new InvalidOperationException($"On {whole}, the curve's coordinates or weights are too far apart for doubles.");

        if (EffectiveHull.Margin * least.W < 1)
            radius = Math.Clamp(EffectiveRadius(), Smallest, radius);
        Unit = BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(radius) & ExponentBits);
        var scale = new Homogeneous(1 / Unit, 1 / Unit, 1 / Unit, 1);
        foreach (ref var point in slot)
            point *= scale;
        parts[0] = (new SpanPart(whole, 0, 1, 0), default);
        return true;
    }

    private double EffectiveRadius()
    {
        double radius = 0;
        for (int index = Span - order + 2; index <= Span; index++)
            radius = Math.Max(radius, EffectiveHull.ShareOf(polygon, Span, index) * (polygon.Points[index] - Origin).Magnitude);
        return radius;
    }

    /// <summary>Moves the origin to the current part's start, and tells whether its weights are even.</summary>
    private bool Normalize()
    {
        var slot = Slot(top);
        var scale = Homogeneous.All(1) / slot[0].SpreadW;
        var shift = slot[0] * scale * new Homogeneous(1, 1, 1, 0);
        parts[top].Start += shift;
        slot[0] = new Homogeneous(0, 0, 0, 1);
        Homogeneous least = slot[0], most = slot[0];
        foreach (ref var point in slot[1..])
        {
            point = (point - point.SpreadW * shift) * scale;
            (least, most) = (Homogeneous.Min(least, point), Homogeneous.Max(most, point));
        }

        return most.W <= EvenWeights * least.W;
    }
}
