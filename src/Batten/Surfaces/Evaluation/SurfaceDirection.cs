namespace Batten;

/// <summary>One of the two parameters of a surface.</summary>
public enum SurfaceDirection
{
    /// <summary>The first parameter, which goes with the first index of the control net.</summary>
    U,

    /// <summary>The second parameter, which goes with the second index.</summary>
    V,
}
