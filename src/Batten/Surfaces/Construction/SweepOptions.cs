namespace Batten;

/// <summary>How <see cref="Sweeping.Sweep"/> carries a profile along its rail.</summary>
public sealed record SweepOptions
{
    /// <summary>
    /// If given, the profile turns only about this direction, as the rail's heading does: a vertical profile stays vertical, as
    /// on a ramp or a handrail. Otherwise it follows the rail's rotation-minimizing frames.
    /// </summary>
    public Vec3? Up { get; init; }

    /// <summary>Whether a bend that is too tight for the profile gives a folded surface rather than an error.</summary>
    public bool AllowFolds { get; init; }
}
