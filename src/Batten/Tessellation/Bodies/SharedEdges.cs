namespace Batten;

/// <summary>
/// Parts the edges of a mesh that have more than two triangles, by giving each further pair a midpoint of its own.
/// </summary>
/// <remarks>
/// Two faces can choose the same diagonal between vertices that they share, and a solid can touch itself along an edge.
/// </remarks>
internal static class SharedEdges
{
    /// <param name="faces">Meshes whose wedges all refer to <paramref name="points"/>.</param>
    /// <param name="points">The vertices, to which the midpoints are added.</param>
    public static void Separate(FaceMesh[] faces, List<Point3> points)
    {
        // A split renumbers the sides of its triangle, so a triangle is split once in a pass.
        for (HashSet<(FaceMesh, int)> split = []; ; split.Clear())
        {
            foreach (var (one, other) in SurplusPairs(faces))
            {
                if (split.Contains((one.Face, one.Corner / 3)) || split.Contains((other.Face, other.Corner / 3)))
                    continue;

                split.UnionWith([(one.Face, one.Corner / 3), (other.Face, other.Corner / 3)]);
                points.Add(Point3.Lerp(points[one.From], points[one.To], 0.5));
                Split(one, points.Count - 1);
                Split(other, points.Count - 1);
            }

            if (split.Count == 0)
                return;
        }
    }

    private static List<(TriangleSide, TriangleSide)> SurplusPairs(FaceMesh[] faces)
    {
        var uses = new Dictionary<long, int>();
        foreach (var side in SidesOf(faces))
            uses[side.Key] = uses.GetValueOrDefault(side.Key) + 1;

        // A pair within one face goes first, which leaves the edges between faces as they are.
        List<(TriangleSide, TriangleSide)> pairs = [];
        foreach (var group in SidesOf(faces).Where(side => uses[side.Key] > 2).GroupBy(side => side.Key))
        {
            var pair =
                from one in @group
                from other in @group
                where one.From == other.To
                orderby one.Face != other.Face
                select (one, other);
            pairs.AddRange(pair.Take(1));
        }

        return pairs;
    }

    private static IEnumerable<TriangleSide> SidesOf(FaceMesh[] faces) =>
        faces.SelectMany(face => Enumerable.Range(0, face.Triangles.Count).Select(corner => new TriangleSide(face, corner)));

    private static void Split(TriangleSide side, int vertex)
    {
        var (wedges, triangles) = (side.Face.Wedges, side.Face.Triangles);
        int end = EdgePairing.Next(side.Corner);
        MeshWedge from = wedges[triangles[side.Corner]], to = wedges[triangles[end]];
        var normal = (from.Normal + to.Normal).NormalizedOrZero();
        wedges.Add(new(vertex, normal == Vec3.Zero ? from.Normal : normal, (from.U + to.U) / 2, (from.V + to.V) / 2));
        triangles.AddRange([wedges.Count - 1, triangles[end], triangles[EdgePairing.Next(end)]]);
        triangles[end] = wedges.Count - 1;
    }

    /// <summary>The side of a triangle that starts at an index of its face's triangles.</summary>
    private readonly record struct TriangleSide(FaceMesh Face, int Corner)
    {
        public int From => Face.Wedges[Face.Triangles[Corner]].Vertex;

        public int To => Face.Wedges[Face.Triangles[EdgePairing.Next(Corner)]].Vertex;

        /// <summary>
        /// The same for both directions, and spread so that a dictionary's hash, which folds the halves, is too.
        /// </summary>
        public long Key => (long)Math.Min(From, To) * int.MaxValue + Math.Max(From, To);
    }
}
