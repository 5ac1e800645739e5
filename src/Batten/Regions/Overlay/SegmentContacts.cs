namespace Batten.Regions;

/// <summary>A point where two segments meet, and its parameter on each.</summary>
/// <param name="U">The parameter on the first.</param>
/// <param name="V">The parameter on the second.</param>
/// <param name="Point">The point.</param>
/// <param name="IsSteep">Whether they cross there at an angle that fixes the point well.</param>
internal readonly record struct Contact(double U, double V, Vec2 Point, bool IsSteep);

/// <summary>
/// Finds where two segments cross or touch, given that neither passes near an end of the other that it does not share.
/// </summary>
/// <remarks>
/// A stretch along which they stay within the gap gives one contact, or none if it reaches a shared end. Whatever the two do
/// along such a stretch, their order round that end is taken from where they have parted.
/// </remarks>
[SkipLocalsInit]
internal sealed class SegmentContacts(double gap)
{
    private const double SteepSine = 0.05;

    // Parts that are still nearly parallel after so many halvings are left to the general intersection of curves.
    private const int MostHalvings = 10;

    private const int NewtonSteps = 12;

    private readonly List<Contact> found = [];

    /// <summary>The contacts, valid until the next call.</summary>
    public List<Contact> Between(in Segment first, in Segment second)
    {
        found.Clear();
        if (first.Points is null && second.Points is null)
            CrossLines(first, second);
        else if (LeaveSharedEndApart(first, second) || LiesBeside(first, second) || LiesBeside(second, first))
            return found;
        else if (first.Shape != SegmentShape.FreeForm && second.Points is not null)
            MeetCarrier(first, second, isSwapped: false);
        else if (second.Shape != SegmentShape.FreeForm)
            MeetCarrier(second, first, isSwapped: true);
        else if (!TryCross(first.Points, new Interval(0, 1), second.Points, new Interval(0, 1), 0))
            MeetNearlyParallel(first, second);
        return found;
    }

    private static bool IsSteep(Vec2 one, Vec2 other) =>
        one.Cross(other) * one.Cross(other) > SteepSine * SteepSine * one.Dot(one) * other.Dot(other);

    private static Vec2 VelocityOf(in Segment segment, double u)
    {
        if (segment.Points is null)
            return segment.Chord;

        Bezier.At(segment.Points, u, out var velocity);
        return velocity.Xy;
    }

    // Whether a line through a shared end has one segment on each side, as it has at nearly every joint of a contour.
    private static bool LeaveSharedEndApart(in Segment first, in Segment second)
    {
        bool atStart = first.Start == second.Start || first.Start == second.End;
        if (!atStart && first.End != second.Start && first.End != second.End)
            return false;

        var (shared, one) = atStart ? (first.Start, first.Chord) : (first.End, -first.Chord);
        var other = shared == second.Start ? second.Chord : -second.Chord;
        var normal = one / one.Length - other / other.Length;
        return normal.Dot(normal) > SteepSine && IsAhead(first, shared, normal) && IsAhead(second, shared, -normal);

        static bool IsAhead(in Segment segment, Vec2 origin, Vec2 direction)
        {
            for (int i = 1; i < segment.Order - 1; i++)
            {
                if ((segment.Points![i].Projected.Xy - origin).Dot(direction) < 0)
                    return false;
            }

            return true;
        }
    }

    private static Interval HeightsOf(ReadOnlySpan<Homogeneous> points, Vec2 origin, Vec2 normal)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (var point in points)
        {
            double height = normal.Dot(point.Projected.Xy - origin);
            (low, high) = (height < low ? height : low, height > high ? height : high);
        }

