namespace Batten;

/// <summary>The second moments of an area about its centroid, along two perpendicular axes of its plane.</summary>
/// <param name="XAxis">The unit direction of x: that of the world in a horizontal plane.</param>
/// <param name="YAxis">The unit direction of y.</param>
/// <param name="Ixx">The moment about the x axis: the integral of y².</param>
/// <param name="Iyy">The moment about the y axis: the integral of x².</param>
/// <param name="Ixy">The product of area: the integral of xy.</param>
public readonly record struct SecondMoments(Vec3 XAxis, Vec3 YAxis, double Ixx, double Iyy, double Ixy);
