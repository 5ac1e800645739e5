namespace Batten;

/// <summary>A surface near some points, and how near it is.</summary>
/// <remarks>
/// A point's error is its distance from the surface at its own parameters. That to the whole surface is never greater.
/// </remarks>
public sealed class FittedSurface
{
    internal FittedSurface(NurbsSurface surface, (double U, double V)[] parameters, double maxError, double rmsError) =>
        (Surface, Parameters, MaxError, RmsError) = (surface, Array.AsReadOnly(parameters), maxError, rmsError);

    /// <summary>A clamped bicubic spline over the rectangle around the points.</summary>
    public NurbsSurface Surface { get; }

    /// <summary>The parameters of each point that was given.</summary>
    public IReadOnlyList<(double U, double V)> Parameters { get; }

    /// <summary>The largest error of any point, in model units.</summary>
    public double MaxError { get; }

    /// <summary>The root of the mean of the squared errors, in model units.</summary>
    public double RmsError { get; }
}
