namespace Batten;

/// <summary>Proves that Bézier parts, given in order, run along a line or an arc from end to end within a tolerance.</summary>
/// <remarks>
/// With x along the first tangent and y toward the center, the circle of curvature κ is the zero set of κ(x² + y²)/2 − y, which
/// stays exact as κ goes to 0. On a part this is a rational function, which its coefficients bound. A part also backtracks
/// along the arc no more than its control polygon does. Pairing each point with the farthest position reached so far then walks
/// both shapes from start to end, so the bound holds in both directions.
/// </remarks>
internal class ArcDeviationBound(int order)
{
    // Enough for a polygon to show, to the last digit, that a curve which pauses does not turn back.
    private const int MostHalvings = 26;

    private Homogeneous[] stack = new Homogeneous[4 * order];
    private Point3 origin;
    private Vec3 xRow, yRow, zRow;
    private double unit, curvature, tolerance;

    // The last point, its position along the arc, the farthest position so far, and the widest gap between parts.
    private Vec3 last;
    private double position, farthest, gap;

    /// <summary>The length of the arc, in local coordinates.</summary>
    protected double Length { get; private set; }

    public void Start(in ArcSegment segment, double within)
    {
        var tangent = segment.Length > 0 ? segment.StartTangent : Vec3.UnitX;
        var inward = segment.IsLine ? tangent.AnyPerpendicular() : Math.Sign(segment.Sweep) * segment.Normal.Cross(tangent);
        double size = segment.Length > 0 ? segment.Length : Math.Max(within, double.Epsilon);
        var rows = (tangent, inward, tangent.Cross(inward));
        Start(segment.Start, size, rows, Math.Abs(segment.Sweep), segment.Length / size, within);
    }

    /// <summary>Takes the next part, whose point p stands for anchor + scale·(shift + p).</summary>
    public bool Follows(ReadOnlySpan<Homogeneous> part, Point3 anchor, double scale, Vec3 shift)
    {
        var offset = (anchor - origin) / unit + scale / unit * shift;
        for (int i = 0; i < order; i++)
            stack[i] = Homogeneous.Weighted(InFrame(offset + scale / unit * part[i].Projected), part[i].W);
        gap = Math.Max(gap, Distance(0, 0, Math.Abs(PositionOf(stack[0].Projected) - position), 0, 0));
        return Follows(0);
    }

    /// <summary>Whether the parts so far have reached the end.</summary>
    public bool HasArrived() =>
        Distance(Offset(Implicit(last)), Math.Abs(last.Z), Math.Abs(Length - position), position, position) + gap <= tolerance;

    /// <summary>Starts in any affine frame: a coordinate is its row times the offset from the start, over the size.</summary>
    protected void Start(Point3 start, double size, (Vec3 X, Vec3 Y, Vec3 Z) rows, double bend, double length, double within)
    {
        (origin, unit, (xRow, yRow, zRow), curvature, Length, tolerance) = (start, size, rows, bend, length, within / size);
        (last, position, farthest, gap) = (Vec3.Zero, 0, 0, 0);
    }

    /// <summary>The most distance that offsets across, out of the plane and along can add up to between two positions.</summary>
    protected virtual double Distance(double across, double height, double along, double from, double to) =>
        Math.Sqrt(across * across + height * height + (1 + curvature * across) * along * along);

    private Vec3 InFrame(Vec3 offset) => new(xRow.Dot(offset), yRow.Dot(offset), zRow.Dot(offset));

    private double Implicit(Vec3 point) => curvature / 2 * (point.X * point.X + point.Y * point.Y) - point.Y;

    // A point at distance d outside the circle has the implicit value d + κd²/2.
    private double Offset(double value) => 2 * Math.Abs(value) / (1 + Math.Sqrt(Math.Max(0, 1 + 2 * curvature * value)));

    /// <summary>The length along the arc to a point's projection, on the turn that is nearest to the last point's.</summary>
    private double PositionOf(Vec3 point)
    {
        if (curvature == 0)
            return point.X;
        double angle = Math.Atan2(curvature * point.X, 1 - curvature * point.Y);
        return (angle + Math.Tau * Math.Round((curvature * position - angle) / Math.Tau)) / curvature;
    }

    private bool Follows(int depth)
    {
        if (stack.Length < (depth + 2) * order)
            Array.Resize(ref stack, 2 * stack.Length);

        var part = stack.AsSpan(depth * order, order);
        var end = part[^1].Projected;
        if (!(Distance(Offset(Implicit(end)), Math.Abs(end.Z), 0, double.NaN, double.NaN) <= tolerance))
            return false;
        if (TryAdvance(part))
            return true;
        if (depth == MostHalvings)
            return false;

        Bezier.Split(part, 0.5, stack.AsSpan((depth + 1) * order, order), part);
        if (!Follows(depth + 1))
            return false;
        stack.AsSpan(depth * order, order).CopyTo(stack.AsSpan((depth + 1) * order));
        return Follows(depth + 1);
    }

    private bool TryAdvance(ReadOnlySpan<Homogeneous> part)
    {
        double height = 0, backtrack = 0, least = position, most = farthest, at = position;
        foreach (var weighted in part)
        {
            var point = weighted.Projected;
            at = PositionOf(point);

            // Only a polygon that keeps to one side of the center turns about it as its curve does.
            if (!(curvature * Math.Abs(at - position) < Math.PI / 2))
                return false;
            (least, most) = (Math.Min(least, at), Math.Max(most, at));
            height = Math.Max(height, Math.Abs(point.Z));
            backtrack = Math.Max(backtrack, most - at);
        }

        // What a polygon overshoots is charged to later parts too, so it is only let pass when it is small or real.
        double along = Math.Max(backtrack, most - Length);
        if (most - Math.Max(at, farthest) > tolerance / 4
            || !(Distance(MostOffset(part), height, along, least, most) + gap <= tolerance))
            return false;

        (last, position, farthest) = (part[^1].Projected, at, most);
        return true;
    }

    private double MostOffset(ReadOnlySpan<Homogeneous> part)
    {
        // One product, (x, y, y, w) times (κx/2, κy/2, −w, w), gives the implicit function's three terms and its denominator.
        Span<Homogeneous> left = stackalloc Homogeneous[order], right = stackalloc Homogeneous[order];
        Span<Homogeneous> product = stackalloc Homogeneous[2 * order - 1];
        for (int i = 0; i < order; i++)
        {
            left[i] = new Homogeneous(part[i].X, part[i].Y, part[i].Y, part[i].W);
            right[i] = new Homogeneous(curvature / 2 * part[i].X, curvature / 2 * part[i].Y, -part[i].W, part[i].W);
        }

        Bernstein.Multiply<Homogeneous>(left, right, product);
        double low = 0, high = 0;
        foreach (var terms in product)
        {
            double value = (terms.X + terms.Y + terms.Z) / terms.W;
            (low, high) = (Math.Min(low, value), Math.Max(high, value));
        }

        return Math.Max(Offset(low), Offset(high));
    }
}