        return new Interval(low, high);
    }

    // Whether every tangent of one crosses every tangent of the other in the same sense, so that they meet at most once.
    private static bool AreTransversal(ReadOnlySpan<Homogeneous> first, ReadOnlySpan<Homogeneous> second)
    {
        double sense = (first[^1].Projected - first[0].Projected).Xy.Cross((second[^1].Projected - second[0].Projected).Xy);
        for (int i = 1; i < first.Length; i++)
        {
            var leg = (first[i].Projected - first[i - 1].Projected).Xy;
            for (int j = 1; j < second.Length; j++)
            {
                var other = (second[j].Projected - second[j - 1].Projected).Xy;
                if (leg != Vec2.Zero && other != Vec2.Zero && !(leg.Cross(other) * sense > 0 && IsSteep(leg, other)))
                    return false;
            }
        }

        return true;
    }

    private bool LiesBeside(in Segment segment, in Segment other) =>
        segment.Points is not null && other.Points is not null && LiesBeside(segment.Points, other.Points);

    // Whether a curve misses the strip along the other's chord that holds the other: Sederberg's fat line.
    private bool LiesBeside(ReadOnlySpan<Homogeneous> points, ReadOnlySpan<Homogeneous> other)
    {
        Vec2 origin = other[0].Projected.Xy, normal = (other[^1].Projected.Xy - origin).Left();
        Interval strip = HeightsOf(other, origin, normal), heights = HeightsOf(points, origin, normal);
        return Math.Max(heights.Start - strip.End, strip.Start - heights.End) > gap * normal.Length;
    }

    private void CrossLines(in Segment first, in Segment second)
    {
        Vec2 one = first.Chord, other = second.Chord;
        double before = other.Cross(first.Start - second.Start), after = other.Cross(first.End - second.Start);
        double otherBefore = one.Cross(second.Start - first.Start), otherAfter = one.Cross(second.End - first.Start);
        if (!Straddle(before, after, other) || !Straddle(otherBefore, otherAfter, one))
            return;

        // A line along an axis gives its coordinate exactly.
        double u = before / (before - after);
        var point = first.At(u);
        point = new Vec2(other.X == 0 ? second.Start.X : point.X, other.Y == 0 ? second.Start.Y : point.Y);
        found.Add(new Contact(u, otherBefore / (otherBefore - otherAfter), point, IsSteep(one, other)));

        bool Straddle(double a, double b, Vec2 chord) => a * b < 0 && Math.Min(a * a, b * b) > gap * gap * chord.Dot(chord);
    }

    // The curve's distance from the carrier has at most one zero between two of its extremes.
    private void MeetCarrier(in Segment circular, in Segment curve, bool isSwapped)
    {
        var carrier = circular.Carrier;
        var distances = carrier.Substitute(curve.Points, stackalloc double[Carrier.MaxCount(curve.Order)]);
        Span<double> slopes = stackalloc double[distances.Length - 1], stations = stackalloc double[distances.Length + 1];
        Bernstein.Derivative(distances, slopes);
        int count = BernsteinRoots.Find(slopes, stations[1..]) + 2;
        (stations[0], stations[count - 1]) = (0, 1);

        Span<int> sides = stackalloc int[count];
        for (int i = 0; i < count; i++)
        {
            double distance = carrier.DistanceTo(curve.At(stations[i]));
            sides[i] = distance > gap ? 1 : distance < -gap ? -1 : 0;
        }

        for (int i = 1; i < count; i++)
        {
            bool crosses = sides[i - 1] * sides[i] < 0;
            bool touches = sides[i - 1] != 0 && sides[i] == 0 && sides[i..].ContainsAnyExcept(0);
            if (!crosses && !touches)
                continue;

            double v = crosses ? RootOf(distances, new Interval(stations[i - 1], stations[i])) : stations[i];
            var (u, miss) = circular.Project(curve.At(v));
            bool isSteep = crosses && IsSteep(VelocityOf(circular, u), VelocityOf(curve, v));
            if (miss <= 2 * gap)
                found.Add(isSwapped ? new(v, u, circular.At(u), isSteep) : new(u, v, circular.At(u), isSteep));
        }
    }

    private static double RootOf(ReadOnlySpan<double> coefficients, Interval bracket)
    {
        var search = RootSearch.Between(
            bracket, Bernstein.At(coefficients, bracket.Start), Bernstein.At(coefficients, bracket.End), Rounding.Unit);
        double value, slope;
        do
            value = Bernstein.At(coefficients, search.X, out slope);
        while (Math.Abs(value) > Rounding.Unit * Math.Abs(slope) && search.Newton(value, slope));
        return search.X;
    }

    // Halves two free-form parts until they are apart or cross plainly. False if they do neither.
    private bool TryCross(ReadOnlySpan<Homogeneous> first, Interval u, ReadOnlySpan<Homogeneous> second, Interval v, int depth)
    {
        Box2 box = Box2.Around(first), otherBox = Box2.Around(second);
        if (!box.Grown(gap).Meets(otherBox) || LiesBeside(first, second) || LiesBeside(second, first))
            return true;
        if (AreTransversal(first, second) && TryNewton(first, u, second, v))
            return true;
        if (depth == MostHalvings)
            return false;

        bool halvesFirst = box.Extent >= otherBox.Extent;
        var whole = halvesFirst ? first : second;
        Span<Homogeneous> head = stackalloc Homogeneous[whole.Length], tail = stackalloc Homogeneous[whole.Length];
        Bezier.Split(whole, 0.5, head, tail);
        return halvesFirst
            ? TryCross(head, u with { End = u.Middle }, second, v, depth + 1)
                && TryCross(tail, u with { Start = u.Middle }, second, v, depth + 1)
            : TryCross(first, u, head, v with { End = v.Middle }, depth + 1)
                && TryCross(first, u, tail, v with { Start = v.Middle }, depth + 1);
    }

    private bool TryNewton(ReadOnlySpan<Homogeneous> first, Interval uRange, ReadOnlySpan<Homogeneous> second, Interval vRange)
    {
        double u = 0.5, v = 0.5;
        for (int step = 0; step < NewtonSteps; step++)
        {
            var point = Bezier.At(first, u, out var one).Xy;
            var miss = Bezier.At(second, v, out var other).Xy - point;
            if (Math.Abs(miss.X) + Math.Abs(miss.Y) <= Rounding.Resolution(4))
            {
                found.Add(new Contact(uRange.At(u), vRange.At(v), point, IsSteep: true));
                return true;
            }

            double determinant = one.Xy.Cross(other.Xy);
            u = Math.Clamp(u + miss.Cross(other.Xy) / determinant, 0, 1);
            v = Math.Clamp(v + miss.Cross(one.Xy) / determinant, 0, 1);
        }

        return false;
    }

    private void MeetNearlyParallel(Segment first, Segment second)
    {
        found.Clear();
        var common = AsCurve(first).Intersect(AsCurve(second), gap);
        foreach (double u in common.Points.Select(point => point.Parameter)
            .Concat(common.Overlaps.Select(overlap => overlap.Parameters.Middle)))
        {
            if (!StaysNearUpTo(first.Start, new Interval(0, u)) && !StaysNearUpTo(first.End, new Interval(u, 1)))
                found.Add(new Contact(u, second.Project(first.At(u)).U, first.At(u), IsSteep: false));
        }

        bool StaysNearUpTo(Vec2 end, Interval stretch) => (end == second.Start || end == second.End)
            && Enumerable.Range(1, 3).All(i => second.Project(first.At(stretch.At(i / 4.0))).Distance <= 2 * gap);

        NurbsCurve AsCurve(Segment segment) => new(
            segment.Order - 1,
            [.. Enumerable.Repeat(0.0, segment.Order), .. Enumerable.Repeat(1.0, segment.Order)],
            Array.ConvertAll(segment.Points!, point => (point.Projected.Xy - first.Start).AsPoint()),
            Array.ConvertAll(segment.Points!, point => point.W));
    }
}
