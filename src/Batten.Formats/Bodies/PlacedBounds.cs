namespace Batten.Formats;

/// <summary>The boxes of placed bodies. Instances that differ only by a shift share the work.</summary>
internal sealed class PlacedBounds
{
    private readonly Dictionary<TurnedBody, Box3> known = [];

    /// <summary>The smallest box around an instance.</summary>
    public Box3 Tight(DrawingBody item)
    {
        var (least, most) = Turned(item.Body, item.Placement with { Origin = Point3.Origin });
        var shift = item.Placement.Origin - Point3.Origin;
        return new(least + shift, most + shift);
    }

    /// <summary>The box around the placed box of its part, which is cheap however many ways the part is turned.</summary>
    public Box3 Loose(DrawingBody item)
    {
        var (least, most) = Turned(item.Body, Transform3.Identity);
        var corners = new Point3[8];
        for (int i = 0; i < corners.Length; i++)
            corners[i] = item.Placement.Apply(
                new Point3(((i & 1) == 0 ? least : most).X, ((i & 2) == 0 ? least : most).Y, (i < 4 ? least : most).Z));
        return Box3.Around(corners);
    }

    private Box3 Turned(Body body, Transform3 turn) =>
        known.TryGetValue(new(body, turn), out var box) ? box : known[new(body, turn)] = body.Bounds(turn);

    private sealed record TurnedBody(Body Body, Transform3 Turn);
}
