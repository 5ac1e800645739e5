namespace Batten.SurfacePairs;

/// <summary>A side of one patch, with its projection on the other: an edge or a crease that lies in the other surface.</summary>
/// <param name="surfaces">The surfaces.</param>
/// <param name="index">The parameter that is constant.</param>
/// <param name="bound">Its value, 0 or 1.</param>
internal sealed class EdgeTrack(SurfacePair surfaces, int index, double bound) : Track(surfaces)
{
    /// <remarks>Two surfaces that abut may miss each other by the tolerance.</remarks>
    public override double Slack => Surfaces.Tolerance;

    protected override bool TryLinearize(PairPoint place, out Vec3 shift, out Vec3 direction)
    {
        var plane = place.Of(index / 2);
        var along = plane.Derivative(1 - index % 2);
        shift = plane.Point - place.Point + (bound - place.At[index]) * plane.Derivative(index % 2);
        direction = along / along.Length;
        return direction.IsFinite;
    }
}
