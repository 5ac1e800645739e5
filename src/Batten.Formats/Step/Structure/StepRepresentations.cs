namespace Batten.Formats;

/// <summary>What representations hold, each parsed once, and the maps between their coordinates.</summary>
internal sealed class StepRepresentations
{
    // By representation, and by context.
    private readonly Dictionary<StepEntity, StepUnits> units = [];
    private readonly Dictionary<StepEntity, HashSet<StepEntity>> itemSets = [];

    public static List<StepEntity> ItemsOf(StepEntity representation)
    {
        List<StepEntity> items = [];
        foreach (var item in representation.As("REPRESENTATION", 1)[0])
        {
            if (!item.IsUnset)
                items.Add(item.Entity);
        }

        return items;
    }

    /// <summary>Reads units. A fault in them ends the reading, because no length could be trusted.</summary>
    public static StepUnits ReadUnitsOrFail(StepEntity source, Func<StepUnits> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException fault)
        {
            throw source.File.Error(source, fault.Message);
        }
    }

    public StepUnits UnitsOf(StepEntity representation) => units.TryGetValue(representation, out var known)
        ? known
        : units[representation] = ReadUnitsOrFail(
            representation, () => UnitsOfContext(representation.As("REPRESENTATION", 1)[1]));

    /// <summary>The map from the first representation of a relationship to the second, each in its own units.</summary>
    public Transform3 MapOf(StepEntity relationship, StepEntity first, StepEntity second)
    {
        const string Transforming = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION";
        var scaling = UnitsOf(first).ScalingTo(UnitsOf(second));
        if (!relationship.Is(Transforming))
            return scaling;

        var transformation = relationship.As(Transforming, 4)[0].Entity;
        if (!transformation.Is("ITEM_DEFINED_TRANSFORMATION"))
            return scaling.Then(StepPlacements.Frame(transformation));

        // Some programs give the two frames in the other order, which shows in the representations that list them.
        var frames = transformation.As("ITEM_DEFINED_TRANSFORMATION", 0);
        var (from, to) = (frames[2].Entity, frames[3].Entity);
        if (!Holds(first, from) && !Holds(second, to) && Holds(first, to) && Holds(second, from))
            (from, to) = (to, from);
        return StepPlacements.Frame(from).Inverse().Then(scaling).Then(StepPlacements.Frame(to));
    }

    private StepUnits UnitsOfContext(StepValue context) => context.IsUnset ? StepUnits.None
        : units.TryGetValue(context.Entity, out var known) ? known
        : units[context.Entity] = StepUnits.Of(context.Entity);

    private bool Holds(StepEntity representation, StepEntity item) =>
        (itemSets.TryGetValue(representation, out var items) ? items : itemSets[representation] = [.. ItemsOf(representation)])
            .Contains(item);
}
