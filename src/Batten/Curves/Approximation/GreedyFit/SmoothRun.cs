namespace Batten;

/// <summary>A joint of two pieces of an approximation, with its position on a run and their common unit tangent.</summary>
internal readonly record struct Node(double Position, Point3 Point, Vec3 Tangent);

/// <summary>A stretch between corners, cusps or discontinuities. Positions on it run from 0 to 1, roughly by length.</summary>
internal sealed class SmoothRun
{
    // Every part gets at least this share of the positions, so that none is lost between two doubles.
    private const double LeastShare = 1e-12;

    private readonly List<RegularPart> parts;
    private readonly double[] borders;

    private SmoothRun(List<RegularPart> parts, Point3 start, Point3 end)
    {
        this.parts = parts;
        Length = Math.Max(parts.Sum(part => part.Length), double.Epsilon);
        borders = new double[parts.Count + 1];
        for (int i = 0; i < parts.Count; i++)
            borders[i + 1] = borders[i] + Math.Max(parts[i].Length / Length, LeastShare);
        for (int i = 1; i < borders.Length; i++)
            borders[i] /= borders[^1];

        Start = new Node(0, start, parts.Find(part => part.Leaving is not null)?.Leaving?.Direction ?? Vec3.Zero);
        End = new Node(1, end, parts.FindLast(part => part.Arriving is not null)?.Arriving?.Direction ?? Vec3.Zero);
    }

    /// <summary>The start. Its tangent is zero if the run is too small to show one.</summary>
    public Node Start { get; }

    public Node End { get; }

    /// <summary>A length that the run's own does not exceed.</summary>
    public double Length { get; }

    /// <summary>The runs of a range between knots. Each starts where the last ended, if that is within the noise.</summary>
    public static IEnumerable<SmoothRun> Of(NurbsCurve curve, Interval range, Point3? lastEnd, double noise)
    {
        List<RegularPart> parts = [];
        var start = Continued(lastEnd, curve.Polygon.StartOf(curve.Knots.SpanAt(range.Start)), noise);
        RegularPart.Leg? arriving = null;
        foreach (var part in RegularPart.Of(curve, range))
        {
            int repeats = parts.Count == 0 ? 0 : part.Span - parts[^1].Span;
            bool hasGap = repeats > curve.Degree
                && curve.Polygon.EndOf(parts[^1].Span).DistanceTo(curve.Polygon.StartOf(part.Span)) > noise;
            bool mayHaveCorner = repeats >= curve.Degree || (parts.Count > 0 && parts[^1].Arriving is null);
            if (hasGap || (arriving is { } before && part.Leaving is { } after && IsCorner(before, after, mayHaveCorner, noise)))
            {
                var end = repeats > 0 ? curve.Polygon.EndOf(parts[^1].Span) : part.PointAt(0);
                yield return new SmoothRun(parts, start, end);
                parts = [];
                start = hasGap ? curve.Polygon.StartOf(part.Span) : end;
                arriving = null;
            }

            parts.Add(part);
            arriving = part.Arriving ?? arriving;
        }

        yield return new SmoothRun(parts, start, curve.Polygon.EndOf(parts[^1].Span));
    }

    /// <summary>Where a piece should start so that rounding leaves no gap before it.</summary>
    public static Point3 Continued(Point3? lastEnd, Point3 start, double noise) =>
        lastEnd is { } end && end.DistanceTo(start) <= noise ? end : start;

    /// <summary>The curve's point and tangent at a position, or <paramref name="otherwise"/> where it shows no tangent.</summary>
    public Node NodeAt(double position, Vec3 otherwise)
    {
        if (position >= 1)
            return End;
        int index = PartAt(position);
        double u = FractionOf(index, position);
        return new Node(position, parts[index].PointAt(u), parts[index].TangentAt(u) ?? otherwise);
    }

    public Vec3 OffsetAt(double position, Point3 origin)
    {
        int index = PartAt(position);
        return parts[index].OffsetAt(FractionOf(index, position), origin);
    }

    /// <summary>Writes the control points from a position to the end of its part or to a limit, and returns that end.</summary>
    public double Write(double position, double limit, Point3 origin, double unit, Span<Homogeneous> stretch)
    {
        int index = PartAt(position);
        double reached = Math.Min(limit, borders[index + 1]);
        parts[index].Write(FractionOf(index, position), FractionOf(index, reached), origin, unit, stretch);
        return reached;
    }

    // A curve that is smooth in its parameter can only have a corner where its derivative vanishes.
    private static bool IsCorner(RegularPart.Leg before, RegularPart.Leg after, bool mayHaveCorner, double noise) =>
        (mayHaveCorner || before.IsStationary || after.IsStationary)
        && (after.Direction - before.Direction).Length
            > Math.Min(BezierTable.MostAngleError, noise / before.Length + noise / after.Length);

    private int PartAt(double position)
    {
        int found = Array.BinarySearch(borders, position);
        return Math.Min(found >= 0 ? found : ~found - 1, parts.Count - 1);
    }

    private double FractionOf(int index, double position) =>
        new Interval(borders[index], borders[index + 1]).FractionOf(position);
}
