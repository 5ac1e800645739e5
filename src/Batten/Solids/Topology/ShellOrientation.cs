namespace Batten;

/// <summary>Makes the faces of a shell agree with each other, and those of a closed shell face away from the material.</summary>
internal static class ShellOrientation
{
    // A quick volume has the right sign if it is above this share of the terms that cancel in it.
    private const double ClearShare = 0.02;

    public static BodyShell Orient(IEnumerable<BodyFace> given, bool isVoid)
    {
        BodyFace[] faces = [.. given ?? []];
        if (faces.Length == 0 || Array.IndexOf(faces, null) >= 0)
            throw Guard.Invalid(isVoid ? "voids" : "faces", $"A shell needs at least one face, and none may be null.");

        bool isClosed = IsClosed(faces);
        if (!isClosed)
        {
            MakeConsistent(faces);
            isClosed = IsClosed(faces);
        }

        if (isClosed)
            FaceAwayFromMaterial(faces, isVoid);
        return new(faces, isClosed);
    }

    // Some files put several lumps in one shell. One that may be inside the largest keeps its sense against that one.
    private static void FaceAwayFromMaterial(BodyFace[] faces, bool isVoid)
    {
        var lumps = Lumps(faces);
        var largest = lumps.MaxBy(lump => Math.Abs(lump.Volume))!;
        foreach (var lump in lumps)
        {
            bool mayBeInside = largest.Hull.Contains(lump.Hull.Min) && largest.Hull.Contains(lump.Hull.Max);
            if ((mayBeInside ? largest : lump).Volume > 0 == isVoid)
                lump.Indices.ForEach(i => faces[i] = faces[i].Reverse());
        }
    }

    private static List<Lump> Lumps(BodyFace[] faces)
    {
        var sets = new DisjointSets(faces.Length);
        Dictionary<BodyEdge, int> firstFaces = [];
        for (int i = 0; i < faces.Length; i++)
        {
            foreach (var (edge, _) in faces[i].Uses)
            {
                if (!firstFaces.TryAdd(edge, i))
                    sets.Merge(i, firstFaces[edge]);
            }
        }

        var members = new List<int>?[faces.Length];
        for (int i = 0; i < faces.Length; i++)
            (members[sets.Find(i)] ??= []).Add(i);
        return [.. members.OfType<List<int>>().Select(Measured)];

        Lump Measured(List<int> indices)
        {
            BodyFace[] own = [.. indices.Select(i => faces[i])];
            return new(indices, SignedVolume(own), Boxes.Union(own.Select(face => face.Domain.Hull)));
        }
    }

    private static bool IsClosed(BodyFace[] faces)
    {
        Dictionary<BodyEdge, int> balance = [];
        foreach (var face in faces)
        {
            foreach (var (edge, isReversed) in face.Uses)
                balance[edge] = balance.GetValueOrDefault(edge) + (isReversed ? -1 : 1);
        }

        return balance.Values.All(count => count == 0);
    }

    /// <summary>Spreads one orientation over the edges that have two faces, and keeps that of most faces in each patch.</summary>
    private static void MakeConsistent(BodyFace[] faces)
    {
        var sides = faces
            .SelectMany((face, index) => face.Uses.Select(use => (use.Edge, use.IsReversed, Face: index)))
            .ToLookup(side => side.Edge);
        var turns = new bool?[faces.Length];
        for (int seed = 0; seed < faces.Length; seed++)
        {
            if (turns[seed] is not null)
                continue;

            turns[seed] = false;
            List<int> patch = [seed];
            for (int next = 0; next < patch.Count; next++)
                Spread(patch[next], patch);

            bool mostTurn = 2 * patch.Count(face => turns[face] == true) > patch.Count;
            foreach (int face in patch.Where(face => turns[face] != mostTurn))
                faces[face] = faces[face].Reverse();
        }

        void Spread(int face, List<int> patch)
        {
            foreach (var use in faces[face].Uses.Where(use => sides[use.Edge].Count() == 2))
            {
                foreach (var side in sides[use.Edge].Where(side => turns[side.Face] is null))
                {
                    turns[side.Face] = turns[face] != (side.IsReversed == use.IsReversed);
                    patch.Add(side.Face);
                }
            }
        }
    }

    private static double SignedVolume(BodyFace[] faces)
    {
        // The origin is on the shell, since the hull of a small face on a large surface says little of where it is.
        var origin = faces[0].Domain.Chart.PointAt(new(faces[0].Domain.RangeU.Middle, faces[0].Domain.RangeV.Middle));
        double[] terms = Array.ConvertAll(faces, face => FaceIntegral.Of(face, origin, null).Volume);
        return Math.Abs(terms.Sum()) > ClearShare * terms.Sum(Math.Abs)
            ? terms.Sum()
            : faces.Sum(face => FaceIntegral.Of(face, origin, 1e-6).Volume);
    }

    /// <summary>Faces that edges connect.</summary>
    private sealed record Lump(List<int> Indices, double Volume, Box3 Hull);
}
