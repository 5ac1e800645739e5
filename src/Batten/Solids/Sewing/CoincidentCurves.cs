namespace Batten;

/// <summary>Two curves that run along each other from end to end.</summary>
/// <param name="First">The lower index.</param>
/// <param name="Second">The higher one.</param>
/// <param name="IsOpposite">Whether they run opposite ways.</param>
/// <param name="Gap">The widest distance that was found between them.</param>
internal readonly record struct CoincidentCurves(int First, int Second, bool IsOpposite, double Gap)
{
    // A gap must be below this share of the curves' size, or any two short curves that are near each other would coincide.
    private const double WidestShare = 0.25;

    // A distance below this share of what is allowed need not be known any better.
    private const double Negligible = 1e-3;

    // In no simple ratio, since an arc and its mirror image meet at those.
    private static readonly double[] Samples = [0.47, 0.11, 0.29, 0.69, 0.9];

    /// <summary>Finds all such pairs within a tolerance, in the order of their indices.</summary>
    public static List<CoincidentCurves> Find(IReadOnlyList<NurbsCurve> curves, double tolerance)
    {
        List<CoincidentCurves> found = [];
        if (curves.Count < 2)
            return found;

        Box3[] middles = [.. curves.Select(curve => Box3.Around(Point3.Lerp(curve.StartPoint, curve.EndPoint, 0.5)))];
        new BoxTree(middles).FindPairs(tolerance, (first, second) =>
        {
            if (Compare(curves[first], curves[second], tolerance) is var (isOpposite, gap))
                found.Add(new(first, second, isOpposite, gap));
        });
        found.Sort((one, other) => (one.First, one.Second).CompareTo((other.First, other.Second)));
        return found;
    }

    private static (bool IsOpposite, double Gap)? Compare(NurbsCurve one, NurbsCurve other, double tolerance)
    {
        double allowed = Math.Min(tolerance, WidestShare * Box3.Around(one.Points).Size.Length);
        double forward = Math.Max(one.StartPoint.DistanceTo(other.StartPoint), one.EndPoint.DistanceTo(other.EndPoint));
        double backward = Math.Max(one.StartPoint.DistanceTo(other.EndPoint), one.EndPoint.DistanceTo(other.StartPoint));
        if (!(Math.Min(forward, backward) < allowed))
            return null;

        bool isOpposite = Math.Max(forward, backward) < allowed ? RunsAgainst(one, other) : backward < forward;
        double gap = isOpposite ? backward : forward;
        if (one.Points.Length + other.Points.Length > 4)
        {
            gap = Widen(gap, one, other, isOpposite, allowed);
            gap = Widen(gap, other, one, isOpposite, allowed);
        }

        return gap <= allowed ? (isOpposite, gap) : null;
    }

    private static bool RunsAgainst(NurbsCurve one, NurbsCurve other)
    {
        double t = one.Domain.At(Samples[0]);
        return one.DerivativeAt(t).Dot(other.DerivativeAt(other.ClosestPoint(one.PointAt(t)).Parameter)) < 0;
    }

    private static double Widen(double gap, NurbsCurve from, NurbsCurve to, bool isOpposite, double allowed)
    {
        for (int i = 0; i < Samples.Length && gap <= allowed; i++)
        {
            // Most programs write the same curve twice, which spares the search.
            var point = from.PointAt(from.Domain.At(Samples[i]));
            double distance = point.DistanceTo(to.PointAt(to.Domain.At(isOpposite ? 1 - Samples[i] : Samples[i])));
            gap = Math.Max(gap, distance <= Math.Max(gap, Negligible * allowed) ? distance : to.ClosestPoint(point).Distance);
        }

        return gap;
    }
}
