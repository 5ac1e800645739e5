namespace Batten;

/// <summary>Makes one curve of several that follow one another. For pieces in no order, see <see cref="Chaining"/>.</summary>
/// <remarks>
/// The result is clamped and has the highest of the degrees. Its domain starts where the first curve's does, and each curve keeps
/// the length of its own. It is rational only if one of the curves is.
/// </remarks>
public static class Joining
{
    /// <summary>Joins curves whose ends meet to within the accuracy of evaluation.</summary>
    /// <exception cref="ArgumentException">There are no curves, or one does not start where the one before it ends.</exception>
    public static NurbsCurve Join(this IEnumerable<NurbsCurve> curves)
    {
        var listed = Listed(curves);
        return JoinWithin(listed, Welding.RoundingGaps(listed));
    }

    /// <summary>Joins curves, closing the gap between each end and the next start.</summary>
    /// <param name="curves">The curves in order, each running the right way.</param>
    /// <param name="tolerance">
    /// The widest gap to close, and a bound on how far any point moves. A free-form end gives way first, then a line, which stays
    /// straight, and only then an arc, which stays an arc.
    /// </param>
    /// <exception cref="ArgumentException">There are no curves, the tolerance is not valid, or a gap exceeds it.</exception>
    public static NurbsCurve Join(this IEnumerable<NurbsCurve> curves, double tolerance)
    {
        var listed = Listed(curves);
        return JoinWithin(listed, ToleranceForEach(listed, tolerance));
    }

    /// <summary>Checks a tolerance that is to hold for all of some curves, and repeats it for each.</summary>
    internal static double[] ToleranceForEach(NurbsCurve[] curves, double tolerance)
    {
        Guard.Tolerance(tolerance, curves.Select(curve => EffectiveHull.Of(curve.Polygon).Magnitude).DefaultIfEmpty().Max());
        return Array.ConvertAll(curves, _ => tolerance);
    }

    internal static NurbsCurve[] Listed(IEnumerable<NurbsCurve> curves)
    {
        ArgumentNullException.ThrowIfNull(curves);
        NurbsCurve[] listed = [.. curves];
        return Array.IndexOf(listed, null) is >= 0 and int missing
            ? throw Guard.Invalid(nameof(curves), $"Curve {missing} is null.")
            : listed;
    }

    private static NurbsCurve JoinWithin(NurbsCurve[] curves, double[] tolerances)
    {
        if (curves.Length == 0)
            throw Guard.Invalid(nameof(curves), $"There are no curves to join.");

        for (int i = 1; i < curves.Length; i++)
        {
            var start = curves[i].StartPoint;
            double gap = curves[i - 1].EndPoint.DistanceTo(start), tolerance = Math.Max(tolerances[i - 1], tolerances[i]);
            if (gap > tolerance)
            {
                throw Guard.Invalid(
                    nameof(curves), $"Curve {i} starts at {start}, {gap:G3} from the previous end; {tolerance:G3} is allowed.");
            }
        }

        return Welding.Weld(curves, closed: false, tolerances.Max());
    }
}
