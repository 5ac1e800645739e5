namespace Batten;

/// <summary>Makes surfaces from points.</summary>
public static class SurfaceFitting
{
    /// <summary>A polynomial surface through a grid of points, with continuous curvature (Piegl and Tiller, A9.4).</summary>
    /// <param name="points">The rows, one after another. A row or a column that repeats the one before counts once.</param>
    /// <param name="rows">The number of rows. From row to row runs u, and along each v.</param>
    /// <returns>
    /// A surface on [0, 1] × [0, 1], cubic each way that has four points. If the last row or column repeats the first, it is
    /// periodic that way.
    /// </returns>
    /// <exception cref="ArgumentException">The points do not make a grid of at least 2 × 2, or one is not finite.</exception>
    public static NurbsSurface Interpolate(ReadOnlySpan<Point3> points, int rows)
    {
        Guard.Points(points, least: 4, "a grid");
        Guard.InRange(rows, 2, points.Length / 2, "number of rows");
        if (points.Length % rows != 0)
            throw Guard.Invalid(nameof(rows), $"The {points.Length} points do not make {rows} rows of equal length.");

        Point3[][] grid = [.. points.ToArray().Chunk(points.Length / rows)];
        var (keptRows, inU) = Spacing(grid, "rows");
        var (keptColumns, inV) = Spacing(Transposed(grid), "columns");
        var columns = Array.ConvertAll(keptColumns, j => Fitting.Interpolate(Array.ConvertAll(keptRows, i => grid[i][j]), inU));
        var controlRows = Transposed(Array.ConvertAll(columns, column => column.Polygon.Points));
        return Skin.SurfaceOf(columns[0].Knots, Array.ConvertAll(controlRows, row => Fitting.Interpolate(row, inV)));

        static (int[] Kept, InterpolationOptions Options) Spacing(Point3[][] lines, string what)
        {
            int distinct = Skin.Spaced(lines, closed: false).Rows.Length;
            if (distinct < 2)
                throw Guard.Invalid(nameof(points), $"All {what} of the grid are the same, so it has no area.");

            bool closed = distinct > 3 && Skin.Spaced([lines[0], lines[^1]], closed: false).Rows.Length == 1;
            var (kept, parameters) = Skin.Spaced(lines, closed);
            return (kept, new() { Parameters = parameters, Closed = closed });
        }
    }

    /// <summary>A smooth surface within a tolerance of scattered points, in time linear in their number.</summary>
    /// <param name="points">Points in any order that lie in one sheet as seen from some direction, which is found.</param>
    /// <param name="tolerance">A bound on each point's distance from the surface. It should exceed the points' noise.</param>
    /// <returns>A height field over a plane, whose u and v are lengths in that plane, with the errors measured on it.</returns>
    /// <exception cref="ArgumentException">
    /// There are fewer than three points, one is not finite, all are in line, or the tolerance is not valid.
    /// </exception>
    /// <exception cref="InvalidOperationException">
    /// The points wrap round or lie in layers, or are too rough for the tolerance. The message gives a point at fault.
    /// </exception>
    public static FittedSurface Approximate(ReadOnlySpan<Point3> points, double tolerance)
    {
        Guard.Points(points, least: 3, "a surface");
        Guard.Tolerance(tolerance, 8 * Box3.Around(points).Magnitude);
        Point3[] cloud = points.ToArray();
        return new HeightFieldFit(cloud, BasePlane.Under(cloud, tolerance), tolerance).Fit();
    }

    private static Point3[][] Transposed(Point3[][] rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(j => Array.ConvertAll(rows, row => row[j]))];
}
