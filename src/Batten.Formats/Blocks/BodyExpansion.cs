namespace Batten.Formats;

/// <summary>Builds the bodies of each block once, and places them for each of its instances.</summary>
/// <param name="drawing">Takes the bodies and their warnings.</param>
internal sealed class BodyExpansion(DrawingBuilder drawing)
{
    // Files round their rotations to as few as six digits. A map this near to a similarity is meant to be one.
    private const double RoundedRotation = 1e-5;

    private readonly Dictionary<Block, List<(BodySource Source, DrawingBody Item)>> built = [];
    private readonly List<Instance> instances = [];
    private readonly Dictionary<(Body Body, Transform3 Map), Body> deformed = [];

    /// <summary>
    /// Places the bodies of a model that <see cref="BlockExpansion"/> has measured, and so found free of cycles.
    /// </summary>
    public void Expand(Block model)
    {
        drawing.CheckBodies(null, model.BodyTally.Bodies, 0);
        Place(model, Transform3.Identity, default, SharedList<string>.Of([]));
    }

    /// <summary>The similarity that a map is but for rounding, by Gram-Schmidt, or null if it is none.</summary>
    public static Transform3? AsSimilarity(Transform3 map)
    {
        if (map.IsSimilarity())
            return map;

        double scale = Math.Cbrt(Math.Abs(map.Determinant()));
        var normal = map.XAxis.Cross(map.YAxis);
        if (!double.IsNormal(scale) || normal == Vec3.Zero)
            return null;

        Vec3 x = map.XAxis.Normalized(), z = normal.Normalized();
        scale = Math.Abs(scale - 1) <= RoundedRotation ? 1 : scale;
        var even = new Transform3(scale * x, scale * z.Cross(x), Math.Sign(map.Determinant()) * scale * z, map.Origin);
        double change = (even.XAxis - map.XAxis).Length + (even.YAxis - map.YAxis).Length + (even.ZAxis - map.ZAxis).Length;
        return change <= 3 * RoundedRotation * scale ? even : null;
    }

    private void Place(Block block, Transform3 toWorld, Look outer, SharedList<string> path)
    {
        foreach (var (source, item) in BodiesOf(block))
        {
            var look = new Look(item.Name, item.Layer, item.Color, null, item.IsHidden).Within(outer);
            var placed = Moved(item, toWorld) with
            {
                Name = look.Name,
                Layer = look.Layer,
                Color = look.Color,
                IsHidden = look.IsHidden,
                Path = item.Path.Count == 0 ? path : path.Count == 0 ? item.Path : [.. path, .. item.Path],
            };
            drawing.AddBody(source.Restyle?.Invoke(placed, instances) ?? placed);
        }

        var siblings = new SiblingNames();
        foreach (var instance in block.BodyInstances)
        {
            var look = new Look(instance.Name, instance.Layer, instance.Color, null, instance.IsHidden).Within(outer);
            string? name = instance.Occurrence ?? instance.Block.Name ?? instance.Name;

            // A lone instance without a name is only the file's way to state a placement.
            bool isLevel = name is not null || block.BodyInstances.Count > 1 || instance.Copies > 1;
            instances.Add(instance);
            try
            {
                for (long copy = 0; copy < instance.Copies; copy++)
                {
                    var inner = isLevel ? SharedList<string>.Of([.. path, siblings.Next(name ?? "instance")]) : path;
                    Place(instance.Block, instance.PlacementOf(copy).Then(toWorld), look, inner);
                }
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                LeaveOut(instance.Place, refusal, "instance");
            }

            instances.RemoveAt(instances.Count - 1);
        }
    }

    private List<(BodySource Source, DrawingBody Item)> BodiesOf(Block block)
    {
        drawing.Options.CancellationToken.ThrowIfCancellationRequested();
        if (built.TryGetValue(block, out var bodies))
            return bodies;

        built[block] = bodies = [];
        foreach (var source in block.Bodies)
        {
            try
            {
                foreach (var item in source.Build(drawing))
                    bodies.Add((source, item));
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                LeaveOut(source.Place, refusal, "body");
            }
        }

        return bodies;
    }

    private void LeaveOut(IPlace place, Exception refusal, string noun) =>
        drawing.Warn(place.ToString(), $"{drawing.CountBadEntity(place, Refusal.CauseOf(refusal))} The {noun} is left out.");

    // What no similarity can do is done to the body. Copies that differ only in position still share the result.
    private DrawingBody Moved(DrawingBody item, Transform3 toWorld)
    {
        var map = toWorld == Transform3.Identity ? item.Placement : item.Placement.Then(toWorld);
        if (!(map.XAxis.Length + map.YAxis.Length + map.ZAxis.Length <= FaceCollector.LargestLength))
            throw new InvalidDataException("It scales a body too much for doubles to measure it.");
        if (AsSimilarity(map) is { } placement)
            return item with { Placement = placement };

        var linear = map with { Origin = Point3.Origin };
        if (!deformed.TryGetValue((item.Body, linear), out var body))
        {
            drawing.CheckBodies(null, 0, item.Body.Faces.Count);
            deformed[(item.Body, linear)] = body = item.Body.Transform(linear);
        }

        return item with
        {
            Body = body,
            Placement = Transform3.Translation(map.Origin - Point3.Origin),
            WholeSurfaces = [.. item.WholeSurfaces.Select(whole => whole with { Surface = whole.Surface.Transform(linear) })],
        };
    }

    /// <summary>Numbers the names that repeat among the occurrences of one assembly.</summary>
    private sealed class SiblingNames
    {
        private readonly Dictionary<string, int> uses = [];

        public string Next(string name)
        {
            string distinct = name;
            while (!uses.TryAdd(distinct, 1))
                distinct = Invariant($"{name} ({++uses[name]})");
            return distinct;
        }
    }
}
