namespace Batten.Offsets;

/// <summary>Finds the parts of a raw offset that keep their distance from the whole source.</summary>
/// <remarks>
/// A section can only enter or leave the band where it meets another, so the meetings say where to look. They decide nothing:
/// each section is measured at and between them, and cut where its depth changes. A meeting too many does no harm.
/// </remarks>
internal sealed class Trimmer
{
    // A secant aims at this share of the last depth, so that it lands just inside the band, where depths tell something.
    private const double DepthKept = 1.0 / 1024;

    private readonly Clearance clearance;
    private readonly OffsetTolerances margins;
    private readonly List<OffsetSegment> sections;
    private readonly OffsetSegmentIndex index;
    private readonly List<double>?[] probes;
    private readonly List<OffsetSegment>?[] clear;

    public Trimmer(RawOffset raw, OffsetTolerances margins)
    {
        (clearance, this.margins) = (raw.Clearance, margins);
        sections = [.. raw.Sections.Select(section => PreTrimming.Trim(section, raw.Clearance, margins)).OfType<OffsetSegment>()];
        index = new OffsetSegmentIndex(sections);
        (probes, clear) = (new List<double>?[sections.Count], new List<OffsetSegment>?[sections.Count]);
    }

    /// <summary>Finds where the wanted sections meet any other, or where the unwanted ones meet each other.</summary>
    public void FindMeetings(bool wanted) => index.FindPairs(4 * margins.Noise, (i, j) =>
    {
        OffsetSegment a = sections[i], b = sections[j];
        if ((a.Source.IsWanted || b.Source.IsWanted) == wanted && a.Source != b.Source && !Continues(a, b) && !Continues(b, a))
            Meet(i, a, j, b);
    });

    /// <summary>The parts of the wanted or of the unwanted sections that are clear of the source, in order.</summary>
    public List<OffsetSegment> ClearParts(bool wanted)
    {
        List<OffsetSegment> parts = [];
        for (int i = 0; i < sections.Count; i++)
        {
            if (sections[i].Source.IsWanted == wanted)
                parts.AddRange(clear[i] ??= Trim(sections[i], probes[i] ?? []));
        }

        return parts;
    }

    /// <summary>Has every section that passes a point measured at all scales about it.</summary>
    /// <remarks>A dip shallower than the meetings resolve may be seen from only one side. This shows it to the other.</remarks>
    public void LookCloserAt(Vec2 point)
    {
        foreach (var (i, u) in index.Near(point, margins.Reach))
        {
            var range = sections[i].Range;
            Probe(i, u);
            for (double share = 0.25; share > margins.Noise; share /= 8)
            {
                Probe(i, Math.Max(u - share * range.Length, range.Start));
                Probe(i, Math.Min(u + share * range.Length, range.End));
            }
        }
    }

    // Two sections with a smooth joint turn less than half a turn between them, so they cannot meet again.
    private bool Continues(OffsetSegment a, OffsetSegment b) =>
        (b.Start - a.End).Length <= margins.Noise && (b.StartTangent - a.EndTangent).Length * margins.Distance <= margins.Noise;

    private void Meet(int i, OffsetSegment a, int j, OffsetSegment b)
    {
        Vec2 alongA = a.Axis, alongB = b.Axis;
        var (s, t) = Segments.Nearest(alongA, new Interval(0, a.Chord), b.Start - a.Start, alongB, new Interval(0, b.Chord));
        Vec2 onA = a.Start + s * alongA, onB = b.Start + t * alongB;
        if ((onA - onB).Length > a.Bulge + b.Bulge + 4 * margins.Noise)
            return;

        if (a.Kind is SegmentKind.Arc or SegmentKind.RoundJoin && b.Kind is SegmentKind.Arc or SegmentKind.RoundJoin
            && a.CircleWithin(margins.Flat) is { } circleA && b.CircleWithin(margins.Flat) is { } circleB)
        {
            // Arcs about nearly the same center run side by side, as in a curved slot, and halving them would be slow.
            var (left, right) = circleA.Meet(circleB);
            foreach (var point in (ReadOnlySpan<Vec2>)[left, right, b.Start, b.End])
                Probe(i, a.Abreast(point));
            foreach (var point in (ReadOnlySpan<Vec2>)[left, right, a.Start, a.End])
                Probe(j, b.Abreast(point));
        }
        else if (Math.Max(a.Bulge, b.Bulge) <= margins.Flat)
        {
            Probe(i, a.Abreast(onA));
            Probe(j, b.Abreast(onB));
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

    private void Probe(int section, double u)
    {
        (probes[section] ??= []).Add(u);
        clear[section] = null;
    }

    private List<OffsetSegment> Trim(OffsetSegment section, List<double> cuts)
    {
        cuts.Sort();
        List<Sample> samples = [Measure(section, section.Range.Start)];
        foreach (double u in cuts.Append(section.Range.End))
        {
            if (u > samples[^1].U)
                samples.AddRange([Measure(section, new Interval(samples[^1].U, u).Middle), Measure(section, u)]);
        }

        List<OffsetSegment> parts = [];
        for (int first = 0, last; first < samples.Count; first = last + 1)
        {
            last = first;
            if (!IsClear(samples[first]))
                continue;

            while (last + 1 < samples.Count && IsClear(samples[last + 1]))
                last++;
            parts.Add(section.Part(Edge(first, -1), Edge(last, 1)));
        }

        return parts;

        double Edge(int inside, int step) => inside + step < 0 || inside + step == samples.Count
            ? samples[inside].U
            : FindEdge(section, samples[inside].U, At(inside + step), At(inside + 2 * step));

        Sample At(int i) => samples[Math.Clamp(i, 0, samples.Count - 1)];
    }

    // The depth is flat on the clear side, so secants are drawn through buried samples and aimed just short of the edge.
    private double FindEdge(OffsetSegment section, double clearU, Sample buried, Sample deeper)
    {
        var bracket = new Interval(Math.Min(clearU, buried.U), Math.Max(clearU, buried.U));
        var search = new RootSearch(bracket, rising: clearU < buried.U, guess: buried.U, Rounding.Unit);
        for (var sample = buried; buried.Depth > 2 * margins.Noise;)
        {
            double aim = Math.Max(DepthKept * buried.Depth, 1.5 * margins.Noise);
            double slope = IsClear(sample) ? double.NaN : (deeper.Depth - buried.Depth) / (deeper.U - buried.U);
            if (!search.Newton(sample.Depth - aim, slope))
                break;

            sample = Measure(section, search.X);
            if (!IsClear(sample))
                (deeper, buried) = (buried, sample);
        }

        return buried.U;
    }

    private Sample Measure(OffsetSegment section, double u) => new(u, clearance.DepthOf(section.At(u)));

    private bool IsClear(Sample sample) => sample.Depth <= margins.Noise;

    private readonly record struct Sample(double U, double Depth);
}
