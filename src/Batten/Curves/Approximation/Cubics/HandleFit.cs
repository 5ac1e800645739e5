namespace Batten;

/// <summary>One Gauss–Newton step on the lengths of a cubic's two handles, whose directions are fixed.</summary>
/// <remarks>
/// This is the cubic fit (Schneider), but on normal distances (tangent distance minimization), which converges much faster.
/// </remarks>
/// <param name="leaving">The unit direction of the first handle, from the start.</param>
/// <param name="returning">The unit direction of the second handle, from the end.</param>
internal struct HandleFit(Vec3 leaving, Vec3 returning)
{
    // Levenberg's damping. On a near circle only the sum of the handles is determined, and on a line neither is.
    private const double Damping = 1e-9;

    // The two normal equations, with their right-hand sides in z.
    private Vec3 firstRow, secondRow;

    /// <summary>Adds a sample, given the parameter of its projection and the unit tangent and the residual there.</summary>
    public void Add(double t, Vec3 tangent, Vec3 residual, double weight)
    {
        Vec3 first = 3 * t * (1 - t) * (1 - t) * leaving.Across(tangent);
        Vec3 second = 3 * t * t * (1 - t) * returning.Across(tangent);
        firstRow += weight * new Vec3(first.LengthSquared + Damping * Damping, first.Dot(second), first.Dot(residual));
        secondRow += weight * new Vec3(first.Dot(second), second.LengthSquared + Damping * Damping, second.Dot(residual));
    }

    /// <summary>The changes of the two lengths, scaled down so that neither exceeds a limit.</summary>
    public readonly Vec2 Step(double limit)
    {
        double damping = Damping * (firstRow.X + secondRow.Y);
        var (x, y, det) = (firstRow + damping * Vec3.UnitX).Cross(secondRow + damping * Vec3.UnitY);
        return det > 0 ? -Math.Min(1 / det, limit / Math.Max(Math.Abs(x), Math.Abs(y))) * new Vec2(x, y) : default;
    }
}
