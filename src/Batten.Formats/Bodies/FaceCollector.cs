namespace Batten.Formats;

/// <summary>Gathers the faces of one body, in any format. One that cannot be built costs a warning, and leaves a hole.</summary>
/// <param name="drawing">The builder that a <see cref="BodySource"/> was given.</param>
internal sealed class FaceCollector(DrawingBuilder drawing)
{
    /// <summary>A moment of inertia is a length to the fifth power, which must stay within the range of doubles.</summary>
    public const double LargestLength = 1e50;

    // Edges that miss their surface by more than this share of the body's size are not that surface's edges.
    private const double WidestGap = 0.03;

    // No exporter is this inaccurate, as a share of the same.
    private const double SuspectGap = 2e-3;

    // A ratio of areas.
    private const double ClearlySmaller = 0.9;

    private readonly List<Entry> entries = [];
    private readonly HashSet<BodyFace> judged = [];
    private int shell;

    /// <summary>Whether a face has been left out.</summary>
    public bool HasLostFaces { get; private set; }

    /// <summary>Builds a face and adds it to the present shell, or warns of the refusal that building it throws.</summary>
    public void Add(IPlace place, DrawingColor? color, Func<BodyFace> build)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        try
        {
            entries.Add(new(InRange(build()), color, place, shell));
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            LeaveOut(place, Refusal.CauseOf(refusal));
        }
    }

    /// <summary>Warns of a face that cannot be built.</summary>
    public void LeaveOut(IPlace place, string cause)
    {
        HasLostFaces = true;
        drawing.Warn(place.ToString(), $"{drawing.CountBadEntity(place, cause)} The face is left out.");
    }

    /// <summary>Makes the faces that follow the wall of a new void.</summary>
    public void StartVoid() => shell++;

    /// <summary>The faces so far, after those that lie far from their edges have been left out.</summary>
    public IReadOnlyList<Entry> SoundFaces()
    {
        double widest = entries.Count == 0 ? 0 : entries.Max(entry => entry.Face.EdgeGap);

        // One face mostly settles it, and then the other edges need not be looked at.
        if (widest == 0 || widest <= SuspectGap * SizeOf(entries.Take(1)))
            return entries;

        double size = SizeOf(entries);
        foreach (var entry in entries.Where(entry => entry.Face.EdgeGap > SuspectGap * size && judged.Add(entry.Face)))
        {
            string cause = Invariant($"An edge lies {entry.Face.EdgeGap:G3} from the face's surface.");
            if (entry.Face.EdgeGap > WidestGap * size)
                LeaveOut(entry.Place, cause);
            else
                drawing.Warn(entry.Place.ToString(), $"{cause} The body's measures are in doubt.");
        }

        entries.RemoveAll(entry => entry.Face.EdgeGap > WidestGap * size);
        return entries;
    }

    /// <summary>The body of the sound faces, with their colors, or null after a warning if there is none.</summary>
    /// <param name="place">The body's entity.</param>
    /// <param name="isSolid">Whether the file says that the body is closed, so that it is a fault if it is not.</param>
    public DrawingBody? ToBody(IPlace place, bool isSolid)
    {
        var faces = SoundFaces();
        List<List<BodyFace>> shells = [];
        for (int i = 0; i < faces.Count; i++)
        {
            if (i == 0 || faces[i].Shell != faces[i - 1].Shell)
                shells.Add([]);
            shells[^1].Add(faces[i].Face);
        }

        if (shells.Count == 0 || faces[0].Shell > 0)
        {
            drawing.Warn(place.ToString(), "The body has no outer face, and is left out.");
            return null;
        }

        var body = new Body(shells[0], shells.Skip(1));
        if (ChooseSides(shells, body))
            body = new Body(shells[0], shells.Skip(1));
        if (isSolid && !body.IsClosed && !HasLostFaces)
        {
            shells = [.. body.Shells.Select(Sewn)];
            body = new Body(shells[0], shells.Skip(1));
        }

        if (shells.Count <= shell)
            drawing.Warn(place.ToString(), "A void has no face, and is left out; the body's volume is too large.");
        if (shells.Count > 1 && body.IsClosed && body.Measure(double.MaxValue).Volume <= 0)
            drawing.Warn(place.ToString(), "The voids are larger than the outer shell, so the body's volume is wrong.");
        if (isSolid && !body.IsClosed)
            drawing.Warn(place.ToString(), $"The solid is open: {(HasLostFaces ? "it lacks a face" : "its faces do not meet")}.");

        bool isPainted = faces.Any(entry => entry.Color is not null);
        return new(body) { FaceColors = isPainted ? [.. faces.Select(entry => entry.Color)] : [] };
    }

    /// <summary>The bodies that the sound faces are sewn into, with their colors, and the entities of each one's faces.</summary>
    /// <param name="expectedGap">The accuracy that the file claims, or 0.</param>
    public List<(DrawingBody Body, IPlace[] Sources)> Sew(double expectedGap)
    {
        var faces = SoundFaces();
        var options = new SewingOptions { ExpectedGap = expectedGap, CancellationToken = drawing.Options.CancellationToken };
        return [.. faces.Select(entry => entry.Face).Sew(options).Select(Labeled)];

        (DrawingBody, IPlace[]) Labeled(SewnBody sewn)
        {
            DrawingColor?[] colors = [.. sewn.Sources.Select(i => faces[i].Color)];
            bool isPlain = Array.TrueForAll(colors, color => color == colors[0]);
            var body = isPlain ? new DrawingBody(sewn.Body) { Color = colors[0] } : new(sewn.Body) { FaceColors = colors };
            return (body, [.. sewn.Sources.Select(i => faces[i].Place)]);
        }
    }

    /// <summary>Replaces faces that are the wrong part of a sphere or a torus, and says whether there were any.</summary>
    /// <remarks>
    /// Such a face that the body had to turn against most others is inside out, or else has its loops backward, which gives the
    /// rest of the surface. The smaller of the two is the likelier.
    /// </remarks>
    private static bool ChooseSides(List<List<BodyFace>> shells, Body body)
    {
        bool hasChanged = false;
        for (int shell = 0; shell < shells.Count; shell++)
        {
            var (given, oriented) = (shells[shell], body.Shells[shell].Faces);
            int turned = 0;
            for (int i = 0; i < given.Count; i++)
                turned += given[i].IsReversed != oriented[i].IsReversed ? 1 : 0;

            for (int i = 0; i < given.Count && turned > 0; i++)
            {
                var face = given[i];
                bool isOdd = 2 * turned == given.Count || face.IsReversed != oriented[i].IsReversed == 2 * turned < given.Count;
                if (!isOdd || face.Surface.Kind is not (SurfaceKind.Sphere or SurfaceKind.Torus) || face.Loops.Count == 0)
                    continue;

                var rest = new BodyFace(face.Surface, face.Loops.Select(loop => loop.Reverse()), face.IsReversed);
                if (rest.Area() < ClearlySmaller * face.Area())
                    (given[i], hasChanged) = (rest, true);
            }
        }

        return hasChanged;
    }

    /// <summary>The faces of a shell in their order, on merged edges if the file gave neighbors an edge each.</summary>
    private List<BodyFace> Sewn(BodyShell given)
    {
        List<BodyFace> faces = [.. given.Faces];
        var parts = given.IsClosed ? [] : faces.Sew(new SewingOptions { CancellationToken = drawing.Options.CancellationToken });
        foreach (var part in parts.All(part => part.Body.IsClosed) ? parts : [])
        {
            for (int i = 0; i < part.Sources.Count; i++)
                faces[part.Sources[i]] = part.Body.Faces[i];
        }

        return faces;
    }

    private static BodyFace InRange(BodyFace face)
    {
        var surface = face.Surface;
        var curves = face.Loops.SelectMany(loop => loop.Edges).Select(use => use.Edge.Curve);
        var hull = surface.Nurbs is { } nurbs ? Box3.Around(nurbs.Points) : ControlPointBounds.Of(curves);
        double reach = hull.Center.DistanceTo(surface.Origin) + hull.Size.Length + Math.Abs(surface.Radius) + surface.MinorRadius;
        return reach <= LargestLength
            ? face
            : throw new InvalidDataException(Invariant($"It reaches {reach:G3} units, too far for doubles to measure it."));
    }

    private static double SizeOf(IEnumerable<Entry> faces) => Boxes.Union(faces
        .SelectMany(entry => entry.Face.Loops)
        .SelectMany(loop => loop.Edges)
        .Select(use => Box3.Around(use.Edge.Curve.Points))).Size.Length;

    /// <summary>A face, with its own color, its entity, and the number of its shell: 0 for the outer one.</summary>
    public sealed record Entry(BodyFace Face, DrawingColor? Color, IPlace Place, int Shell);
}
