namespace Batten;

/// <summary>Follows loops through a chart, by projecting points of their edges, each from the one before.</summary>
/// <param name="chart">The surface.</param>
/// <param name="size">The size of the face.</param>
/// <param name="poleRadius">How near to a pole a point is at it. There, the point says nothing about u.</param>
internal sealed class LoopTracer(Chart chart, double size, double poleRadius)
{
    // An arc is halved while the middle of its chord in the chart is farther from it than this share of its length.
    private const double MostBulge = 0.15;

    // Deep enough to come within the pole's radius, where an edge passes through a pole.
    private const int MostHalvings = 22;

    // The arcs that one span may take. More are wanted only by an edge that is not on the surface.
    private const int MostArcsInSpan = 400;

    // A distance below this share of the face's size shows that a local projection found the right place.
    private const double Plausible = 1e-6;

    private readonly List<TrimArc> arcs = [];
    private NurbsCurve curve = null!;
    private int use, lastArcOfSpan;
    private Vec2 current;

    /// <summary>The widest distance so far between an edge and the surface.</summary>
    public double Gap { get; private set; }

    /// <summary>The loop's path, or null if it never leaves a pole.</summary>
    public TrimLoop? Trace(FaceLoop loop)
    {
        arcs.Clear();
        for (use = 0; use < loop.Uses.Length; use++)
        {
            var (edge, isReversed) = loop.Uses[use];
            curve = edge.Curve;
            int[] spans = curve.Knots.SpanIndices;
            for (int k = 0; k < spans.Length; k++)
            {
                var range = curve.Knots.IntervalOf(spans[isReversed ? spans.Length - 1 - k : k]);
                range = isReversed ? new(range.End, range.Start) : range;

                // The first point is inside the edge, where it is neither at a pole nor where two sheets of the surface meet.
                if (use == 0 && k == 0)
                    current = chart.Project(curve.PointAt(range.At(0.125)));
                if (k == 0)
                    current = Follow(curve.PointAt(range.Start), current);

                lastArcOfSpan = arcs.Count + MostArcsInSpan;
                March(range, curve.PointAt(range.Start), curve.PointAt(range.End), 0);
            }
        }

        return arcs.Count == 0 ? null : new TrimLoop(chart, loop, [.. arcs]);
    }

    private void March(Interval range, Point3 from, Point3 to, int depth)
    {
        var between = curve.PointAt(range.Middle);
        var middle = Follow(between, current);
        Pole startPole = chart.PoleAt(from, poleRadius, middle.Y), endPole = chart.PoleAt(to, poleRadius, middle.Y);
        bool passesPole = chart.PoleAt(between, poleRadius, middle.Y) != Pole.None;
        if (passesPole && startPole != Pole.None && endPole != Pole.None)
            return;

        var start = startPole == Pole.None ? current : Limit(startPole, range, middle);
        var end = endPole == Pole.None ? Follow(to, middle) : Limit(endPole, new(range.End, range.Start), middle);
        var arc = new TrimArc(use, range, start, middle, end, startPole, endPole);
        if (depth < MostHalvings && arcs.Count < lastArcOfSpan && (passesPole || !IsShort(arc, from, between, to)))
        {
            March(range with { End = range.Middle }, from, between, depth + 1);
            March(range with { Start = range.Middle }, between, to, depth + 1);
            return;
        }

        arcs.Add(arc);
        current = end;
    }

    private bool IsShort(in TrimArc arc, Point3 from, Point3 between, Point3 to)
    {
        Vec2 first = arc.Middle - arc.Start, second = arc.End - arc.Middle;
        if (PassesQuarter(Math.Abs(first.X) + Math.Abs(second.X), chart.Period.X)
            || PassesQuarter(Math.Abs(first.Y) + Math.Abs(second.Y), chart.Period.Y))
            return false;

        double length = from.DistanceTo(between) + between.DistanceTo(to);
        return chart.PointAt(0.5 * (arc.Start + arc.End)).DistanceTo(between) <= MostBulge * length + 2 * Gap + poleRadius;

        static bool PassesQuarter(double change, double period) => period > 0 && change > 0.26 * period;
    }

    /// <summary>Where a range that starts at a pole leaves it in the chart: at the u of a point nearby.</summary>
    private Vec2 Limit(Pole pole, Interval range, Vec2 middle)
    {
        var near = curve.PointAt(range.At(TrimArc.PoleShare));
        bool isClear = chart.PoleAt(near, poleRadius, middle.Y) == Pole.None;
        return new(isClear ? Follow(near, middle).X : middle.X, chart.VOf(pole));
    }

    private Vec2 Follow(Point3 point, Vec2 guess)
    {
        var at = chart.Project(point, guess);
        double distance = chart.PointAt(at).DistanceTo(point);
        if (chart is SplineChart && distance > Math.Max(Plausible * size, 1.5 * Gap))
        {
            // Where the surface touches itself, staying on the same sheet matters more than a little distance.
            var global = chart.Unwrap(chart.Project(point), guess);
            double least = chart.PointAt(global).DistanceTo(point);
            if (least < 0.75 * distance)
                (at, distance) = (global, least);
        }

        Gap = Math.Max(Gap, distance);
        return at;
    }
}
