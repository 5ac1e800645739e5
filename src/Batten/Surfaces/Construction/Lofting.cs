namespace Batten;

/// <summary>Surfaces through curves of any degrees, knots and weights. The curves run along u, from 0 to 1.</summary>
public static class Lofting
{
    // Sections get a common denominator only if that keeps the degree this low.
    private const int MaxBlendDegree = 8;

    /// <summary>The exact ruled surface, whose lines join the points at equal fractions of two curves' domains.</summary>
    /// <remarks>The curves are taken as they run. A <see cref="Loft"/> through the two would align them first.</remarks>
    /// <exception cref="ArgumentException">The curves are the same, or both are points.</exception>
    public static NurbsSurface Ruled(NurbsCurve first, NurbsCurve second)
    {
        var curves = Array.ConvertAll(Checked([first, second]), CommonBasis.Normalized);
        return Skin.Through(CommonBasis.Of(curves), closed: false, straight: true);
    }

    /// <summary>A surface through some curves, in their order, that contains each to within the accuracy of evaluation.</summary>
    /// <param name="curves">
    /// The sections, open or closed. One may stay at a point, as at the tip of a nose. One that repeats the one before counts
    /// once.
    /// </param>
    /// <param name="options">By default an open, smooth loft with its sections aligned.</param>
    /// <returns>
    /// A surface that runs in u the way that the first section does. In v it is a cubic, or of a lower degree through two or
    /// three sections, with continuous curvature. Where the sections' weights differ widely, only its tangents are continuous.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// There are fewer than two sections, or three for a closed loft, or the net would pass the limit of points.
    /// </exception>
    /// <exception cref="InvalidOperationException">A closed loft would come back turned over.</exception>
    public static NurbsSurface Loft(this IEnumerable<NurbsCurve> curves, LoftOptions? options = null)
    {
        options ??= new();
        var sections = Checked(curves);
        int[] proper = [.. Enumerable.Range(0, sections.Length).Where(k => !IsPoint(sections[k]))];
        var shapes = Array.ConvertAll(proper, k => WithoutIdleWeights(sections[k]));
        if (!options.KeepSeams)
            shapes = SectionAlignment.Align(shapes, options.Closed);
        shapes = Compatible(Array.ConvertAll(shapes, CommonBasis.Normalized));

        // A point takes the weights of the nearest section that has a shape.
        for (int k = 0; k < sections.Length; k++)
        {
            int found = Array.BinarySearch(proper, k);
            var shape = shapes[found >= 0 ? found : Math.Max(0, ~found - 1)];
            var point = sections[k].StartPoint;
            sections[k] = found >= 0 ? shape : shape.WithPoints([.. Enumerable.Repeat(point, shape.Points.Length)]);
        }

        return Skin.Through(sections, options.Closed, options.Straight);
    }

    private static NurbsCurve[] Checked(IEnumerable<NurbsCurve> curves)
    {
        var listed = Joining.Listed(curves);
        if (listed.Length < 2)
            throw Guard.Invalid(nameof(curves), $"Too few sections: {listed.Length}; a loft needs at least 2.");
        if (listed.All(IsPoint))
            throw Guard.Invalid(nameof(curves), $"Every section is a point, so there is no area.");
        return listed;
    }

    private static bool IsPoint(NurbsCurve curve) =>
        EffectiveHull.Of(curve.Polygon) is var hull && hull.Size.Length <= Accuracy.Within(hull);

    // The weights of a polyline change only its speed, and equal weights not even that.
    private static NurbsCurve WithoutIdleWeights(NurbsCurve curve) =>
        curve.Degree == 1 || !curve.IsRational ? new(curve.Knots, curve.Points) : curve;

    private static NurbsCurve[] Compatible(NurbsCurve[] sections)
    {
        // A blend in homogeneous space creases where a weight function has a corner, as between the arcs of a circle.
        bool closed = sections.All(section => section.IsClosed);
        bool wouldCrease = sections.Any(section => section.IsRational && (closed || HasFullKnot(section.Knots)));
        sections = CommonBasis.WithNearKnotsMerged(sections);
        if (wouldCrease && CommonDenominator.DegreeFor(sections) <= MaxBlendDegree)
            sections = CommonDenominator.Of(sections);
        else
            sections = CommonBasis.Of(closed ? Array.ConvertAll(sections, EndWeights.Equalized) : sections);

        return Array.ConvertAll(sections, section => new NurbsCurve(
            section.Knots, closed ? [.. section.Points[..^1], section.Points[0]] : section.Points,
            Balanced(section.Polygon.Weights)));
    }

    private static bool HasFullKnot(KnotVector knots) =>
        knots.SpanIndices.Skip(1).Any(span => knots.MultiplicityOf(knots[span]) >= knots.Degree);

    // A section's weights are free by a common factor, and a geometric mean of 1 brings those of all nearest together.
    private static double[] Balanced(double[] weights)
    {
        double mean = Math.Exp(weights.Average(weight => Math.Log(weight / weights[0])));
        return Array.ConvertAll(weights, weight => weight / weights[0] / mean);
    }
}
