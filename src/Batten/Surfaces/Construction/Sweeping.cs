namespace Batten;

/// <summary>Surfaces swept by a curve that moves along another.</summary>
public static class Sweeping
{
    /// <summary>Carries a profile rigidly along a rail, from where it lies in relation to the rail's start.</summary>
    /// <param name="profile">Any curve. It runs along u, with its own knots and weights.</param>
    /// <param name="rail">
    /// The path, whose arc length becomes v. A corner between straight spans is mitered. On a closed rail the profile rolls
    /// evenly, by the least angle that closes the surface.
    /// </param>
    /// <param name="tolerance">How far the surface may be from the exact sweep: an estimate from samples, with a margin.</param>
    /// <param name="options">By default, rotation-minimizing frames.</param>
    /// <exception cref="ArgumentException">A curve is a point, or the tolerance or the up direction is not valid.</exception>
    /// <exception cref="InvalidOperationException">
    /// The rail jumps, turns back, has a corner beside a curved span, runs along the up direction, or bends so tightly that the
    /// surface would fold. The message gives the place.
    /// </exception>
    public static NurbsSurface Sweep(this NurbsCurve profile, NurbsCurve rail, double tolerance, SweepOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(profile);
        ArgumentNullException.ThrowIfNull(rail);
        options ??= new();
        Guard.Tolerance(tolerance, 8 * Math.Max(profile.Magnitude, rail.Magnitude));
        Vec3? up = options.Up is { } given ? Guard.Direction(given, "up direction") : null;
        var swept = new SweptProfile(profile, rail.StartPoint);
        var path = new Rail(rail, up, tolerance);
        var (knots, poses) = new SweepFit(path, swept, tolerance, options.AllowFolds).Fit();

        SurfaceRefining.CheckSize(profile.Points.Length, poses.Count, nameof(tolerance));
        return new NurbsSurface(
            profile.Knots, knots,
            [.. from point in profile.Polygon.Points from pose in poses select path.ToWorld(pose.Apply(point - path.Origin))],
            [.. profile.Polygon.Weights.SelectMany(weight => Enumerable.Repeat(weight, poses.Count))]);
    }
}
