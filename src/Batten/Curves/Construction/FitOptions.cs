namespace Batten;

/// <summary>The kind of curve that is fitted to measured points.</summary>
public sealed record FitOptions
{
    /// <summary>The degree, from 1 to 64. By default 3, or less if there are too few points for a cubic.</summary>
    public int? Degree { get; init; }

    /// <summary>Whether the curve returns to its start, as smooth there as anywhere.</summary>
    public bool Closed { get; init; }

    /// <summary>The direction in which an open curve starts. Its length is ignored.</summary>
    public Vec3? StartTangent { get; init; }

    /// <summary>The direction in which an open curve ends. Its length is ignored.</summary>
    public Vec3? EndTangent { get; init; }

    /// <summary>A point that turns by more than this many radians stays a sharp corner. By default none does.</summary>
    /// <remarks>A closed curve with corners starts at one. <see cref="Fitting.LeastSquares"/> takes none.</remarks>
    public double? CornerAngle { get; init; }
}
