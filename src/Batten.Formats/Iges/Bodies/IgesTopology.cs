namespace Batten.Formats;

/// <summary>Reads the faces (510) of one solid or shell, with the edges and vertices that they share.</summary>
internal sealed class IgesTopology(IgesGeometry geometry, IgesSurfaces surfaces, IgesEdges lists)
{
    // A closed curve that starts farther from its vertex than this share of its size starts somewhere else.
    private const double SameStart = 1e-4;

    // Some programs list a vertex once for each edge.
    private readonly Dictionary<Point3, BodyVertex> vertices = [];
    private readonly Dictionary<(IgesEntity List, int Index), BodyEdge?> edges = [];

    // For the faces that their shell takes as they are, and for the others: how many more had loops that ran backward than not.
    private readonly int[] backwardLead = new int[2];

    /// <summary>Whether a face's loops must be believed. It is best read after the others, which show the file's habit.</summary>
    public bool IsInDoubt(IgesEntity face)
    {
        try
        {
            var surface = SurfaceOf(face);
            return surface is not IgesOffsetSurface && LoopSides.AreInDoubt(surface.Under(new([])).Surface);
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            return false;
        }
    }

    /// <param name="entity">The face.</param>
    /// <param name="agrees">Whether its front is along the normal of its surface.</param>
    public BodyFace Read(IgesEntity entity, bool agrees)
    {
        var surface = SurfaceOf(entity);
        Loop[] loops = [.. entity.Parts!.Select(part => part.Entity).OfType<IgesEntity>().Select(ReadLoop)];
        var face = FromEdges(surface, loops, agrees) ?? FromCurves(surface, loops);
        return agrees ? face : face.Reverse();
    }

    private static NurbsCurve CurveOf(OrientedEdge use) => use.IsReversed ? use.Edge.Curve.Reverse() : use.Edge.Curve;

    private IgesSurface SurfaceOf(IgesEntity face) => face.Type == IgesType.Face
        ? surfaces.ReadUnder(geometry.File.Open(face).Integer(), Transform3.Identity)
        : throw new InvalidDataException("A shell lists it, but it is no face.");

    /// <summary>The face on the shared edges, or null if they do not form its loops.</summary>
    private BodyFace? FromEdges(IgesSurface surface, Loop[] loops, bool agrees)
    {
        var chains = loops.Select(loop => loop.Edges).Where(chain => chain.Count > 0).ToList();
        if (chains.Count == 0 || !chains.TrueForAll(IsChain))
            return null;

        // Some programs direct a loop by the front of its face, and some by the surface's normal as they should.
        var support = surface.Under(new(chains.SelectMany(chain => chain).Select(use => use.Edge.Curve)));
        bool isInDoubt = LoopSides.AreInDoubt(support.Surface), turns = isInDoubt && backwardLead[agrees ? 0 : 1] > 0;
        var given = chains.ConvertAll(chain => turns ? new FaceLoop(chain).Reverse() : new FaceLoop(chain));
        var face = new BodyFace(support.Surface, given, support.IsFlipped);
        if (!isInDoubt && face.Loops.Count > 0)
            backwardLead[agrees ? 0 : 1] += face.Loops[0] == given[0] ? -1 : 1;
        return face;

        static bool IsChain(List<OrientedEdge> chain) =>
            chain.Zip(chain.Skip(1).Append(chain[0])).All(pair => pair.First.End == pair.Second.Start);
    }

    /// <summary>The face with edges of its own, which are left to be sewn.</summary>
    private BodyFace FromCurves(IgesSurface surface, Loop[] loops)
    {
        var boundaries = loops.Where(loop => loop.Edges.Count > 0).Select(loop => new IgesBoundary(
            surface,
            () => loop.Edges.ConvertAll(CurveOf),
            () => [.. loop.Images.SelectMany(image => geometry.Curves(geometry.Follow(image), Transform3.Identity))]));
        return new IgesTrimming(surface, [.. boundaries], geometry.File.Global.Resolution).ToFace();
    }

    // Each item is an edge or a vertex of some list, with its sense and its flagged images in parameter space.
    private Loop ReadLoop(IgesEntity entity)
    {
        if (entity.Type != IgesType.Loop)
            throw new InvalidDataException(Invariant($"D{entity.Number} should be a loop, but is {entity.TypeName}."));

        var (parameters, loop) = (geometry.File.Open(entity), new Loop([], []));
        for (int left = parameters.Count(); left > 0; left--)
        {
            bool isEdge = parameters.Integer() == 0;
            var list = geometry.File.Find(parameters.Integer());
            int index = parameters.Integer();
            bool isReversed = parameters.Real() == 0;
            if (isEdge && list?.Type == IgesType.EdgeList && EdgeOf(list, index) is { } edge)
                loop.Edges.Add(new(edge, isReversed));

            for (int images = parameters.Count(2); images > 0; images--)
            {
                parameters.Skip();
                loop.Images.Add(parameters.Integer());
            }
        }

        return loop;
    }

    /// <summary>An edge, or null for one that has no curve, as at a pole.</summary>
    private BodyEdge? EdgeOf(IgesEntity list, int index)
    {
        if (edges.TryGetValue((list, index), out var known))
            return known;
        if (index < 1 || index > list.Parts!.Length)
            throw new InvalidDataException(Invariant($"D{list.Number} has no edge {index}."));
        if (list.Parts[index - 1].Entity is not { Type: not IgesType.Point } entity)
            return edges[(list, index)] = null;

        var (start, end) = lists.EndsOf(list, index);
        var curve = lists.Cut(geometry.Path(entity, Transform3.Identity).Curve, list, index);
        double forward = curve.StartPoint.DistanceTo(start) + curve.EndPoint.DistanceTo(end);
        double backward = curve.StartPoint.DistanceTo(end) + curve.EndPoint.DistanceTo(start);
        if (backward < forward / 2 && start.DistanceTo(end) > SameStart * Box3.Around(curve.Points).Size.Length)
            curve = curve.Reverse();
        else if (start == end && curve.IsClosed && forward > SameStart * Box3.Around(curve.Points).Size.Length)
            curve = curve.MoveSeam(curve.ClosestPoint(start).Parameter);
        return edges[(list, index)] = new(curve, VertexAt(start), VertexAt(end));
    }

    private BodyVertex VertexAt(Point3 point) => vertices.GetValueOrDefault(point) ?? (vertices[point] = new(point));

    private sealed record Loop(List<OrientedEdge> Edges, List<int> Images);
}
