namespace Batten;

/// <summary>
/// Undoes one round of corner cutting as nearly as possible, which is what removing a knot or lowering a degree takes.
/// </summary>
/// <remarks>
/// The round made points Q_i = b_i R_(i−1) + a_i R_i for i = 1..m, with a_i + b_i = 1, and kept both ends. That is one equation
/// more than there are unknown R. The misfit is spread over the Q with alternating signs, which makes its largest part least, and
/// the R are then solved from both ends toward the equation that amplifies rounding least.
/// </remarks>
internal static class InverseKnotInsertion
{
    /// <summary>Finds the m + 1 points R from the m + 2 points Q.</summary>
    /// <param name="points">The Q.</param>
    /// <param name="weights">Their weights.</param>
    /// <param name="cuts">The shares (b_i, a_i), both positive, with a_i never rising.</param>
    /// <param name="exact">How many equations at each end take none of the misfit. One keeps the end derivatives.</param>
    /// <param name="leastReach">The least distance by which to weigh a misfit of the weights.</param>
    /// <param name="newPoints">Receives the R.</param>
    /// <param name="newWeights">Receives their weights.</param>
    /// <returns>An estimate of how far the Q have to move, or infinity if the R would not make a valid curve.</returns>
    public static double Solve(
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<(double Before, double After)> cuts,
        int exact,
        double leastReach,
        Span<Point3> newPoints,
        Span<double> newWeights)
    {
        int count = cuts.Length;
        Span<double> influence = stackalloc double[count];
        int pivot = Weigh(cuts, weights[1..^1], exact, influence);
        var (origin, scale) = (points[pivot + 1], weights[pivot + 1]);
        Span<Homogeneous> cut = stackalloc Homogeneous[count + 2], uncut = stackalloc Homogeneous[count + 1];
        double reach = leastReach, total = 0;
        for (int i = 0; i < cut.Length; i++)
        {
            cut[i] = Homogeneous.Weighted(points[i] - origin, weights[i] / scale);
            reach = Math.Max(reach, (points[i] - origin).Magnitude);
        }

        foreach (double share in influence[exact..^exact])
            total += share;
        var misfit = influence[pivot] / total * Sweep(cut, cuts, pivot, uncut);
        for (int i = exact; i < count - exact; i++)
            cut[i + 1] -= ((i - pivot) % 2 == 0 ? 1 : -1) * cut[i + 1].W * misfit;
        Sweep(cut, cuts, pivot, uncut);

        bool rational = weights.ContainsAnyExcept(scale);
        (newPoints[0], newWeights[0], newPoints[count], newWeights[count]) = (points[0], weights[0], points[^1], weights[^1]);
        for (int i = 1; i < count; i++)
        {
            (newPoints[i], newWeights[i]) = (origin + uncut[i].Projected, rational ? scale * uncut[i].W : scale);
            if (!(newPoints[i].IsFinite && newWeights[i] > 0 && double.IsNormal(newWeights[i])))
                return double.PositiveInfinity;
        }

        return misfit.Xyz.Length + Math.Abs(misfit.W) * reach;
    }

    // The combination of the equations in which every unknown cancels has alternating signs. This writes its sizes times the
    // weights, working outward from the largest so that nothing overflows, and returns the most influential equation.
    private static int Weigh(
        ReadOnlySpan<(double Before, double After)> cuts, ReadOnlySpan<double> weights, int exact, Span<double> influence)
    {
        int peak = 0;
        while (peak + 1 < cuts.Length && cuts[peak].After > cuts[peak + 1].Before)
            peak++;

        influence[peak] = 1;
        for (int i = peak - 1; i >= 0; i--)
            influence[i] = influence[i + 1] * cuts[i + 1].Before / cuts[i].After;
        for (int i = peak + 1; i < cuts.Length; i++)
            influence[i] = influence[i - 1] * cuts[i - 1].After / cuts[i].Before;

        int pivot = exact;
        for (int i = exact; i < cuts.Length - exact; i++)
        {
            influence[i] *= weights[i];
            pivot = influence[i] > influence[pivot] ? i : pivot;
        }

        return pivot;
    }

    // Satisfies every equation but the pivot, and returns what that one misses by.
    private static Homogeneous Sweep(
        ReadOnlySpan<Homogeneous> cut, ReadOnlySpan<(double Before, double After)> cuts, int pivot, Span<Homogeneous> uncut)
    {
        (uncut[0], uncut[^1]) = (cut[0], cut[^1]);
        for (int i = 0; i < pivot; i++)
            uncut[i + 1] = (cut[i + 1] - cuts[i].Before * uncut[i]) / Homogeneous.All(cuts[i].After);
        for (int i = cuts.Length - 1; i > pivot; i--)
            uncut[i] = (cut[i + 1] - cuts[i].After * uncut[i + 1]) / Homogeneous.All(cuts[i].Before);
        return cut[pivot + 1] - Homogeneous.Blend(cuts[pivot].Before, uncut[pivot], cuts[pivot].After, uncut[pivot + 1]);
    }
}
