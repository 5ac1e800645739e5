namespace Batten;

/// <summary>
/// Spaces the lines of a face's grid in one direction, by sampling how its parameter lines and its normal turn.
/// </summary>
internal sealed class GridSpacing
{
    // A direction that needs less than a step gets at least this much, so that points stay apart on the lattice.
    private const double LeastLength = 0.125;

    // Samples stay this share of an interval clear of creases and poles.
    private const double Inset = 1e-6;

    // Samples are added until none turns by more than the angle, or this many radians.
    private const double GentleTurn = 0.05;
    private const int MostHalvings = 6;

    private readonly FaceDomain domain;
    private readonly Chart chart;
    private readonly SurfaceDirection direction;
    private readonly MeshGoal goal;
    private readonly Interval range;
    private readonly double period, negligible;

    public GridSpacing(FaceDomain domain, SurfaceDirection direction, MeshGoal goal)
    {
        (this.domain, chart, this.direction, this.goal) = (domain, domain.Chart, direction, goal);
        period = (direction == SurfaceDirection.U ? domain.WrapsU : domain.WrapsV) ? Along(chart.Period) : 0;
        negligible = Math.Max(1e-4 * Math.Min(goal.Tolerance, domain.Hull.Size.Length), domain.Gap / 100);
        range = TightRange();
    }

    /// <summary>Values of this parameter at which the other direction is sampled.</summary>
    public double[] Rows()
    {
        double[] rows = chart is SplineChart ? Samples(range, 2, 8)
            : chart is TorusChart && direction == SurfaceDirection.V ? Samples(range, 2, 2)
            : direction == SurfaceDirection.V ? [range.Start, range.End]
            : [range.Middle];
        return Array.ConvertAll(rows, row => row + Inset * (range.Middle - row));
    }

    /// <param name="rows">Values of the other parameter.</param>
    /// <param name="sag">How far a chord of a parameter line may stray.</param>
    public GridAxis ToAxis(double[] rows, double sag)
    {
        List<double> parameters = [range.Start], steps = [0];
        List<int> creases = period > 0 && IsCrease(range.Start, rows) ? [0] : [];
        double[] ends = [.. FindCreases(rows), range.End];
        bool hasRest = period > 0 && range.Length < (1 - Inset) * period;
        foreach (double end in ends)
        {
            AddPiece(end, mayBeShort: ends.Length == 1 && period == 0);
            if (end < range.End)
                creases.Add((int)steps[^1]);
        }

        if (hasRest)
            AddPiece(range.Start + period, mayBeShort: false);
        return new([.. parameters], [.. steps], [.. creases], period > 0);

        // Each piece takes a whole number of steps, spread by need.
        void AddPiece(double end, bool mayBeShort)
        {
            var piece = new Interval(parameters[^1], end);
            double[] samples = chart is SplineChart spline
                ? Samples(piece, (spline.Surface.KnotsOf(direction).Degree + 2) / 2 + 1, 16)
                : Samples(piece, 1, 1);
            var (needs, turns) = Needs(samples, rows, sag);
            for (int pass = 0; pass < MostHalvings && chart is SplineChart && TryHalveSharpTurns(ref samples, turns); pass++)
                (needs, turns) = Needs(samples, rows, sag);

            double need = needs.Sum(), first = steps[^1], sum = 0;
            double least = period > 0 ? 3 * piece.Length / period : 0;
            double count = mayBeShort && need < 1 ? Math.Max(need, LeastLength) : Math.Ceiling(Math.Max(need, least) + 1e-6);
            goal.CheckSize(count);
            for (int i = 0; i < needs.Length; i++)
            {
                sum += needs[i];
                parameters.Add(samples[i + 1]);
                steps.Add(i == needs.Length - 1 ? first + count : first + count * sum / need);
            }
        }
    }

