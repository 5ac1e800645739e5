namespace Batten.SurfacePairs;

/// <summary>The valley of the gap between two patches, along which they touch without crossing at an angle.</summary>
/// <remarks>
/// The two points lie on a common normal, and the gap has no slope in the direction in which it curves most. Unlike a double root
/// of the gap, this stays well conditioned, and survives when the surfaces are moved within the tolerance.
/// </remarks>
internal sealed class TangentTrack(SurfacePair surfaces) : Track(surfaces)
{
    // A gap that curves along a valley by more than this share of its curvature across has no valley.
    private const double Narrowness = 0.25;

    public override bool IsOriented => false;

    // At a contact of higher order, Newton's method converges only linearly.
    protected override int MostSteps => 60;

    /// <summary>Finds the nearby point where the surfaces are parallel, if it is within the patches and the tolerance.</summary>
    public bool TryFindCriticalPoint(PairPoint seed, out PairPoint found)
    {
        found = seed;
        for (int i = 0; i < MostSteps && Math.Min(Patch.Depth(found.At.First), Patch.Depth(found.At.Second)) > -1; i++)
        {
            var gap = LocalGap.At(found);
            var shift = ToLevel(found, gap, gap.Across, gap.CurvatureAcross) + ToLevel(found, gap, gap.Along, gap.CurvatureAlong);
            if (shift.Length + found.Offset.Across(found.Second.Normal).Length / 2 <= 2 * Surfaces.Noise)
                return Admits(found);

            found = found.Patches.At(found.At + found.StepTo(shift));
        }

        return false;
    }

    /// <remarks>The flatter a valley is, the less its place is defined, and the less it matters.</remarks>
    public override double Deviation(Vec3 point, PairPoint place)
    {
        var gap = LocalGap.At(place);
        double aside = ToLevel(place, gap, gap.Across, gap.CurvatureAcross).Length;
        return Math.Max(base.Deviation(point, place), Math.Min(aside, Math.Abs(gap.Slope.Dot(gap.Across))));
    }

    protected override bool TryLinearize(PairPoint place, out Vec3 shift, out Vec3 direction)
    {
        var gap = LocalGap.At(place);
        (shift, direction) = (ToLevel(place, gap, gap.Across, gap.CurvatureAcross), gap.Along);
        return Math.Abs(gap.CurvatureAlong) < Narrowness * Math.Abs(gap.CurvatureAcross);
    }

    /// <summary>Newton's step to where the gap is level in one principal direction. None if its slope is only rounding.</summary>
    private Vec3 ToLevel(PairPoint place, in LocalGap gap, Vec3 direction, double curvature)
    {
        double slope = gap.Slope.Dot(direction);
        var rates = place.RatesAlong(direction);
        double noise = Surfaces.DataNoise * (rates.First.Length + rates.Second.Length);
        return Math.Abs(slope) <= noise ? Vec3.Zero : -slope / curvature * direction;
    }
}
