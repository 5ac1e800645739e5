namespace Batten;

/// <summary>The sizes beyond which Batten refuses work at once, rather than run out of time or memory.</summary>
/// <remarks>These are properties, not constants, so that compiled programs follow when a limit is raised.</remarks>
public static class Limits
{
    /// <summary>The most control points of one span, which sizes buffers on the stack.</summary>
    internal const int MaxOrder = 65;

    /// <summary>The highest degree of a curve: 64.</summary>
    public static int MaxDegree => MaxOrder - 1;

    /// <summary>The most curves that a file may expand to or an operation may make: 10 million.</summary>
    public static int MaxCurves => 10_000_000;

    /// <summary>The most points that a file may expand to or an operation may make: 100 million.</summary>
    public static int MaxPoints => 100_000_000;

    /// <summary>The most triangles of a mesh that an operation may make: 10 million.</summary>
    public static int MaxTriangles => 10_000_000;

    /// <summary>The deepest nesting of blocks, groups or assemblies in a file: 64.</summary>
    public static int MaxNesting => 64;

    /// <summary>The largest file that is read: 1 GiB.</summary>
    public static long MaxFileBytes => 1L << 30;
}
