namespace Batten;

/// <summary>Every step of the rational de Boor algorithm at one parameter: the point's construction by corner cutting.</summary>
/// <remarks>
/// Level 0 holds the degree + 1 control points of the span. Each further level has one point fewer, each on a side of the
/// polygon of the level before, and the last level is the point of the curve.
/// </remarks>
public sealed class CuttingTriangle
{
    private readonly Point3[][] points;
    private readonly double[][] weights;
    private readonly double[][] ratios;

    internal CuttingTriangle(ControlPolygon polygon, int span, double t)
    {
        (Parameter, Span, Degree) = (t, span, polygon.Degree);
        (points, weights, ratios) = (new Point3[Degree + 1][], new double[Degree + 1][], new double[Degree + 1][]);

        var offsetRow = new Vec3[Degree + 1];
        var weightRow = new double[Degree + 1];
        var origin = DeBoor.Start(polygon, span, offsetRow, weightRow);
        (points[0], weights[0], ratios[0]) = (polygon.PointsOf(span).ToArray(), [.. weightRow], []);
        for (int level = 1; level <= Degree; level++)
        {
            int count = Degree + 1 - level;
            var (before, cuts) = (points[level - 1], new double[count]);
            DeBoor.Cut(polygon.Knots, span, t, offsetRow, weightRow, cuts);
            (points[level], weights[level], ratios[level]) = (new Point3[count], weightRow[..count], cuts);

            // A cut at the end of a side gives that end itself, not its round trip through the origin.
            for (int i = 0; i < count; i++)
                points[level][i] = cuts[i] == 0 ? before[i]
                    : t == polygon.Knots[span + 1 + i] ? before[i + 1] : origin + offsetRow[i];
        }
    }

    /// <summary>The parameter at which the curve was evaluated.</summary>
    public double Parameter { get; }

    /// <summary>The index of the span that holds the parameter. Level 0 starts at control point <c>Span - Degree</c>.</summary>
    public int Span { get; }

    /// <summary>The curve's degree, which is the last level.</summary>
    public int Degree { get; }

    /// <summary>The point of the curve: the apex of the triangle.</summary>
    public Point3 Point => points[Degree][0];

    /// <summary>The <c>Degree + 1 - level</c> Cartesian points of a level from 0 to <see cref="Degree"/>.</summary>
    public ReadOnlySpan<Point3> Points(int level) => Row(points, level, first: 0);

    /// <summary>The weights of a level's points.</summary>
    public ReadOnlySpan<double> Weights(int level) => Row(weights, level, first: 0);

    /// <summary>
    /// The cutting ratios of a level from 1 to <see cref="Degree"/>, each in [0, 1]: point i lies that fraction of the way
    /// from point i to point i + 1 of the level before.
    /// </summary>
    public ReadOnlySpan<double> Ratios(int level) => Row(ratios, level, first: 1);

    private T[] Row<T>(T[][] rows, int level, int first)
    {
        Guard.InRange(level, first, Degree);
        return rows[level];
    }
}
