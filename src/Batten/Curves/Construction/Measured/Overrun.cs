namespace Batten;

/// <summary>Finds where a scan of a closed outline runs on past its start, and measures the same stretch again.</summary>
internal static class Overrun
{
    // So few points may well be the corners of a polygon that crosses itself.
    private const int FewestPoints = 8;

    // How far the second pass may be from the first: a share of a step, as a chord is from its arc, or for a dense and noisy
    // scan a share of the overrun, but only a little of the whole.
    private const double AsidePerStep = 0.15, AsidePerOverrun = 0.1, AsidePerSize = 0.02;

    /// <summary>The indices of the points in their order along the outline, and how many points the first pass has.</summary>
    public static (int[] Order, int FirstPass) Find(Point3[] points)
    {
        int[] order = [.. Enumerable.Range(0, points.Length)];
        if (points.Length < FewestPoints)
            return (order, points.Length);

        var lengths = new double[points.Length];
        for (int i = 1; i < points.Length; i++)
            lengths[i] = lengths[i - 1] + points[i].DistanceTo(points[i - 1]);

        int half = Math.Min(Array.FindIndex(lengths, length => length >= lengths[^1] / 2), points.Length - 2);
        int passing = order[half..^1].MinBy(step => DistanceToStep(points, step, points[0]));
        var overrun = points[(passing + 1)..];
        int steps = Math.Max(1, lengths.Take(passing).Count(length => length <= 2 * (lengths[^1] - lengths[passing])));
        var tree = new BoxTree([.. order[..steps].Select(step => Box3.Around(points[step], points[step + 1]))]);

        double reach = overrun.Max(points[0].DistanceTo);
        double noise = Math.Min(AsidePerOverrun * reach, AsidePerSize * Box3.Around(points).Size.Length);
        double[] places = [.. order.Select(i => (double)i)];
        bool retraces = DistanceToStep(points, passing, points[0]) <= Allowed(0, passing);
        for (int i = passing + 1; i < points.Length && retraces; i++)
        {
            var search = new NearestStep(points, points[i]);
            tree.FindNearest(points[i], ref search);
            retraces = search.Distance <= Allowed(search.Step, points[i] == points[i - 1] ? passing : i - 1);
            places[i] = search.Place;
        }

        return retraces && places[^1] > 0 ? ([.. order.OrderBy(i => places[i])], passing + 1) : (order, points.Length);

        double Allowed(int step, int other) =>
            Math.Max(noise, AsidePerStep * Math.Min(lengths[step + 1] - lengths[step], lengths[other + 1] - lengths[other]));
    }

    private static double DistanceToStep(Point3[] points, int step, Point3 point) =>
        Segments.Distance(point - points[step], points[step + 1] - points[step]);

    private struct NearestStep(Point3[] points, Point3 point) : INearestSearch
    {
        public int Step;
        public double Distance = double.PositiveInfinity;

        /// <summary>The step's index, plus the fraction of it that lies before the point.</summary>
        public readonly double Place => points[Step + 1] - points[Step] is { Length: > 0 } step
            ? Step + Math.Clamp((point - points[Step]).Dot(step / step.Length) / step.Length, 0, 1)
            : Step;

        public double Visit(int item)
        {
            if (DistanceToStep(points, item, point) is var distance && distance < Distance)
                (Step, Distance) = (item, distance);
            return Distance;
        }
    }
}
