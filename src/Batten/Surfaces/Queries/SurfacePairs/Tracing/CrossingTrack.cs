namespace Batten.SurfacePairs;

/// <summary>Where two patches have the same point. It runs along the first normal × the second.</summary>
/// <remarks>That product reverses where two branches cross, so a step that jumps to another branch shows itself.</remarks>
internal sealed class CrossingTrack(SurfacePair surfaces) : Track(surfaces)
{
    /// <remarks>At a shallow angle, a point can be near both surfaces and still far from their intersection.</remarks>
    public override double Deviation(Vec3 point, PairPoint place)
    {
        var toLine = ToLine(place, place.First.Point - point, place.Second.Point - point, out _);
        return Math.Max(toLine.Length, place.FarthestFrom(point));
    }

    protected override bool TryLinearize(PairPoint place, out Vec3 shift, out Vec3 direction)
    {
        shift = ToLine(place, -0.5 * place.Offset, 0.5 * place.Offset, out direction);
        return direction.IsFinite;
    }

    /// <summary>The way to the common line of the tangent planes, given the ways to the patches' points.</summary>
    private Vec3 ToLine(PairPoint place, Vec3 toFirst, Vec3 toSecond, out Vec3 direction)
    {
        Vec3 first = place.First.Normal, second = place.Second.Normal, product = first.Cross(second);
        double sine = product.Length;
        direction = product / sine;

        // Rise to the first plane, and go on within it. A shallow angle would magnify a height that is only rounding.
        var rise = first.Dot(toFirst) * first;
        double height = second.Dot(toSecond - rise);
        return Math.Abs(height) <= Surfaces.Noise ? rise : rise + height / sine * direction.Cross(first);
    }
}
