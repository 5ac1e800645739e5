namespace Batten.Tests.Queries;

/// <summary>
/// Crossings in the plane z = 0, from evaluation alone: every chord against every other, halved wherever they come close.
/// </summary>
internal static class BruteCrossings
{
    public static Point3[] Between(NurbsCurve a, NurbsCurve b)
    {
        var others = Chords(b, 3);
        return [.. Chords(a, 3).SelectMany(one => others.SelectMany(other => Cross(one, other, 1e-5 * a.Size())))];
    }

    public static Point3[] Within(NurbsCurve curve)
    {
        var chords = Chords(curve, 5);
        return [.. chords.SelectMany((one, i) => chords.Skip(i + 1).SelectMany(other => Cross(one, other, 1e-5 * curve.Size())))];
    }

    private static Chord[] Chords(NurbsCurve curve, int depth) =>
    [
        .. curve.SplitIntoBeziers().Select(piece => new Chord(piece.WithDomain(new Interval(0, 1)), new Interval(0, 1)))
            .SelectMany(chord => Straighten(chord, 2e-2 * curve.Size(), depth)),
    ];

    private static IEnumerable<Chord> Straighten(Chord chord, double longest, int depth) => depth <= 0 && chord.Length < longest
        ? [chord]
        : chord.Halves().SelectMany(half => Straighten(half, longest, depth - 1));

    private static IEnumerable<Point3> Cross(Chord a, Chord b, double shortest)
    {
        if (a.From.DistanceTo(b.From) > 1.5 * (a.Length + b.Length))
            return [];
        if (Math.Max(a.Length, b.Length) > shortest)
        {
            return a.Length > b.Length
                ? a.Halves().SelectMany(half => Cross(half, b, shortest))
                : b.Halves().SelectMany(half => Cross(a, half, shortest));
        }

        double from = b.Side(a.From), to = b.Side(a.To);
        bool neighbors = a.To.DistanceTo(b.From) < 1e-6 * shortest;
        return !neighbors && from * to < 0 && a.Side(b.From) * a.Side(b.To) < 0
            ? [Point3.Lerp(a.From, a.To, from / (from - to))]
            : [];
    }

    private sealed class Chord
    {
        private readonly NurbsCurve curve;
        private readonly Interval range;
        private Chord[]? halves;

        public Chord(NurbsCurve curve, Interval range)
        {
            (this.curve, this.range, From, To) = (curve, range, curve.PointAt(range.Start), curve.PointAt(range.End));
            var middle = curve.PointAt(range.Middle);
            Length = From.DistanceTo(middle) + middle.DistanceTo(To);
        }

        public Point3 From { get; }

        public Point3 To { get; }

        public double Length { get; }

        public Chord[] Halves() =>
            halves ??= [new(curve, range with { End = range.Middle }), new(curve, range with { Start = range.Middle })];

        public double Side(Point3 point) => (To - From).Cross(point - From).Z;
    }
}
