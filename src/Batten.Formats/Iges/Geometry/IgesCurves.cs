namespace Batten.Formats;

/// <summary>Makes the curves of the entities that hold their own geometry, in the coordinates of their definition.</summary>
internal sealed class IgesCurves(IgesFile file, IgesLabels labels)
{
    private const int Cubic = 3, ClosedPathForm = 63, WitnessLineForm = 40;

    // A range that is this close to the domain, as a share of it, is the domain with other digits.
    private const double SameRange = 1e-9;

    // A range that overshoots the domain, or a gap between segments, by more than this share has not just been rounded.
    private const double RoundedShare = 1e-4;

    // A segment of a parametric spline has four coefficients for each of x, y and z.
    private const int TermsPerSegment = 12;

    private KnotVector? lastKnots;

    /// <summary>Whether an entity is read here. Sets of points and unbounded lines are not.</summary>
    public static bool IsCurve(IgesEntity entity) => entity.Type switch
    {
        IgesType.CircularArc or IgesType.ConicArc or IgesType.ParametricSpline or IgesType.Spline => true,
        IgesType.Line => entity.Form is not (1 or 2),
        IgesType.CopiousData => entity.Form is (>= 11 and <= 13) or ClosedPathForm || IsSeparateSegments(entity),
        _ => false,
    };

    /// <summary>Whether an entity is a centerline, a hatching or a witness line, which are separate segments.</summary>
    public static bool IsSeparateSegments(IgesEntity entity) =>
        entity is { Type: IgesType.CopiousData, Form: 20 or 21 or (>= 31 and <= 38) or WitnessLineForm };

    /// <summary>Reads an entity's curves and its name.</summary>
    /// <exception cref="InvalidDataException">A value is malformed.</exception>
    /// <exception cref="ArgumentException">The values make no valid curve.</exception>
    public NurbsCurve[] Read(IgesEntity entity, Action<string> warn)
    {
        var parameters = file.Open(entity);
        NurbsCurve[] curves = entity.Type switch
        {
            IgesType.Line => [Lines.Segment(parameters.Point(), parameters.Point())],
            IgesType.CircularArc => [IgesConics.ReadArc(parameters, file.Global.Resolution)],
            IgesType.ConicArc => [IgesConics.ReadConic(parameters, entity.Form, file.Global.Resolution, warn)],
            IgesType.ParametricSpline => [ReadPolynomials(parameters, warn)],
            IgesType.Spline => [ReadSpline(entity, parameters, warn)],
            _ => Connect(ReadPoints(parameters), entity),
        };

        // A spline's plane normal and a parametric spline's values at its end say nothing new.
        int optional = entity.Type switch { IgesType.Spline => 3, IgesType.ParametricSpline => TermsPerSegment, _ => 0 };
        labels.FindName(entity, parameters, optional);
        return curves;
    }

    private static Point3[] ReadPoints(IgesParameters parameters)
    {
        int layout = parameters.Integer();
        int each = layout switch
        {
            1 => 2,
            2 => 3,
            3 => 6,
            _ => throw new InvalidDataException(Invariant($"The interpretation flag is {layout}; it must be 1, 2 or 3.")),
        };
        var points = new Point3[parameters.Count(each)];
        double z = each == 2 ? parameters.Real() : 0;
        foreach (ref var point in points.AsSpan())
        {
            point = each == 2 ? new(parameters.Real(), parameters.Real(), z) : parameters.Point();
            parameters.Skip(each - 3);
        }

        return points;
    }

    private static NurbsCurve[] Connect(Point3[] points, IgesEntity entity)
    {
        if (entity.Form == ClosedPathForm && points is [var first, .., var last] && first != last)
            points = [.. points, first];
        if (!IsSeparateSegments(entity))
            return [Lines.Polyline(points)];

        // A witness line starts with a gap.
        var pairs = points.Skip(entity.Form == WitnessLineForm ? 1 : 0).Chunk(2);
        return [.. pairs.Where(pair => pair.Length == 2).Select(pair => Lines.Polyline(pair))];
    }

