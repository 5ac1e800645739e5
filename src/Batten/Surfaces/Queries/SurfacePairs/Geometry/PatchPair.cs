namespace Batten.SurfacePairs;

/// <summary>A patch of each surface.</summary>
internal readonly record struct PatchPair(Patch First, Patch Second)
{
    /// <summary>The diagonal of the smaller patch's box.</summary>
    public double Size => Math.Min(First.Whole.Size, Second.Whole.Size);

    public PairPoint At(Parameters at) => new(this, at, First.At(at.First), Second.At(at.Second));

    public Parameters ToDomains(Parameters at) => new(First.ToDomain(at.First), Second.ToDomain(at.Second));

    /// <summary>The nearest point within each patch that lies downhill from a guess.</summary>
    public Parameters Descend(Vec3 point, Parameters guess) =>
        new(First.Descend(point, guess.First), Second.Descend(point, guess.Second));

    /// <summary>Two near points within the patches, by projecting each onto the other's patch in turn.</summary>
    public PairPoint Approach(Parameters guess)
    {
        const int Rounds = 3;
        var (first, second) = guess.Clamped();
        for (int i = 0; i < Rounds; i++)
        {
            second = Second.Descend(First.At(first).Point, second);
            first = First.Descend(Second.At(second).Point, first);
        }

        return At(new(first, second));
    }
}
