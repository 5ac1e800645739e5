using Rhino.DocObjects;
using Rhino.FileIO;
using Rhino.Geometry;

namespace Batten.Formats;

/// <summary>Files each object under its block or the model itself: as curves and bodies, an instance or a count.</summary>
/// <remarks>The edges of extrusions come after all other curves, so a second reader takes those alone.</remarks>
internal sealed class RhinoReader
{
    private readonly DrawingBuilder drawing;
    private readonly RhinoLooks looks;
    private readonly RhinoBodies bodies;
    private readonly bool takesExtrusions;
    private readonly Block model = new("The model");
    private readonly Dictionary<Guid, Block> blocks = [];

    // The members of blocks stand in the object table among the model's own objects.
    private readonly Dictionary<Guid, List<Block>> owners = [];
    private long curveCount, pointCount;
    private bool sawExtrusion;

    private RhinoReader(File3dm file, DrawingBuilder drawing, RhinoLooks looks, RhinoBodies bodies, bool takesExtrusions)
    {
        this.drawing = drawing;
        this.looks = looks;
        this.bodies = bodies;
        this.takesExtrusions = takesExtrusions;
        foreach (var definition in file.AllInstanceDefinitions)
            Define(definition);
    }

    public static void Read(RhinoArchive archive, DrawingBuilder drawing)
    {
        byte[] bytes = archive.TakeBytes();
        using var file = File3dm.FromByteArray(bytes) ?? throw archive.Unreadable();
        var system = file.Settings.ModelUnitSystem;
        drawing.Units = RhinoUnits.UnitOf(system);
        if (system == Rhino.UnitSystem.CustomUnits)
            drawing.Warn(null, "The model has a custom unit, whose length cannot be read; the drawing has no unit.");

        var looks = new RhinoLooks(file, drawing);
        var bodies = new RhinoBodies(bytes);
        var reader = new RhinoReader(file, drawing, looks, bodies, takesExtrusions: false);
        int count = reader.TakeAll(file);
        if (count < archive.ObjectCount)
            throw drawing.Error(null, Invariant($"The file is damaged: {archive.ObjectCount - count} objects cannot be read."));

        foreach (var (id, kind) in archive.Omitted)
            (reader.owners.Remove(id, out var members) ? members : [reader.model]).ForEach(block => block.Skip(kind.ToString()));
        reader.ReportMissingMembers(count);
        reader.Expand();
        if (reader.sawExtrusion)
        {
            reader = new RhinoReader(file, drawing, looks, bodies, takesExtrusions: true);
            reader.TakeAll(file);
            reader.Expand();
        }
    }

    private int TakeAll(File3dm file)
    {
        int count = 0;
        foreach (var item in file.Objects)
            Take(item, count++);
        return count;
    }

    private void Expand() => new BlockExpansion(drawing) { Finish = (item, _) => Look.WithDefaults(item) }.Expand(model);

    private void Define(InstanceDefinitionGeometry definition)
    {
        var members = definition.GetObjectIds();
        bool isLinked = members.Length == 0 && !string.IsNullOrEmpty(definition.SourceArchive);
        var block = blocks[definition.Id] = new Block($"Block {Message.Quote(definition.Name)}")
        {
            Name = string.IsNullOrEmpty(definition.Name) ? null : definition.Name,
            Unavailable = isLinked ? "refers to another file, which is not read" : null,
        };
        foreach (var member in members.Distinct())
            (owners.GetValueOrDefault(member) ?? (owners[member] = [])).Add(block);
    }

    private void Take(File3dmObject item, int index)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        var geometry = item.Geometry;
        var attributes = item.Attributes;
        var place = new ObjectPlace(index, geometry?.ObjectType.ToString() ?? "unknown object", attributes.ObjectId);
        if (owners.Remove(attributes.ObjectId, out var members))
            members.ForEach(block => Add(block, geometry, attributes, place));
        else if (attributes.Space == ActiveSpace.PageSpace && !takesExtrusions)
            model.Skip($"{place.Type} in a layout");
        else if (attributes.Space != ActiveSpace.PageSpace && !attributes.IsInstanceDefinitionObject)
            Add(model, geometry, attributes, place);
    }

    private void Add(Block owner, GeometryBase? geometry, ObjectAttributes attributes, ObjectPlace place)
    {
        sawExtrusion |= geometry is Extrusion;
        if (takesExtrusions && !MayLeadToExtrusion(geometry))
            return;

        var look = looks.Of(attributes, isInBlock: owner != model);
        if (!takesExtrusions && bodies.SourceOf(geometry, place, look) is { } body)
        {
            owner.Bodies.Add(body);
            if (geometry is not Extrusion)
                drawing.TypesOfBodies.Add(place.Type);
        }

        if (!takesExtrusions && geometry is Extrusion)
            return;

        using var solid = (geometry as Extrusion)?.ToBrep(splitKinkyFaces: true);
        switch (solid ?? geometry)
        {
            case Curve curve:
                AddCurve(curve, place);
                break;
            case Brep { Edges.Count: > 0 } brep:
                foreach (var edge in brep.Edges.Where(_ => !drawing.Options.SkipsCurves))
                    AddCurve(edge, place with { Type = nameof(BrepEdge) });
                break;
            case InstanceReferenceGeometry { Xform: var map } reference when RhinoGeometry.AffinePart(map) is { } placement:
                owner.Add(look.On(BlockOf(reference.ParentIdefId), place, placement));
                break;
            case InstanceReferenceGeometry:
                Reject(place, "The block is placed by a transform that is not affine.");
                break;
            default:
                owner.Skip(place.Type);
                break;
        }

        void AddCurve(Curve source, ObjectPlace at)
        {
            try
            {
                if (source is Rhino.Geometry.NurbsCurve spline)
                    drawing.CheckDegree(at, spline.Degree, spline.Points.Count);
                foreach (var curve in RhinoGeometry.Import(source))
                {
                    drawing.CheckSize(null, ++curveCount, pointCount += curve.Points.Length);
                    owner.Add(look.On(curve));
                }
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                Reject(at, Refusal.CauseOf(refusal));
            }
        }

        void Reject(ObjectPlace at, string cause)
        {
            owner.Warnings.Add((at, cause));
            owner.Skip(at.Type);
        }
    }

    // The first reader has told of the instances that cannot be placed.
    private bool MayLeadToExtrusion(GeometryBase? geometry) => geometry is Extrusion
        || (geometry is InstanceReferenceGeometry reference && RhinoGeometry.AffinePart(reference.Xform) is not null
            && BlockOf(reference.ParentIdefId).Unavailable is null);

    private Block BlockOf(Guid id) =>
        blocks.GetValueOrDefault(id) ?? (blocks[id] = new Block($"Block {id}") { Unavailable = "is not defined" });

    private void ReportMissingMembers(int position)
    {
        foreach (var (id, members) in owners)
        {
            var place = new ObjectPlace(position, "object", id);
            members.ForEach(block => block.Warnings.Add((place, $"{block.Title} lacks this member.")));
        }
    }

    /// <summary>An object by its id, which Rhino's SelID command finds.</summary>
    private sealed record ObjectPlace(long Position, string Type, Guid Id) : IPlace
    {
        public override string ToString() => $"{Type} {Id}";
    }
}
