namespace Batten.Regions;

/// <summary>Rounds the corners of closed contours that have their region on the left, seen from the tip of a normal.</summary>
/// <remarks>A circle rolls back along the side before a corner until it is clear of the side after it.</remarks>
internal sealed class Filleter(Vec3 normal, double radius, double tolerance, FilletCorners chosen)
{
    // Sides that meet at a smaller angle are meant to be tangent.
    private const double Kink = 1e-6;

    private const int StepsPerSpan = 8;

    /// <summary>The corners that had no room so far.</summary>
    public List<Point3> Skipped { get; } = [];

    public NurbsCurve Round(NurbsCurve contour)
    {
        // Side i starts at corner i. A lone corner gets a smooth one opposite, so that it has two sides.
        var corners = CornersOf(contour);
        if (!corners.Exists(IsChosen))
            return contour;
        if (corners.Count == 1)
            corners.Add(new Corner(Opposite(contour.Domain, corners[0].Parameter), Turn: 0));

        int count = corners.Count;
        var sides = new NurbsCurve[count];
        for (int i = 0; i < count; i++)
        {
            double end = corners[(i + 1) % count].Parameter;
            sides[i] = contour.Trim(corners[i].Parameter, end == contour.Domain.Start ? contour.Domain.End : end);
        }

        var fits = new Fit?[count];
        for (int i = 0; i < count; i++)
            fits[i] = IsChosen(corners[i]) ? Roll(sides[(i + count - 1) % count], sides[i], Math.Sign(corners[i].Turn)) : null;
        DropOverlapping(fits, sides);
        Skipped.AddRange(Enumerable.Range(0, count).Where(i => IsChosen(corners[i]) && fits[i] is null)
            .Select(i => sides[i].StartPoint));
        return Array.TrueForAll(fits, fit => fit is null)
            ? contour : Welding.Weld([.. Pieces(fits, sides)], closed: true, 2 * tolerance);
    }

    private static double Opposite(Interval domain, double t) => domain.At((domain.FractionOf(t) + 0.5) % 1);

    private bool IsChosen(Corner corner) =>
        corner.Turn != 0 && (chosen == FilletCorners.All || chosen == FilletCorners.Convex == corner.Turn > 0);

    private List<Corner> CornersOf(NurbsCurve contour)
    {
        List<Corner> corners = [];
        foreach (int span in contour.Knots.SpanIndices)
        {
            double t = contour.Knots[span], before = t == contour.Domain.Start ? contour.Domain.End : t;
            if (contour.Polygon.IsStationary(span))
                continue;

            // The side that leads here may end in spans that stay at one point.
            int previous = contour.Knots.SpanAt(before, Side.Left);
            while (contour.Polygon.IsStationary(previous))
            {
                before = contour.Knots[previous] == contour.Domain.Start ? contour.Domain.End : contour.Knots[previous];
                previous = contour.Knots.SpanAt(before, Side.Left);
            }

            Vec3 from = contour.TangentAt(before, Side.Left), to = contour.TangentAt(t);
            double turn = from.AngleTo(to, normal);
            if (Math.PI - Math.Abs(turn) <= Kink)
                turn = Math.CopySign(Math.PI, -normal.Dot(from.Cross(Bend(previous, 0.99, before) - Bend(span, 0.01, t))));
            if (Math.Abs(turn) > Math.Max(Kink, tolerance / radius))
                corners.Add(new Corner(t, turn));
        }

        return corners;

        // At a cusp, the sides' bending tells which way the contour turns. This is half the curvature vector.
        Vec3 Bend(int span, double fraction, double tip)
        {
            var chord = contour.PointAt(contour.Knots.IntervalOf(span).At(fraction)) - contour.PointAt(tip);
            return chord / chord.LengthSquared;
        }
    }

    private Fit? Roll(NurbsCurve before, NurbsCurve after, int sense)
    {
        // The circle may have to use the whole side, to within the tolerance.
        var (near, atNear) = (before.Domain.End, Math.Min(Clearance(before.Domain.End), -double.Epsilon));
        foreach (double far in StationsBack(before))
        {
            double atFar = Clearance(far);
            if (atFar > 0)
            {
                var search = RootSearch.Between(
                    new Interval(far, near), atFar, atNear, Rounding.Resolution(Math.Abs(near) + Math.Abs(far)));
                for (double value = Clearance(search.X); value != 0 && search.Secant(value);)
                    value = Clearance(search.X);
                return Touching(search.X);
            }

            (near, atNear) = (far, atFar);
        }

        return atNear >= -tolerance / 4 ? Touching(near) : null;

        Vec3 TangentAt(double t) => before.TangentAt(t, t == before.Domain.Start ? Side.Right : Side.Left);

        Point3 CenterAt(double t) => before.PointAt(t) + sense * radius * normal.Cross(TangentAt(t));

        double Clearance(double t) => after.ClosestPoint(CenterAt(t)).Distance - radius;

        Fit? Touching(double t)
        {
            var (start, center) = (before.PointAt(t), CenterAt(t));
            var foot = after.ClosestPoint(center);
            var tangent = after.TangentAt(foot.Parameter, foot.Parameter == after.Domain.End ? Side.Left : Side.Right);
            var wanted = foot.Point + sense * radius * normal.Cross(tangent);
            if (wanted.DistanceTo(center) > tolerance + Kink * radius || start == foot.Point)
                return null;

            // The chord makes half the sweep with the tangent.
            var chord = foot.Point - start;
            double half = TangentAt(t).AngleTo(chord, normal);
            return new Fit(t, foot.Parameter, Lines.Polyline([start, foot.Point], [Math.Tan(half / 2)], normal));
        }
    }

    private static IEnumerable<double> StationsBack(NurbsCurve side) =>
        from span in Enumerable.Reverse(side.Knots.SpanIndices)
        where !side.Polygon.IsStationary(span)
        from step in Enumerable.Range(1, StepsPerSpan)
        select side.Knots.IntervalOf(span).At(1 - (double)step / StepsPerSpan);

    private void DropOverlapping(Fit?[] fits, NurbsCurve[] sides)
    {
        int[] crowded =
            [.. Enumerable.Range(0, sides.Length).Where(i => fits[i] is { } first && fits[(i + 1) % fits.Length] is { } next
            && first.After > next.Before && first.Arc.EndPoint.DistanceTo(next.Arc.StartPoint) > tolerance)];
        foreach (int side in crowded)
            fits[side] = fits[(side + 1) % fits.Length] = null;
    }

    private IEnumerable<NurbsCurve> Pieces(Fit?[] fits, NurbsCurve[] sides)
    {
        for (int i = 0; i < sides.Length; i++)
        {
            if (fits[i] is { } fit)
                yield return fit.Arc;

            double start = fits[i]?.After ?? sides[i].Domain.Start, end =
                fits[(i + 1) % fits.Length]?.Before ?? sides[i].Domain.End;
            if (start < end && sides[i].Trim(start, end) is var rest && Box3.Around(rest.Points).Size.Length > tolerance / 4)
                yield return rest;
        }
    }

    private readonly record struct Corner(double Parameter, double Turn);

    /// <summary>An arc, and the parameters at which it touches the side before its corner and the side after.</summary>
    private sealed record Fit(double Before, double After, NurbsCurve Arc);
}
