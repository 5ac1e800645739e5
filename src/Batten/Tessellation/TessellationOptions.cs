namespace Batten;

/// <summary>How to make a mesh, besides the tolerance.</summary>
public sealed record TessellationOptions
{
    /// <summary>The limit on the turn of the normal from one triangle to the next, in radians: 28° by default.</summary>
    /// <remarks>A limit above a right angle acts as a right angle, so that a closed surface stays closed.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">It is not above 0 and at most π.</exception>
    public double Angle
    {
        get;
        init => field = value is > 0 and <= Math.PI
            ? value
            : throw Guard.OutOfRange(nameof(value), $"The angle is {value}; it must be above 0 and at most π radians.");
    } = double.DegreesToRadians(28);

    /// <summary>Whether a body's faces are meshed on all cores, through the thread pool. The mesh is the same.</summary>
    public bool InParallel { get; init; }

    /// <summary>Is told the share of a body's faces that are done, from 0 to 1, by the thread that did the last.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the work with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }
}
