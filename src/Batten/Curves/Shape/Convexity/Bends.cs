namespace Batten;

/// <summary>A stretch on which the curvature has one sign, zeros aside.</summary>
/// <param name="Parameters">From where it starts to bend to where it stops.</param>
/// <param name="Sense">1 to the left, -1 to the right.</param>
/// <param name="Depth">About how far it departs from a straight line.</param>
internal readonly record struct Bend(Interval Parameters, int Sense, double Depth);

/// <summary>Cuts a curve in z = 0 into bends to the left and to the right.</summary>
/// <remarks>
/// The curvature has the sign of the triangle that de Casteljau's algorithm has left before its last two steps: the determinant
/// of three homogeneous points, a polynomial of degree 3p - 6. Its roots cut each span into arcs. Whether an arc bends at all
/// is decided by a distance, not by that polynomial, which is pure noise on a slanted straight piece.
/// </remarks>
internal static class Bends
{
    /// <summary>The bends deeper than the tolerance, in order. Their senses alternate.</summary>
    public static List<Bend> Of(NurbsCurve flat, AxisProjection projection)
    {
        List<Bend> all = [], arcs = [], deep = [];
        double noise = projection.Noise + Rounding.Resolution(flat.Degree);
        var run = new StraightRun(noise, projection.Tolerance, bend => Append(all, bend));
        foreach (int span in flat.Degree > 1 ? flat.Knots.SpanIndices : [])
        {
            var parameters = flat.Knots.IntervalOf(span);
            var (origin, bezier) = flat.Polygon.BezierOf(span);
            arcs.Clear();
            AddArcs(bezier, parameters, arcs);

            // Where one arc stands out of the noise, so do the span's roots: a sliver between a root and a knot is real.
            if (arcs.TrueForAll(arc => arc.Depth <= noise))
                arcs.Clear();
            if (arcs.Count == 0)
                run.Extend(origin + bezier[0].Projected, origin + bezier[^1].Projected, parameters);
            else
                run.Finish();
            foreach (var arc in arcs)
                Append(all, arc);
        }

        run.Finish();
        foreach (var bend in all.Where(bend => bend.Depth > projection.Tolerance))
            Append(deep, bend);
        return deep;
    }

    private static void AddArcs(ReadOnlySpan<Homogeneous> piece, Interval parameters, List<Bend> arcs)
    {
        Span<double> curvature = stackalloc double[3 * piece.Length - 8], cuts = stackalloc double[curvature.Length];
        Curvature(piece, curvature);
        int count = BernsteinRoots.Find(curvature, cuts);
        cuts[count] = 1;

        double start = 0;
        foreach (double end in cuts[..(count + 1)])
        {
            int sense = Math.Sign(Bernstein.At(curvature, (start + end) / 2));
            if (start < end && sense != 0)
                arcs.Add(new Bend(new Interval(parameters.At(start), parameters.At(end)), sense, Width(piece, start, end)));
            start = end;
        }
    }

    private static void Append(List<Bend> bends, Bend bend)
    {
        if (bends is [.., var last] && last.Sense == bend.Sense)
        {
            // An arc's depth grows with the square of its length, so refining a curve does not hide its bends.
            double root = Math.Sqrt(last.Depth) + Math.Sqrt(bend.Depth);
            bends[^1] = new Bend(last.Parameters with { End = bend.Parameters.End }, bend.Sense, root * root);
        }
        else
        {
            bends.Add(bend);
        }
    }

    /// <summary>Writes a positive multiple of the signed curvature.</summary>
    private static void Curvature(ReadOnlySpan<Homogeneous> piece, Span<double> curvature)
    {
        int order = piece.Length, count = order - 2, heaviest = 0;
        Span<Point3> points = stackalloc Point3[order];
        for (int i = 0; i < order; i++)
        {
            points[i] = Point3.Origin + piece[i].Projected;
            heaviest = piece[i].W > piece[heaviest].W ? i : heaviest;
        }

        // About the heaviest point and along the piece, the largest terms are zero rather than left to cancel.
        var along = PlaneFit.Farthest(points, points[heaviest], Vec3.Zero) - points[heaviest];
        Span<double> x = stackalloc double[order], y = stackalloc double[order], w = stackalloc double[order];
        for (int i = 0; i < order; i++)
        {
            var offset = points[i] - points[heaviest];
            w[i] = piece[i].W / piece[heaviest].W;
            (x[i], y[i]) = (w[i] * along.Dot(offset), w[i] * along.Cross(offset).Z);
        }

        Span<double> minor = stackalloc double[2 * count - 1];
        curvature.Clear();
        for (int a = 0; a < 3; a++)
        {
            int b = (a + 1) % 3, c = (a + 2) % 3;
            Bernstein.Multiply(x.Slice(b, count), y.Slice(c, count), minor);
            Bernstein.AddProduct(-1, y.Slice(b, count), x.Slice(c, count), minor);
            Bernstein.AddProduct(1, w.Slice(a, count), minor, curvature);
        }
    }

    /// <summary>How far the control polygon of a part of a piece is from straight.</summary>
    private static double Width(ReadOnlySpan<Homogeneous> piece, double start, double end)
    {
        Span<Homogeneous> part = stackalloc Homogeneous[piece.Length];
        Bezier.Restrict(piece, start, end, part);

        Span<Point3> points = stackalloc Point3[piece.Length];
        for (int i = 0; i < points.Length; i++)
            points[i] = Point3.Origin + part[i].Projected;
        var along = PlaneFit.Farthest(points, points[0], Vec3.Zero) - points[0];
        if (along == Vec3.Zero)
            return 0;

        along = along.Normalized();
        return along.Cross(PlaneFit.Farthest(points, points[0], along) - points[0]).Length;
    }
}
