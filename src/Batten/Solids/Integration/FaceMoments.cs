namespace Batten;

/// <summary>What a piece of surface adds to the mass properties, about some origin.</summary>
/// <param name="Area">The moments against dA.</param>
/// <param name="Flux">The moments against r·n dA. By the divergence theorem, one of degree k is k + 3 times the volume's.</param>
internal readonly record struct FaceMoments(Moments Area, Moments Flux)
{
    public double Volume => Flux.Total / 3;

    /// <summary>The same with the normal turned over.</summary>
    public FaceMoments Reverse() => this with { Flux = -1 * Flux };

    public static FaceMoments operator +(in FaceMoments a, in FaceMoments b) => new(a.Area + b.Area, a.Flux + b.Flux);

    public static FaceMoments operator *(double factor, in FaceMoments a) => new(factor * a.Area, factor * a.Flux);
}
