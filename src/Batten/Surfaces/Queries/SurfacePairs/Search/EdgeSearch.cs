namespace Batten.SurfacePairs;

/// <summary>Finds where the boundaries, creases and poles of one surface meet the other.</summary>
/// <remarks>
/// Every open branch ends on one of them. They are also the only places where surfaces can be within the tolerance of each other
/// without either crossing or being parallel.
/// </remarks>
/// <param name="surfaces">The surfaces.</param>
/// <param name="operand">Whose edges to take: 0 or 1.</param>
/// <param name="seeds">Receives what is found.</param>
internal sealed class EdgeSearch(SurfacePair surfaces, int operand, Seeds seeds)
{
    private readonly Operand own = surfaces[operand], other = surfaces[1 - operand];

    public void Run()
    {
        foreach (var edge in SharpEdges.Of(own.Surface))
        {
            if (Box3.Around(edge.Curve.Points).Size.Length > surfaces.WorldTolerance)
                Intersect(edge);
            else if (PlaceAt(edge, edge.Curve.Domain.Middle) is var pole && pole.Gap <= surfaces.Tolerance)
                seeds.Poles.Add(pole);
        }
    }

    private void Intersect(SharpEdge edge)
    {
        var common = other.Surface.Intersect(edge.Curve, surfaces.WorldTolerance);
        foreach (var hit in common.Points)
        {
            var place = PlaceAt(edge, hit.Parameter);
            seeds.Crossings.Add(place);
            seeds.Touches.Add(place);
            if (hit.Kind == IntersectionKind.Touching)
                seeds.Grazes.Add(new Graze(surfaces, edge.Curve, place.Point));
        }

        // Part of an overlap may lie in an area that coincides, so each span gives a seed.
        foreach (var stretch in common.Overlaps)
        {
            var inner = edge.Curve.Knots.Distinct().Where(knot => knot > stretch.Start && knot < stretch.End);
            double[] cuts = [stretch.Start, .. inner, stretch.End];
            foreach (var place in cuts.Zip(cuts.Skip(1), (from, to) => PlaceAt(edge, new Interval(from, to).Middle)))
            {
                int index = 2 * operand + edge.Axis;
                seeds.OnEdges.Add((new EdgeTrack(surfaces, index, Math.Round(place.At[index])), place));
                seeds.Touches.Add(place);
            }
        }
    }

    private PairPoint PlaceAt(SharpEdge edge, double t)
    {
        var point = edge.Curve.PointAt(t);
        var (patch, at) = own.Locate(point, new Vec2(t, t).With(edge.Axis, edge.Level));
        var (otherPatch, otherAt) = other.Closest(surfaces.ToLocal(point));
        return operand == 0
            ? new PatchPair(patch, otherPatch).At(new(at, otherAt))
            : new PatchPair(otherPatch, patch).At(new(otherAt, at));
    }
}
