namespace Batten;

/// <summary>How a connected net of pieces lies in its plane: their order around each junction, and its faces.</summary>
/// <remarks>A rotation system. Half-edge h leaves its junction through <c>Ends[h]</c>, and <c>h ^ 1</c> comes back.</remarks>
internal sealed class Embedding
{
    private const int SamplesPerSpan = 8;

    // A net that is thicker than this share of its size is a wire frame in space, which has no faces.
    private const double MostThickness = 0.01;

    // Pieces are ordered where they cross a circle about their junction, whose radius is this share of the shortest one's reach.
    // Tangents would not do, since a line may leave along an arc.
    private const double RadiusPerReach = 0.25;

    // A sum of unit vectors that reaches no farther than this to one side points to neither.
    private const double LeastLean = 0.1;

    private readonly PieceEnds pieces;
    private readonly int[] origins;
    private readonly int[][] members;
    private (double T, Point3 Point)[][] samples = [];
    private PlaneFrame frame;

    private Embedding(PieceEnds pieces, int[] ends, int[] origins)
    {
        (this.pieces, Ends, this.origins) = (pieces, ends, origins);
        members = PieceGraph.MembersOf(origins);
        Clockwise = new int[ends.Length];
        Faces = new int[ends.Length];
    }

    /// <summary>For each half-edge, the end of a piece.</summary>
    public int[] Ends { get; }

    /// <summary>For each half-edge, the next one clockwise around its junction.</summary>
    public int[] Clockwise { get; }

    /// <summary>For each half-edge, the face on its left, numbered from 0.</summary>
    public int[] Faces { get; }

    /// <summary>The face that surrounds the net.</summary>
    public int Outside { get; private set; }

    /// <summary>The pairs of half-edges that leave a junction on top of each other.</summary>
    public List<(int First, int Second)> Overlapping { get; } = [];

    /// <summary>The embedding of some half-edges, given the junction of each, or null if they lie in no plane.</summary>
    public static Embedding? Of(PieceEnds pieces, int[] ends, int[] origins)
    {
        var embedding = new Embedding(pieces, ends, origins);

        // A single loop needs no geometry: either of its faces may count as the outside.
        bool branches = Array.Exists(embedding.members, junction => junction.Length > 2);
        if (branches && !embedding.TryFindPlane())
            return null;

        foreach (int[] junction in embedding.members)
        {
            int[] order = junction.Length > 2 ? embedding.Counterclockwise(junction) : junction;
            for (int i = 0; i < order.Length; i++)
                embedding.Clockwise[order[(i + 1) % order.Length]] = order[i];
        }

        embedding.NumberFaces();
        if (branches)
            embedding.Outside = PieceGraph.MembersOf(embedding.Faces)
                .Select((members, index) => (Item: members, Index: index)).MinBy(face => face.Item.Sum(embedding.Swept)).Index;
        return embedding;
    }

    private bool TryFindPlane()
    {
        samples = [.. Ends.Where(int.IsEvenInteger).Select(end => Sample(pieces.Pieces[end / 2]))];
        Point3[] points = [.. samples.SelectMany(edge => edge).Select(sample => sample.Point)];
        double size = Box3.Around(points).Size.Length, thickness = PlaneFit.Through(points, out var plane);
        frame = PlaneFrame.About(points[0], plane.Normal, size);
        return thickness <= MostThickness * size;
    }

    private static (double, Point3)[] Sample(NurbsCurve piece)
    {
        int count = piece.Degree == 1 ? 1 : SamplesPerSpan;
        var parameters = piece.Knots.SpanIndices
            .SelectMany(span => Enumerable.Range(0, count).Select(i => piece.Knots.IntervalOf(span).At((double)i / count)));
        return [.. parameters.Append(piece.Domain.End).Select(t => (t, piece.PointAt(t)))];
    }

    private void NumberFaces()
    {
        Array.Fill(Faces, -1);
        int count = 0;
        foreach (int start in Enumerable.Range(0, Faces.Length).Where(half => Faces[half] < 0))
        {
            for (int half = start; Faces[half] < 0; half = Clockwise[half ^ 1])
                Faces[half] = count;
            count++;
        }
    }

