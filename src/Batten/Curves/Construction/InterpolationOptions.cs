namespace Batten;

/// <summary>Which of the curves through some points <see cref="Fitting.Interpolate"/> makes.</summary>
public sealed record InterpolationOptions
{
    /// <summary>The degree, from 1 to 64. By default 3, or less if there are too few points for a cubic.</summary>
    public int? Degree { get; init; }

    /// <summary>How the points get their parameters, unless <see cref="Parameters"/> gives them.</summary>
    public ParameterSpacing Spacing { get; init; }

    /// <summary>
    /// The parameter of each point, increasing. A closed curve whose first point is not repeated at the end needs one more,
    /// at which it returns.
    /// </summary>
    public IReadOnlyList<double>? Parameters { get; init; }

    /// <summary>Whether the curve returns to its first point, as smooth there as anywhere.</summary>
    public bool Closed { get; init; }

    /// <summary>The direction in which an open curve starts. Its length is ignored: the speed is the first chord's.</summary>
    public Vec3? StartTangent { get; init; }

    /// <summary>The direction in which an open curve ends. Its length is ignored: the speed is the last chord's.</summary>
    public Vec3? EndTangent { get; init; }

    /// <summary>
    /// Whether the second derivative is zero at each end that has no tangent, as on a draftsman's batten. Otherwise the curve
    /// keeps bending to its end (the not-a-knot condition), which follows a smooth shape more closely.
    /// </summary>
    public bool NaturalEnds { get; init; }
}
