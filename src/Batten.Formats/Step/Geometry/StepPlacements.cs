namespace Batten.Formats;

/// <summary>Points, directions and frames, with the defaults of ISO 10303-42. Those in a plane get z = 0.</summary>
internal static class StepPlacements
{
    // A direction that leaves an axis by less than this is the axis, rounded.
    private const double Parallel = 1e-12;

    public static Point3 Point(StepEntity point) => Point3.Origin + Coordinates(point, "CARTESIAN_POINT");

    public static Point3[] Points(StepValue list)
    {
        var points = new Point3[list.Count];
        int count = 0;
        foreach (var item in list)
            points[count++] = Point(item.Entity);
        return points;
    }

    public static Vec3 Direction(StepEntity direction) => Coordinates(direction, "DIRECTION") is var ratios && ratios != Vec3.Zero
        ? ratios.Normalized()
        : throw direction.Fault("The direction is zero");

    /// <summary>The map from the coordinates of an axis placement or a transformation operator to those around it.</summary>
    public static Transform3 Frame(StepEntity placement)
    {
        if (placement.Type.StartsWith("CARTESIAN_TRANSFORMATION_OPERATOR", StringComparison.Ordinal))
            return Operator(placement);

        bool planar = placement.Type == "AXIS2_PLACEMENT_2D";
        if (!planar && placement.Type != "AXIS2_PLACEMENT_3D")
            throw placement.Fault("It stands where an axis placement is needed");

        var axes = placement.As(placement.Type, 2);
        var z = planar ? Vec3.UnitZ : DirectionOr(axes[0], Vec3.UnitZ);
        var x = Orthogonalize(z, DirectionOr(axes[planar ? 0 : 1], Vec3.UnitX));
        return new(x, z.Cross(x), z, Point(placement.As("PLACEMENT", 1)[0].Entity));
    }

    /// <summary>The point and the direction of a placement of one axis.</summary>
    public static (Point3 Origin, Vec3 Direction) Axis(StepEntity placement) => placement.Type == "AXIS1_PLACEMENT"
        ? (Point(placement.As("PLACEMENT", 1)[0].Entity), DirectionOr(placement.As(placement.Type, 2)[0], Vec3.UnitZ))
        : throw placement.Fault("It stands where an AXIS1_PLACEMENT is needed");

    // It has a name from each of two supertypes, and programs differ in how many they write, so this counts from the end.
    private static Transform3 Operator(StepEntity entity)
    {
        const string Spatial = "CARTESIAN_TRANSFORMATION_OPERATOR_3D";
        bool spatial = entity.Is(Spatial);
        int names = entity.IsComplex ? 0 : entity.All.Count - (spatial ? 5 : 4);
        var values = entity.As("CARTESIAN_TRANSFORMATION_OPERATOR", names);
        var z = spatial ? DirectionOr(entity.As(Spatial, names + 4)[0], Vec3.UnitZ) : Vec3.UnitZ;
        var x = Orthogonalize(z, DirectionOr(values[0], Vec3.UnitX));
        var y = z.Cross(x);

        // The second axis says only whether the frame is mirrored.
        if (DirectionOr(values[1], spatial ? Vec3.UnitY : y).Dot(y) < -Parallel)
            y = -y;

        double scale = values[3].IsUnset ? 1 : values[3].Number;
        return scale > 0
            ? new(scale * x, scale * y, scale * z, Point(values[2].Entity))
            : throw entity.Fault(Invariant($"The scale is {scale}; it must be positive"));
    }

    private static Vec3 DirectionOr(StepValue direction, Vec3 fallback) =>
        direction.IsUnset ? fallback : Direction(direction.Entity);

    /// <summary>A hint made perpendicular to an axis by Gram-Schmidt. A parallel hint gives way to x, and that to y.</summary>
    private static Vec3 Orthogonalize(Vec3 axis, Vec3 hint) => hint - hint.Dot(axis) * axis is { Length: > Parallel } across
        ? across.Normalized()
        : Orthogonalize(axis, hint == Vec3.UnitX ? Vec3.UnitY : Vec3.UnitX);

    private static Vec3 Coordinates(StepEntity entity, string type)
    {
        Span<double> values = [0, 0, 0];
        int count = 0;
        foreach (var item in entity.Require(type)[0])
        {
            if (count == values.Length)
                throw entity.Fault("There are more than 3 coordinates");
            values[count++] = item.Number;
        }

        return count > 1 ? new(values[0], values[1], values[2]) : throw entity.Fault("There are fewer than 2 coordinates");
    }
}
