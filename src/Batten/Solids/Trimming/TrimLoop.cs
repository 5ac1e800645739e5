namespace Batten;

/// <summary>A loop as a path in a chart, which runs on across seams without a jump.</summary>
/// <remarks>
/// A straight link joins each arc to the next. It is long only along a pole; elsewhere it spans a gap at a vertex.
/// </remarks>
internal sealed class TrimLoop
{
    public TrimLoop(Chart chart, FaceLoop loop, TrimArc[] arcs)
    {
        (Chart, Loop, Arcs) = (chart, loop, arcs);
        Closing = chart.Unwrap(arcs[0].Start, arcs[^1].End) - arcs[0].Start;
        (Min, Max) = (arcs[0].Start, arcs[0].Start);
        for (int i = 0; i < arcs.Length; i++)
        {
            var arc = arcs[i];
            Min = new(Math.Min(Min.X, arc.Min.X), Math.Min(Min.Y, arc.Min.Y));
            Max = new(Math.Max(Max.X, arc.Max.X), Math.Max(Max.Y, arc.Max.Y));
            Poles |= arc.StartPole | arc.EndPole;

            // Green's theorem, with Archimedes' area of a parabolic segment.
            double bulge = 2.0 / 3 * (arc.Middle - arc.Start).Cross(arc.End - arc.Start);
            Area += Trapezoid(arc.Start, arc.End) + bulge + Trapezoid(arc.End, StartAfter(i));
            AreaError += Math.Abs(bulge) / 50;
        }

        double Trapezoid(Vec2 from, Vec2 to) => (from.X - to.X) * ((from.Y + to.Y) / 2 - arcs[0].Start.Y);
    }

    public Chart Chart { get; }

    public FaceLoop Loop { get; }

    public TrimArc[] Arcs { get; }

    /// <summary>The whole periods between the loop's start and its end.</summary>
    public Vec2 Closing { get; }

    /// <summary>Whether the loop goes round the surface, and so encloses nothing by itself.</summary>
    public bool IsRing => Closing != Vec2.Zero;

    /// <summary>The signed area in the chart, of a loop that is no ring.</summary>
    public double Area { get; }

    /// <summary>An estimate of what the parabolas miss of the area.</summary>
    public double AreaError { get; }

    /// <summary>The mean v of a ring that goes round in u.</summary>
    public double MeanV => Arcs[0].Start.Y - Area / Closing.X;

    public Vec2 Min { get; }

    public Vec2 Max { get; }

    /// <summary>The poles that the loop passes through.</summary>
    public Pole Poles { get; }

    /// <summary>Where the link after an arc ends.</summary>
    public Vec2 StartAfter(int arc) => arc + 1 < Arcs.Length ? Arcs[arc + 1].Start : Arcs[0].Start + Closing;

    public NurbsCurve CurveOf(in TrimArc arc) => Loop.Uses[arc.Use].Edge.Curve;

    /// <summary>The true point of the loop at a share of an arc's range.</summary>
    public Vec2 At(in TrimArc arc, double share) => Chart.Project(CurveOf(arc).PointAt(arc.Range.At(share)), arc.GuessAt(share));

    public (TrimArc First, TrimArc Second) Halve(in TrimArc arc) => (
        arc with
        {
            Range = arc.Range with { End = arc.Range.Middle },
            Middle = At(arc, 0.25),
            End = arc.Middle,
            EndPole = Pole.None
        },
        arc with
        {
            Range = arc.Range with { Start = arc.Range.Middle },
            Start = arc.Middle,
            Middle = At(arc, 0.75),
            StartPole = Pole.None
        });

    public TrimLoop Reverse() =>
        new(Chart, Loop.Reverse(), [.. Enumerable.Reverse(Arcs).Select(arc => arc.Reverse(Loop.Uses.Length))]);

    /// <summary>The same loop, moved by whole periods so that its middle is nearest to a point.</summary>
    public TrimLoop Near(Vec2 point)
    {
        var middle = 0.5 * (Min + Max);
        var shift = Chart.Unwrap(middle, point) - middle;
        return shift == Vec2.Zero ? this : new(Chart, Loop, Array.ConvertAll(Arcs, arc => arc.Shift(shift)));
    }
}
