namespace Batten.SurfacePairs;

/// <summary>Leads from the end of one path to the start of another, through the zone of contact that parts them.</summary>
/// <remarks>
/// Near a cusp, or where two branches touch, rounding hides the exact intersection long before the surfaces are a tolerance
/// apart. Any way through that zone will do, so this takes straight steps between closest points.
/// </remarks>
internal static class Bridge
{
    // Enough to close in on a knot line from the width of a zone.
    private const int MostHalvings = 30;

    /// <summary>The arcs between two arcs: none if they meet within the tolerance.</summary>
    public static List<Arc> Between(Arc before, Arc after, SurfacePair surfaces)
    {
        List<Arc> arcs = [];
        if ((after.Start.Point - before.End.Point).Length > surfaces.Tolerance)
            Connect(before.Patches.At(before.End.At), after.Patches.At(after.Start.At), MostHalvings);
        return arcs;

        void Connect(PairPoint from, PairPoint to, int halvings)
        {
            Sample start = new(from.Point, from.At), end = new(to.Point, from.Patches.Descend(to.Point, from.At));
            var arc = Arc.Straight(before.Track, from.Patches, start, end);
            if (arc.Length <= surfaces.Tolerance / 8)
                return;

            if (Math.Max(arc.Mismatch(), from.Patches.At(end.At).FarthestFrom(to.Point)) <= 0.75 * surfaces.Tolerance)
            {
                arcs.Add(arc);
                return;
            }

            if (halvings == 0)
                throw surfaces.Unresolved(from, "two parts of a branch cannot be joined");

            var middle = Proximity.Near(surfaces, arc.At(0.5).Point);
            Connect(from, middle, halvings - 1);
            Connect(middle, to, halvings - 1);
        }
    }
}
