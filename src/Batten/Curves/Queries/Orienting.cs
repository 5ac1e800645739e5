namespace Batten;

/// <summary>Finds which way contours run that have gaps, such as the holding tabs of a part that is cut from a sheet.</summary>
public static class Orienting
{
    /// <summary>For each path, 1 if it runs counterclockwise around its contour, −1 if clockwise, and 0 if it has none.</summary>
    /// <param name="paths">Planar paths in any order and direction, closed or open.</param>
    /// <param name="tolerance">How far a contour may be from its plane, in model units.</param>
    /// <remarks>
    /// Open ends that are each other's nearest are linked. Paths make a contour if their links close a loop that does not cross
    /// itself, and are short: a fifth of its length in all, and each a third of its size. Failing that, a path makes one alone
    /// if its own ends are as near. They are seen from the front of the plane, which is +z unless it is vertical.
    /// </remarks>
    /// <exception cref="ArgumentException">The tolerance is not positive and finite, or finer than the coordinates.</exception>
    public static IReadOnlyList<int> FindOrientations(this IEnumerable<NurbsCurve> paths, double tolerance)
    {
        var listed = Joining.Listed(paths);
        var ends = new PieceEnds(listed, Joining.ToleranceForEach(listed, tolerance));
        var open = Enumerable.Range(0, ends.Count).Where(end => !listed[end / 2].IsClosed);
        var signs = new int[listed.Length];
        foreach (var loop in GappedLoop.AlongTangents(ends, open, tolerance).Where(loop => loop.Entries.Length > 1))
        {
            int sign = OrientationOf(loop, tolerance);
            foreach (int entry in loop.Entries)
                signs[entry / 2] = entry % 2 == 0 ? sign : -sign;
        }

        for (int path = 0; path < listed.Length; path++)
        {
            if (signs[path] == 0)
                signs[path] = OrientationOf(new GappedLoop(ends, [2 * path]), tolerance);
        }

        return Array.AsReadOnly(signs);
    }

    private static int OrientationOf(GappedLoop loop, double tolerance)
    {
        if (!loop.HasShortGaps(tolerance))
            return 0;

        var contour = loop.Bridged();
        bool isBroken = contour.Knots.Spans.Any(span => contour.GapAfter(span) > tolerance);
        if (isBroken || !contour.IsPlanar(tolerance) || (loop.Entries.Length > 1 && Crosses(contour, tolerance)))
            return 0;

        // A path that runs out and back along one line encloses nothing.
        double area = contour.SignedArea(tolerance);
        return Math.Abs(area) > tolerance * loop.Box.Size.Length ? Math.Sign(area) : 0;
    }

    private static bool Crosses(NurbsCurve contour, double tolerance) =>
        contour.SelfIntersect(tolerance).Points.Any(point => point.Kind == IntersectionKind.Crossing);
}
