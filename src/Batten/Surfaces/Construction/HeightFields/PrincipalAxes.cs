namespace Batten;

/// <summary>The eigenvectors of some points' covariance, by one-sided Jacobi rotations (Hestenes).</summary>
internal static class PrincipalAxes
{
    // Convergence is quadratic, so three dimensions need only a few sweeps.
    private const int Sweeps = 6;

    /// <summary>Three orthonormal axes, from that of least spread to that of most.</summary>
    public static Vec3[] Of(Point3[] points)
    {
        var hull = Box3.Around(points);
        var offsets = Array.ConvertAll(points, point => (point - hull.Center) / hull.Size.Length);
        var mean = offsets.Aggregate((sum, offset) => sum + offset) / offsets.Length;
        Vec3[] axes = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        for (int turn = 0; turn < 3 * Sweeps; turn++)
        {
            var (a, b) = (axes[turn % 3], axes[(turn + 1) % 3]);
            var (sin, cos) = Math.SinCos(Math.Atan2(2 * Moment(a, b), Moment(a, a) - Moment(b, b)) / 2);
            (axes[turn % 3], axes[(turn + 1) % 3]) = (cos * a + sin * b, cos * b - sin * a);
        }

        return [.. axes.OrderBy(axis => Moment(axis, axis))];

        double Moment(Vec3 a, Vec3 b) => offsets.Sum(offset => (offset - mean).Dot(a) * (offset - mean).Dot(b));
    }
}