    private NurbsCurve ReadSpline(IgesEntity entity, IgesParameters parameters, Action<string> warn)
    {
        long count = parameters.Integer() + 1L;
        int degree = parameters.Integer();
        if (degree < 1)
            throw new InvalidDataException(Invariant($"The degree is {degree}; it must be at least 1."));
        if (degree > Limits.MaxDegree)
            throw file.Error(entity, Invariant($"The degree, {degree}, passes the limit of {Limits.MaxDegree}."));

        // Planar, closed, polynomial and periodic: the numbers tell all that.
        parameters.Skip(2);
        bool polynomial = parameters.Integer() == 1;
        parameters.Skip();

        // Each control point has three coordinates, a weight and a knot.
        parameters.Expect(count, 5 * count + degree + 1);

        double[] knots = parameters.Reals((int)count + degree + 1), weights = parameters.Reals((int)count);
        var points = new Point3[count];
        foreach (ref var point in points.AsSpan())
            point = parameters.Point();
        if (polynomial && !weights.AsSpan().ContainsAnyExcept(0.0))
            weights = [];

        // The edges of a solid have the same knots by the thousand.
        var curve = lastKnots?.Degree == degree && lastKnots.AsSpan().SequenceEqual(knots)
            ? new NurbsCurve(lastKnots, points, weights)
            : new NurbsCurve(degree, knots, points, weights);
        lastKnots = curve.Knots;
        return Cut(curve, new(parameters.Real(), parameters.Real()), warn);
    }

    private static NurbsCurve Cut(NurbsCurve curve, Interval range, Action<string> warn)
    {
        var domain = curve.Domain;
        double fromStart = (range.Start - domain.Start) / domain.Length, fromEnd = (domain.End - range.End) / domain.Length;
        if (range == default || Math.Max(fromStart, fromEnd) <= SameRange)
            return curve;
        if (range.Length > 0 && Math.Min(fromStart, fromEnd) >= -RoundedShare)
            return curve.Trim(fromStart <= SameRange ? domain.Start : range.Start, fromEnd <= SameRange ? domain.End : range.End);

        warn($"The range {range} is not within the domain {domain}, so the whole curve is taken.");
        return curve;
    }

    // Each segment is a + bs + cs² + ds³, where s runs from 0 at its breakpoint.
    private NurbsCurve ReadPolynomials(IgesParameters parameters, Action<string> warn)
    {
        parameters.Skip(3);
        int count = parameters.Count(1 + TermsPerSegment);
        double[] breaks = parameters.Reals(count + 1), terms = parameters.Reals(TermsPerSegment * count);
        int degree = Cubic;
        while (degree > 1 && Enumerable.Range(0, count).All(segment => Term(segment, degree) == Vec3.Zero))
            degree--;

        List<Point3> points = [];
        List<double> knots = [.. Enumerable.Repeat(breaks[0], degree + 1)];
        double gap = 0;
        for (int i = 0; i < count; i++)
        {
            double h = breaks[i + 1] - breaks[i];
            if (h < 0)
                throw new InvalidDataException(Invariant($"The breakpoints decrease from {breaks[i]} to {breaks[i + 1]}."));
            if (h == 0)
                continue;

            // A segment's start is stored and the end before it is computed, so the start is the better of the two.
            var a = Point3.Origin + Term(i, 0);
            var b = h * Term(i, 1);
            var c = h * h * Term(i, 2);
            var d = h * h * h * Term(i, 3);
            if (points.Count > 0)
            {
                gap = Math.Max(gap, points[^1].DistanceTo(a));
                points.RemoveAt(points.Count - 1);
            }

            ReadOnlySpan<Point3> first = [a, a + b / degree, a + (2 * b + c) / Cubic];
            points.AddRange(first[..degree]);
            points.Add(a + (b + c + d));
            knots.AddRange(Enumerable.Repeat(breaks[i + 1], degree));
        }

        var curve = new NurbsCurve(degree, [.. knots, breaks[^1]], [.. points]);
        if (gap > Math.Max(file.Global.Resolution, RoundedShare * Box3.Around(curve.Points).Size.Length))
            warn(Invariant($"A segment ends {gap:G3} from the start of the next; it is bent to meet it."));
        return curve;

        Vec3 Term(int segment, int power)
        {
            int x = TermsPerSegment * segment + power;
            return new(terms[x], terms[x + Cubic + 1], terms[x + 2 * (Cubic + 1)]);
        }
    }
}