    // Twice the signed area between a half-edge and the frame's origin. Around the outside it adds up to the least.
    private double Swept(int half)
    {
        Vec2[] path = [.. SamplesAlong(half).Select(sample => frame.ToPlane(sample.Point))];
        return path.Zip(path.Skip(1), (from, to) => from.Cross(to)).Sum();
    }

    private IEnumerable<(double T, Point3 Point)> SamplesAlong(int half) =>
        half % 2 == 0 ? samples[half / 2] : Enumerable.Reverse(samples[half / 2]);

    private Vec2 Offset(int half, Point3 point) => frame.Components(point - pieces.Points[Ends[half]]) / frame.Unit;

    private double Reach(int half) => samples[half / 2].Max(sample => Offset(half, sample.Point).Length);

    private double Tolerance(int half) => pieces.Tolerances[Ends[half] / 2] / frame.Unit;

    private int[] Counterclockwise(int[] junction)
    {
        double radius = RadiusPerReach * junction.Min(Reach);
        var rays = junction.Select(half => (Half: half, Point: Crossing(half, radius)))
            .OrderBy(ray => Vec2.UnitX.AngleTo(ray.Point))
            .ToArray();

        // Pieces that lie on one another form a bundle, which is ordered by where they part.
        int first = Enumerable.Range(0, rays.Length).FirstOrDefault(i => !Coincide(i + rays.Length - 1, i));
        List<List<(int Half, Vec2 Point)>> bundles = [];
        for (int i = first; i < first + rays.Length; i++)
        {
            if (i > first && Coincide(i - 1, i))
                Overlapping.Add((bundles[^1][^1].Half, rays[i % rays.Length].Half));
            else
                bundles.Add([]);
            bundles[^1].Add(rays[i % rays.Length]);
        }

        return [.. bundles.SelectMany(bundle => bundle.Count == 1 ? [bundle[0].Half] : Parted(bundle))];

        bool Coincide(int one, int other)
        {
            var (a, b) = (rays[one % rays.Length], rays[other % rays.Length]);
            return (a.Point - b.Point).Length <= Math.Min(Math.Max(Tolerance(a.Half), Tolerance(b.Half)), radius / 8);
        }
    }

    // Where nothing tells them apart, the longest keeps to its own left, so that both of its ends agree.
    private IEnumerable<int> Parted(List<(int Half, Vec2 Point)> bundle) => bundle
        .OrderBy(ray => Lean(ray.Half, ray.Point / ray.Point.Length))
        .ThenBy(ray => ray.Half % 2 == 0 ? Reach(ray.Half) : -Reach(ray.Half))
        .Select(ray => ray.Half);

    /// <summary>Where a half-edge first crosses a circle about its start.</summary>
    private Vec2 Crossing(int half, double radius)
    {
        var piece = pieces.Pieces[Ends[half] / 2];
        var (inside, outside) = SamplesAlong(half).Zip(SamplesAlong(half).Skip(1))
            .First(pair => Offset(half, pair.Second.Point).Length >= radius);
        var range = new Interval(Math.Min(inside.T, outside.T), Math.Max(inside.T, outside.T));
        var search = new RootSearch(range, rising: half % 2 == 0, guess: range.Middle, Rounding.Resolution(range.Length));
        Vec2 offset;
        do
            offset = Offset(half, piece.PointAt(search.X));
        while (search.Secant(offset.Length - radius));
        return offset;
    }

    /// <summary>Positive if a half-edge, or what follows it, leaves a ray to the left; and the sooner, the larger.</summary>
    private double Lean(int half, Vec2 ray)
    {
        var last = Vec2.Zero;
        foreach (var offset in SamplesAlong(half).Skip(1).Select(sample => Offset(half, sample.Point)))
        {
            if (Math.Abs(ray.Cross(offset)) > Tolerance(half) + LeastLean * (offset - last).Length)
                return Math.Sign(ray.Cross(offset)) / Math.Max(last.Length, Tolerance(half));
            last = offset;
        }

        double lean = members[origins[half ^ 1]].Sum(next => ray.Cross(frame.Components(pieces.Tangents[Ends[next]])));
        return Math.Abs(lean) > LeastLean ? Math.Sign(lean) / last.Length : 0;
    }
}
