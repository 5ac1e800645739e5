namespace Batten.Cli;

/// <summary>What <c>batten fit</c> says of its curve: how near it is to the points, and where they do not pin it down.</summary>
internal static class FitReport
{
    // A table with fewer points is sparse, and needs a control point for each point anyway.
    private const int DensePoints = 100;

    // An error below this share of the coordinates is rounding.
    private const double Rounding = 1e-9;

    // The arc over a twelfth of a circle is 0.066 of its chord high. Sparser points leave the shape to guesswork.
    private const double BulgePerStep = 0.08;

    // So does a bulge that is many times the usual one, if it is large enough to matter.
    private const double Unusual = 10, BulgePerSize = 1e-3;

    // Within this many times the error, a bulge is part of that error.
    private const double BulgePerError = 4;

    // Every digit of the largest error is printed, because a bound that was rounded down would be none.
    public static string Summary(ReadOnlySpan<Point3> points, FittedCurve fit, bool interpolates)
    {
        var box = Box3.Around(points);
        double scale = box.Size.Length + box.Center.DistanceTo(Point3.Origin);
        int controlPoints = fit.Curve.Points.Length - (fit.Curve.IsPeriodic ? fit.Curve.Degree : 0);
        string errors = Invariant($"the largest error is {fit.MaxError} and the RMS error {fit.RmsError:G3}.");
        return Invariant($"{points.Length} points became {controlPoints} control points; ") + (!interpolates ? errors
            : fit.MaxError <= Rounding * scale ? "the curve passes through them."
            : $"those that measure a place again were left out, so {errors}");
    }

    /// <summary>Where the curve may not be what was meant. The last argument names the user's setting for corners.</summary>
    public static IEnumerable<string> Warnings(Point3[] points, FittedCurve fit, double? tolerance, string cornerSetting)
    {
        if (tolerance is not null && IsOverfitted(points.Length, fit.Curve))
            yield return "The curve follows nearly every point. If they are noisy, a larger tolerance smooths it.";
        if (Straying(points, fit, tolerance ?? 0) is { } straying)
            yield return $"{straying} If that is not the shape, add points there, or keep sharp corners with {cornerSetting}.";
    }

    /// <summary>More than one control point for every two points means that the fit follows their noise.</summary>
    private static bool IsOverfitted(int points, NurbsCurve curve) =>
        points >= DensePoints && curve.Degree > 1 && 2 * curve.Points.Length > points;

    /// <summary>A warning of the steps over which the curve strays far, or null if there are none.</summary>
    private static string? Straying(Point3[] points, FittedCurve fit, double tolerance)
    {
        var bulges = fit.Bulges;
        double usual = bulges.Order().ElementAt(bulges.Count / 2), size = Box3.Around(points).Size.Length;
        double least = Math.Max(BulgePerError * Math.Max(tolerance, fit.MaxError), BulgePerSize * size);
        int[] far =
        [
            .. Enumerable.Range(0, points.Length).Where(i => bulges[i] > least
                && (bulges[i] > Unusual * usual || bulges[i] > BulgePerStep * Step(i))),
        ];
        if (far.Length == 0)
            return null;

        int worst = far.MaxBy(i => bulges[i]);
        string others = far.Length > 1 ? Invariant($", the farthest of {far.Length} such places") : "";
        return Invariant($"After point {worst} at {points[worst]} the curve strays {bulges[worst]:G3} from the line to the next")
            + $"{others}.";

        double Step(int i) => points[i].DistanceTo(points[(i + 1) % points.Length]);
    }
}
