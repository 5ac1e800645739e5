namespace Batten;

/// <summary>A face as a region of a chart: what lies to the left of some loops, modulo the chart's periods.</summary>
internal sealed class FaceDomain
{
    /// <param name="chart">The surface.</param>
    /// <param name="loops">The boundary, without seams.</param>
    /// <param name="boundaryHull">A box around the edges, if there are any.</param>
    /// <param name="gap">The widest distance between an edge and the surface.</param>
    /// <param name="poleRadius">How near to a pole a point of the boundary is at it.</param>
    public FaceDomain(Chart chart, TrimLoop[] loops, Box3? boundaryHull, double gap, double poleRadius)
    {
        (Chart, Gap, PoleRadius) = (chart, gap, poleRadius);
        bool hasRings = Array.Exists(loops, loop => loop.IsRing);
        var largest = loops.MaxBy(loop => Math.Abs(loop.Area));
        IsComplement = chart.IsClosed && !hasRings && (largest is null || largest.Area < -largest.AreaError || IsSlit(largest));
        Loops = Array.ConvertAll(loops, loop => loop.Near(0.5 * (largest!.Min + largest.Max)));

        double turns = chart.Period.X > 0 ? Math.Round(loops.Sum(loop => loop.Closing.X) / chart.Period.X) : 0;
        EnclosedPoles = chart.Period.Y > 0 ? Pole.None
            : IsComplement ? Pole.Lower | Pole.Upper
            : turns > 0 ? Pole.Upper
            : turns < 0 ? Pole.Lower
            : Pole.None;
        Poles = loops.Aggregate(EnclosedPoles, (all, loop) => all | loop.Poles);

        var (rangeU, rangeV) = Extent();
        WrapsU = chart.Period.X > 0 && (hasRings || IsComplement || rangeU.Length > chart.Period.X / 2);
        WrapsV = chart.Period.Y > 0 && (IsComplement || hasRings || rangeV.Length > chart.Period.Y / 2);
        RangeU = WrapsU && (hasRings || IsComplement || rangeU.Length > chart.Period.X) ? chart.DomainU : rangeU;
        RangeV = WrapsV && (hasRings || IsComplement || rangeV.Length > chart.Period.Y) ? chart.DomainV : rangeV;
        Hull = chart.HullOf(RangeU, RangeV, boundaryHull).Inflate(2 * gap);

        // A loop from pole to pole and back along the same line is a seam that was drawn as two edges.
        bool IsSlit(TrimLoop loop) =>
            loop.Poles == (Pole.Lower | Pole.Upper) && Math.Abs(loop.Area) < 1e-4 * chart.DomainU.Length * chart.DomainV.Length;
    }

    public Chart Chart { get; }

    /// <summary>The boundary, with the face on its left.</summary>
    public TrimLoop[] Loops { get; }

    public double Gap { get; }

    public double PoleRadius { get; }

    /// <summary>Whether the face is all of a closed surface but for holes.</summary>
    public bool IsComplement { get; }

    /// <summary>The poles along which the loops must be closed by a whole period to bound the face.</summary>
    public Pole EnclosedPoles { get; }

    /// <summary>The poles that are in the face or on its boundary.</summary>
    public Pole Poles { get; }

    /// <summary>Where those poles are.</summary>
    public IEnumerable<Point3> PolePoints =>
        new[] { Poles.HasFlag(Pole.Lower) ? Chart.LowerPole : null, Poles.HasFlag(Pole.Upper)
            ? Chart.UpperPole : null }.OfType<Point3>();

    /// <summary>Whether the face may come near itself round the period of u. If not, the period can be ignored.</summary>
    public bool WrapsU { get; }

    public bool WrapsV { get; }

    /// <summary>A range of u that holds the face, modulo the period.</summary>
    public Interval RangeU { get; }

    public Interval RangeV { get; }

    /// <summary>A box that holds the face, and is cheap rather than tight.</summary>
    public Box3 Hull { get; }

    /// <summary>An exact NURBS surface that covers the face.</summary>
    public NurbsSurface Nurbs =>
        field ??= Chart.ToNurbs(Padded(RangeU, Chart.DomainU, Chart.Period.X), Padded(RangeV, Chart.DomainV, Chart.Period.Y));

    private static Interval Padded(Interval range, Interval domain, double period) =>
        Within(new(range.Start - range.Length / 16, range.End + range.Length / 16), domain, period);

    private static Interval Within(Interval range, Interval domain, double period) =>
        period > 0 ? range : new(Math.Max(range.Start, domain.Start), Math.Min(range.End, domain.End));

    private (Interval U, Interval V) Extent()
    {
        if (Loops.Length == 0)
            return (Chart.DomainU, Chart.DomainV);

        var rangeU = new Interval(Loops.Min(loop => loop.Min.X), Loops.Max(loop => loop.Max.X));
        var rangeV = new Interval(
            Poles.HasFlag(Pole.Lower) ? Chart.DomainV.Start : Loops.Min(loop => loop.Min.Y),
            Poles.HasFlag(Pole.Upper) ? Chart.DomainV.End : Loops.Max(loop => loop.Max.Y));
        return (Within(rangeU, Chart.DomainU, Chart.Period.X), Within(rangeV, Chart.DomainV, Chart.Period.Y));
    }
}
