namespace Batten;

/// <summary>Finds the sides of an outline that are too long for their face, and asks for them to be halved.</summary>
/// <remarks>An edge is cut for its own shape. On a thin face, that can leave a chord across the edge next to it.</remarks>
internal sealed class OutlineFaults(FaceTriangulation face, List<OutlineSide> sides, MeshGoal goal)
{
    // A chord that strays by less than this share of the tolerance is not what makes an outline cross itself.
    private const double Negligible = 1e-4;

    // The places of a wrong winding that are looked at in one round.
    private const int MostPlaces = 64;

    private ILookup<(int From, int To), int>? sidesByEnds;

    public List<WantedCut> Cuts { get; } = [];

    /// <summary>
    /// Halves the sides along which the normal turns too far, as on a steep helix, and those that cause crossings.
    /// </summary>
    public void Check()
    {
        double leastCosine = Math.Cos(1.05 * goal.Angle);
        for (int i = 0; i < sides.Count && face.Grid.Chart is ConeChart; i++)
        {
            if (face[face.StartOf(i)].Normal.Dot(face[face.StartOf(sides[i].Next)].Normal) < leastCosine)
                Halve(i);
        }

        List<int> places = [.. face.Detours.Select(detour => detour.Via)];
        var triangles = face.Triangles;
        for (int h = 0; h < triangles.HalfEdgeCount; h++)
        {
            if (triangles[h].Winding is < 0 or > 1)
                places.Add(triangles[h].Origin);
        }

        foreach (var detour in face.Detours)
        {
            foreach (int side in SidesBetween(detour.From, detour.To).Where(Strays))
                Halve(side);
        }

        int stride = places.Count / MostPlaces + 1;
        for (int k = 0; k < places.Count; k += stride)
            HalveSidesNear(face[places[k]].Point);
    }

    /// <summary>Halves the side that a half-edge of the boundary is.</summary>
    public void HalveBoundary(int h)
    {
        foreach (int side in SidesBetween(face.Triangles[h].Origin, face.Triangles.Target(h)))
            Halve(side);
    }

    // A side can be at fault only for what lies between it and its edge, or on it.
    private void HalveSidesNear(Point3 place)
    {
        for (int i = 0; i < sides.Count; i++)
        {
            Point3 from = face[face.StartOf(i)].Point, to = face[face.StartOf(sides[i].Next)].Point;
            if ((from - place).Dot(to - place) <= 0 && Strays(i) && Segments.Distance(place, from, to) <= 4 * goal.Tolerance)
                Halve(i);
        }
    }

    /// <summary>
    /// Whether the middle of a side, as a line of the grid, is off its edge by more than the edge is off the face.
    /// </summary>
    private bool Strays(int index)
    {
        var (side, next) = (sides[index], sides[sides[index].Next]);
        if (side.Edge is null)
            return false;

        var grid = face.Grid;
        var middle = grid.Chart.PointAt(grid.ParametersAt(0.5 * (side.Steps + grid.StepsAt(next.At + side.Closing))));
        Span<Vec3> velocity = stackalloc Vec3[1];
        var offset = middle - side.Edge.Curve.DerivativesAt(side.Range.Middle, velocity);
        return offset.Across(velocity[0].NormalizedOrZero())
            .Length > Math.Max(Negligible * goal.Tolerance, 1.5 * grid.Domain.Gap);
    }

    private IEnumerable<int> SidesBetween(int from, int to)
    {
        sidesByEnds ??= Enumerable.Range(0, sides.Count).ToLookup(i => (face.StartOf(i), face.StartOf(sides[i].Next)));
        return sidesByEnds[(from, to)];
    }

    private void Halve(int index)
    {
        if (sides[index] is { Edge: { } edge, Range: var range })
            Cuts.Add(new(edge, range.Middle, Math.Abs(range.Length) / 4));
    }
}
