namespace Batten.CurveSurface;

/// <summary>A stretch of one piece of the curve that is within the tolerance of the surface.</summary>
/// <param name="Piece">The piece.</param>
/// <param name="Range">Its fractions, which for a root are both the same.</param>
/// <param name="Root">The point, if the curve is proven to pass through a piece of the surface there.</param>
/// <param name="Band">For a root, a fraction of the piece beyond which the curve is well outside the tolerance.</param>
internal readonly record struct Contact(int Piece, Interval Range, CurveSurfaceIntersection? Root = null, double Band = 0);
