namespace Batten.Formats;

/// <summary>Reads each shape of a file once, and then places those that no other places.</summary>
internal sealed class StepReader
{
    private readonly StepFile file;
    private readonly Block model = new("The model");
    private readonly StepStructure structure;
    private readonly StepItems items;
    private readonly StepBodyFinder bodies;

    public StepReader(StepFile file)
    {
        this.file = file;
        structure = new(file, model);
        items = new(file, structure);
        bodies = new(file, structure);
    }

    public void Read()
    {
        structure.Read();
        for (int i = 0; i < structure.Shapes.Count; i++)
            Fill(structure.Shapes[i]);

        var roots = structure.Shapes.Count > 0 ? Roots() : Fragments();
        var units = ChooseUnits(roots);
        foreach (var root in roots)
            model.Add(new Instance(root, root.Source, root.Units.ScalingTo(units)));
        new BlockExpansion(file.Drawing) { Finish = (item, _) => WithPattern(Look.WithDefaults(item)) }.Expand(model);
        foreach (var representation in structure.Shapes.SelectMany(shape => shape.Representations).Where(StepWholeSurfaces.AreIn))
            StepWholeSurfaces.Read(representation, structure);
    }

    private DrawingCurve WithPattern(DrawingCurve item) => item.LineType is { Pattern.Count: 0, Name: var name }
        ? item with { LineType = StandardLineTypes.Named(name, file.Drawing.Units) }
        : item;

    private void Fill(StepShape shape)
    {
        shape.Representations.ForEach(Add);
        bodies.Add(shape.Representations, shape);
        if (shape.IsEmpty)
            shape.Aspects.ForEach(Add);
        if (shape.Bodies.Count == 0 && shape.Instances.Count == 0)
            bodies.Add(shape.Aspects, shape);

        void Add(StepEntity representation)
        {
            try
            {
                var units = structure.Representations.UnitsOf(representation);
                items.Add(StepRepresentations.ItemsOf(representation), units, structure.LookOf(representation), shape);
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                file.Reject(representation, refusal, shape);
            }
        }
    }

    /// <summary>
    /// The shapes that none places, then those that only a circle of placements leads to, for expansion to refuse.
    /// </summary>
    private List<StepShape> Roots()
    {
        var placed = structure.Shapes.SelectMany(shape => shape.Instances).Select(item => item.Instance.Block).ToHashSet();
        var roots = structure.Shapes.FindAll(shape => !placed.Contains(shape));
        HashSet<Block> reached = [.. roots];
        for (var pending = new Stack<Block>(roots); pending.TryPop(out var block);)
        {
            foreach (var (instance, _) in block.Instances)
            {
                if (reached.Add(instance.Block))
                    pending.Push(instance.Block);
            }
        }

        return [.. roots, .. structure.Shapes.Where(shape => !reached.Contains(shape))];
    }

    /// <summary>The edges and sets of a file that has no representation of a shape, in the units of its first context.</summary>
    private List<StepShape> Fragments()
    {
        List<StepEntity> loose =
            [.. file.Entities.Where(entity => entity.Type is "EDGE_CURVE" or "GEOMETRIC_SET" or "GEOMETRIC_CURVE_SET")];
        if (loose.Count == 0)
        {
            file.Drawing.Warn(null, "The file holds no shape representation, edge or geometric set.");
            return [];
        }

        var shape = new StepShape(1, loose[0], null);
        foreach (var context in file.Entities.Where(entity => entity.Is("GLOBAL_UNIT_ASSIGNED_CONTEXT")).Take(1))
            shape.Units = StepRepresentations.ReadUnitsOrFail(context, () => StepUnits.Of(context));
        items.Add(loose, shape.Units, default, shape);
        bodies.AddLoose(shape);
        return [shape];
    }

    private StepUnits ChooseUnits(List<StepShape> roots)
    {
        var filled = roots.Where(root => !root.IsEmpty);
        var units = filled.Concat(structure.Shapes).Select(shape => shape.Units)
            .FirstOrDefault(own => own.Meters is not null, StepUnits.None);
        if (units is { Meters: { } meters, Length: null })
        {
            file.Drawing.Warn(null, Invariant($"The unit of {meters} m has no name, so lengths are converted to mm."));
            units = new StepUnits(LengthUnit.Millimeter.Meters, units.Turn);
        }

        file.Drawing.Units = units.Length;
        return units;
    }
}
