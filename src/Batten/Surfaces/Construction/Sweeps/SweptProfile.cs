namespace Batten;

/// <summary>What a sweep needs to know of its profile, as offsets from the rail's start.</summary>
internal sealed class SweptProfile
{
    private const int SamplesPerDegree = 8;

    private readonly Vec3[] controls, samples;

    public SweptProfile(NurbsCurve profile, Point3 origin)
    {
        if (Box3.Around(profile.Points).Size == Vec3.Zero)
            throw Guard.Invalid(nameof(profile), $"The profile is a point, so it sweeps no area.");

        var (knots, steps) = (profile.Knots, profile.Degree == 1 ? 1 : SamplesPerDegree * profile.Degree);
        controls = Array.ConvertAll(profile.Clamp().Polygon.Points, point => point - origin);
        samples =
        [
            .. from span in knots.SpanIndices
               from step in Enumerable.Range(0, steps + 1)
               let t = knots.IntervalOf(span).At((double)step / steps)
               select profile.PointAt(t, step == 0 ? Side.Right : Side.Left) - origin,
        ];
    }

    /// <summary>A bound on how far apart two poses put any point of the profile, by the convex hull property.</summary>
    public double Distance(Pose first, Pose second)
    {
        var (difference, greatest) = (first - second, 0.0);
        foreach (var offset in controls)
            greatest = Math.Max(greatest, difference.Apply(offset).Length);
        return greatest;
    }

    /// <summary>The least that any point advances along a direction from one pose to the next.</summary>
    public double LeastAdvance(Pose from, Pose to, Vec3 direction)
    {
        var step = to - from;
        var (measure, least) = (step.PullBack(direction), double.PositiveInfinity);
        foreach (var offset in samples)
            least = Math.Min(least, measure.Dot(offset));
        return least + step.Shift.Dot(direction);
    }
}
