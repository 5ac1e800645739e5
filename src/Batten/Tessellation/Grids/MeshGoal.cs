namespace Batten;

/// <summary>What a body's mesh must meet.</summary>
/// <param name="Tolerance">The distance between the mesh and the faces.</param>
/// <param name="Angle">The turn of the normal from one triangle to the next.</param>
/// <param name="Cancellation">Stops the work.</param>
internal readonly record struct MeshGoal(double Tolerance, double Angle, CancellationToken Cancellation)
{
    /// <summary>What an estimate of the distance may come to, with room for what it misses.</summary>
    public double Sag => 0.95 * Tolerance;

    /// <summary>
    /// The steps that a stretch of a curve needs, if it is bent evenly: a chord's sagitta is length × turn / 8.
    /// </summary>
    public double StepsFor(double length, double turn, double sag) =>
        Math.Max(turn / Angle, Math.Sqrt(length * turn / (8 * sag)));

    /// <summary>The angle between two unit vectors, or 0 if either is zero.</summary>
    public static double Turn(Vec3 a, Vec3 b) =>
        a == Vec3.Zero || b == Vec3.Zero ? 0 : 2 * Math.Asin(Math.Min(1, (a - b).Length / 2));

    /// <summary>Refuses a mesh that is seen to need too many triangles.</summary>
    /// <exception cref="InvalidOperationException">It does.</exception>
    public void CheckSize(double triangles)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!(triangles <= Limits.MaxTriangles))
            throw new InvalidOperationException(
                Invariant($"A mesh within {Tolerance} and {double.RadiansToDegrees(Angle):G3}° passes the limit of ")
                + Invariant($"{Limits.MaxTriangles:N0} triangles; give a larger tolerance or angle."));
    }
}
