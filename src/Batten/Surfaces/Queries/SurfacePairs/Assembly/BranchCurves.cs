namespace Batten.SurfacePairs;

/// <summary>Turns a whole path into a branch: its curve in the world, and its curve in each surface's domain.</summary>
internal static class BranchCurves
{
    // Surfaces that share an edge are tangent there if the sine of their angle is below this.
    private const double TangentSine = 1e-6;

    public static IntersectionBranch Of(ArcPath path, SurfacePair surfaces)
    {
        var crossing = path.Arcs.Where(arc => arc.Track is not TangentTrack)
            .Select(arc => (Arc: arc, Middle: arc.Patches.At(arc.At(0.5).At)))
            .FirstOrDefault(place => place.Arc.Track is CrossingTrack || place.Middle.Sine > TangentSine);
        if (crossing is ({ } first, { } middle)
            && middle.First.Normal.Cross(middle.Second.Normal).Dot(first.End.Point - first.Start.Point) < 0)
        {
            path = path.Reversed();
        }

        var exact = ExactBranch.Of(path, surfaces);
        var arcs = exact?.Arcs ?? path.Arcs;
        var breaks = exact?.Breaks ?? BreaksOf(path);
        return new IntersectionBranch(
            exact?.Curve ?? Spline(arcs, breaks, (_, control) => surfaces.ToWorld(control.Point), (_, _) => true),
            InDomain(0),
            InDomain(1),
            crossing.Arc is null ? IntersectionKind.Touching : IntersectionKind.Crossing);

        NurbsCurve InDomain(int operand) => Spline(
            arcs,
            breaks,
            (arc, control) => arc.Patches.ToDomains(control.At).Of(operand).AsPoint(),
            (before, after) => AreJoined(before, after, operand, surfaces.Tolerance));
    }

    /// <summary>Where each arc starts and the last ends, in proportion to length.</summary>
    private static List<double> BreaksOf(ArcPath path)
    {
        List<double> breaks = [0];
        double sum = 0;
        foreach (var arc in path.Arcs)
            breaks.Add((sum += arc.Length) / path.Length);
        breaks[^1] = 1;
        return breaks;
    }

    /// <summary>Whether an arc may start where the one before it ends in a domain. At a seam or a pole it may not.</summary>
    private static bool AreJoined(Arc before, Arc after, int operand, double tolerance)
    {
        var patch = operand == 0 ? after.Patches.First : after.Patches.Second;
        var jump = patch.FractionsOf(before.Patches.ToDomains(before.End.At).Of(operand)) - after.Start.At.Of(operand);
        var cones = patch.Whole.Cones;
        return Math.Abs(jump.X) * cones.U.Length + Math.Abs(jump.Y) * cones.V.Length <= tolerance / 4;
    }

    private static NurbsCurve Spline(
        List<Arc> arcs, List<double> breaks, Func<Arc, Sample, Point3> pointOf, Func<Arc, Arc, bool> areJoined)
    {
        List<Point3> points = [];
        List<double> knots = [];
        for (int i = 0; i < arcs.Count; i++)
        {
            var arc = arcs[i];
            foreach (var control in arc.Controls.AsSpan(i > 0 && areJoined(arcs[i - 1], arc) ? 1 : 0))
            {
                points.Add(pointOf(arc, control));
                knots.Add(Math.Min(breaks[i], 1));
            }
        }

        return new NurbsCurve(3, [.. knots, 1, 1, 1, 1], [.. points]);
    }
}
