namespace Batten;

/// <summary>Cuts a contour into the curves that become edges: its lines, its arcs and its other smooth stretches.</summary>
internal static class ContourSides
{
    public static NurbsCurve[] Of(NurbsCurve contour)
    {
        double point = Accuracy.Within(Box3.Around(contour.Points));
        return [.. contour.FindLinesAndArcs().SelectMany(SidesOf).Where(side => Box3.Around(side.Points).Size.Length > point)];

        IEnumerable<NurbsCurve> SidesOf(CurvePiece piece)
        {
            if (piece.Segment is { } segment)
                return [segment.ToCurve()];

            var stretch = contour.Trim(piece.Domain);
            var corners = stretch.ContinuityAtKnots().Where(knot => knot.Geometric < 1);
            return stretch.Split([.. corners.Select(knot => knot.Parameter)]);
        }
    }
}
