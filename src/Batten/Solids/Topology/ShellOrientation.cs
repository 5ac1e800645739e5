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

        if (!IsClosed(faces))
            MakeConsistent(faces);

        bool isClosed = IsClosed(faces);
        return new(isClosed && SignedVolume(faces) > 0 == isVoid ? Array.ConvertAll(faces, face => face.Reverse()) : faces, isClosed);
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
}
