namespace Batten.Regions;

/// <summary>Orders the half-edges that leave a vertex. Half-edge 2e runs along edge e, and 2e + 1 against it.</summary>
/// <remarks>
/// Tangents cannot order curves that touch. So two edges are compared where the shorter one ends, which noding has left clear of
/// the other, or where they are farthest apart if both end there.
/// </remarks>
internal static class VertexStar
{
    private const int MostOnStack = 64;

    // Edges that are farther apart than this angle, part of the way out, are not in doubt.
    private const double DoubtfulAngle = 1;

    /// <summary>Sorts three or more half-edges counterclockwise.</summary>
    public static void Sort(Span<int> star, ReadOnlySpan<Edge> edges)
    {
        var angles = star.Length <= MostOnStack ? stackalloc double[star.Length] : new double[star.Length];
        bool isStraight = true;
        for (int i = 0; i < star.Length; i++)
        {
            angles[i] = PseudoAngle(ChordOf(star[i], edges));
            isStraight &= edges[star[i] >> 1].Segment.Points is null;
        }

        if (isStraight)
            angles.Sort(star);
        else
            SortCurves(star, edges, angles);
    }

    // Grows with the angle from -90° to 270°, at the cost of one division.
    private static double PseudoAngle(Vec2 direction)
    {
        double rise = direction.Y / (Math.Abs(direction.X) + Math.Abs(direction.Y));
        return direction.X >= 0 ? rise : 2 - rise;
    }

    private static Vec2 ChordOf(int half, ReadOnlySpan<Edge> edges) =>
        (half & 1) == 0 ? edges[half >> 1].Segment.Chord : -edges[half >> 1].Segment.Chord;

    private static void SortCurves(Span<int> star, ReadOnlySpan<Edge> edges, Span<double> angles)
    {
        double radius = double.PositiveInfinity;
        foreach (int half in star)
            radius = Math.Min(radius, ChordOf(half, edges).Length / 2);
        for (int i = 0; i < star.Length; i++)
            angles[i] = Vec2.UnitX.AngleTo(ArmAt(star[i], edges, radius));
        angles.Sort(star);

        // The cycle is opened at its widest gap, where the order is beyond doubt.
        int opening = 0;
        double widest = angles[0] + Math.Tau - angles[^1];
        for (int i = 1; i < star.Length; i++)
        {
            if (angles[i] - angles[i - 1] > widest)
                (opening, widest) = (i, angles[i] - angles[i - 1]);
        }

        for (int i = 0; i < opening; i++)
            angles[i] += Math.Tau;
        angles.Sort(star);

        for (int i = 1; i < star.Length; i++)
        {
            for (int j = i; j > 0 && Math.Abs(angles[j] - angles[j - 1]) < DoubtfulAngle
                && IsLeftOf(star[j - 1], star[j], edges); j--)
            {
                (star[j - 1], star[j]) = (star[j], star[j - 1]);
                (angles[j - 1], angles[j]) = (angles[j], angles[j - 1]);
            }
        }
    }

    private static bool IsLeftOf(int half, int other, ReadOnlySpan<Edge> edges)
    {
        Vec2 chord = ChordOf(half, edges), otherChord = ChordOf(other, edges);
        double radius = Math.Min(chord.Length, otherChord.Length);
        if (chord == otherChord)
        {
            ref readonly var segment = ref edges[half >> 1].Segment;
            var widest = Noder.WidestGap(segment, edges[other >> 1].Segment).Point;
            radius = (widest - ((half & 1) == 0 ? segment.Start : segment.End)).Length;
        }

        Vec2 arm = ArmAt(half, edges, radius), otherArm = ArmAt(other, edges, radius);
        return otherArm.Cross(arm) > 0 && otherArm.Dot(arm) > 0;
    }

    // The direction from the vertex to the point of a half-edge at some distance from it.
    private static Vec2 ArmAt(int half, ReadOnlySpan<Edge> edges, double radius)
    {
        ref readonly var segment = ref edges[half >> 1].Segment;
        double length = segment.Chord.Length;
        if (segment.Points is null || radius >= length)
            return ChordOf(half, edges);

        bool isForward = (half & 1) == 0;
        var search = RootSearch.Between(new Interval(0, 1), -radius, length - radius, Rounding.Unit);
        Vec2 arm;
        do
            arm = isForward ? segment.At(search.X) - segment.Start : segment.At(1 - search.X) - segment.End;
        while (Math.Abs(arm.Length - radius) > Rounding.Resolution(4) && search.Secant(arm.Length - radius));
        return arm;
    }
}
