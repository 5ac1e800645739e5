namespace Batten;

/// <summary>Angles in space.</summary>
internal static class Angles
{
    /// <summary>The angle between two vectors of any length, from 0 to π. It is 0 if either is zero.</summary>
    public static double Between(Vec3 first, Vec3 second)
    {
        (first, second) = (first.NormalizedOrZero(), second.NormalizedOrZero());
        return Math.Atan2(first.Cross(second).Length, first.Dot(second) + 0);
    }
}
