namespace Batten.Offsets;

/// <summary>Cuts off the ends of an offset segment that discs about points of the source prove to be too near.</summary>
/// <remarks>
/// Beside a rough or tightly bent source, each segment crosses many others deep inside the band. Pre-trimmed, it meets few.
/// </remarks>
internal static class PreTrimming
{
    private const int MostRounds = 32, MostHalvings = 8;

    // Pre-trimming goes on while a round takes this share of what is left.
    private const double Progress = 1.0 / 8;

    /// <summary>What is left of a segment, or null if all of it is too near. A cut end is still a little too near.</summary>
    public static OffsetSegment? Trim(OffsetSegment segment, Clearance clearance, OffsetTolerances tolerances)
    {
        double radius = tolerances.Trimming - 4 * tolerances.Noise;
        for (int round = 0; round < MostRounds; round++)
        {
            var (low, high) = segment.Range;
            double start = Leave(segment, CenterFor(segment.Start), radius, forward: true, MostHalvings);
            double end = start == high ? low : Leave(segment, CenterFor(segment.End), radius, forward: false, MostHalvings);
            if (start >= end)
                return null;

            segment = segment.Part(start, end);
            if (end - start > (1 - Progress) * (high - low))
                break;
        }

        return segment;

        Vec2 CenterFor(Vec2 point) => clearance.Nearest(point).Point;
    }

    // A parameter up to which the segment, walked from one end, is sure to stay in a disc.
    private static double Leave(OffsetSegment segment, Vec2 center, double radius, bool forward, int halvings)
    {
        var (from, to) = forward ? (segment.Start, segment.End) : (segment.End, segment.Start);
        var (first, last) = forward ? (segment.Range.Start, segment.Range.End) : (segment.Range.End, segment.Range.Start);
        double near = (from - center).Length, inner = radius - 2 * segment.Bulge;
        if (near >= radius)
            return first;
        if (Math.Max(near, (to - center).Length) < inner)
            return last;

        if (8 * segment.Bulge < radius - near)
        {
            var axis = forward ? segment.Axis : -segment.Axis;
            double along = axis.Dot(center - from), across = axis.Cross(center - from);
            return segment.Project(from + (along + Math.Sqrt((inner - across) * (inner + across))) * axis);
        }

        if (halvings == 0)
            return first;

        var (nearer, farther) = forward ? segment.Halves : (segment.Halves.Second, segment.Halves.First);
        double reached = Leave(nearer, center, radius, forward, halvings - 1);
        return reached == segment.Range.Middle ? Leave(farther, center, radius, forward, halvings - 1) : reached;
    }
}
