namespace Batten.Formats;

/// <summary>
/// Chooses what the kernel leaves open and a file must state: where a surface's angle starts, and a sphere's axis.
/// </summary>
/// <remarks>
/// Programs that work in parameters need a face's seam edge to lie on the surface's seam, and to end at its poles.
/// </remarks>
internal static class SurfaceFrames
{
    // The sine of an angle below which two directions are one.
    private const double Parallel = 1e-6;

    // The points that stand for an edge, and the most circles whose normals are tried as a sphere's axis.
    private const int Samples = 16, MostCandidates = 8;

    /// <summary>The z and x axes for a face on an elementary surface.</summary>
    public static (Vec3 Axis, Vec3 Start) Of(BodyFace face)
    {
        var surface = face.Surface;
        if (surface.Kind == SurfaceKind.Plane)
            return (surface.Axis, Across(surface.Axis, []));

        BodyEdge[] edges = [.. face.Loops.SelectMany(loop => loop.Edges).Select(use => use.Edge)];
        BodyEdge[] seams = [.. edges.GroupBy(edge => edge).Where(uses => uses.Count() > 1).Select(uses => uses.Key)];
        var middle = edges.Aggregate(Vec3.Zero, (sum, edge) => sum + (MiddleOf(edge) - surface.Origin));
        var axis = surface.Kind == SurfaceKind.Sphere ? AxisOfSphere(face, seams, middle) : surface.Axis;

        // Without a seam the angle starts at the vertex of a ring, or else behind the face.
        var onSeams = seams.SelectMany(edge => new[] { edge.Start.Point, MiddleOf(edge) });
        var onRings = edges.Where(edge => edge.Start == edge.End && GoesRound(edge)).Select(edge => edge.Start.Point);
        return (axis, Across(axis, [.. onSeams.Concat(onRings).Select(point => point - surface.Origin), -middle]));

        bool GoesRound(BodyEdge edge) =>
            (edge.Start.Point - surface.Origin).Cross(axis).Dot((MiddleOf(edge) - surface.Origin).Cross(axis)) < 0;
    }

    /// <summary>The part at right angles to an axis of the first hint that has one, or else of x or of y.</summary>
    public static Vec3 Across(Vec3 axis, Vec3[] hints) => hints.Append(Vec3.UnitX).Append(Vec3.UnitY)
        .Where(hint => axis.Cross(hint).Length > Parallel * hint.Length)
        .Select(hint => axis.Cross(hint).Cross(axis).Normalized())
        .First();

    private static Point3 MiddleOf(BodyEdge edge) => edge.Curve.PointAt(edge.Curve.Domain.Middle);

    private static Vec3 AxisOfSphere(BodyFace face, BodyEdge[] seams, Vec3 middle)
    {
        // A loop turns back on itself at a pole.
        foreach (var uses in face.Loops.Select(loop => loop.Edges))
        {
            for (int i = 0; i < uses.Count; i++)
            {
                if (uses[i].Reverse() == uses[(i + 1) % uses.Count] && uses[i].End.Point != face.Surface.Origin)
                    return (uses[i].End.Point - face.Surface.Origin).Normalized();
            }
        }

        // A circle, be it in several arcs, becomes a parallel.
        var rims = face.Loops.Select(loop => loop.Edges.Select(use => use.Edge).Except(seams).Select(NormalOf).ToArray());
        foreach (var normals in rims)
        {
            if (normals is [{ } first, ..] && Array.TrueForAll(normals, normal => normal?.Cross(first).Length <= Parallel))
                return first;
        }

        if (seams is [var seam, ..] && NormalOf(seam) is { } side)
            return Across(side, [seam.End.Point - seam.Start.Point]);

        // Otherwise the poles are best outside the face, and far from its edges.
        Vec3[][] paths = [.. face.Loops.Select(loop => loop.Edges.SelectMany(Directions).ToArray())];
        var toward = middle == Vec3.Zero ? Vec3.UnitX : middle.Normalized();
        var around = Enumerable.Range(0, 8).Select(k => Transform3.Rotation(toward, k * Math.PI / 8).Apply(Across(toward, [])));
        return around.Concat(rims.SelectMany(normals => normals).OfType<Vec3>().Take(MostCandidates))
            .MaxBy(axis => (HoldsNoPole(paths, axis, face.IsReversed) ? 1 : 0) + Clearance(axis));

        double Clearance(Vec3 axis) =>
            paths.SelectMany(path => path).Select(axis.Cross).Select(side => side.Length).DefaultIfEmpty().Min();

        IEnumerable<Vec3> Directions(OrientedEdge use) => Enumerable.Range(0, Samples)
            .Select(k => use.Edge.Curve.Domain.At((use.IsReversed ? Samples - k : k) / (double)Samples))
            .Select(t => (use.Edge.Curve.PointAt(t) - face.Surface.Origin) / face.Surface.Radius);

        static Vec3? NormalOf(BodyEdge edge) => edge.Curve.TryGetArc(out var arc) ? arc.Normal : null;
    }

    /// <summary>
    /// Whether no loop goes round an axis, and their area in Lambert's cylindrical projection about it is positive.
    /// </summary>
    private static bool HoldsNoPole(Vec3[][] paths, Vec3 axis, bool isReversed)
    {
        double area = 0;
        foreach (var path in paths)
        {
            double winding = 0;
            for (int i = 0; i < path.Length; i++)
            {
                Vec3 from = path[i], to = path[(i + 1) % path.Length];
                double turn = Math.Atan2(from.Cross(to).Dot(axis), from.Cross(axis).Dot(to.Cross(axis)));
                winding += turn;
                area -= turn * (from + to).Dot(axis) / 2;
            }

            if (Math.Abs(winding) > Math.PI)
                return false;
        }

        return area > 0 != isReversed;
    }
}
