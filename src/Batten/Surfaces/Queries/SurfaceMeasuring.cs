namespace Batten;

/// <summary>The area of a surface, and the box around it.</summary>
public static class SurfaceMeasuring
{
    /// <summary>The area, to about ten digits. Where the surface folds over itself, every layer counts.</summary>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static double Area(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return new AreaIntegrator(surface.Tree).Integrate(tolerance: null);
    }

    /// <summary>The area, to a tolerance. Where the surface folds over itself, every layer counts.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">The error allowed, in square model units: a cautious estimate, not a bound.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for this area.</exception>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static double Area(this NurbsSurface surface, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.FiniteAndPositive(tolerance);
        return new AreaIntegrator(surface.Tree).Integrate(tolerance);
    }

    /// <summary>The smallest box that holds the surface, to within the accuracy of evaluation.</summary>
    /// <remarks>Both sides of a discontinuity count. <c>Box3.Around(surface.Points)</c> is a looser, cheaper box.</remarks>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static Box3 Bounds(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        return ExtremeSearch.BoxAround(surface, 0);
    }

    /// <summary>A box that holds the surface, with each face within a tolerance of it.</summary>
    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">A bound, in model units.</param>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    /// <exception cref="InvalidOperationException">The coordinates or weights are too far apart for doubles.</exception>
    public static Box3 Bounds(this NurbsSurface surface, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(surface);
        Guard.Tolerance(tolerance, surface.Magnitude);
        return ExtremeSearch.BoxAround(surface, tolerance);
    }
}
