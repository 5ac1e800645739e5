namespace Batten.SurfacePairs;

/// <summary>The last equation, which picks one point of a track: a plane, or a value of one parameter.</summary>
internal readonly struct Slice
{
    private readonly Vec3 point, normal;
    private readonly int? index;
    private readonly double level;

    private Slice(Vec3 point, Vec3 normal, int? index, double level) =>
        (this.point, this.normal, this.index, this.level) = (point, normal, index, level);

    /// <summary>Whichever point is nearest to the guess.</summary>
    public static Slice Nearest => default;

    public static Slice AtPlane(Vec3 point, Vec3 normal) => new(point, normal, null, 0);

    public static Slice AtParameter(int index, double level) => new(default, default, index, level);

    /// <summary>How far to go along a line to reach the slice. The line's point is given from a place.</summary>
    public double DistanceAlong(PairPoint place, Vec3 shift, Vec3 direction)
    {
        if (index is not { } k)
            return normal == Vec3.Zero ? 0 : normal.Dot(point - place.Point - shift) / normal.Dot(direction);

        var gradient = place.Of(k / 2).Gradient(k % 2);
        var fromOwnPoint = shift + (k < 2 ? 0.5 : -0.5) * place.Offset;
        return (level - place.At[k] - gradient.Dot(fromOwnPoint)) / gradient.Dot(direction);
    }
}
