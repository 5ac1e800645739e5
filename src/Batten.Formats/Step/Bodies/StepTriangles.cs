namespace Batten.Formats;

/// <summary>Reads the triangles of AP242's tessellated faces and surface sets.</summary>
internal sealed class StepTriangles
{
    // Many faces share one list of coordinates.
    private readonly Dictionary<StepEntity, Point3[]> coordinates = [];

    public static bool Holds(string type) => type is "TRIANGULATED_FACE" or "COMPLEX_TRIANGULATED_FACE"
        or "TRIANGULATED_SURFACE_SET" or "COMPLEX_TRIANGULATED_SURFACE_SET";

    /// <summary>The corners of each triangle, counterclockwise as seen from the front.</summary>
    public List<Point3[]> Of(StepEntity entity)
    {
        // After the coordinates, their count and the normals, a face has a link to its exact form.
        bool isFace = entity.Type.EndsWith("FACE", StringComparison.Ordinal);
        var points = CoordinatesOf(entity.As(isFace ? "TESSELLATED_FACE" : "TESSELLATED_SURFACE_SET", 1)[0].Entity);
        var values = entity.As(entity.Type, isFace ? 5 : 4);
        double[] indices = values[0].IsUnset ? [] : values[0].Numbers();
        List<Point3[]> triangles = [];

        // A plain triangle is a strip of one.
        foreach (var strip in Lists(values[1]))
        {
            for (int i = 2; i < strip.Length; i++)
                triangles.Add(i % 2 == 0 ? [strip[i - 2], strip[i - 1], strip[i]] : [strip[i - 1], strip[i - 2], strip[i]]);
        }

        foreach (var fan in entity.Type.StartsWith("COMPLEX", StringComparison.Ordinal) ? Lists(values[2]) : [])
        {
            for (int i = 2; i < fan.Length; i++)
                triangles.Add([fan[0], fan[i - 1], fan[i]]);
        }

        return triangles;

        List<Point3[]> Lists(StepValue lists)
        {
            List<Point3[]> all = [];
            if (lists.IsUnset)
                return all;

            foreach (var list in lists)
                all.Add(Array.ConvertAll(list.Numbers(), index => At(points, indices.Length == 0 ? index : At(indices, index))));
            return all;
        }

        T At<T>(T[] items, double index) => index >= 1 && index <= items.Length && double.IsInteger(index)
            ? items[(int)index - 1]
            : throw entity.Fault(Invariant($"The index {index} is not from 1 to {items.Length}"));
    }

    private Point3[] CoordinatesOf(StepEntity list)
    {
        if (coordinates.TryGetValue(list, out var known))
            return known;

        List<Point3> points = [];
        foreach (var item in list.Require("COORDINATES_LIST")[1])
            points.Add(item.Numbers() is [var x, var y, var z] ? new(x, y, z) : throw list.Fault("A point needs 3 coordinates"));
        return coordinates[list] = [.. points];
    }
}
