namespace Batten;

/// <summary>A curve near some points, and how near it is.</summary>
/// <remarks>
/// A point's error is its distance from the curve at its own parameter, which is that of the nearest place on the stretch that
/// was fitted to it. The distance to the whole curve is never greater.
/// </remarks>
public sealed class FittedCurve
{
    private readonly Lazy<IReadOnlyList<double>> bulges;

    internal FittedCurve(NurbsCurve curve, Point3[] points, double[] parameters, Func<double[]> measureBulges)
    {
        double[] errors = [.. points.Select((point, i) => curve.PointAt(parameters[i]).DistanceTo(point))];
        (Curve, Parameters, MaxError) = (curve, Array.AsReadOnly(parameters), errors.Max());
        RmsError = MaxError > 0 ? MaxError * Math.Sqrt(errors.Average(error => error / MaxError * (error / MaxError))) : 0;
        bulges = new(() => Array.AsReadOnly(measureBulges()));
    }

    /// <summary>A polynomial spline: clamped, or periodic if it is closed and has no corner.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>One parameter for each point that was given, repeats included.</summary>
    public IReadOnlyList<double> Parameters { get; }

    /// <summary>The largest error of any point, in model units.</summary>
    public double MaxError { get; }

    /// <summary>The root of the mean of the squared errors, in model units.</summary>
    public double RmsError { get; }

    /// <summary>For each point, how far the curve gets from the line to the next one, in model units.</summary>
    /// <remarks>
    /// The errors say nothing of this. It is an estimate from samples, made on first use, and is 0 for a point that was left out.
    /// </remarks>
    public IReadOnlyList<double> Bulges => bulges.Value;
}
