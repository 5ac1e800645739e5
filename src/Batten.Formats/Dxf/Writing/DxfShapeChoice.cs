namespace Batten.Formats;

/// <summary>Chooses the entities for a curve: the most widely understood that have its shape to within rounding.</summary>
/// <remarks>Of splines, many programs draw rightly only clamped cubics without weights.</remarks>
internal sealed class DxfShapeChoice(DxfVersion version, double? tolerance)
{
    public const int Cubic = 3;

    // The center of a flatter arc is so far away that it costs digits, and readers take a fuller one for a circle. In radians.
    private const double LeastArcSweep = 1e-3, MostArcSweep = Math.Tau - 1e-3;

    // AutoCAD refuses a thinner ellipse.
    private const double LeastAxisRatio = 1e-6;

    // Weights that differ by less than this share are equal but for rounding.
    private const double WeightNoise = 16 * DoublePrecision.Epsilon;

    // Rotating a point from farther out into an entity's plane, or back, may overflow.
    private const double FarthestRotated = double.MaxValue / 4;

    // As a share of a curve's size.
    private const double DefaultTolerance = 1e-6;

    private enum Kind
    {
        LinesAndArcs,
        Polynomial,
        Rational,
    }

    /// <summary>The entities of a curve, in its order.</summary>
    /// <param name="curve">Any curve.</param>
    /// <param name="isRecast">
    /// Whether they lose what DXF could have held of it, or, in R12, whether they are only within the tolerance.
    /// </param>
    public List<DxfShape> For(NurbsCurve curve, out bool isRecast)
    {
        isRecast = false;
        if (LinesAndArcs(curve) is { } plain && !plain.IsSpatial)
            return [plain];

        var parts = ContinuousParts.Of(curve);
        if (version == DxfVersion.R12)
        {
            var exact = parts.ConvertAll(LinesAndArcs);
            isRecast = exact.Contains(null);
            return [.. exact.Zip(parts, (shape, part) => shape ?? Approximate(part))];
        }

        List<DxfShape> shapes = [.. parts.SelectMany(part => Exact(part.Clamp()))];
        isRecast = shapes is not [var only] || !(ReferenceEquals(only.Curve, curve) || (only.IsSpatial && IsReadAs(curve)));
        return shapes;
    }

    // Whether the reader makes this very curve of a polyline through its points.
    private static bool IsReadAs(NurbsCurve curve) =>
        curve.Knots.Equals(Lines.Polyline(curve.Points).Knots)
        && !curve.Weights.ContainsAnyExcept(1.0)
        && curve.Knots.Spans.All(span => curve.Points[span - 1] != curve.Points[span]);

    private List<DxfShape> Exact(NurbsCurve curve) =>
        Single(curve) is { } whole ? [whole] : Pieces(curve) ?? [DxfShape.Spline(curve)];

    private DxfShape? Single(NurbsCurve curve) => LinesAndArcs(curve) ?? PlainCubic(curve) ?? Ellipse(curve);

    /// <summary>
    /// An entity for each run of like pieces between the corners of the control polygon, or null if some piece has none.
    /// </summary>
    private List<DxfShape>? Pieces(NurbsCurve curve)
    {
        var pieces = curve.Split([.. InnerKnots(curve).Where(knot => knot.Count >= curve.Degree).Select(knot => knot.Value)]);
        if (pieces.Count == 1)
            return null;

        Kind[] kinds = [.. pieces.Select(KindOf)];
        List<DxfShape> shapes = [];
        for (int first = 0, end = 1; first < pieces.Count; first = end++)
        {
            while (end < pieces.Count && kinds[end] == kinds[first])
                end++;

            IEnumerable<DxfShape?> run = Single(curve.Trim(pieces[first].Domain.Start, pieces[end - 1].Domain.End)) is { } whole
                ? [whole]
                : pieces.Take(first..end).Select(Single);
            foreach (var shape in run)
            {
                if (shape is null)
                    return null;
                shapes.Add(shape);
            }
        }

        return shapes;

        static Kind KindOf(NurbsCurve piece) =>
            SegmentsOf(piece) is not null ? Kind.LinesAndArcs : IsPolynomial(piece) ? Kind.Polynomial : Kind.Rational;
    }

