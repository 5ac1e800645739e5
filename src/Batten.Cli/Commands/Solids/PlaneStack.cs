namespace Batten.Cli;

/// <summary>Parallel planes in the drawing's coordinates, numbered from the given one along its normal.</summary>
internal sealed record PlaneStack(Plane3 Plane, double? Spacing, double Tolerance)
{
    /// <summary>The usual tolerance, as a share of the model's size.</summary>
    public const double ShareOfSize = 1e-5;

    private const int MostPlanes = 100_000;

    private readonly PlacedBounds bounds = new();

    /// <summary>The sections of an instance, in the coordinates of its part.</summary>
    public List<Slice> Cut(DrawingBody item, CancellationToken cancellation)
    {
        var box = bounds.Loose(item);
        var (normal, size) = (Plane.Normal.Normalized(), box.Size);
        double reach = (Math.Abs(normal.X) * size.X + Math.Abs(normal.Y) * size.Y + Math.Abs(normal.Z) * size.Z) / 2 + Tolerance;
        double middle = Plane.SignedDistanceTo(box.Center), step = Spacing ?? 0;
        double first = step > 0 ? Math.Ceiling((middle - reach) / step) : 0;
        double last = step > 0 ? Math.Floor((middle + reach) / step) : Math.Abs(middle) <= reach ? 0 : -1;
        if (last < first)
            return [];
        if (last - first >= MostPlanes || Math.Max(-first, last) > int.MaxValue)
            throw new InvalidOperationException(Invariant($"A spacing of {step} passes the limit of {MostPlanes:N0} planes."));

        var back = item.Placement.Inverse();
        double scale = item.Placement.XAxis.Length;
        var levels = Enumerable.Range((int)first, (int)(last - first) + 1);
        var heights = levels.Select(level =>
        {
            cancellation.ThrowIfCancellationRequested();
            return level * step / scale;
        });
        var sections = item.Body.Sections(new(back.Apply(Plane.Origin), back.Apply(normal)), heights, Tolerance / scale);
        return [.. levels.Zip(sections, (level, section) => new Slice(level, section))];
    }

    /// <summary>A contour of <see cref="Cut"/> with its body's labels, in its place or laid in the XY plane.</summary>
    public DrawingCurve Place(DrawingBody item, NurbsCurve contour, bool flat)
    {
        // A mirror turns an outline the other way.
        var turned = item.Placement.Determinant() < 0 ? contour.Reverse() : contour;
        var placed = turned.Transform(item.Placement.Then(flat ? ViewOf(Plane) : Transform3.Identity));
        return item.Label(flat ? placed.Transform(Transform3.Scaling(1, 1, 0)) : placed);
    }

    /// <summary>The motion after which a plane is seen from its front: with z up the page, or for a level plane y.</summary>
    private static Transform3 ViewOf(Plane3 plane)
    {
        var normal = plane.Normal.Normalized();
        var right = normal is { X: 0, Y: 0 } ? Vec3.UnitY.Cross(normal) : Vec3.UnitZ.Cross(normal).Normalized();
        return new Transform3(right, normal.Cross(right), normal, Point3.Origin).Inverse();
    }

    public sealed record Slice(int Level, BodySection Section);
}