    // A turn of more than a step may all lie in a small part of its interval, as at the rim of a flat ellipsoid.
    private bool TryHalveSharpTurns(ref double[] samples, double[] turns)
    {
        List<double> finer = [samples[0]];
        for (int i = 0; i < turns.Length; i++)
        {
            if (turns[i] > Math.Max(goal.Angle, GentleTurn) && new Interval(samples[i], samples[i + 1]).Middle is var middle
                && middle > samples[i] && middle < samples[i + 1])
                finer.Add(middle);
            finer.Add(samples[i + 1]);
        }

        samples = [.. finer];
        return finer.Count > turns.Length + 1;
    }

    /// <summary>The steps that each interval between samples needs, and its turn, on the row where each is greatest.</summary>
    private (double[] Needs, double[] Turns) Needs(double[] samples, double[] rows, double sag)
    {
        double[] needs = new double[samples.Length - 1], turns = new double[needs.Length];
        double whole = samples[^1] - samples[0];
        for (int i = 0; i < needs.Length; i++)
            needs[i] = LeastLength * (samples[i + 1] - samples[i]) / whole;

        // Between samples the lines are spread evenly, which a NURBS surface's bending is not.
        double unevenness = chart is SplineChart ? 1.04 : 1;
        var extents = ExtentsAcross(samples);
        foreach (double row in rows)
        {
            goal.Cancellation.ThrowIfCancellationRequested();
            Frame? before = null;
            for (int i = 0; i < needs.Length; i++)
                before = extents is null || extents[i].Contains(row) ? Raise(i, before, row) : null;
        }

        // A narrow face may lie between two rows.
        for (int i = 0; i < extents?.Length; i++)
        {
            if (extents[i].Start > rows[0] && extents[i].Length >= 0)
                Raise(i, null, extents[i].Start);
            if (extents[i].End < rows[^1] && extents[i].Length >= 0)
                Raise(i, null, extents[i].End);
        }

        return (needs, turns);

        Frame Raise(int i, Frame? known, double row)
        {
            double inset = Inset * (samples[i + 1] - samples[i]);
            Frame from = known ?? FrameAt(samples[i] + inset, row), to = FrameAt(samples[i + 1] - inset, row);
            double chord = from.Point.DistanceTo(to.Point);
            double turn = Math.Max(MeshGoal.Turn(from.Tangent, to.Tangent), MeshGoal.Turn(from.Normal, to.Normal));
            if (chord > negligible)
            {
                needs[i] = Math.Max(needs[i], unevenness * goal.StepsFor(chord * (1 + turn * turn / 24), turn, sag));
                turns[i] = Math.Max(turns[i], turn);
            }

            return to;
        }
    }

    /// <summary>
    /// The range of the other parameter that the face has between each two samples, since a NURBS surface may be wild beyond its
    /// face. Null where the loops alone do not show it.
    /// </summary>
    private Interval[]? ExtentsAcross(double[] samples)
    {
        if (chart is not SplineChart || domain.WrapsU || domain.WrapsV)
            return null;

        var extents = new Interval[samples.Length - 1];
        Array.Fill(extents, new(double.PositiveInfinity, double.NegativeInfinity));
        foreach (var loop in domain.Loops)
        {
            for (int k = 0; k < loop.Arcs.Length; k++)
            {
                Cover(loop.Arcs[k].Start, loop.Arcs[k].Middle);
                Cover(loop.Arcs[k].Middle, loop.Arcs[k].End);
                Cover(loop.Arcs[k].End, loop.StartAfter(k));
            }
        }

        return extents;

        void Cover(Vec2 from, Vec2 to)
        {
            (from, to) = Along(from) <= Along(to) ? (from, to) : (to, from);
            Interval along = new(Along(from), Along(to)), across = new(Across(from), Across(to));
            int first = Math.Max(0, KnotVector.CountBelow(samples, along.Start, orEqual: false) - 1);
            for (int i = first; i < extents.Length && samples[i] <= along.End; i++)
            {
                double one = samples[i] > along.Start ? across.At(along.FractionOf(samples[i])) : across.Start;
                double other = samples[i + 1] < along.End ? across.At(along.FractionOf(samples[i + 1])) : across.End;
                extents[i] =
                    new(Math.Min(extents[i].Start, Math.Min(one, other)), Math.Max(extents[i].End, Math.Max(one, other)));
            }
        }
    }

