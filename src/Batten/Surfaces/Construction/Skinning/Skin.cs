namespace Batten;

/// <summary>Passes a surface through curves on one basis, by interpolating each line of their control points.</summary>
/// <remarks>Piegl and Tiller, section 10.3. The curves run along u, and v goes from 0 to 1 by their mean distances.</remarks>
internal static class Skin
{
    // Weights that vary by more than this factor along a line make homogeneous interpolation bulge, or turn negative.
    private const double MaxWeightRatio = 4;

    public static NurbsSurface Through(NurbsCurve[] sections, bool closed, bool straight)
    {
        var (kept, parameters) = Spaced([.. sections.Select(section => section.Polygon.Points)], closed);
        int least = closed ? 3 : 2, count = kept.Length - (closed ? 1 : 0);
        if (count < least)
            throw Guard.Invalid(
                nameof(sections),
                $"Too few sections: {count}, not counting repeats; {(closed ? "a closed" : "a")} loft needs at least {least}.");

        var options = new InterpolationOptions { Parameters = parameters, Closed = closed, Degree = straight ? 1 : null };
        (Point3[] Points, double[] Weights)[] lines =
        [
            .. Enumerable.Range(0, sections[0].Points.Length).Select(i =>
                (Array.ConvertAll(kept, k => sections[k].Points[i]), Array.ConvertAll(kept, k => sections[k].Weights[i]))),
        ];
        var across = Array.ConvertAll(lines, line => straight
            ? WithWeights(Fitting.Interpolate(line.Points, options), line.Weights)
            : Homogeneously(line.Points, line.Weights, options));
        if (across.Contains(null))
            across = Array.ConvertAll(lines, line => WithLevelWeights(line.Points, line.Weights, options));
        return SurfaceOf(sections[0].Knots, across!);
    }

    /// <summary>The surface whose control lines in v are some curves on one basis.</summary>
    public static NurbsSurface SurfaceOf(KnotVector knotsU, NurbsCurve[] lines) => new(
        knotsU, lines[0].Knots,
        [.. lines.SelectMany(line => line.Polygon.Points)], [.. lines.SelectMany(line => line.Polygon.Weights)]);

    /// <summary>The rows that do not repeat the one before, with parameters from 0 to 1. A closed run ends with row 0.</summary>
    public static (int[] Rows, double[] Parameters) Spaced(Point3[][] rows, bool closed)
    {
        double rounding = Accuracy.Within(Boxes.Union(rows.Select(row => Box3.Around(row))));
        List<int> kept = [0];
        List<double> lengths = [0];
        foreach (int next in Enumerable.Range(1, rows.Length - (closed ? 0 : 1)).Select(k => k % rows.Length))
        {
            double[] distances = [.. rows[next].Zip(rows[kept[^1]], (point, other) => point.DistanceTo(other))];
            if (distances.Max() <= rounding)
                continue;

            kept.Add(next);
            lengths.Add(Math.Max(lengths[^1] + distances.Average(), lengths[^1] * (1 + Rounding.Resolution(1))));
        }

        kept[^1] = closed ? 0 : kept[^1];
        return ([.. kept], [.. lengths.Select(length => length / lengths[^1])]);
    }

    /// <summary>The C2 spline through weighted points in homogeneous space, or null if its weights would stray.</summary>
    private static NurbsCurve? Homogeneously(Point3[] points, double[] weights, InterpolationOptions options)
    {
        double lightest = weights.Min(), heaviest = weights.Max();
        if (heaviest > MaxWeightRatio * lightest)
            return null;

        if (lightest == heaviest)
        {
            var polynomial = Fitting.Interpolate(points, options);
            return WithWeights(polynomial, [.. Enumerable.Repeat(lightest, polynomial.Points.Length)]);
        }

        Point3[] weighted = [.. points.Select((point, k) => Point3.Origin + weights[k] * (point - points[0]))];
        var numerator = Fitting.Interpolate(weighted, options);
        var denominator = Fitting.Interpolate(Array.ConvertAll(weights, weight => new Point3(weight, 0, 0)), options);
        double[] solved = Array.ConvertAll(denominator.Polygon.Points, point => point.X);
        if (solved.Min() < lightest / 2)
            return null;

        Point3[] controls = [.. solved.Select((weight, j) => points[0] + (numerator.Points[j] - Point3.Origin) / weight)];
        controls[^1] = options.Closed ? controls[^1] : points[^1];
        return new NurbsCurve(numerator.Knots, controls, solved);
    }

    /// <summary>A C1 cubic with the Cartesian spline's tangents, whose weight is level at each point, so positive.</summary>
    private static NurbsCurve WithLevelWeights(Point3[] points, double[] weights, InterpolationOptions options)
    {
        // With every site a double knot, the control points are the two on each site's tangent.
        var spline = Fitting.Interpolate(points, options).Clamp();
        var cubic = spline.ElevateDegree(3 - spline.Degree);
        var hermite = cubic.OnKnots(3, [0, 0, .. options.Parameters!.SelectMany(t => new[] { t, t }), 1, 1]);
        return WithWeights(hermite, [.. weights.SelectMany(weight => new[] { weight, weight })]);
    }

    private static NurbsCurve WithWeights(NurbsCurve curve, double[] weights) => new(curve.Knots, curve.Points, weights);
}
