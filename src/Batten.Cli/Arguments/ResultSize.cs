namespace Batten.Cli;

/// <summary>Refuses a drawing past the limits before it is made. The library's own checks see only one curve at a time.</summary>
internal static class ResultSize
{
    // A polyline within a tolerance so many times coarser has a hundredth of the chords.
    private const double Coarser = 1e4;

    // Half of that hundred, so that no result that would fit is refused.
    private const double LeastGrowth = 50;

    /// <summary>Takes the number of curves and of control points that each curve will become.</summary>
    public static void CheckSize(this Selection curves, Func<NurbsCurve, (double Curves, double Points)> sizeOf)
    {
        double count = 0, points = 0;
        curves.ForEach(item =>
        {
            var more = sizeOf(item.Curve);
            count += more.Curves;
            points += more.Points;
            if (count > Limits.MaxCurves)
                throw TooMany(Limits.MaxCurves, "curves");
            if (points > Limits.MaxPoints)
                throw TooMany(Limits.MaxPoints, "points");
        });

        InputException TooMany(int limit, string noun) =>
            new(curves.File, Invariant($"The result would pass the limit of {limit:N0} {noun}."));
    }

    /// <summary>For polygons within a tolerance of the curves, whose size is foretold from far coarser ones.</summary>
    public static void CheckSizeWithin(this Selection curves, double tolerance)
    {
        double generous = curves.Sum(item =>
            item.Curve.Points.Length * Math.Sqrt(Box3.Around(item.Curve.Points).Size.Length / tolerance));
        if (curves.Count > 1 && generous > Limits.MaxPoints)
            curves.CheckSize(curve => (1, LeastGrowth * CoarseChords(curve, tolerance)));
    }

    // Chords that corners call for do not multiply. A refusal is left to the work itself, which names the true tolerance.
    private static int CoarseChords(NurbsCurve curve, double tolerance)
    {
        try
        {
            return Math.Max(0, curve.Flatten(Coarser * tolerance).Points.Count - curve.Points.Length);
        }
        catch (Exception refusal) when (Failures.IsRefusal(refusal))
        {
            return 0;
        }
    }
}
