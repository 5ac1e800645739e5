using static Batten.SurfaceDirection;

namespace Batten;

/// <summary>Decides whether a cell must be halved, and which of its two ranges.</summary>
internal sealed class SplitRule(SurfaceSampler sampler, MeshTolerances tolerances)
{
    // A cell with a larger net is halved unseen, which bounds the memory and the work on a dense surface.
    private const int MostControlPoints = 1 << 16;

    private readonly double turnLimit = 2 * Math.Sin(tolerances.Angle / 2) + 1e-12;

    /// <summary>The direction to halve, or null if the cell is within the tolerance however it is triangulated.</summary>
    public SurfaceDirection? Choose(in CellCorners cell)
    {
        SpanRange u = cell.RangeOf(U), v = cell.RangeOf(V);
        if ((double)u.Count * v.Count * sampler.Surface.Net.PatchSize > MostControlPoints)
            return u.Count >= v.Count ? U : V;
        if (Turning(cell, turnLimit) is { } turning)
            return turning;

        var net = sampler.NetOf(u, v);
        double deviation = FlatnessBound.Of(net);
        if (deviation <= tolerances.Distance)
            return Curling(cell, net, deviation);

        // What the lines' bending does not explain is twist, which halving either way reduces.
        var (alongU, alongV) = (net.Measure(U), net.Measure(V));
        bool isTwist = Math.Max(alongU.Bend, alongV.Bend) < deviation / 4;
        var direction = (isTwist ? alongU.Chord >= alongV.Chord : alongU.Bend >= alongV.Bend) ? U : V;
        return cell.RangeOf(direction).CanBeHalved ? direction : throw Unresolvable(cell);
    }

    /// <summary>The direction to halve where a cell's two triangles tilt too far, or null if it is too small to matter.</summary>
    public SurfaceDirection? ChooseForTilt(in CellCorners cell)
    {
        var longer = cell.Length(U) >= cell.Length(V) ? U : V;
        return Turning(cell, 0.9 * turnLimit) ?? (MayHalveForAngle(cell.RangeOf(longer), cell.Length(longer)) ? longer : null);
    }

    private SurfaceDirection? Turning(in CellCorners cell, double limit)
    {
        double turnU = cell.Turn(U), turnV = cell.Turn(V);
        if ((turnU <= limit && turnV <= limit) || Math.Min(cell.Length(U), cell.Length(V)) <= tolerances.Weld)
            return null;

        bool halvesU = turnU > limit && MayHalveForAngle(cell.RangeOf(U), cell.Length(U));
        bool halvesV = turnV > limit && MayHalveForAngle(cell.RangeOf(V), cell.Length(V));
        return halvesU && (!halvesV || turnU >= turnV) ? U : halvesV ? V : null;
    }

    // A cell may be within a coarse tolerance and still go right round a tube, where its corners show no turn.
    private SurfaceDirection? Curling(in CellCorners cell, CellNet net, double deviation)
    {
        foreach (var direction in (ReadOnlySpan<SurfaceDirection>)[U, V])
        {
            if (cell.Length(direction) > 4 * deviation)
                continue;

            var (chord, bend) = net.Measure(direction);
            if (bend > chord / 2 + tolerances.Weld && MayHalveForAngle(cell.RangeOf(direction), bend))
                return direction;
        }

        return null;
    }

    // At a fold or a cusp the normal turns however small the cell is. So the angle gives up on a cell that is both shorter than
    // the tolerance and a small part of its span.
    private bool MayHalveForAngle(SpanRange range, double length) =>
        (length > tolerances.Distance || range.Length > tolerances.Angle / 32) && range.CanBeHalved;

    private InvalidOperationException Unresolvable(in CellCorners cell) => new(
        Invariant($"Near u = {cell.RangeOf(U).Start.ParameterIn(sampler.Surface.KnotsU)}, ")
        + Invariant($"v = {cell.RangeOf(V).Start.ParameterIn(sampler.Surface.KnotsV)}, ")
        + "the weights are so far apart that the surface bends by more than the tolerance between neighboring doubles.");
}
