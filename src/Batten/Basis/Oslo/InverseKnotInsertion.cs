namespace Batten;

/// <summary>Inverse knot insertion: the step that knot removal and degree reduction have in common.</summary>
/// <remarks>
/// One round of insertion or elevation made points Q_i = b_i R_(i−1) + a_i R_i for i = 1..m, with a_i + b_i = 1, and kept both
/// ends. That is one equation more than there are unknown R. The residual is spread over the Q with alternating signs, which
/// makes its largest part least, and the R are then solved from both ends, as in Tiller's knot removal, toward the equation that
/// amplifies rounding least.
/// </remarks>
internal static class InverseKnotInsertion
{
    /// <summary>Writes the (b_i, a_i) with which inserting the knot at a position made the points from the first on.</summary>
    public static void FillRatios(ReadOnlySpan<double> knots, int degree, int position, int first, Span<(double, double)> ratios)
    {
        for (int i = 0; i < ratios.Length; i++)
        {
            double low = knots[first + i], high = knots[first + i + degree + 1];
            ratios[i] = ((high - knots[position]) / (high - low), (knots[position] - low) / (high - low));
        }
    }

    /// <summary>Finds the m + 1 points R from the m + 2 points Q.</summary>
    /// <param name="points">The Q.</param>
    /// <param name="weights">Their weights.</param>
    /// <param name="ratios">The coefficients (b_i, a_i), both positive, with a_i never rising.</param>
    /// <param name="exact">How many equations at each end take none of the residual. One keeps the end derivatives.</param>
    /// <param name="leastRadius">The least distance by which to weigh a residual in the weights.</param>
    /// <param name="newPoints">Receives the R.</param>
    /// <param name="newWeights">Receives their weights.</param>
    /// <returns>An estimate of how far the Q have to move, or infinity if the R would not make a valid curve.</returns>
    public static double Solve(
        ReadOnlySpan<Point3> points,
        ReadOnlySpan<double> weights,
        ReadOnlySpan<(double Before, double After)> ratios,
        int exact,
        double leastRadius,
        Span<Point3> newPoints,
        Span<double> newWeights)
    {
        int count = ratios.Length;
        Span<double> influence = stackalloc double[count];
        int pivot = FindPivot(ratios, weights[1..^1], exact, influence);
        var origin = points[pivot + 1];
        var scale = weights[pivot + 1];
        Span<Homogeneous> refined = stackalloc Homogeneous[count + 2], coarse = stackalloc Homogeneous[count + 1];
        double radius = leastRadius, total = 0;
        for (int i = 0; i < refined.Length; i++)
        {
            refined[i] = Homogeneous.Weighted(points[i] - origin, weights[i] / scale);
            radius = Math.Max(radius, (points[i] - origin).Magnitude);
        }

        foreach (double share in influence[exact..^exact])
            total += share;
        var residual = influence[pivot] / total * Sweep(refined, ratios, pivot, coarse);
        for (int i = exact; i < count - exact; i++)
            refined[i + 1] -= ((i - pivot) % 2 == 0 ? 1 : -1) * refined[i + 1].W * residual;
        Sweep(refined, ratios, pivot, coarse);

        bool rational = weights.ContainsAnyExcept(scale);
        (newPoints[0], newWeights[0]) = (points[0], weights[0]);
        (newPoints[count], newWeights[count]) = (points[^1], weights[^1]);
        for (int i = 1; i < count; i++)
        {
            (newPoints[i], newWeights[i]) = (origin + coarse[i].Projected, rational ? scale * coarse[i].W : scale);
            if (!(newPoints[i].IsFinite && newWeights[i] > 0 && double.IsNormal(newWeights[i])))
                return double.PositiveInfinity;
        }

        return residual.Xyz.Length + Math.Abs(residual.W) * radius;
    }

    // The combination of the equations in which every unknown cancels has alternating signs. This writes its sizes times the
    // weights, working outward from the largest so that nothing overflows, and returns the most influential equation.
    private static int FindPivot(
        ReadOnlySpan<(double Before, double After)> ratios, ReadOnlySpan<double> weights, int exact, Span<double> influence)
    {
        int peak = 0;
        while (peak + 1 < ratios.Length && ratios[peak].After > ratios[peak + 1].Before)
            peak++;

        influence[peak] = 1;
        for (int i = peak - 1; i >= 0; i--)
            influence[i] = influence[i + 1] * ratios[i + 1].Before / ratios[i].After;
        for (int i = peak + 1; i < ratios.Length; i++)
            influence[i] = influence[i - 1] * ratios[i - 1].After / ratios[i].Before;

        int pivot = exact;
        for (int i = exact; i < ratios.Length - exact; i++)
        {
            influence[i] *= weights[i];
            pivot = influence[i] > influence[pivot] ? i : pivot;
        }

        return pivot;
    }

    // Satisfies every equation but the pivot, and returns what that one misses by.
    private static Homogeneous Sweep(
        ReadOnlySpan<Homogeneous> refined, ReadOnlySpan<(double Before, double After)> ratios, int pivot,
        Span<Homogeneous> coarse)
    {
        (coarse[0], coarse[^1]) = (refined[0], refined[^1]);
        for (int i = 0; i < pivot; i++)
            coarse[i + 1] = (refined[i + 1] - ratios[i].Before * coarse[i]) / Homogeneous.All(ratios[i].After);
        for (int i = ratios.Length - 1; i > pivot; i--)
            coarse[i] = (refined[i + 1] - ratios[i].After * coarse[i + 1]) / Homogeneous.All(ratios[i].Before);
        var (before, after) = ratios[pivot];
        return refined[pivot + 1] - Homogeneous.Blend(before, coarse[pivot], after, coarse[pivot + 1]);
    }
}
