namespace Batten;

/// <summary>How far the parameter of a fitted curve advances from one point to the next. It starts at 0.</summary>
public enum ParameterSpacing
{
    /// <summary>By the distance between the points, so that the speed is near 1. What CAD programs do.</summary>
    Chord,

    /// <summary>By the square root of that distance, which overshoots less at sharp turns.</summary>
    Centripetal,

    /// <summary>By 1.</summary>
    Uniform,
}
