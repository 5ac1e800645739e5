using Clipper2Lib;

namespace Batten.Benchmarks;

/// <summary>Hands contours to Clipper2, which takes polygons on integers.</summary>
internal static class ClipperPeer
{
    /// <summary>Integer steps to the unit.</summary>
    public const double Grid = 1e6;

    /// <summary>Polygons as they are, and other contours flattened.</summary>
    public static Paths64 Paths(IEnumerable<NurbsCurve> contours, double tolerance)
    {
        Paths64 paths = [];
        foreach (var contour in contours)
        {
            var points = contour.Degree == 1 ? contour.Points : contour.Flatten(tolerance).Points.ToArray();
            var path = new Path64(points.Length - 1);
            foreach (var point in points[1..])
                path.Add(new Point64(point.X * Grid, point.Y * Grid));
            paths.Add(path);
        }

        return paths;
    }

    /// <summary>Requires equal areas, to within what flattening costs, and prints the size of both answers.</summary>
    public static void Compare(string workload, Region ours, Paths64 theirs, double tolerance)
    {
        double area = Clipper.Area(theirs) / Grid / Grid;
        Agreement.Require(
            Math.Abs(area - ours.Area) <= 2 * tolerance * ours.Perimeter(),
                $"Clipper2 finds an area of {area}, not {ours.Area}.");
        int spans = ours.Contours.Sum(contour => contour.Knots.Spans.Count), points =
            ours.Contours.Sum(contour => contour.Points.Length);
        int vertices = theirs.Sum(path => path.Count);
        Console.WriteLine($"// {workload}: Batten has {spans} spans and {points} control points, Clipper2 {vertices} vertices");
    }
}
