namespace Batten.SurfacePairs;

/// <summary>A point of a track, and the unit direction of the track there.</summary>
internal readonly record struct TrackPoint(PairPoint Place, Vec3 Direction)
{
    // The least cosine between the direction and the way to a point ahead.
    private const double Ahead = 0.8;

    public Vec3 Point => Place.Point;

    public Sample Sample => new(Place.Point, Place.At);

    /// <summary>The derivative of <see cref="Sample"/> by arc length.</summary>
    public Sample Velocity => new(Direction, Place.RatesAlong(Direction));

    public TrackPoint Reversed() => new(Place, -Direction);

    public bool IsHeadedFor(Vec3 point) => (point - Point).Dot(Direction) > Ahead * (point - Point).Length;
}

/// <summary>A kind of curve that two patches have in common, defined by three equations in their four parameters.</summary>
/// <remarks>
/// Linearized at two nearby points, the equations give a line in space. Newton's method takes the point of that line in a
/// <see cref="Slice"/>, and moves both patches' points toward it (Barnhill and Kersey).
/// </remarks>
internal abstract class Track(SurfacePair surfaces)
{
    /// <summary>How far a point may lie outside its patch. It lets a track run along a side without changing patches.</summary>
    public virtual double Slack => Surfaces.Tolerance / 4;

    /// <summary>Whether the equations fix which way the track runs.</summary>
    public virtual bool IsOriented => true;

    protected SurfacePair Surfaces => surfaces;

    protected virtual int MostSteps => 12;

    /// <summary>Whether a solution is part of the intersection: within both patches, and within the tolerance.</summary>
    public bool Admits(PairPoint place) => place.Gap <= Surfaces.WidestGap && place.IsInside(Slack);

    /// <summary>An estimate of how far a point is from the track, given the patches' points that are meant to match it.</summary>
    public virtual double Deviation(Vec3 point, PairPoint place) =>
        place.Gap <= Surfaces.WidestGap ? (point - place.Point).Length : double.PositiveInfinity;

    public bool TrySolve(PatchPair patches, Parameters at, Slice slice, out TrackPoint found)
    {
        double previous = double.PositiveInfinity;
        for (int i = 0; i < MostSteps && Math.Min(Patch.Depth(at.First), Patch.Depth(at.Second)) > -2; i++)
        {
            var place = patches.At(at);
            if (!TryLinearize(place, out var shift, out var direction))
                break;

            shift += slice.DistanceAlong(place, shift, direction) * direction;
            var step = place.StepTo(shift);
            double move = Math.Max(place.First.Move(step.First).Length, place.Second.Move(step.Second).Length);

            // An ill-conditioned slice magnifies rounding, and the steps then stop shrinking a little earlier.
            if (move <= 2 * Surfaces.Noise || (move >= previous && move <= Surfaces.Tolerance / 16))
            {
                found = new TrackPoint(place, direction);
                return true;
            }

            (at, previous) = (at + step, move);
        }

        found = default;
        return false;
    }

    /// <summary>The line that the track would be if the equations were linear.</summary>
    /// <param name="place">Where to linearize.</param>
    /// <param name="shift">From the place's point to the line.</param>
    /// <param name="direction">The line's unit direction.</param>
    protected abstract bool TryLinearize(PairPoint place, out Vec3 shift, out Vec3 direction);
}
