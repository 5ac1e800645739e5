namespace Batten;

/// <summary>One Gauss–Newton step on the lengths of a cubic's two handles, whose directions are fixed.</summary>
/// <remarks>
/// This is Schneider's fit, but on distances along the normal (tangent distance minimization), which converges much faster.
/// </remarks>
/// <param name="leaving">The unit direction of the first handle, from the start.</param>
/// <param name="returning">The unit direction of the second handle, from the end.</param>
internal struct HandleFit(Vec3 leaving, Vec3 returning)
{
    // Levenberg's damping. On a near circle only the sum of the handles is determined, and on a line neither is.
    private const double Damping = 1e-9;

    // The two normal equations, with their right-hand sides in z.
    private Vec3 firstRow, secondRow;

    /// <summary>Adds a sample that projects to a parameter, where the cubic has a unit tangent and misses by a residual.</summary>
    public void Add(double t, Vec3 tangent, Vec3 residual, double weight)
    {
        Vec3 first = 3 * t * (1 - t) * (1 - t) * leaving.Across(tangent), second = 3 * t * t * (1 - t) * returning.Across(tangent);
        firstRow += weight * new Vec3(first.LengthSquared + Damping * Damping, first.Dot(second), first.Dot(residual));
        secondRow += weight * new Vec3(first.Dot(second), second.LengthSquared + Damping * Damping, second.Dot(residual));
    }

    /// <summary>The changes of the two lengths, scaled down so that neither exceeds a limit.</summary>
    public readonly Vec2 Step(double limit)
    {
        double damping = Damping * (firstRow.X + secondRow.Y);
        var (x, y, determinant) = (firstRow + damping * Vec3.UnitX).Cross(secondRow + damping * Vec3.UnitY);
        return determinant > 0 ? -Math.Min(1 / determinant, limit / Math.Max(Math.Abs(x), Math.Abs(y))) * new Vec2(x, y) : default;
    }
}
