namespace Batten.Offsets;

/// <summary>Cuts off the ends of a section that discs about points of the source prove to be too near.</summary>
/// <remarks>
/// Beside a rough or tightly bent source, each section crosses many others deep inside the band. Once pared, it meets only a few.
/// </remarks>
internal static class PreTrimming
{
    private const int MostRounds = 32, MostHalvings = 8;

    // Paring goes on while a round takes this share of what is left.
    private const double Progress = 1.0 / 8;

    /// <summary>What is left of a section, or null if all of it is too near. A cut end is still a little too near.</summary>
    public static OffsetSegment? Trim(OffsetSegment section, Clearance clearance, OffsetTolerances margins)
    {
        double radius = margins.Trimming - 4 * margins.Noise;
        for (int round = 0; round < MostRounds; round++)
        {
            var (low, high) = section.Range;
            double start = Leave(section, CenterFor(section.Start), radius, forward: true, MostHalvings);
            double end = start == high ? low : Leave(section, CenterFor(section.End), radius, forward: false, MostHalvings);
            if (start >= end)
                return null;

            section = section.Part(start, end);
            if (end - start > (1 - Progress) * (high - low))
                break;
        }

        return section;

        Vec2 CenterFor(Vec2 point) => clearance.Nearest(point).Point;
    }

    // A parameter up to which the section, walked from one end, is sure to stay in a disc.
    private static double Leave(OffsetSegment section, Vec2 center, double radius, bool forward, int halvings)
    {
        var (from, to) = forward ? (section.Start, section.End) : (section.End, section.Start);
        var (first, last) = forward ? (section.Range.Start, section.Range.End) : (section.Range.End, section.Range.Start);
        double near = (from - center).Length, inner = radius - 2 * section.Bulge;
        if (near >= radius)
            return first;
        if (Math.Max(near, (to - center).Length) < inner)
            return last;

        if (8 * section.Bulge < radius - near)
        {
            var axis = forward ? section.Axis : -section.Axis;
            double along = axis.Dot(center - from), across = axis.Cross(center - from);
            return section.Abreast(from + (along + Math.Sqrt((inner - across) * (inner + across))) * axis);
        }

        if (halvings == 0)
            return first;

        var (nearer, farther) = forward ? section.Halves : (section.Halves.Second, section.Halves.First);
        double reached = Leave(nearer, center, radius, forward, halvings - 1);
        return reached == section.Range.Middle ? Leave(farther, center, radius, forward, halvings - 1) : reached;
    }
}
