namespace Batten.Regions;

/// <summary>
/// Moves contours to their waste side by half the kerf, and finds where the parts will differ from the drawing.
/// </summary>
internal static class KerfCompensation
{
    // A round tool leaves a fillet in every inner corner. Material deeper than this many kerfs is a slot, or a corner under 39°.
    private const double DeepestFillet = 1.5;

    public static void Apply(List<Profile> profiles, double kerf, double tolerance, List<CutWarning> warnings)
    {
        var closed = profiles.FindAll(profile => profile is { Area: not null, Strokes: [] });
        foreach (var profile in closed)
        {
            profile.Compensated = profile.Area!.Offset(profile.Kind == CutKind.Hole ? -kerf / 2 : kerf / 2, tolerance);
            if (profile.Compensated.IsEmpty)
                warnings.Add(new(CutWarningKind.HoleTooSmall, profile.Index, profile.Box.Center));
            else if (kerf > 0 && FindUnreached(profile, DeepestFillet * kerf + tolerance) is { } point)
                warnings.Add(new(CutWarningKind.Unreachable, profile.Index, point));
        }

        if (kerf > 0 && closed.Count > 1)
        {
            new BoxTree([.. closed.Select(profile => profile.Box)]).FindPairs(kerf, (i, j) =>
            {
                if (FindInterference(closed[i], closed[j], tolerance) is { } point)
                    warnings.Add(new(CutWarningKind.TooClose, closed[j].Index, point));
            });
        }
    }

    private static Point3? FindUnreached(Profile profile, double farthest)
    {
        var paths = new CurveSet(profile.Compensated.Contours);
        var curve = profile.Curve;
        foreach (int span in curve.Knots.SpanIndices)
        {
            foreach (var point in (ReadOnlySpan<Point3>)[curve.Polygon.StartOf(span), MiddleOf(span)])
            {
                if (paths.ClosestPoint(point).Distance > farthest)
                    return point;
            }
        }

        return null;

        Point3 MiddleOf(int span) => DeBoor.PointAt(curve.Polygon, span, curve.Knots.IntervalOf(span).Middle);
    }

    // Waste lies between two outlines, and between an island and the hole that it is in. It is too narrow where their paths
    // have passed each other. A parent comes before its children.
    private static Point3? FindInterference(Profile first, Profile second, double tolerance)
    {
        if (second.Kind != CutKind.Outline || (second.Parent != first && second.Parent != first.Parent))
            return null;

        var passed = second.Parent == first
            ? second.Compensated.Subtract(first.Compensated, tolerance)
            : second.Compensated.Intersect(first.Compensated, tolerance);
        return passed.IsEmpty ? null : passed.Contours[0].StartPoint;
    }
}
