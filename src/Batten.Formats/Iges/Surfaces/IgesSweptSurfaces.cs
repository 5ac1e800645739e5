namespace Batten.Formats;

/// <summary>Reads the ruled (118), revolved (120) and extruded (122) surfaces. The curve runs along u.</summary>
internal static class IgesSweptSurfaces
{
    // The share of a rail's size to which it is fitted, where it has to be given another parameter.
    private const double Accuracy = 1e-8;

    // Files round 2π.
    private const double RoundedAngle = 1e-5;

    private static readonly Interval Unit = new(0, 1);

    public static IgesPatch ReadRevolution(IgesParameters parameters, IgesGeometry geometry, Transform3 map)
    {
        var axis = geometry.Line(geometry.Follow(parameters.Integer()));
        var profile = geometry.Path(geometry.Follow(parameters.Integer()), Transform3.Identity);
        double start = parameters.Real(), end = parameters.Real(Math.Tau);

        // An end before the start is reached by going on round.
        double sweep = end > start ? end - start : end - start + Math.Tau;
        sweep = sweep > Math.Tau - RoundedAngle ? Math.Tau : sweep;
        var turn = Transform3.Translation(Point3.Origin - axis.From)
            .Then(Transform3.Rotation(axis.Direction, start))
            .Then(Transform3.Translation(axis.From - Point3.Origin));
        var surface = (start == 0 ? profile.Curve : profile.Curve.Transform(turn))
            .Revolve(axis.From, axis.Direction, sweep)
            .SwapDirections();
        return new(
            map == Transform3.Identity ? surface : surface.Transform(map),
            new(profile.Range, profile.Period, profile.ParameterAt),
            new(new(start, start + sweep), Math.Tau, share => Clamp(IgesPathPiece.ArcShareAt(share, surface.CountV / 2, sweep))));
    }

    public static IgesPatch ReadExtrusion(IgesParameters parameters, IgesGeometry geometry, Transform3 map)
    {
        var directrix = geometry.Path(geometry.Follow(parameters.Integer()), map);
        var surface = directrix.Curve.Extrude(map.Apply(parameters.Point()) - directrix.Curve.StartPoint);
        return new(surface, new(Unit, surface.IsClosedU ? 1 : 0, directrix.ParameterAt), new(Unit, 0));
    }

    // Form 0 joins the points at equal shares of the rails' lengths, and form 1 those at equal shares of their parameters.
    public static IgesPatch ReadRuled(IgesEntity entity, IgesParameters parameters, IgesGeometry geometry, Transform3 map)
    {
        var first = geometry.Path(geometry.Follow(parameters.Integer()), map);
        var second = geometry.Path(geometry.Follow(parameters.Integer()), map);
        bool isOpposite = parameters.Integer() == 1, byLength = entity.Form == 0;
        if (!byLength || (HasEvenPace(first) && HasEvenPace(second)))
        {
            // A point keeps pace with anything.
            var leader = IsPoint(first) ? second : first;
            if (IsPoint(first) || IsPoint(second) || first.KeepsPaceWith(second, isOpposite))
            {
                var exact = Lofting.Ruled(first.Curve, isOpposite ? second.Curve.Reverse() : second.Curve);
                return new(exact, new(Unit, exact.IsClosedU ? 1 : 0, leader.CurveShareAt), new(Unit, 0));
            }
        }

        NurbsCurve one = Repace(first, byLength), other = Repace(second, byLength);
        return new(Lofting.Ruled(one, isOpposite ? other.Reverse() : other));
    }

    private static double Clamp(double share) => Math.Clamp(share, 0, 1);

    private static double SizeOf(IgesPath rail) => Box3.Around(rail.Curve.Points).Size.Length;

    private static bool IsPoint(IgesPath rail) => SizeOf(rail) == 0;

    /// <summary>Whether the file's parameter is proportional to length, as on a line or a circle.</summary>
    private static bool HasEvenPace(IgesPath rail)
    {
        if (IsPoint(rail))
            return true;

        double tolerance = Accuracy * SizeOf(rail), length = rail.Curve.Length(tolerance);
        return Enumerable.Range(1, 5).Select(k => k / 5.3).All(share =>
            Math.Abs(rail.Curve.LengthBetween(rail.Curve.Domain.Start, rail.ParameterAt(share), tolerance) - share * length)
                <= 10 * tolerance);
    }

    /// <summary>A rail on the parameters from 0 to 1, which are shares of its length or of the file's range.</summary>
    private static NurbsCurve Repace(IgesPath rail, bool byLength)
    {
        var curve = rail.Curve;
        double tolerance = Accuracy * SizeOf(rail);
        if (IsPoint(rail))
            return curve;

        double[] knots = [.. curve.Knots.Spans.Select(span => curve.Knots[span])];
        if (!byLength)
            return Fitting.Follow(share => curve.PointAt(rail.ParameterAt(share)), [.. rail.Joints.Distinct()], tolerance);

        // The fit needs a function that is smoother than its own tolerance.
        double fine = tolerance / 100, length = curve.Length(fine);
        var breaks = knots.Select(knot => curve.LengthBetween(knots[0], knot, fine) / length)
            .Where(share => share < 1).Distinct();
        return Fitting.Follow(share => curve.PointAt(curve.ParameterAtLength(share * length, fine)), [.. breaks, 1], tolerance);
    }
}
