namespace Batten.Formats;

/// <summary>What a file says of its bodies, counted without building them. Doubles, because instances multiply.</summary>
/// <param name="Solids">The bodies that the file calls solids.</param>
/// <param name="Shells">The others: open shells, loose surfaces, and sets of loose faces that are yet to be sewn.</param>
/// <param name="Faces">The faces of all.</param>
internal readonly record struct BodyTally(double Solids, double Shells, double Faces)
{
    public double Bodies => Solids + Shells;

    public static BodyTally operator +(BodyTally a, BodyTally b) =>
        new(a.Solids + b.Solids, a.Shells + b.Shells, a.Faces + b.Faces);

    public static BodyTally operator *(double copies, BodyTally a) => new(copies * a.Solids, copies * a.Shells, copies * a.Faces);

    public static BodyTally One(bool isSolid, int faces) => isSolid ? new(1, 0, faces) : new(0, 1, faces);

    /// <summary>Words such as <c>1 body</c> or <c>12 bodies</c>.</summary>
    public override string ToString() => Bodies == 1 ? "1 body" : Invariant($"{Bodies:0} bodies");
}
