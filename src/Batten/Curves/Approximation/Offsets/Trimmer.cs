namespace Batten.Offsets;

/// <summary>Finds the parts of a raw offset that keep their distance from the whole source.</summary>
/// <remarks>
/// A segment can only enter or leave the band where it meets another, so the intersections say where to look. They decide
/// nothing: each segment is measured at and between them, and cut where its depth changes. A spurious one does no harm.
/// </remarks>
internal sealed class Trimmer
{
    // A secant aims at this share of the last depth, so that it lands just inside the band, where depths tell something.
    private const double DepthKept = 1.0 / 1024;

    // In units of the noise: midway between the depth that counts as clear, 1, and the one that ends the search, 2.
    private const double LeastAim = 1.5;

    private readonly Clearance clearance;
    private readonly OffsetTolerances tolerances;
    private readonly List<OffsetSegment> segments;
    private readonly OffsetSegmentIndex index;
    private readonly List<double>?[] probes;
    private readonly List<OffsetSegment>?[] clear;

    public Trimmer(RawOffset raw, OffsetTolerances tolerances)
    {
        (clearance, this.tolerances) = (raw.Clearance, tolerances);
        segments = [.. raw.Segments.Select(segment => PreTrimming.Trim(segment, clearance, tolerances)).OfType<OffsetSegment>()];
        index = new OffsetSegmentIndex(segments);
        probes = new List<double>?[segments.Count];
        clear = new List<OffsetSegment>?[segments.Count];
    }

    /// <summary>Finds where the wanted segments meet any other, or where the unwanted ones meet each other.</summary>
    public void FindIntersections(bool wanted) => index.FindPairs(4 * tolerances.Noise, (i, j) =>
    {
        OffsetSegment a = segments[i], b = segments[j];
        if ((a.Source.IsWanted || b.Source.IsWanted) == wanted && a.Source != b.Source && !Continues(a, b) && !Continues(b, a))
            Meet(i, a, j, b);
    });

    /// <summary>The parts of the wanted or of the unwanted segments that are clear of the source, in order.</summary>
    public List<OffsetSegment> ClearParts(bool wanted)
    {
        List<OffsetSegment> parts = [];
        for (int i = 0; i < segments.Count; i++)
        {
            if (segments[i].Source.IsWanted == wanted)
                parts.AddRange(clear[i] ??= Trim(segments[i], probes[i] ?? []));
        }

        return parts;
    }

    /// <summary>Has every segment that passes a point measured at all scales about it.</summary>
    /// <remarks>A dip too shallow for the intersections to resolve may show on one side only. This probes the other.</remarks>
    public void RefineNear(Vec2 point)
    {
        foreach (var (i, u) in index.Near(point, tolerances.LinkGap))
        {
            var range = segments[i].Range;
            Probe(i, u);
            for (double share = 0.25; share > tolerances.Noise; share /= 8)
            {
                Probe(i, Math.Max(u - share * range.Length, range.Start));
                Probe(i, Math.Min(u + share * range.Length, range.End));
            }
        }
    }

    // Two segments with a smooth joint turn less than half a turn between them, so they cannot meet again.
    private bool Continues(OffsetSegment a, OffsetSegment b) =>
        (b.Start - a.End).Length <= tolerances.Noise
        && (b.StartTangent - a.EndTangent).Length * tolerances.Distance <= tolerances.Noise;

    private void Meet(int i, OffsetSegment a, int j, OffsetSegment b)
    {
        Vec2 alongA = a.Axis, alongB = b.Axis;
        var (s, t) = Segments.Nearest(alongA, new Interval(0, a.Chord), b.Start - a.Start, alongB, new Interval(0, b.Chord));
        Vec2 onA = a.Start + s * alongA, onB = b.Start + t * alongB;
        if ((onA - onB).Length > a.Bulge + b.Bulge + 4 * tolerances.Noise)
            return;

        if (a.Kind is SegmentKind.Arc or SegmentKind.RoundJoin && b.Kind is SegmentKind.Arc or SegmentKind.RoundJoin
            && a.CircleWithin(tolerances.Flat) is { } circleA && b.CircleWithin(tolerances.Flat) is { } circleB)
        {
            // Arcs about nearly the same center run side by side, as in a curved slot, and halving them would be slow.
            var (left, right) = circleA.Meet(circleB);
            foreach (var point in (ReadOnlySpan<Vec2>)[left, right, b.Start, b.End])
                Probe(i, a.Project(point));
            foreach (var point in (ReadOnlySpan<Vec2>)[left, right, a.Start, a.End])
                Probe(j, b.Project(point));
        }
        else if (Math.Max(a.Bulge, b.Bulge) <= tolerances.Flat)
        {
            Probe(i, a.Project(onA));
            Probe(j, b.Project(onB));
        }
        else if (a.Bulge >= b.Bulge)
        {
            Meet(i, a.Halves.First, j, b);
            Meet(i, a.Halves.Second, j, b);
        }
        else
        {
            Meet(i, a, j, b.Halves.First);
            Meet(i, a, j, b.Halves.Second);
        }
    }

    private void Probe(int segment, double u)
    {
        (probes[segment] ??= []).Add(u);
        clear[segment] = null;
    }

    private List<OffsetSegment> Trim(OffsetSegment segment, List<double> cuts)
    {
        cuts.Sort();
        List<Sample> samples = [Measure(segment, segment.Range.Start)];
        foreach (double u in cuts.Append(segment.Range.End))
        {
            if (u > samples[^1].U)
                samples.AddRange([Measure(segment, new Interval(samples[^1].U, u).Middle), Measure(segment, u)]);
        }

        List<OffsetSegment> parts = [];
        for (int first = 0, last; first < samples.Count; first = last + 1)
        {
            last = first;
            if (!IsClear(samples[first]))
                continue;

            while (last + 1 < samples.Count && IsClear(samples[last + 1]))
                last++;
            parts.Add(segment.Part(Edge(first, -1), Edge(last, 1)));
        }

        return parts;

        double Edge(int inside, int step) => inside + step < 0 || inside + step == samples.Count
            ? samples[inside].U
            : FindEdge(segment, samples[inside].U, At(inside + step), At(inside + 2 * step));

        Sample At(int i) => samples[Math.Clamp(i, 0, samples.Count - 1)];
    }

    // The depth is flat on the clear side, so secants are drawn through samples inside the band and aimed just short of the edge.
    private double FindEdge(OffsetSegment segment, double clearU, Sample inside, Sample deeper)
    {
        var bracket = new Interval(Math.Min(clearU, inside.U), Math.Max(clearU, inside.U));
        var search = new RootSearch(bracket, rising: clearU < inside.U, guess: inside.U, Rounding.Unit);
        for (var sample = inside; inside.Depth > 2 * tolerances.Noise;)
        {
            double aim = Math.Max(DepthKept * inside.Depth, LeastAim * tolerances.Noise);
            double slope = IsClear(sample) ? double.NaN : (deeper.Depth - inside.Depth) / (deeper.U - inside.U);
            if (!search.Newton(sample.Depth - aim, slope))
                break;

            sample = Measure(segment, search.X);
            if (!IsClear(sample))
                (deeper, inside) = (inside, sample);
        }

        return inside.U;
    }

    private Sample Measure(OffsetSegment segment, double u) => new(u, clearance.DepthOf(segment.At(u)));

    private bool IsClear(Sample sample) => sample.Depth <= tolerances.Noise;

    private readonly record struct Sample(double U, double Depth);
}
