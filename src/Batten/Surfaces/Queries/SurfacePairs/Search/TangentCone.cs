namespace Batten.SurfacePairs;

/// <summary>A circular cone that holds one partial derivative all over a cell.</summary>
/// <param name="Axis">Its unit axis, or zero if the cell has no extent in this direction.</param>
/// <param name="Angle">Its half angle.</param>
/// <param name="Length">The longest line of control points in this direction, roughly.</param>
internal readonly record struct TangentCone(Vec3 Axis, double Angle, double Length)
{
    /// <summary>Writes unit vectors that generate the cone, a line across for each leg along, and returns the cone.</summary>
    /// <remarks>
    /// An isocurve's tangents are positive combinations of the legs of its control polygon. As the isocurve moves across the
    /// cell, each leg is the difference of two rational curves, and lies in the cone of that difference's control points.
    /// A leg that is only rounding, as at a pole, is written as zero.
    /// </remarks>
    [SkipLocalsInit]
    public static TangentCone Of(ReadOnlySpan<Homogeneous> net, int countV, int axis, double noise, Span<Vec3> generators)
    {
        int countU = net.Length / countV, along = axis == 0 ? countU : countV, across = net.Length / along;
        Span<Homogeneous> from = stackalloc Homogeneous[across], to = stackalloc Homogeneous[across];
        Span<Homogeneous> leg = stackalloc Homogeneous[2 * across - 1];
        var (sum, longest) = (Vec3.Zero, 0.0);
        for (int i = 0; i < along - 1; i++)
        {
            for (int j = 0; j < across; j++)
            {
                int index = axis == 0 ? i * countV + j : j * countV + i;
                (from[j], to[j]) = (net[index], net[index + (axis == 0 ? countV : 1)]);
            }

            BezierAlgebra.Subtract(to, from, leg);
            for (int k = 0; k < leg.Length; k++)
            {
                var vector = leg[k].Projected;
                double length = vector.Length;
                generators[i * leg.Length + k] = length > noise ? 1 / length * vector : Vec3.Zero;
                sum += generators[i * leg.Length + k];
                longest = Math.Max(longest, length);
            }
        }

        var middle = sum.NormalizedOrZero();
        double chord = middle == Vec3.Zero ? 4 : 0;
        foreach (var generator in generators)
            chord = generator == Vec3.Zero ? chord : Math.Max(chord, (generator - middle).LengthSquared);
        return new TangentCone(middle, 2 * Math.Asin(Math.Min(1, Math.Sqrt(chord) / 2)), (along - 1) * longest);
    }
}
