namespace Batten;

/// <summary>Surfaces that fill a boundary.</summary>
public static class Patching
{
    /// <summary>The Coons patch of three or four curves whose ends meet to within the accuracy of evaluation.</summary>
    /// <inheritdoc cref="CoonsPatch(IEnumerable{NurbsCurve}, double)"/>
    public static NurbsSurface CoonsPatch(this IEnumerable<NurbsCurve> curves)
    {
        var sides = Sides(curves);
        return Fill(BoundaryLoop.Of(sides, 2 * Accuracy.Within(Boxes.Union(sides.Select(side => Box3.Around(side.Points))))));
    }

    /// <summary>The exact, bilinearly blended Coons patch of three or four curves, in any order and direction.</summary>
    /// <param name="curves">
    /// The boundary. The first curve becomes the edge v = 0; of three, the corner opposite it is a pole.
    /// </param>
    /// <param name="tolerance">The widest gap at a corner, which is closed by moving both ends to its middle.</param>
    /// <returns>A surface on [0, 1] × [0, 1] whose edges are the curves. It may fold if the boundary is deeply concave.</returns>
    /// <exception cref="ArgumentException">There are not three or four curves, or they do not make a loop.</exception>
    /// <exception cref="InvalidOperationException">The degrees of opposite rational curves add up to more than 63.</exception>
    public static NurbsSurface CoonsPatch(this IEnumerable<NurbsCurve> curves, double tolerance)
    {
        var sides = Sides(curves);
        Guard.Tolerance(tolerance, sides.Max(side => side.Magnitude));
        return Fill(BoundaryLoop.Of(sides, tolerance));
    }

    private static NurbsCurve[] Sides(IEnumerable<NurbsCurve> curves) => Joining.Listed(curves) switch
    {
        { Length: 3 or 4 } sides => sides,
        var other => throw Guard.Invalid(nameof(curves), $"A patch needs three or four curves, not {other.Length}."),
    };

    // The patch is the sum of the two ruled surfaces between opposite sides, less the bilinear one between the corners.
    private static NurbsSurface Fill(NurbsCurve[] loop)
    {
        var apex = loop[1].EndPoint;
        var opposite = loop.Length == 4 ? loop[2].Reverse() : new(KnotVector.ClampedUniform(1, 2), [apex, apex]);
        var (bottom, top, us) = Opposite(loop[0], opposite);
        var (left, right, vs) = Opposite(loop[^1].Reverse(), loop[1]);
        SurfaceRefining.CheckSize(us.Length, vs.Length, "curves");
        var points = new Point3[us.Length * vs.Length];
        var weights = new double[points.Length];
        for (int i = 0, next = 0; i < us.Length; i++)
        {
            var belowChord = bottom.Points[i] - Point3.Lerp(bottom.StartPoint, bottom.EndPoint, us[i]);
            var aboveChord = top.Points[i] - Point3.Lerp(top.StartPoint, top.EndPoint, us[i]);
            for (int j = 0; j < vs.Length; j++, next++)
            {
                points[next] = j == 0 ? bottom.Points[i]
                    : j == vs.Length - 1 ? top.Points[i]
                    : Point3.Lerp(left.Points[j], right.Points[j], us[i]) + ((1 - vs[j]) * belowChord + vs[j] * aboveChord);
                weights[next] = bottom.Weights[i] * left.Weights[j];
            }
        }

        return new NurbsSurface(bottom.Knots, left.Knots, points, weights);
    }

    /// <summary>Two sides over one denominator, and the coefficients that give the parameter itself over the same.</summary>
    private static (NurbsCurve First, NurbsCurve Second, double[] Parameter) Opposite(NurbsCurve first, NurbsCurve second)
    {
        var common = CommonDenominator.Of([first, second, Lines.Segment(Point3.Origin, new(1, 0, 0))]);
        return (common[0], common[1], Array.ConvertAll(common[2].Polygon.Points, point => point.X));
    }
}
