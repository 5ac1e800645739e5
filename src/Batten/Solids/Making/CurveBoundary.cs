namespace Batten;

/// <summary>Gives loops of bare curves their vertices and edges. A seam's two curves become one edge.</summary>
internal static class CurveBoundary
{
    // Shares of the boundary's size: a curve below the first is a pole, and two within the second are a seam.
    private const double PoleShare = 1e-6, SeamShare = 1e-5;

    // The least ratio of a face's other edges to the width of its seams.
    private const double Distinct = 100;

    // A polyline that turns by less, about 8°, stands for a smooth curve.
    private const double CornerCosine = 0.99;

    /// <exception cref="ArgumentException">A loop is open, or the loops bound no finite part of the surface.</exception>
    public static BodyFace Face(FaceSurface surface, NurbsCurve[][] loops, double tolerance, bool isReversed)
    {
        for (int i = 0; i < loops.Length; i++)
            CheckClosed(loops[i], i, tolerance);

        double size = Boxes.Union(loops.SelectMany(loop => loop).Select(curve => Box3.Around(curve.Points))).Size.Length;
        double pole = Math.Min(tolerance, PoleShare * size);
        var kept = Array.ConvertAll(loops, loop =>
            loop.SelectMany(SplitAtCorners).Where(curve => Box3.Around(curve.Points).Size.Length > pole).ToArray());
        if (loops.Length > 0 && kept.All(loop => loop.Length == 0) && surface.Kind != SurfaceKind.Nurbs)
            throw Guard.Invalid(nameof(loops), $"The boundary is only a point.");

        var seams = FindSeams(surface, [.. kept.SelectMany(loop => loop)], Math.Min(tolerance, SeamShare * size), size);
        return new(surface, Link([.. kept.Where(loop => loop.Length > 0)], seams), isReversed);
    }

    /// <summary>For each curve, the one that runs back along it, if any.</summary>
    private static int?[] FindSeams(FaceSurface surface, NurbsCurve[] curves, double width, double size)
    {
        var partners = new int?[curves.Length];
        double? widest = null;
        foreach (var (first, second, isOpposite, gap) in CoincidentCurves.Find(curves, width))
        {
            if (!isOpposite || (partners[first] ?? partners[second]) is not null)
                continue;

            partners[first] = second;
            partners[second] = first;
            widest = Math.Max(widest ?? 0, gap);
        }

        // If next to nothing else is left, the curves are the sides of a sliver, unless they cut a whole closed surface open.
        bool areSeams = widest is null
            || curves.Where((_, i) => partners[i] is null).Any(curve => Box3.Around(curve.Points).Size.Length > Distinct * widest)
            || (surface.Kind == SurfaceKind.Nurbs ? Chart.Of(surface, [], width).IsClosed : SpansWhole(surface, curves, size));
        return areSeams ? partners : new int?[curves.Length];
    }

    // The seam of a sphere is as long as its diameter, and a torus has two.
    private static bool SpansWhole(FaceSurface surface, NurbsCurve[] curves, double size) => surface.Kind switch
    {
        SurfaceKind.Sphere => size >= 1.9 * surface.Radius,
        SurfaceKind.Torus => surface.Radius > surface.MinorRadius ? size >= 1.9 * surface.Radius : curves.Length == 2,
        _ => false,
    };

    // Faces meet at a corner, so sewing needs a vertex there.
    private static IReadOnlyList<NurbsCurve> SplitAtCorners(NurbsCurve curve)
    {
        List<double> corners = [];
        int[] spans = curve.Knots.SpanIndices;
        for (int i = 1; i < spans.Length; i++)
        {
            if (spans[i] - spans[i - 1] < curve.Degree)
                continue;

            var points = curve.Points;
            Vec3 before = points[spans[i - 1]] - points[spans[i - 1] - 1];
            Vec3 after = points[spans[i] - curve.Degree + 1] - points[spans[i] - curve.Degree];
            if (before.Dot(after) <= CornerCosine * before.Length * after.Length)
                corners.Add(curve.Knots[spans[i]]);
        }

        return corners.Count == 0 ? [curve] : curve.Split([.. corners]);
    }

    private static void CheckClosed(NurbsCurve[] loop, int index, double tolerance)
    {
        for (int i = 0; i < loop.Length; i++)
        {
            Point3 end = loop[i].EndPoint, next = loop[(i + 1) % loop.Length].StartPoint;
            if (end.DistanceTo(next) > tolerance)
                throw Guard.Invalid("loops", $"Loop {index} is open: there is a gap of {end.DistanceTo(next):G3} at {end:G6}.");
        }
    }

    private static List<FaceLoop> Link(NurbsCurve[][] loops, int?[] partners)
    {
        // Corner i is where curve i starts.
        NurbsCurve[] curves = [.. loops.SelectMany(loop => loop)];
        List<int> next = [];
        foreach (var loop in loops)
            next.AddRange([.. Enumerable.Range(next.Count + 1, loop.Length - 1), next.Count]);

        var corners = new DisjointSets(curves.Length);
        for (int i = 0; i < curves.Length; i++)
        {
            if (partners[i] is { } partner)
                corners.Merge(i, next[partner]);
        }

        var vertices = Array.ConvertAll(curves, curve => new BodyVertex(curve.StartPoint));
        var uses = new OrientedEdge[curves.Length];
        List<FaceLoop> linked = [];
        for (int i = 0; i < curves.Length; i++)
        {
            uses[i] = partners[i] is { } partner && partner < i
                ? uses[partner].Reverse()
                : new(new(curves[i], vertices[corners.Find(i)], vertices[corners.Find(next[i])]), false);
            if (next[i] <= i)
                linked.Add(new(uses[next[i]..(i + 1)]));
        }

        return linked;
    }
}
