namespace Batten;

/// <summary>How smoothly a curve passes a knot.</summary>
/// <param name="Parameter">The knot; the end of the domain for the seam of a closed curve.</param>
/// <param name="Parametric">
/// The k of C^k: how many derivatives agree on the two sides, counted up to the degree. It is -1 where the curve is
/// discontinuous.
/// </param>
/// <param name="Geometric">
/// The k of G^k, counted up to 2: -1 at a discontinuity, 0 at a corner or cusp, 1 if the tangents agree, and 2 if the curvature
/// vectors do too. It is less than <paramref name="Parametric"/> allows only where the derivative vanishes.
/// </param>
public readonly record struct KnotContinuity(double Parameter, int Parametric, int Geometric);
