using System.Runtime.InteropServices;

namespace Batten;

/// <summary>
/// Removes knots of u within a tolerance, the least significant first, as <see cref="KnotRemover"/> does on a curve.
/// </summary>
/// <remarks>
/// A knot goes from every column or from none. Each span carries a bound on its strip's distance from the target, which is
/// measured at the start. A removal adds its own change: that from the old rows to the new ones with the knot inserted again.
/// </remarks>
internal sealed class RowRemover
{
    private readonly List<double> knots, errors;
    private readonly List<NetRow> rows;
    private readonly int degree, degreeV;
    private readonly double tolerance, rounding;

    private RowRemover(BoundedSurface start, NurbsSurface target, double tolerance)
    {
        var surface = start.Surface;
        (knots, rows) = ([.. surface.KnotsU], NetRow.AllOf(surface));
        (degree, degreeV, this.tolerance) = (surface.DegreeU, surface.DegreeV, tolerance);
        rounding = NetDistance.RoundingOf(surface);
        errors = [.. start.Bound == 0 ? new double[knots.Count] : Measure(surface, target).Select(e => Math.Min(e, start.Bound))];
    }

    /// <summary>Thins a clamped surface that is within its bound of a target, whose knots include its own.</summary>
    public static BoundedSurface Remove(BoundedSurface start, NurbsSurface target, double tolerance)
    {
        var remover = new RowRemover(start, target, tolerance);
        var old = start.Surface.KnotsU;
        remover.RemoveInOrder(old.SpanIndices.Skip(1).Select(span => old[span]));
        var thinned = new NurbsSurface(
            new KnotVector(old.Degree, [.. remover.knots]), start.Surface.KnotsV,
            [.. remover.rows.SelectMany(row => row.Points)], [.. remover.rows.SelectMany(row => row.Weights)]);
        return new(thinned, remover.errors.Max());
    }

    // The bound on each span, from the rows of the target that shape it.
    private double[] Measure(NurbsSurface surface, NurbsSurface target)
    {
        var refined = surface.OnKnots(SurfaceDirection.U, target.KnotsU).OnKnots(SurfaceDirection.V, target.KnotsV);
        var wanted = NetRow.AllOf(target);
        double[] shifts = [.. NetRow.AllOf(refined).Select((row, i) => NetDistance.OfRow(wanted, i, row, degree, degreeV))];
        var bounds = new double[knots.Count];
        foreach (int span in target.KnotsU.SpanIndices)
        {
            ref double bound = ref bounds[surface.KnotsU.SpanAt(target.KnotsU[span])];
            bound = Math.Max(bound, shifts[(span - degree)..(span + 1)].Max() + rounding);
        }

        return bounds;
    }

    private void RemoveInOrder(IEnumerable<double> distinct)
    {
        var queue = new PriorityQueue<double, KnotRemover.Rank>(distinct.Select(knot => (knot, Plan(knot).Rank)));
        while (queue.TryDequeue(out double knot, out var queued))
        {
            // Removing its neighbors has made a knot matter more, so it may have to wait again.
            var removal = Plan(knot);
            if (removal.Rank.CompareTo(queued) > 0)
                queue.Enqueue(knot, removal.Rank);
            else if (TryCarryOut(removal) && removal.Rank.Repeats > 1)
                queue.Enqueue(knot, Plan(knot).Rank);
        }
    }

    private Removal Plan(double knot)
    {
        int position = knots.BinarySearch(knot), repeats = 1;
        while (knots[position + 1] == knot)
            position++;
        while (repeats <= degree && knots[position - repeats] == knot)
            repeats++;

        // The rows from first to last give way to one fewer. At a discontinuity, the row after it stands in for the one before.
        int first = position - Math.Max(degree, repeats), last = position - repeats;
        double width = knots[last + degree + 1] - knots[first];
        var (change, fewer) = repeats > degree
            ? (width == 0 ? 0 : NetDistance.OfRow(rows, last, rows[last + 1], degree, degreeV), [])
            : InvertInsertion(position, first, last);
        return new Removal(new KnotRemover.Rank(Math.Max(change, rounding), repeats, width), position, first, fewer);
    }

    private (double Change, NetRow[] Fewer) InvertInsertion(int position, int first, int last)
    {
        int count = last - first + 1, columns = rows[0].Points.Length;
        Span<(double Before, double After)> ratios = stackalloc (double, double)[count];
        InverseKnotInsertion.FillRatios(CollectionsMarshal.AsSpan(knots), degree, position, first, ratios);
        NetRow column = new(count + 2), coarse = new(count + 1);
        NetRow[] fewer = NewRows(count - 1), restored = NewRows(count);
        for (int j = 0; j < columns; j++)
        {
            for (int i = 0; i < count + 2; i++)
                (column.Points[i], column.Weights[i]) = (rows[first - 1 + i].Points[j], rows[first - 1 + i].Weights[j]);
            if (!double.IsFinite(InverseKnotInsertion.Solve(
                column.Points, column.Weights, ratios, exact: 0, leastRadius: tolerance, coarse.Points, coarse.Weights)))
                return (double.PositiveInfinity, []);

            for (int i = 0; i < count; i++)
            {
                (restored[i].Points[j], restored[i].Weights[j]) = ChangeOfBasis.Blend(
                    [ratios[i].Before, ratios[i].After], coarse.Points.AsSpan(i, 2), coarse.Weights.AsSpan(i, 2));
                if (i > 0)
                    (fewer[i - 1].Points[j], fewer[i - 1].Weights[j]) = (coarse.Points[i], coarse.Weights[i]);
            }
        }

        return (restored.Select((row, i) => NetDistance.OfRow(rows, first + i, row, degree, degreeV)).Max(), fewer);

        NetRow[] NewRows(int length) => [.. Enumerable.Range(0, length).Select(_ => new NetRow(columns))];
    }

    private bool TryCarryOut(Removal removal)
    {
        var (rank, position, first, fewer) = removal;
        var changed = CollectionsMarshal.AsSpan(errors).Slice(first, fewer.Length + degree + 1);
        double change = rank.Residual + rounding;
        foreach (double error in changed)
        {
            if (!(error + change <= tolerance))
                return false;
        }

        foreach (ref double error in changed)
            error += change;
        errors[position - 1] = Math.Max(errors[position - 1], errors[position]);
        errors.RemoveAt(position);
        knots.RemoveAt(position);
        rows.RemoveRange(first, fewer.Length + 1);
        rows.InsertRange(first, fewer);
        return true;
    }

    /// <summary>The knot at a position goes, and the rows from the first on give way to others, one fewer.</summary>
    private readonly record struct Removal(KnotRemover.Rank Rank, int Position, int First, NetRow[] Fewer);
}
