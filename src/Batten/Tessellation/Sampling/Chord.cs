namespace Batten;

/// <summary>A segment that many points are measured against, in vector registers. It may have no length.</summary>
internal readonly struct Chord
{
    private readonly Homogeneous start, run, projector;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Chord(Homogeneous start, Homogeneous end)
    {
        this.start = start;
        run = end - start;
        LengthSquared = Homogeneous.Dot(run, run);
        projector = run / Homogeneous.Max(LengthSquared, Homogeneous.All(1e-300));
    }

    /// <summary>The same number in every lane.</summary>
    public Homogeneous LengthSquared { get; }

    /// <summary>The vector to a point from the nearest point of the segment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous OffsetTo(Homogeneous point)
    {
        var offset = point - start;
        var share = Homogeneous.Min(Homogeneous.Max(Homogeneous.Dot(offset, projector), default), Homogeneous.All(1));
        return offset - share * run;
    }
}
