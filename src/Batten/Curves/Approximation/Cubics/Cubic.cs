namespace Batten;

/// <summary>A polynomial cubic Bézier curve over [0, 1], with what fitting its handles to samples takes.</summary>
internal readonly record struct Cubic(Vec3 A, Vec3 B, Vec3 C, Vec3 D)
{
    // Guesses are good, so a few Gauss–Newton steps reach the projection.
    private const int ProjectionSteps = 3;

    /// <summary>The Hermite cubic between two points with unit tangents, whose handles are a third of its chord.</summary>
    public static Cubic Hermite(Vec3 start, Vec3 startTangent, Vec3 end, Vec3 endTangent)
    {
        double third = (end - start).Length / 3;
        return new(start, start + third * startTangent, end - third * endTangent, end);
    }

    /// <summary>The vector from the point at a parameter to another point.</summary>
    public Vec3 Residual(Vec3 point, double t, out Vec3 velocity)
    {
        double rest = 1 - t;
        velocity = 3 * (rest * rest * (B - A) + 2 * rest * t * (C - B) + t * t * (D - C));
        return point - A - (3 * rest * t * (rest * (B - A) + t * (C - A)) + t * t * t * (D - A));
    }

    public Vec3 At(double t) => -Residual(Vec3.Zero, t, out _);

    /// <summary>Improves a guess at the parameter nearest to a point. No step goes more than halfway to a limit.</summary>
    public double Project(Vec3 point, double guess, double low = 0, double high = 1)
    {
        double t = Math.Clamp(guess, low, high);
        for (int step = 0; step < ProjectionSteps; step++)
        {
            var residual = Residual(point, t, out var velocity);
            if (velocity.LengthSquared > 0)
                t = Math.Clamp(t + residual.Dot(velocity) / velocity.LengthSquared, (t + low) / 2, (t + high) / 2);
        }

        return t;
    }
}