    private IEnumerable<double> FindCreases(double[] rows)
    {
        if (chart is not SplineChart spline)
            return [];

        // Only a knot that is repeated degree times, or a seam, can be a crease.
        var knots = spline.Surface.KnotsOf(direction);
        double length = knots.Domain.Length, margin = 1e-4 * range.Length;
        return
            from span in knots.SpanIndices
            let knot = knots[span]
            where knot == knots.Domain.Start || knots.MultiplicityOf(knot) >= knots.Degree
            let t = Along(chart.Period) > 0 ? knot - length * Math.Floor((knot - range.Start) / length) : knot
            where t > range.Start + margin && t < range.End - margin && IsCrease(t, rows)
            orderby t
            select t;
    }

    // A slighter crease is left to the refinement.
    private bool IsCrease(double t, double[] rows) => chart is SplineChart && Array.Exists(rows, row =>
        MeshGoal.Turn(FrameAt(t - 1e-8 * range.Length, row).Normal, FrameAt(t + 1e-8 * range.Length, row)
            .Normal) > goal.Angle / 4);

    /// <summary>The chart's breaks in a range, and some even steps between each two.</summary>
    private double[] Samples(Interval piece, int perBreak, int least)
    {
        // A break next to an end would leave an interval that rounding swamps.
        double margin = Inset * piece.Length;
        double[] breaks =
        [
            piece.Start, .. chart.Breaks(direction, piece)
                .Where(t => t > piece.Start + margin && t < piece.End - margin), piece.End,
        ];
        int each = Math.Max(perBreak, (least + breaks.Length - 2) / (breaks.Length - 1));
        List<double> samples = new(each * breaks.Length) { piece.Start };
        for (int i = 1; i < breaks.Length; i++)
        {
            for (int k = 1; k <= each; k++)
            {
                double t = new Interval(breaks[i - 1], breaks[i]).At((double)k / each);
                if (t > samples[^1])
                    samples.Add(t);
            }
        }

        return [.. samples];
    }

    private Frame FrameAt(double t, double row)
    {
        bool isU = direction == SurfaceDirection.U;
        var point = chart.TangentsAt(isU ? new(t, row) : new(row, t), out var alongU, out var alongV);
        return new(point, (isU ? alongU : alongV).NormalizedOrZero(), alongU.Cross(alongV).NormalizedOrZero());
    }

    /// <summary>The face's range with no margin, so that an edge along a parameter line is on a line of the grid.</summary>
    private Interval TightRange()
    {
        var loose = direction == SurfaceDirection.U ? domain.RangeU : domain.RangeV;
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        foreach (var loop in domain.Loops)
        {
            foreach (var arc in loop.Arcs)
            {
                low = Math.Min(low, Math.Min(Along(arc.Start), Math.Min(Along(arc.Middle), Along(arc.End))));
                high = Math.Max(high, Math.Max(Along(arc.Start), Math.Max(Along(arc.Middle), Along(arc.End))));
            }
        }

        // A whole period starts at a vertex, which is a vertex of the mesh in any case.
        if (period > 0 && (loose.Length >= (1 - Inset) * period && (domain.IsComplement || !(high - low < (1 - Inset) * period))))
        {
            double start = domain.Loops.Length > 0 ? Along(domain.Loops[0].Arcs[0].Start) : loose.Start;
            return new(start, start + period);
        }

        if (direction == SurfaceDirection.V)
        {
            low = domain.Poles.HasFlag(Pole.Lower) ? loose.Start : low;
            high = domain.Poles.HasFlag(Pole.Upper) ? loose.End : high;
        }

        return new(
            low, Math.Max(high, low + 1e-9 * Math.Max(Math.Abs(low), Math.Max(domain.RangeU.Length, domain.RangeV.Length))));
    }

    private double Along(Vec2 at) => direction == SurfaceDirection.U ? at.X : at.Y;

    private double Across(Vec2 at) => direction == SurfaceDirection.U ? at.Y : at.X;

    private readonly record struct Frame(Point3 Point, Vec3 Tangent, Vec3 Normal);
}
