namespace Batten.Formats;

/// <summary>Turns a model and the blocks that it places into curves in world coordinates, and readies their bodies.</summary>
/// <remarks>
/// Everything is counted before anything is placed, visiting each block once. So a small file that claims billions is answered at
/// once, and placing takes time in proportion to the curves that it makes.
/// </remarks>
/// <param name="drawing">Takes the curves, the warnings and the counts.</param>
internal sealed class BlockExpansion(DrawingBuilder drawing)
{
    // A block that is still being measured has no size yet.
    private readonly Dictionary<Block, Size?> sizes = [];
    private readonly List<Block> innermostFirst = [];

    /// <summary>A last change to each curve under the plain rule, which is given with the map that placed it.</summary>
    public Func<DrawingCurve, Transform3, DrawingCurve>? Finish { get; init; }

    public void Expand(Block model) => Expand(model, new InheritingScope(drawing, Finish, default, Transform3.Identity));

    /// <summary>Expands a model of a format that has rules of its own for what instances hand down.</summary>
    public void Expand(Block model, BlockScope scope)
    {
        Measure(model, 0);
        ReportUnsupportedEntities(model);
        foreach (var block in innermostFirst)
        {
            CountBodies(block);
            block.Instances.RemoveAll(item => sizes[item.Instance.Block] is { Curves: 0 });
        }

        if (model.BodyTally.Bodies > 0)
            drawing.DeferBodies(model);
        if (!drawing.Options.SkipsCurves)
            Place(model, null, scope);
    }

    private static void CountBodies(Block block)
    {
        BodyTally tally = default;
        foreach (var source in block.Bodies)
            tally += source.Tally;

        block.BodyInstances = [];
        foreach (var (instance, _) in block.Instances)
        {
            if (instance.Block.BodyTally.Bodies > 0 && instance.Copies > 0)
            {
                block.BodyInstances.Add(instance);
                tally += instance.Copies * instance.Block.BodyTally;
            }
        }

        block.BodyTally = tally;
    }

    private Size Measure(Block block, int depth)
    {
        sizes[block] = null;
        block.Instances.RemoveAll(item => Refuse(item.Instance, block));
        var size = new Size(block.Curves.Count, block.PointCount, 0);
        foreach (var (instance, _) in block.Instances)
        {
            if (sizes.TryGetValue(instance.Block, out var known) && known is null)
                throw drawing.Error(instance.Place.ToString(), $"{instance.Block.Title} contains itself.");

            int deepest = depth + 1 + (known?.Nesting ?? 0);
            if (deepest > Limits.MaxNesting)
                drawing.CheckNesting(instance.Place.ToString(), deepest);

            var inner = known ?? Measure(instance.Block, depth + 1);
            size = new Size(
                size.Curves + instance.RequestedCopies * inner.Curves,
                size.Points + instance.RequestedCopies * inner.Points,
                Math.Max(size.Nesting, inner.Nesting + 1));
            if (size.Curves > Limits.MaxCurves || size.Points > Limits.MaxPoints)
                drawing.CheckSize(instance.Place.ToString(), size.Curves, size.Points);
        }

        sizes[block] = size;
        innermostFirst.Add(block);
        return size;
    }

    private static bool Refuse(Instance instance, Block owner)
    {
        if (instance.Block.Unavailable is not { } reason)
            return false;

        owner.Warnings.Add((instance.Place, $"{instance.Block.Title} {reason}."));
        owner.Skip(instance.Place.Type);
        return true;
    }

    // A fault is told once, and what is skipped is counted once for each copy of its block.
    private void ReportUnsupportedEntities(Block model)
    {
        var warnings = innermostFirst.SelectMany(block => block.Warnings).OrderBy(warning => warning.Place.Position);
        foreach (var (place, cause) in warnings)
            drawing.Warn(place.ToString(), cause);

        var copies = new Dictionary<Block, double> { [model] = 1 };
        foreach (var block in Enumerable.Reverse(innermostFirst))
        {
            long own = (long)Math.Min(copies[block], int.MaxValue);
            foreach (var (type, count) in block.Skipped)
                drawing.Skip(type, own * count);
            foreach (var (instance, _) in block.Instances)
                copies[instance.Block] = copies.GetValueOrDefault(instance.Block) + (double)own * instance.Copies;
        }
    }

    private void Place(Block block, Transform3? toWorld, BlockScope scope)
    {
        int placed = 0;
        Dictionary<Fill, Fill>? fills = null;
        foreach (var (instance, curvesBefore) in block.Instances)
        {
            PlaceCurves(curvesBefore);
            try
            {
                for (long copy = 0; copy < instance.Copies; copy++)
                {
                    var placement = instance.PlacementOf(copy);
                    Place(instance.Block, placement.Then(toWorld ?? Transform3.Identity), scope.Inside(instance, placement));
                }
            }
            catch (Exception overflow) when (toWorld is null && DrawingBuilder.IsRefusal(overflow))
            {
                // The outermost instance is given up, so that millions of copies do not each fail.
                drawing.Reject(instance.Place.Type, instance.Place.ToString(), overflow);
            }
        }

        PlaceCurves(block.Curves.Count);

        void PlaceCurves(int end)
        {
            for (; placed < end; placed++)
            {
                // What does not move is shared, and so stays the same bit for bit.
                var item = block.Curves[placed];
                if (toWorld is { } map && map != Transform3.Identity)
                    item = item with { Curve = item.Curve.Transform(map) };
                scope.Add(block, placed, item.Fill is { } fill ? item with { Fill = Renumber(fill) } : item);
            }
        }

        // Each copy of a block fills areas of its own.
        Fill Renumber(Fill fill) =>
            (fills ??= []).TryGetValue(fill, out var known) ? known : fills[fill] = drawing.NewFill(fill.Rule);
    }

    private readonly record struct Size(double Curves, double Points, int Nesting);
}
