namespace Batten.Offsets;

/// <summary>The lengths by which an offset is decided, in the coordinates of an <see cref="OffsetSource"/>.</summary>
/// <param name="Distance">The distance, which is positive.</param>
/// <param name="Tolerance">The caller's tolerance, which the other lengths share.</param>
/// <param name="Noise">The error of a computed distance.</param>
/// <param name="Slack">
/// How much less than the distance trimming works at. Drawings are full of slots as wide as the tool and fillets of its radius.
/// With slack these are plainly open, whichever way their coordinates were rounded. The result is built at the full distance.
/// </param>
internal readonly record struct OffsetTolerances(double Distance, double Tolerance, double Noise, double Slack)
{
    /// <summary>The least ratio of a tolerance, or a distance that moves anything, to the noise.</summary>
    public const double Resolvable = 64;

    public static OffsetTolerances For(double distance, double tolerance, double noise)
    {
        // A tolerance as coarse as the distance would let the result touch the source.
        tolerance = Math.Min(tolerance, Math.Max(distance / 4, Resolvable * noise));
        return new(distance, tolerance, noise, Math.Min(tolerance / 64, distance * 1e-6));
    }

    /// <summary>Whether the distance is lost in rounding.</summary>
    public bool IsNegligible => Distance <= Resolvable * Noise;

    /// <summary>The distance at which trimming works.</summary>
    public double Trimming => Distance - Slack;

    /// <summary>An offset segment this near to its chord is searched for crossings as if it were the chord.</summary>
    public double Flat => Tolerance / 32;

    /// <summary>The widest gap between linked segments. At a tangency, a cut is only good to the root of the noise.</summary>
    public double LinkGap => Math.Max(Tolerance / 8, 4 * Math.Sqrt(Noise * Distance));

    /// <summary>An offset segment this short owes its length to the slack or to rounding.</summary>
    public double Sliver => Math.Max(4 * Slack, Math.Min(Tolerance / 16, 4 * Math.Sqrt(Noise * Distance)));

    /// <summary>A whole result this small is a point.</summary>
    public double PointSize => Math.Max(16 * Slack, 8 * Math.Min(Math.Sqrt(Noise), LinkGap));

    /// <summary>The share of the tolerance that is left for approximating free-form pieces.</summary>
    public double Fit => 0.7 * Tolerance;
}
