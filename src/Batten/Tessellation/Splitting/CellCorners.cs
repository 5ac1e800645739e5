namespace Batten;

/// <summary>The corners of a rectangle of parameters: at the start of both, the end of u, of both, and of v.</summary>
internal readonly ref struct CellCorners
{
    private readonly ref readonly SurfaceSample first, endU, last, endV;

    public CellCorners(in SurfaceSample first, in SurfaceSample endU, in SurfaceSample last, in SurfaceSample endV)
    {
        this.first = ref first;
        this.endU = ref endU;
        this.last = ref last;
        this.endV = ref endV;
    }

    public SpanRange RangeOf(SurfaceDirection direction) =>
        direction == SurfaceDirection.U ? new(first.U, last.U) : new(first.V, last.V);

    /// <summary>The longer chord of the two sides that run along a direction.</summary>
    public double Length(SurfaceDirection along) => along == SurfaceDirection.U
        ? Longer(endU.Point - first.Point, last.Point - endV.Point)
        : Longer(endV.Point - first.Point, last.Point - endU.Point);

    /// <summary>The greater turn of the normal on those sides, as a chord of the unit sphere.</summary>
    public double Turn(SurfaceDirection along) => along == SurfaceDirection.U
        ? Longer(Turn(first, endU), Turn(endV, last))
        : Longer(Turn(first, endV), Turn(endU, last));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Turn(in SurfaceSample from, in SurfaceSample to) =>
        from.HasNormal && to.HasNormal ? to.Normal - from.Normal : Vec3.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Longer(Vec3 one, Vec3 other) => Math.Sqrt(Math.Max(one.LengthSquared, other.LengthSquared));
}
