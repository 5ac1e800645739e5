namespace Batten;

/// <summary>Makes a void of each closed shell that lies in the material of a solid, clear of its walls.</summary>
/// <remarks>A shell within a void, or one that fills it, is a solid again.</remarks>
internal sealed class ShellNesting
{
    // The share of a shell's size within which a point of it lies on another.
    private const double Contact = 1e-6;

    private readonly SewnBody[] shells;
    private readonly CancellationToken token;

    // For each shell: those whose hulls meet its own, those that it lies within, and the solid whose void it is.
    private readonly List<int>[] neighbors, containers;
    private readonly int?[] owners;

    private ShellNesting(SewnBody[] shells, CancellationToken token)
    {
        (this.shells, this.token) = (shells, token);
        neighbors = Array.ConvertAll(shells, _ => new List<int>());
        new BoxTree(Array.ConvertAll(shells, shell => shell.Body.Hull)).FindPairs(0, (one, other) =>
        {
            neighbors[one].Add(other);
            neighbors[other].Add(one);
        });
        containers = [.. neighbors.Select((near, shell) => near.FindAll(other => LiesWithin(shell, other)))];
        owners = new int?[shells.Length];
    }

    /// <summary>The bodies, in the order of their first faces.</summary>
    public static List<SewnBody> Nest(List<SewnBody> shells, CancellationToken token)
    {
        SewnBody[] closed = [.. shells.Where(shell => shell.Body.IsClosed)];
        if (closed.Length < 2)
            return shells;

        var solids = new ShellNesting(closed, token).Solids();
        return [.. solids.Concat(shells.Where(shell => !shell.Body.IsClosed)).OrderBy(body => body.Sources[0])];
    }

    private static SewnBody WithVoids(SewnBody solid, SewnBody[] voids)
    {
        SewnBody[] all = [solid, .. voids];
        var walls = voids.Select(wall => new BodyShell([.. wall.Body.Faces.Select(face => face.Reverse())], isClosed: true));
        var body = new Body(solid.Body.Shells[0], walls);
        return new(body, [.. all.SelectMany(shell => shell.Sources)], all.Max(shell => shell.WidestGap));
    }

    /// <summary>The vertices, the middles of the edges, and a point of each face that has no edge.</summary>
    private static IEnumerable<Point3> PointsOf(Body body) => body.Edges
        .SelectMany(edge => new[] { edge.Start.Point, edge.Curve.PointAt(edge.Curve.Domain.Middle) })
        .Concat(body.Faces.Where(face => face.Loops.Count == 0).Select(face => face.Domain.Chart.PointAt(
            new(face.Domain.RangeU.Middle, face.Domain.RangeV.Middle))));

    private IEnumerable<SewnBody> Solids()
    {
        var indices = Enumerable.Range(0, shells.Length);
        foreach (int shell in indices.OrderBy(shell => containers[shell].Count))
        {
            owners[shell] = containers[shell]
                .OrderByDescending(outer => containers[outer].Count)
                .Where(outer => owners[outer] is null)
                .Where(outer => !neighbors[shell].Exists(wall => owners[wall] == outer && Meets(shell, wall)))
                .Cast<int?>()
                .FirstOrDefault();
        }

        var voids = indices.ToLookup(shell => owners[shell], shell => shells[shell]);
        return indices.Where(shell => owners[shell] is null)
            .Select(shell => voids[shell].Any() ? WithVoids(shells[shell], [.. voids[shell]]) : shells[shell]);
    }

    private bool LiesWithin(int shell, int outer)
    {
        Body body = shells[shell].Body, around = shells[outer].Body;
        return PointsOf(body).All(around.Hull.Contains)
            && Locations(shell, outer).All(location => location == PointLocation.Inside)
            && around.Bounds() is var bounds && bounds.Union(body.Bounds()) == bounds;
    }

    private bool Meets(int shell, int other) => Locations(shell, other).Any(location => location != PointLocation.Outside);

    private IEnumerable<PointLocation> Locations(int shell, int other)
    {
        Body body = shells[shell].Body, around = shells[other].Body;
        double gap = 2 * Math.Max(shells[shell].WidestGap, shells[other].WidestGap);
        double tolerance = Math.Max(gap, Contact * body.Hull.Size.Length) + 100 * Accuracy.Within(around.Hull);
        foreach (var point in PointsOf(body))
        {
            token.ThrowIfCancellationRequested();
            yield return around.Locate(point, tolerance);
        }
    }
}
