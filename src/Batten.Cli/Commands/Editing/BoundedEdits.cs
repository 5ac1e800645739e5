namespace Batten.Cli;

/// <summary>What the commands that edit to a tolerance share.</summary>
internal static class BoundedEdits
{
    /// <summary>
    /// Edits each curve, and tells the user the largest bound on the <paramref name="measure"/> and the number of points.
    /// </summary>
    public static Drawing MapBounded(this Selection curves, Invocation run, string measure, Func<NurbsCurve, BoundedCurve> edit)
    {
        double largest = 0;
        var result = curves.Map(curve =>
        {
            var (edited, bound) = edit(curve);
            largest = Math.Max(largest, bound);
            return edited;
        });

        // Every digit is printed, because a bound that was rounded down would be none.
        long before = curves.Sum(item => (long)item.Curve.Points.Length);
        long after = result.Curves.Sum(item => (long)item.Curve.Points.Length);
        run.Note(curves.File, Invariant($"{before} control points became {after}; the {measure} is at most {largest}."));
        return result;
    }
}
