namespace Batten;

/// <summary>Chooses the directions, seams and parameters of a loft's sections so that the surface does not twist.</summary>
internal static class SectionAlignment
{
    // A seam stays where it is, or goes to a knot, if that is within this fraction of the best place: 5 degrees on a circle.
    private const double SeamSlack = 1.0 / 72;

    // Corners are matched if that keeps this share of the best correlation, as a twist of a little over 60 degrees does.
    private const double CornerShare = 0.45;

    /// <summary>Aligns some curves, none of them a point. The first keeps its direction.</summary>
    public static NurbsCurve[] Align(NurbsCurve[] curves, bool closed)
    {
        // The section with the least freedom leads: an open one, then one with corners, then any but a circle.
        var given = Array.ConvertAll(curves, curve => new Section(curve));
        int lead = Enumerable.Range(0, given.Length)
            .MinBy(k => (given[k].IsClosed, given[k].Corners.Length == 0, given[k].IsCircle));
        if (given[lead].IsClosed)
            given[lead] = given[lead].StartingAt(given[lead].Corners.FirstOrDefault());

        var sections = Chain(given, lead, roll: 0);
        if (closed && given.Length > 1 && RollAround(sections) is var roll && Math.Abs(roll) > Slack(given))
            sections = Chain(given, lead, -roll / given.Length);

        var aligned = WithMatchedJoints(sections);
        return sections[0].IsReversed ? Array.ConvertAll(aligned, curve => curve.Reverse()) : aligned;
    }

    private static double Slack(Section[] sections) => sections.All(section => section.IsCircle) ? 1e-6 : SeamSlack;

    // Aligns each section with its neighbor toward the lead, and then turns it by a roll, in fractions of its length.
    private static Section[] Chain(Section[] given, int lead, double roll)
    {
        var sections = (Section[])given.Clone();
        foreach (int step in (int[])[1, -1])
        {
            double owed = 0;
            for (int k = lead + step; k >= 0 && k < sections.Length; k += step)
            {
                var previous = sections[k - step];
                if (new SectionMatch(sections[k], previous).IsOpposed())
                    sections[k] = sections[k].Reversed();
                if (!sections[k].IsClosed)
                    continue;

                var match = new SectionMatch(sections[k], previous);
                double wanted = match.BestSeam + step * roll + owed;
                var seam = SeamNear(wanted - Math.Floor(wanted), sections[k], previous, match);
                owed = roll == 0 ? 0 : Shortest(wanted - seam.Fraction);
                sections[k] = sections[k].StartingAt(seam);
            }
        }

        return sections;
    }

    // A seam between knots adds knots to every section, and one beside a corner leaves two creases where one is meant.
    private static Section.Place SeamNear(double wanted, Section section, Section previous, SectionMatch match)
    {
        if (section.Corners.Length > 0 && section.Corners.Length == previous.Corners.Length)
        {
            var corner = section.Corners.MinBy(Distance);
            if (match.CorrelationAt(corner.Fraction) >= CornerShare * match.Best)
                return corner;
        }

        var (exact, knots) = section.PlacesAt(wanted);
        if (section.IsCircle)
            return Distance(default) < 1e-6 ? default : exact;

        Section.Place[] preferred = [default, .. knots.OrderBy(Distance)];
        return preferred.FirstOrDefault(place => Distance(place) <= SeamSlack, exact);

        double Distance(Section.Place place) => Math.Abs(Shortest(place.Fraction - wanted));
    }

    /// <summary>How far from the first section's seam the seams arrive, once round a closed loft.</summary>
    private static double RollAround(Section[] sections)
    {
        var match = new SectionMatch(sections[0], sections[^1]);
        if (match.IsOpposed())
            throw new InvalidOperationException(
                "The sections turn over on the way round, as on a Möbius strip, so the last cannot be joined to the first.");
        return sections.All(section => section.IsClosed) ? Shortest(match.BestSeam) : 0;
    }

    // Sections on one basis were drawn to correspond. On others, joints go by arc length, and corners meet if all have as many.
    private static NurbsCurve[] WithMatchedJoints(Section[] sections)
    {
        var curves = Array.ConvertAll(sections, section => section.Curve.Clamp());
        if (CommonBasis.IsShared(curves))
            return curves;

        var corners = Array.ConvertAll(sections, section => WithEnds(section.Corners, place => place.Fraction));
        double[]? shared = corners.All(own => own.Length == corners[0].Length)
            ? [.. corners[0].Select((_, i) => corners.Average(own => own[i]))]
            : null;
        return [.. sections.Select((section, k) =>
        {
            double[] from = WithEnds(section.Joints, place => place.Parameter);
            double[] to = WithEnds(section.Joints, place => PiecewiseLinear(corners[k], shared ?? corners[k], place.Fraction));
            return CommonBasis.Remapped(curves[k], t => PiecewiseLinear(from, to, t));
        })];
    }

    private static double[] WithEnds(Section.Place[] places, Func<Section.Place, double> value) =>
        [0, .. places.Where(place => place.Parameter > 0).Select(place => Math.Min(value(place), 1)), 1];

    private static double PiecewiseLinear(double[] from, double[] to, double x)
    {
        int next = KnotVector.CountBelow(from, x, orEqual: true);
        return next == from.Length
            ? to[^1]
            : new Interval(to[next - 1], to[next]).At(new Interval(from[next - 1], from[next]).FractionOf(x));
    }

    private static double Shortest(double turns) => turns - Math.Round(turns);
}
