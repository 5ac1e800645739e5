namespace Batten;

/// <summary>A low degree as a type, so that the JIT compiles a kernel with its loop written out.</summary>
internal interface IDegree
{
    /// <summary>The degree, or 0 to leave the loop as it is.</summary>
    static abstract int Value { get; }
}

internal readonly struct AnyDegree : IDegree
{
    public static int Value => 0;
}

internal readonly struct Degree2 : IDegree
{
    public static int Value => 2;
}

internal readonly struct Degree3 : IDegree
{
    public static int Value => 3;
}

internal readonly struct Degree4 : IDegree
{
    public static int Value => 4;
}

internal readonly struct Degree5 : IDegree
{
    public static int Value => 5;
}
