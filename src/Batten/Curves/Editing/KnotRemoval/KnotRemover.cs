namespace Batten;

/// <summary>Knot removal within a tolerance, the least significant knot first (compare Piegl and Tiller, section 9.4).</summary>
/// <remarks>
/// The curve is a linked list, so a removal touches only its neighborhood. Each span carries a bound on its distance from the
/// target. A removal adds its own change to those; only when the sum is too large is the distance to the target measured afresh.
/// For a periodic target the list is a ring, in which the seam is a knot like any other, except that one copy of it stays.
/// </remarks>
internal sealed class KnotRemover
{
    private const int None = -1;

    // In a ring, the first copy of the seam's knot.
    private const int Seam = 1;

    // A ring is measured once more when it is done, which must not come out above the tolerance for being a looser bound.
    private const double RingShare = 0.9;

    private readonly NurbsCurve target;
    private readonly double tolerance, noise;
    private readonly int degree;
    private readonly Node[] nodes;
    private readonly Interval domain;
    private readonly bool isRing;
    private int ringLength;

    // The stretch of the curve around one knot, and its control points once that knot is gone.
    private readonly int[] window;
    private readonly double[] knots, weights, newWeights;
    private readonly Point3[] points, newPoints;
    private int pointCount, position;
    private Range changedSpans;

    private KnotRemover(NurbsCurve curve, double error, NurbsCurve target, double tolerance, bool isRing)
    {
        (this.target, this.tolerance, this.isRing, degree, domain) = (target, tolerance, isRing, curve.Degree, curve.Domain);
        noise = degree * Rounding.Resolution(curve.Magnitude);
        nodes = new Node[curve.Knots.Count];
        for (int i = 0; i < nodes.Length; i++)
        {
            int point = Math.Min(i, curve.Points.Length - 1), next = i + 1 < nodes.Length ? i + 1 : None;
            nodes[i] = new Node(curve.Knots[i], curve.Points[point], curve.Weights[point], error, i - 1, next);
        }

        if (isRing)
        {
            ringLength = curve.Points.Length - 1;
            (nodes[Seam].Previous, nodes[ringLength].Next) = (ringLength, Seam);
        }

        int size = 4 * degree + 3;
        (window, knots, weights, newWeights) = (new int[size], new double[size], new double[size], new double[size]);
        (points, newPoints) = (new Point3[size], new Point3[size]);
    }

    /// <summary>
    /// Removes what it can from a clamped curve that is within its bound of the target. The result is periodic if the target is
    /// and the degree is above 1. Otherwise its end points stay.
    /// </summary>
    public static BoundedCurve Remove(BoundedCurve start, NurbsCurve target, double tolerance)
    {
        var (curve, error) = start;
        if (curve.Degree > 1 && target.IsPeriodic)
        {
            var ring = new KnotRemover(curve, error, ThreePeriods(target), RingShare * tolerance, isRing: true);
            ring.RemoveInOrder(curve.Knots.SpanIndices);
            var periodic = ring.Periodic();
            if (Deviation.Bound(target, periodic, target.Domain, tolerance) is var bound && bound <= tolerance)
                return new(periodic, bound);
        }

        var remover = new KnotRemover(curve, error, target, tolerance, isRing: false);
        remover.RemoveInOrder(curve.Knots.SpanIndices.Skip(1));
        return remover.Clamped();
    }

    private static NurbsCurve ThreePeriods(NurbsCurve periodic)
    {
        var (turn, domain) = (periodic.Clamp(), periodic.Domain);
        return Concatenation.Of([turn.WithDomain(new Interval(domain.Start - domain.Length, domain.Start)), turn, turn]);
    }

    // A repeated knot waits in the queue as its last copy.
    private void RemoveInOrder(IEnumerable<int> lastCopies)
    {
        var queue = new PriorityQueue<int, Rank>(lastCopies.Select(node => (node, Plan(node))));
        while (queue.TryDequeue(out int node, out var queued) && !(isRing && ringLength <= degree + 1))
        {
            // Removing its neighbors has made a knot matter more, so it may have to wait again.
            var rank = Plan(node);
            if (rank.CompareTo(queued) > 0)
                queue.Enqueue(node, rank);
            else if (double.IsFinite(rank.Residual) && TryRemove() && CopyBefore(node) is not (None or Seam) and int copy)
                queue.Enqueue(copy, Plan(copy));
        }
    }

    // Loads the window around a knot, and works out the control points without it.
    private Rank Plan(int node)
    {
        int count = Load(node), repeats = 1;
        double knot = knots[position];
        while (repeats <= degree && knots[position - repeats] == knot)
            repeats++;

        // The points from first to last give way to one fewer.
        int first = position - Math.Max(degree, repeats), last = position - repeats;
        pointCount = count - degree - 1;
        changedSpans = first..(last + degree + 1);
        points.AsSpan(..first).CopyTo(newPoints);
        weights.AsSpan(..first).CopyTo(newWeights);
        points.AsSpan((last + 1)..pointCount).CopyTo(newPoints.AsSpan(last));
        weights.AsSpan((last + 1)..pointCount).CopyTo(newWeights.AsSpan(last));

        double width = knots[last + degree + 1] - knots[first];
        double residual = repeats > degree
            ? (width == 0 ? 0 : points[last].DistanceTo(points[last + 1]))
            : InvertInsertion(first, last);
        return new Rank(double.IsNaN(residual) ? double.PositiveInfinity : Math.Max(residual, noise), repeats, width);
    }

