namespace Batten.SurfacePairs;

/// <summary>One step along a track: a cubic Bézier curve in space and in both patches at once.</summary>
/// <param name="Track">What it follows.</param>
/// <param name="Patches">Where it lies.</param>
/// <param name="Start">The first control point.</param>
/// <param name="Second">The second.</param>
/// <param name="Third">The third.</param>
/// <param name="End">The last.</param>
/// <param name="Length">Its share of the branch's parameter: about its length.</param>
internal sealed record Arc(Track Track, PatchPair Patches, Sample Start, Sample Second, Sample Third, Sample End, double Length)
{
    /// <summary>The fractions at which an arc is checked. Errors that are odd about the middle show there too.</summary>
    public static ReadOnlySpan<double> Checkpoints => [0.3, 0.7];

    public Sample[] Controls => [Start, Second, Third, End];

    /// <summary>Hermite interpolation by arc length.</summary>
    public static Arc Between(Track track, TrackPoint from, TrackPoint to)
    {
        // The length of the circular arc with this chord and turn, to fourth order.
        double length = (to.Point - from.Point).Length * (1 + (to.Direction - from.Direction).LengthSquared / 24);
        Sample second = from.Sample + length / 3 * from.Velocity, third = to.Sample - length / 3 * to.Velocity;
        return new Arc(track, from.Place.Patches, from.Sample, second, third, to.Sample, length);
    }

    /// <summary>The same to an end that has no tangent, with a point halfway in its place.</summary>
    public static Arc Through(Track track, TrackPoint from, Sample middle, Sample end)
    {
        double chord = (end.Point - from.Point).Length;
        double length = (4 * ((middle.Point - from.Point).Length + (end.Point - middle.Point).Length) - chord) / 3;
        var second = from.Sample + length / 3 * from.Velocity;
        var third = 1.0 / 3 * (8 * middle - from.Sample - end) - second;
        return new Arc(track, from.Place.Patches, from.Sample, second, third, end, length);
    }

    public static Arc Straight(Track track, PatchPair patches, Sample start, Sample end)
    {
        var third = 1.0 / 3 * (end - start);
        return new Arc(track, patches, start, start + third, end - third, end, (end.Point - start.Point).Length);
    }

    public Sample At(double t)
    {
        double rest = 1 - t;
        return rest * rest * rest * Start + 3 * rest * rest * t * Second + 3 * rest * t * t * Third + t * t * t * End;
    }

    /// <summary>The part up to a fraction.</summary>
    public Arc Head(double t)
    {
        Sample first = Start + t * (Second - Start), middle = Second + t * (Third - Second);
        return new Arc(Track, Patches, Start, first, first + t * (middle - first), At(t), t * Length);
    }

    public Arc Reversed() => new(Track, Patches, End, Third, Second, Start, Length);

    /// <summary>With every control point moved into the patches, so that all of the arc lies in them.</summary>
    public Arc Clamped() => new(Track, Patches, Start.Clamped(), Second.Clamped(), Third.Clamped(), End.Clamped(), Length);

    /// <summary>The largest of a measure over the checkpoints, given the point in space and those of the patches.</summary>
    public double Worst(Func<Vec3, PairPoint, double> measure)
    {
        double worst = 0;
        foreach (double t in Checkpoints)
        {
            var sample = At(t);
            worst = Math.Max(worst, measure(sample.Point, Patches.At(sample.At)));
        }

        return worst;
    }

    /// <summary>The farthest that the curve in space is from either patch's curve.</summary>
    public double Mismatch() => Worst((point, place) => place.FarthestFrom(point));

    public BezierProjection Project(Vec3 point) => BezierProjection.On(
        [Local(Start), Local(Second), Local(Third), Local(End)], point - Start.Point);

    private Homogeneous Local(Sample control) => Homogeneous.Weighted(control.Point - Start.Point, 1);
}