    private DxfShape? LinesAndArcs(NurbsCurve curve) => SegmentsOf(curve) switch
    {
        null => null,
        [{ IsLine: true } line] => DxfShape.Line(line),
        [var arc] when arc.IsCircle || IsWellDefined(arc.Sweep) => DxfShape.Arc(arc),
        var chain when NormalOf(curve) is { } normal =>
            DxfShape.Polyline(chain, normal, curve.IsClosed, lightweight: version != DxfVersion.R12),
        var chain when chain.TrueForAll(segment => segment.IsLine) =>
            DxfShape.SpatialPolyline([chain[0].Start, .. chain.Select(segment => segment.End)]),
        _ => null,
    };

    private static DxfShape? PlainCubic(NurbsCurve curve)
    {
        if (curve.Degree > Cubic || !IsPolynomial(curve) || !CanBeRotated(curve))
            return null;

        var cubic = (curve.IsRational ? new(curve.Knots, curve.Points) : curve).ElevateDegree(Cubic - curve.Degree);

        // Inkscape loses its way among knots of which only some are triple, so then all are made so.
        var knots = InnerKnots(cubic).ToList();
        double[] missing = [.. knots.SelectMany(knot => Enumerable.Repeat(knot.Value, Math.Max(0, Cubic - knot.Count)))];
        return DxfShape.Spline(missing.Length > 0 && knots.Exists(knot => knot.Count == Cubic) ? cubic.Refine(missing) : cubic);
    }

    private static DxfShape? Ellipse(NurbsCurve curve) =>
        CanBeRotated(curve) && curve.TryGetEllipse(out var arc)
        && (arc.IsClosed || IsWellDefined(arc.Sweep)) && arc.MinorRadius >= LeastAxisRatio * arc.MajorRadius
            ? DxfShape.Ellipse(arc)
            : null;

    private DxfShape Approximate(NurbsCurve curve)
    {
        double within = tolerance ?? DxfTolerance.Of(DefaultTolerance, curve.Bounds());
        return CanBeRotated(curve) && NormalOf(curve) is { } normal
            ? DxfShape.Polyline(curve.FlattenToArcs(within).Segments, normal, curve.IsClosed, lightweight: false)
            : DxfShape.SpatialPolyline(curve.Flatten(within).Points);
    }

    private static bool IsWellDefined(double sweep) => Math.Abs(sweep) is >= LeastArcSweep and <= MostArcSweep;

    private static bool IsPolynomial(NurbsCurve curve) =>
        !curve.Weights.ContainsAnyExceptInRange(curve.Weights[0] * (1 - WeightNoise), curve.Weights[0] * (1 + WeightNoise));

    private static IEnumerable<(double Value, int Count)> InnerKnots(NurbsCurve curve) =>
        curve.Knots.Spans.Zip(curve.Knots.Spans.Skip(1), (before, after) => (curve.Knots[after], after - before));

    private static bool CanBeRotated(NurbsCurve curve) => Box3.Around(curve.Points) is var box
        && Math.Max(box.Min.DistanceTo(Point3.Origin), box.Max.DistanceTo(Point3.Origin)) <= FarthestRotated;

    /// <summary>The lines and arcs that a curve consists of, or null if it has a gap or any other piece.</summary>
    private static List<ArcSegment>? SegmentsOf(NurbsCurve curve)
    {
        if (!CanBeRotated(curve))
            return null;

        // A polyline keeps even the vertices at which it does not turn.
        var pieces = curve.Degree == 1
            ? curve.Knots.Spans.Select(span => (ArcSegment?)ArcSegment.Line(curve.Points[span - 1], curve.Points[span]))
            : curve.FindLinesAndArcs().Select(piece => piece.Segment);
        List<ArcSegment> segments = [];
        foreach (var piece in pieces)
        {
            if (piece is not { } segment || (segments.Count > 0 && segments[^1].End != segment.Start))
                return null;
            segments.Add(segment);
        }

        return segments;
    }

    private static Vec3? NormalOf(NurbsCurve curve) => Box3.Around(curve.Points).Size.Z == 0 ? Vec3.UnitZ
        : curve.TryGetPlane(out var plane) ? DxfShape.Snap(plane.Normal, 1)
        : null;
}