    private double InvertInsertion(int first, int last)
    {
        Span<(double, double)> ratios = stackalloc (double, double)[last - first + 1];
        InverseKnotInsertion.FillRatios(knots, degree, position, first, ratios);

        // Where the curve is stationary any weights would do, but changing them first would spoil exact removals nearby.
        var (refined, coarse) = ((first - 1)..(last + 2), (first - 1)..(last + 1));
        return InverseKnotInsertion.Solve(
            points.AsSpan(refined), weights.AsSpan(refined), ratios, exact: 0, leastRadius: tolerance,
            newPoints.AsSpan(coarse), newWeights.AsSpan(coarse));
    }

    // Takes 2·degree + 1 nodes to each side of a knot, or as many as there are.
    private int Load(int node)
    {
        int turn = 0, count = 0;
        for (position = 0; position <= 2 * degree && nodes[node].Previous != None; position++)
        {
            turn = isRing && node == Seam ? turn - 1 : turn;
            node = nodes[node].Previous;
        }

        for (; count <= position + 2 * degree + 1 && node != None; count++)
        {
            (window[count], knots[count]) = (node, Seams.Turned(domain, nodes[node].Knot, turn));
            (points[count], weights[count]) = (nodes[node].Point, nodes[node].Weight);
            node = nodes[node].Next;
            turn += isRing && node == Seam ? 1 : 0;
        }

        return count;
    }

    // Carries out the last plan if it keeps within the tolerance.
    private bool TryRemove()
    {
        if (isRing && ringLength <= 2 * degree + 2)
            return TryRemoveFromShortRing();

        var range = new Interval(knots[changedSpans.Start], knots[changedSpans.End]);
        if (range.Length > 0 && !TryAddError(window.AsSpan(changedSpans), range))
            return false;
        Unlink();
        return true;
    }

    // The change reaches round to meet itself, so the whole curve is measured.
    private bool TryRemoveFromShortRing()
    {
        var saved = Array.ConvertAll(window, node => nodes[node]);
        Unlink();
        if (Deviation.Bound(target, Periodic(), domain, tolerance) <= tolerance)
            return true;

        for (int i = 0; i < window.Length; i++)
            nodes[window[i]] = saved[i];
        ringLength++;
        return false;
    }

    private void Unlink()
    {
        for (int i = 0; i < position; i++)
            (nodes[window[i]].Point, nodes[window[i]].Weight) = (newPoints[i], newWeights[i]);

        var gone = nodes[window[position]];
        (nodes[gone.Previous].Next, nodes[gone.Next].Previous) = (gone.Next, gone.Previous);
        nodes[gone.Previous].Error = Math.Max(nodes[gone.Previous].Error, gone.Error);
        ringLength--;
    }

    private bool TryAddError(ReadOnlySpan<int> changed, Interval range)
    {
        var all = knots.AsSpan(0, pointCount + degree + 1);
        var before = new NurbsCurve(degree, all, points.AsSpan(0, pointCount), weights.AsSpan(0, pointCount));
        var fewer = new KnotVector(degree, [.. all[..position], .. all[(position + 1)..]]);
        var after = new NurbsCurve(fewer, newPoints.AsSpan(0, pointCount - 1), newWeights.AsSpan(0, pointCount - 1));

        // A change of more than twice the tolerance cannot lead from one curve within it to another.
        double change = Deviation.Bound(before, after, range, 2 * tolerance), worst = 0;
        if (!(change <= 2 * tolerance))
            return false;

        foreach (int node in changed)
            worst = Math.Max(worst, nodes[node].Error);
        bool adds = worst + change <= tolerance;
        double error = adds ? change : Deviation.Bound(target, after, range, tolerance);
        if (!(error <= tolerance))
            return false;

        foreach (int node in changed)
            nodes[node].Error = adds ? nodes[node].Error + change : error;
        return true;
    }

    private int CopyBefore(int node) => nodes[nodes[node].Previous].Knot == nodes[node].Knot ? nodes[node].Previous : None;

    private NurbsCurve Periodic()
    {
        List<Node> ring = [];
        for (int node = Seam; ring.Count < ringLength; node = nodes[node].Next)
            ring.Add(nodes[node]);

        // The domain starts at the last copy of the seam's knot.
        int first = ring.FindLastIndex(node => node.Knot == domain.Start) - degree;
        var all = new Node[ringLength + 2 * degree + 1];
        for (int i = 0; i < all.Length; i++)
        {
            var (turn, index) = Math.DivRem(first + i + ringLength, ringLength);
            all[i] = ring[index] with { Knot = Seams.Turned(domain, ring[index].Knot, turn - 1) };
        }

        return CurveOf(all);
    }

    private BoundedCurve Clamped()
    {
        List<Node> left = [];
        for (int node = 0; node != None; node = nodes[node].Next)
            left.Add(nodes[node]);

        var curve = CurveOf([.. left]);
        double added = left.Max(node => node.Error), measured = Deviation.Bound(target, curve, target.Domain, added);
        return new(curve, measured < added ? measured : added);
    }

    private NurbsCurve CurveOf(Node[] all)
    {
        var withPoints = all.Take(all.Length - degree - 1);
        var kept = new KnotVector(degree, [.. all.Select(node => node.Knot)]);
        return new NurbsCurve(kept, [.. withPoints.Select(node => node.Point)], [.. withPoints.Select(node => node.Weight)]);
    }

    /// <summary>Knot i, control point i, and the bound on span i.</summary>
    private record struct Node(double Knot, Point3 Point, double Weight, double Error, int Previous, int Next);

    /// <summary>
    /// Among knots that matter equally little the most repeated goes first, since it hides what a close neighbor does, and then
    /// the narrowest, so that spans grow evenly and measuring stays cheap.
    /// </summary>
    internal readonly record struct Rank(double Residual, int Repeats, double Width) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => (Residual, -Repeats, Width).CompareTo((other.Residual, -other.Repeats, other.Width));
    }
}
