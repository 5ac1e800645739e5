namespace Batten;

/// <summary>Sews faces into shells in rounds of growing tolerance, each on the edges that are still free.</summary>
/// <remarks>So a wide gap in one place does not blur small details in another.</remarks>
internal static class ShellSewing
{
    // Shares of a typical face's size: the first round's tolerance, and the most that is chosen.
    private const double Finest = 1e-6, FaceShare = 1e-2;

    // The share of the whole size that exporters' gaps usually stay within, and by what factor they sometimes pass it.
    private const double WholeShare = 2e-4, Widening = 10;

    private const double Growth = 4;

    /// <summary>The shells, as bodies without voids, in the order of their first faces.</summary>
    public static List<SewnBody> Sew(BodyFace[] faces, SewingOptions options)
    {
        var hulls = Array.ConvertAll(faces, ExtentOf);
        var whole = Boxes.Union(hulls);
        double typical = hulls.Select(hull => hull.Size.Length).Order().ElementAt(faces.Length / 2);
        double first = Math.Max(Finest * typical, Math.Max(Accuracy.Within(whole), double.Epsilon));
        double usual = Math.Min(WholeShare * whole.Size.Length, FaceShare * typical), widest = Widening * usual;
        double expected = Math.Max(options.ExpectedGap, 2 * faces.Max(face => face.EdgeGap));
        double tolerance = options.Tolerance ?? Math.Clamp(expected, usual, widest);

        var token = options.CancellationToken;
        List<SewnBody> shells = [.. Sew(faces, first, tolerance, token).Build(onlyClosed: false, token)];
        if (options.Tolerance is null && tolerance < widest)
            shells = CloseWiderGaps(shells, tolerance, widest, token);
        return [.. shells.OrderBy(shell => shell.Sources[0])];
    }

    // A face's own hull may be that of a much larger surface.
    private static Box3 ExtentOf(BodyFace face) =>
        face.Loops.Count > 0 ? Boxes.Union(face.Uses.Select(use => use.Edge.Hull)) : face.Domain.Hull;

    private static SewnShells Sew(BodyFace[] faces, double first, double last, CancellationToken token)
    {
        var graph = new SewingGraph(faces);
        for (double tolerance = Math.Min(first, last); ; tolerance = Math.Min(Growth * tolerance, last))
        {
            token.ThrowIfCancellationRequested();
            var waiting = EdgeMerging.Run(graph, tolerance, last);
            if (EdgeSplitting.Run(graph, [.. graph.FreeEdges().Except(waiting)], tolerance, token))
                EdgeMerging.Run(graph, tolerance, last);
            if (!(tolerance < last) || graph.FreeEdges().Length == 0)
                break;
        }

        ShortEdges.Drop(graph, last);
        return new(graph);
    }

    /// <summary>Sews the open shells further, and keeps the result only where it is closed, as was surely meant.</summary>
    private static List<SewnBody> CloseWiderGaps(List<SewnBody> shells, double from, double to, CancellationToken token)
    {
        var open = shells.FindAll(shell => !shell.Body.IsClosed);
        BodyFace[] faces = [.. open.SelectMany(shell => shell.Body.Faces)];
        int[] sources = [.. open.SelectMany(shell => shell.Sources)];
        var closed = Sew(faces, Growth * from, to, token).Build(onlyClosed: true, token)
            .Select(shell => new SewnBody(shell.Body, [.. shell.Sources.Select(i => sources[i])], shell.WidestGap))
            .ToList();
        var taken = closed.SelectMany(shell => shell.Sources).ToHashSet();
        return [.. shells.Where(shell => !taken.Contains(shell.Sources[0])), .. closed];
    }
}
