namespace Batten;

/// <summary>A curve near some points, and how near it is.</summary>
/// <remarks>
/// A point's error is its distance from the curve at its own parameter, which is that of the nearest place on the stretch that
/// was fitted to it. The distance to the whole curve is never greater.
/// </remarks>
public sealed class FittedCurve
{
    internal FittedCurve(NurbsCurve curve, double[] parameters, double maxError, double rmsError) =>
        (Curve, Parameters, MaxError, RmsError) = (curve, Array.AsReadOnly(parameters), maxError, rmsError);

    /// <summary>A polynomial spline: clamped, from the first point to the last, or else periodic.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>One parameter for each point that was given, repeats included.</summary>
    public IReadOnlyList<double> Parameters { get; }

    /// <summary>The largest error of any point, in model units.</summary>
    public double MaxError { get; }

    /// <summary>The root of the mean of the squared errors, in model units.</summary>
    public double RmsError { get; }
}
