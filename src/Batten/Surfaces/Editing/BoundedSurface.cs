namespace Batten;

/// <summary>The result of an edit that works to a tolerance, with the bound that it reached.</summary>
/// <param name="Surface">The edited surface.</param>
/// <param name="Bound">
/// A proven upper bound, in model units, on the distance that the tolerance limits. Never above the tolerance.
/// </param>
public readonly record struct BoundedSurface(NurbsSurface Surface, double Bound);
