namespace Batten.SurfacePairs;

/// <summary>Takes (u, v) by number, so that what holds for either direction is written once.</summary>
internal static class Axes
{
    public static double Get(this Vec2 at, int axis) => axis == 0 ? at.X : at.Y;

    public static Vec2 With(this Vec2 at, int axis, double value) => axis == 0 ? new(value, at.Y) : new(at.X, value);
}
